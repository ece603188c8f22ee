package org.puiseux.internal.evaluate;

import static org.puiseux.internal.ball.ComplexDoubles.abs;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Work;

/**
 * Orders roots in doubles as the {@link Solver} does, in the outer part of a chosen disc. Series
 * converge too slowly there to give the values, but mostly still say which root is which.
 */
final class DoubleLabels {
  private static final int HIGHEST_ORDER = 192;
  private static final int BITS = 144;

  /** Covers the errors of a distance and of a gap, here and in the solver. */
  private static final double MARGIN = 1 + 1e-6;

  private final LocalSeries disc;
  private final Solver solver;
  private final int order;
  private final DoubleCycle[] cycles;
  private final double[] roundings;

  /**
   * Labels for the roots in one disc.
   *
   * @param reach the largest |X| that is to be served
   */
  DoubleLabels(LocalSeries disc, double reach, Solver solver, Work work) {
    this.disc = disc;
    this.solver = solver;
    int affordable = HIGHEST_ORDER;
    while (!disc.affords(affordable, Solver.LABEL_BITS)) {
      affordable /= 2;
    }
    order = affordable;
    cycles = DoubleCycle.of(Arithmetic.of(work.arithmetic(), BITS), disc, order, reach);
    roundings = new double[cycles.length];
    for (int c = 0; c < cycles.length; c++) {
      roundings[c] =
          order < cycles[c].leastOrder()
              ? Double.NaN
              : cycles[c].error(Magnitude.of(reach), order, Magnitude.ZERO);
    }
  }

  /**
   * Writes the roots above the point at X in their order, unless it returns false.
   *
   * @param symmetric as for {@link DoubleOrder#sort}
   */
  boolean write(double re, double im, double[] roots, boolean symmetric, double[] out) {
    int count = roots.length / 3;
    double gap = Double.MAX_VALUE;
    double error = 0;
    for (int i = 0; i < roots.length; i += 3) {
      error = Math.max(error, roots[i + 2]);
      for (int j = 0; j < i; j += 3) {
        gap = Math.min(gap, abs(roots[i] - roots[j], roots[i + 1] - roots[j + 1]));
      }
    }
    double distance = abs(re, im);
    double narrow = gap / MARGIN - 2 * error;
    if (!(narrow > 0
        && DoubleSeries.isInRange(distance * distance)
        && DoubleSeries.isInRange(gap))) {
      return false;
    }
    if (solver.labellingOrder(disc, Magnitude.of(distance * MARGIN), Magnitude.of(narrow))
        <= order) {
      for (int c = 0, at = 0; c < cycles.length; at += 3 * cycles[c++].ramification()) {
        cycles[c].sum(re, im, order, roundings[c], out, at);
      }
      return DoubleOrder.replace(out, gap / 8, roots, count);
    }
    System.arraycopy(roots, 0, out, 0, roots.length);
    return !solver.mayLabel(
            disc, Magnitude.of(distance / MARGIN), Magnitude.of(gap * MARGIN + 2 * error))
        && DoubleOrder.sort(out, count, symmetric);
  }
}
