package org.puiseux.internal.integrals.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.work.Work;

/**
 * Frobenius' reduction of an intersection matrix over Z. It splits off one pair of cycles that meet
 * once after another, and takes first the pairs that meet the fewest others, so that the new cycles
 * stay short.
 */
public final class SymplecticBasis {
  /** The current cycles, as combinations of the given ones. */
  private final int[][] cycles;

  /** The intersection numbers of the current cycles. */
  private final int[][] form;

  private SymplecticBasis(int[][] intersections) {
    int n = intersections.length;
    cycles = new int[n][n];
    form = new int[n][];
    for (int i = 0; i < n; i++) {
      cycles[i][i] = 1;
      form[i] = intersections[i].clone();
    }
  }

  /**
   * The cycles a_1 .. a_g, b_1 .. b_g with a_i . b_i = 1 and no other intersections. Each row is a
   * combination of the given cycles, of which there may be more than 2g.
   *
   * @param intersections a skew matrix
   * @throws IllegalArgumentException if the given cycles span no unimodular lattice
   */
  public static int[][] of(int[][] intersections) {
    return new SymplecticBasis(intersections).reduce();
  }

  private int[][] reduce() {
    List<int[]> first = new ArrayList<>();
    List<int[]> second = new ArrayList<>();
    for (int[] pair = bestPair(); pair.length > 0; pair = bestPair()) {
      Work.checkpoint();
      int a = pair[0];
      int b = pair[1];
      int meeting = form[a][b];
      // After the reduction, a cycle meets a and b fewer times than they meet each other.
      boolean splitOff = true;
      for (int k = 0; k < form.length; k++) {
        if (k != a && k != b) {
          add(k, -form[k][b] / meeting, a);
          add(k, form[k][a] / meeting, b);
          splitOff &= form[k][a] == 0 && form[k][b] == 0;
        }
      }
      if (splitOff && meeting == 1) {
        first.add(cycles[a]);
        second.add(cycles[b]);
        form[a][b] = 0;
        form[b][a] = 0;
      } else if (splitOff) {
        throw new IllegalArgumentException("the intersection form is not unimodular");
      }
    }
    first.addAll(second);
    return first.toArray(new int[0][]);
  }

  /** Two cycles with the least positive intersection number; none if all are zero. */
  private int[] bestPair() {
    long[] neighbours = new long[form.length];
    for (int i = 0; i < form.length; i++) {
      for (int meeting : form[i]) {
        neighbours[i] += meeting == 0 ? 0 : 1;
      }
    }
    int[] best = {};
    long least = Long.MAX_VALUE;
    for (int a = 0; a < form.length; a++) {
      for (int b = 0; b < form.length && neighbours[a] > 0; b++) {
        long cost = ((long) form[a][b] << Integer.SIZE) + neighbours[a] + neighbours[b];
        if (form[a][b] > 0 && cost < least) {
          least = cost;
          best = new int[] {a, b};
        }
      }
    }
    return best;
  }

  /** Adds a multiple of one cycle to another. */
  private void add(int target, int factor, int source) {
    if (factor == 0) {
      return;
    }
    for (int[][] matrix : Arrays.asList(cycles, form)) {
      for (int j = 0; j < form.length; j++) {
        matrix[target][j] =
            Math.addExact(matrix[target][j], Math.multiplyExact(factor, matrix[source][j]));
      }
    }
    form[target][target] = 0;
    for (int j = 0; j < form.length; j++) {
      form[j][target] = -form[target][j];
    }
  }
}
