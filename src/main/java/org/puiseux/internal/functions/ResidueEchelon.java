package org.puiseux.internal.functions;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * A homogeneous linear system over a residue field F_p[a] / (m) of degree f, in flat arrays: the
 * adjoint conditions have hundreds of unknowns, and are solved for many primes. A vector is f
 * arrays, of which the k-th holds the coefficients of a^k in its entries.
 */
final class ResidueEchelon {
  private final WordPolynomials ring;
  private final WordField field;
  private final long[] modulus;
  private final int degree;

  /**
   * Entry k is the equation that starts with a 1 in column k, from there on; empty if none does.
   */
  private final long[][][] rows;

  /** A system without equations, over the field of a monic irreducible modulus. */
  ResidueEchelon(WordPolynomials ring, long[] modulus, int unknowns) {
    this.ring = ring;
    this.field = ring.field();
    this.modulus = modulus;
    this.degree = modulus.length - 1;
    this.rows = new long[unknowns][0][];
  }

  /** Adds an equation, whose arrays are overwritten. */
  void add(long[][] equation) {
    Work.checkpoint();
    for (int k = 0; k < rows.length; k++) {
      if (isZero(equation, k)) {
        continue;
      }
      if (rows[k].length > 0) {
        addMultiple(equation, k, negated(equation, k), rows[k]);
        continue;
      }
      long[][] rest = new long[degree][];
      for (int s = 0; s < degree; s++) {
        rest[s] = Arrays.copyOfRange(equation[s], k, rows.length);
      }
      long[] pivot = ring.scale(WordPolynomials.trim(negated(equation, k)), field.negate(1));
      long[] inverse = Objects.requireNonNull(ring.inverse(pivot, modulus));
      rows[k] = new long[degree][rows.length - k];
      addMultiple(rows[k], 0, Arrays.copyOf(inverse, degree), rest);
      return;
    }
  }

  /** The unknowns that can be chosen freely, in order. */
  List<Integer> freeColumns() {
    return IntStream.range(0, rows.length).filter(k -> rows[k].length == 0).boxed().toList();
  }

  /**
   * The basis of the solutions in which member n has 1 for the n-th free unknown, and 0 for the
   * other free ones. Entry k is the vector of the values of unknown k in the members; it is empty
   * for a free unknown.
   */
  long[][][] solutions() {
    List<Integer> free = freeColumns();
    long[][][] values = new long[rows.length][0][];
    for (int k = rows.length - 1; k >= 0; k--) {
      if (rows[k].length == 0) {
        continue;
      }
      Work.checkpoint();
      values[k] = new long[degree][free.size()];
      int member = free.size();
      for (int j = rows.length - 1; j > k; j--) {
        if (rows[j].length == 0) {
          member--;
          for (int s = 0; s < degree; s++) {
            values[k][s][member] = field.subtract(values[k][s][member], rows[k][s][j - k]);
          }
        } else if (!isZero(rows[k], j - k)) {
          addMultiple(values[k], 0, negated(rows[k], j - k), values[j]);
        }
      }
    }
    return values;
  }

  private boolean isZero(long[][] vector, int k) {
    for (long[] coefficients : vector) {
      if (coefficients[k] != 0) {
        return false;
      }
    }
    return true;
  }

  private long[] negated(long[][] vector, int k) {
    long[] entry = new long[degree];
    for (int s = 0; s < degree; s++) {
      entry[s] = field.negate(vector[s][k]);
    }
    return entry;
  }

  /** Adds factor times the source to the target, from an offset on. The factor is overwritten. */
  private void addMultiple(long[][] target, int offset, long[] factor, long[][] source) {
    for (int t = 0; t < degree; t++) {
      if (t > 0) {
        // The coefficients of a^t in the source meet the factor times a^t.
        long top = factor[degree - 1];
        System.arraycopy(factor, 0, factor, 1, degree - 1);
        factor[0] = 0;
        field.addMultiple(factor, 0, field.negate(top), modulus, degree);
      }
      for (int s = 0; s < degree; s++) {
        if (factor[s] != 0) {
          field.addMultiple(target[s], offset, factor[s], source[t], source[t].length);
        }
      }
    }
  }
}
