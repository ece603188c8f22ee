package org.puiseux.internal.output.report;

import java.math.BigDecimal;
import java.util.List;
import org.puiseux.internal.output.picture.Interval;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;

/** How many digits the pictures need, to show what lies close together far from zero. */
final class PictureDigits {
  /** Enough for the samples that a {@link Trace} takes next to a critical point. */
  private static final int LEAST = 30;

  private PictureDigits() {}

  /**
   * The digits for the pictures of a curve.
   *
   * @param fiber the values above a regular point, in disjoint balls
   */
  static int of(List<Expansion> points, List<Ball> fiber) {
    int shared = 0;
    for (Expansion point : points) {
      if (point.x() instanceof Ball x && point.radius().isPresent()) {
        int reach = Interval.magnitude(point.radius().get());
        shared = Math.max(shared, digitsAbove(x, reach));
        for (Branch branch : SeriesArcs.isReal(x) ? point.branches() : List.<Branch>of()) {
          shared = Math.max(shared, constantDigits(branch, reach));
        }
      }
    }
    for (int k = 0; k < fiber.size(); k++) {
      Ball y = fiber.get(k);
      for (Ball other : fiber.subList(0, k)) {
        BigDecimal gap = y.re().subtract(other.re()).abs().max(y.im().subtract(other.im()).abs());
        shared = Math.max(shared, digitsAbove(y, Interval.magnitude(gap)));
      }
    }
    return LEAST + shared;
  }

  /** The leading digits of y that do not change within 10^reach of the point. */
  private static int constantDigits(Branch branch, int reach) {
    if (!Entry.isSingular(branch) || Entry.isPole(branch)) {
      return 0;
    }
    return branch.terms().stream()
        .filter(term -> term.k() > 0 && !term.coefficient().containsZero())
        .mapToInt(
            term ->
                magnitude(term.coefficient())
                    + (int) ((double) reach * term.k() / branch.ramification()))
        .map(change -> digitsAbove(branch.coefficient(0), change))
        .min()
        .orElse(0);
  }

  private static int digitsAbove(Ball number, int place) {
    return number.containsZero() ? 0 : magnitude(number) - place;
  }

  private static int magnitude(Ball number) {
    return Interval.magnitude(number.re().abs().max(number.im().abs()));
  }
}
