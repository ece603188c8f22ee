package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.GoodReduction;
import org.puiseux.internal.series.modular.PrimeIdeal;
import org.puiseux.internal.series.modular.ReducedCurve;
import org.puiseux.internal.work.Work;

/**
 * Counts the components of a curve over C by linear algebra, after Ruppert and Gao.
 *
 * <p>Take the G of degree at most n in x and below d in y for which the residues of G / F in y do
 * not depend on x. Such a residue is constant on each component, and the logarithmic derivatives of
 * the factors give all choices: so these G form a space whose dimension is the number of
 * components. With a the leading coefficient of F, they are those for which
 *
 * <pre>a (F G_x - G F_x) + H F_y - F H_y = 0</pre>
 *
 * has a solution H of degree below n + deg a in x and below d in y. Around a regular point, G(0, y)
 * determines G and H power by power in x, and the bounds on the degrees cut the space down.
 *
 * <p>The work is done modulo a prime that is good at all points. There the covering is tame and its
 * branch points stay apart, so that each component stays irreducible over the algebraic closure.
 */
final class Components {
  private static final long[] ZERO = {};

  private final WordPolynomials ring;
  private final int degreeY;
  private final int degreeX;

  // F, a F and a F_x. In these and in G and H, entry j is the coefficient of x^j, a polynomial in
  // y.
  private final long[][] curve;
  private final long[][] scaled;
  private final long[][] scaledSlope;

  /** The inverse of F_y(0, y) modulo F(0, y). */
  private final long[] inverseSlope;

  /** G and H as far as they are known, and the terms of the last step that exceed their degrees. */
  private static final class Solution {
    final long[][] g;
    final long[][] h;
    long[] excess = ZERO;

    Solution(int termsOfG, int termsOfH) {
      g = new long[termsOfG][0];
      h = new long[termsOfH][0];
    }
  }

  /**
   * The components of a curve for which 0 is a regular point.
   *
   * @param rows the coefficients of the powers of y
   */
  private Components(WordPolynomials ring, long[][] rows) {
    this.ring = ring;
    degreeY = rows.length - 1;
    curve = byPowersOfX(rows, row -> row);
    degreeX = curve.length - 1;
    scaled = byPowersOfX(rows, row -> ring.multiply(rows[degreeY], row));
    scaledSlope = byPowersOfX(rows, row -> ring.multiply(rows[degreeY], ring.derivative(row)));
    inverseSlope = Objects.requireNonNull(ring.inverse(ring.derivative(curve[0]), curve[0]));
  }

  /** The number of components, which is known to be at least the given one. */
  static int count(CriticalLocus locus, int atLeast, Work work) {
    PrimeIdeal ideal =
        new GoodReduction(List.of(Chart.critical(locus), Chart.infinity(locus))).firstGood();
    WordPolynomials ring = ideal.words();
    long[] resultant = ideal.reduceToWords(locus.integralResultant());
    long regular = 0;
    while (ring.evaluate(resultant, regular) == 0) {
      regular++;
    }
    long[][] rows = new long[locus.curve().degreeY() + 1][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = ring.translate(ideal.reduceToWords(locus.curve().coefficients().get(i)), regular);
    }
    return count(ring, rows, atLeast, work);
  }

  /** The same for a reduction whose prime is taken to be good. */
  static int count(ReducedCurve reduced, int atLeast, Work work) {
    return count(reduced.ring(), reduced.atRegularPoint(), atLeast, work);
  }

  private static int count(WordPolynomials ring, long[][] rows, int atLeast, Work work) {
    return atLeast == 1 && Irreducibility.isProved(ring, rows)
        ? 1
        : new Components(ring, rows).dimension(atLeast, work);
  }

