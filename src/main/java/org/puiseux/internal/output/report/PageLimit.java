package org.puiseux.internal.output.report;

import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.modular.RandomReduction;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/** Refuses a curve whose page would be too long, before any slow work is done. */
final class PageLimit {
  private PageLimit() {}

  /** A prime can only merge or lose critical points, so their number modulo it is a lower bound. */
  static void check(BivariatePolynomial curve, Work work) {
    long sheets = curve.degreeY();
    long pointsAtMost = (2 * sheets - 1) * curve.degreeX();
    if (sheets * pointsAtMost <= Limits.REPORT_SIZE) {
      return;
    }
    long points = RandomReduction.forLowerBounds(curve, work).criticalPoints();
    if (sheets * points > Limits.REPORT_SIZE) {
      throw new LimitExceededException(
          "in a report, the sheets times the critical points are limited to "
              + Limits.REPORT_SIZE
              + ", and this curve has "
              + sheets
              + " sheets and at least "
              + points
              + " critical points");
    }
  }
}