  private int dimension(int atLeast, Work work) {
    List<Solution> basis = new ArrayList<>();
    for (int k = 0; k < degreeY; k++) {
      Solution solution = new Solution(degreeX + 1, scaled.length - 1);
      solution.g[0] = new long[k + 1];
      solution.g[0][k] = 1;
      basis.add(solution);
    }
    int steps = degreeX + scaled.length - 1;
    for (int j = 0; j < steps && basis.size() > atLeast; j++) {
      List<Solution> known = basis;
      int power = j;
      basis = withoutExcess(work.map(known.size(), k -> extend(known.get(k), power)));
      work.listener().progress("components", j + 1, steps);
    }
    return basis.size();
  }

  /** Finds G_(j+1) and H_j from the terms in x^j of the equation. */
  private Solution extend(Solution solution, int j) {
    WordField field = ring.field();
    long[] known = ZERO;
    for (int b = 0; b <= j && b < solution.g.length; b++) {
      long[] factor =
          ring.addMultiple(term(scaledSlope, j - b), field.negate(b), term(scaled, j + 1 - b));
      known = ring.addMultiple(known, 1, ring.multiply(factor, solution.g[b]));
    }
    for (int b = Math.max(0, j - degreeX); b < j && b < solution.h.length; b++) {
      known = ring.subtract(known, wronskian(curve[j - b], solution.h[b]));
    }
    // Now (j + 1) a(0) F_0 G_(j+1) + H_j F_0' - F_0 H_j' is known.
    long[] h =
        ring.remainder(ring.multiply(ring.remainder(known, curve[0]), inverseSlope), curve[0]);
    long[] g =
        ring.quotient(ring.subtract(known, wronskian(curve[0], h)), ring.scale(scaled[0], j + 1));
    long[] excess = new long[2 * degreeY];
    store(solution.g, j + 1, g, excess, 0);
    store(solution.h, j, h, excess, degreeY);
    solution.excess = WordPolynomials.trim(excess);
    return solution;
  }

  private static void store(long[][] series, int j, long[] term, long[] excess, int offset) {
    if (j < series.length) {
      series[j] = term;
    } else {
      System.arraycopy(term, 0, excess, offset, term.length);
    }
  }

  private long[] wronskian(long[] f, long[] h) {
    return ring.subtract(
        ring.multiply(ring.derivative(f), h), ring.multiply(f, ring.derivative(h)));
  }

  /** A basis of the combinations that have no excess, by Gaussian elimination. */
  private List<Solution> withoutExcess(List<Solution> solutions) {
    Map<Integer, Solution> pivots = new HashMap<>();
    List<Solution> kernel = new ArrayList<>();
    for (Solution solution : solutions) {
      Solution pivot = pivots.get(solution.excess.length);
      for (; pivot != null; pivot = pivots.get(solution.excess.length)) {
        cancelLastExcess(solution, pivot);
      }
      if (solution.excess.length == 0) {
        kernel.add(solution);
      } else {
        pivots.put(solution.excess.length, solution);
      }
    }
    return kernel;
  }

  private void cancelLastExcess(Solution solution, Solution pivot) {
    Work.checkpoint();
    WordField field = ring.field();
    int last = pivot.excess.length - 1;
    long factor =
        field.multiply(field.negate(solution.excess[last]), field.inverse(pivot.excess[last]));
    solution.excess = ring.addMultiple(solution.excess, factor, pivot.excess);
    Arrays.setAll(solution.g, j -> ring.addMultiple(solution.g[j], factor, pivot.g[j]));
    Arrays.setAll(solution.h, j -> ring.addMultiple(solution.h[j], factor, pivot.h[j]));
  }

  private static long[] term(long[][] series, int j) {
    return j < series.length ? series[j] : ZERO;
  }

  /** Changes each coefficient of a power of y, and collects the result by powers of x. */
  private static long[][] byPowersOfX(long[][] rows, UnaryOperator<long[]> change) {
    List<long[]> columns = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      long[] row = change.apply(rows[i]);
      for (int j = 0; j < row.length; j++) {
        if (j == columns.size()) {
          columns.add(new long[rows.length]);
        }
        columns.get(j)[i] = row[j];
      }
    }
    columns.replaceAll(WordPolynomials::trim);
    return columns.toArray(new long[0][]);
  }
}
