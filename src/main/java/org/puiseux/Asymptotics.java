package org.puiseux;

import java.math.BigDecimal;
import java.util.List;
import org.puiseux.internal.asymptotics.SingularityAnalysis;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * How the coefficients of an algebraic power series grow. Its dominant singularities are found with
 * proof, and each constant of the formula is a ball.
 *
 * <pre>{@code
 * CoefficientGrowth catalan = Asymptotics.of(Curve.parse("x*y^2 - y + 1"));
 * System.out.println(catalan.radius());                       // 0.25
 * System.out.println(catalan.singularities().get(0).terms()); // 0.5641... n^(-3/2), ...
 * }</pre>
 */
public final class Asymptotics {
  private Asymptotics() {}

  /**
   * Of the only power series at 0, or that of the principal roots if the curve was given in closed
   * form, with the default options.
   *
   * @throws InvalidInputException if there is no such series, or there are several
   */
  public static CoefficientGrowth of(Curve curve) {
    return of(curve, List.of(), Options.defaults());
  }

  /**
   * Of the power series at 0 that begins with some coefficients, such as {@code "1", "1/2",
   * "0.354"}. A decimal stands for any number within a unit of its last place. At each singularity
   * the powers of n are given that are within less than the options' order of the largest; with
   * {@link Options#withSingularPartsOnly}, the largest alone.
   *
   * @param start may be empty, as for {@link #of(Curve)}
   * @throws InvalidInputException if not just one series begins so, or the order is not positive
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static CoefficientGrowth of(Curve curve, List<String> start, Options options) {
    return of(curve, start, List.of(), options);
  }

  /**
   * The same, with the true n-th coefficient beside the formula for some positive n.
   *
   * @throws InvalidInputException if not just one series begins so, or an n is not positive
   * @throws LimitExceededException if an n exceeds 100,000, or the proof needs more than the cap on
   *     precision
   */
  public static CoefficientGrowth of(
      Curve curve, List<String> start, List<Integer> checks, Options options) {
    if (options.order().filter(order -> order.signum() <= 0).isPresent()) {
      throw new InvalidInputException(
          "the order must be positive, not "
              + options.order().get()
              + ": it says how far the powers of n reach below the largest");
    }
    for (int n : checks) {
      if (n < 1) {
        throw new InvalidInputException(
            "a coefficient to check must have an index of at least 1, not " + n);
      }
      if (n > Limits.ORDER) {
        throw new LimitExceededException(
            "a coefficient to check can have an index of at most " + Limits.ORDER + ", not " + n);
      }
    }
    SeriesRequest request = new SeriesRequest(curve, start);
    return Parallel.onDeepStack(
        () -> {
          SingularityAnalysis analysis =
              new SingularityAnalysis(curve.surface(), options.digits(), options.work());
          int series = request.position(analysis.choice());
          CoefficientGrowth growth =
              analysis.growth(series, options.order(), checks, curve.parsed());
          growth
              .slowUntil()
              .ifPresent(
                  n ->
                      options
                          .work()
                          .listener()
                          .note(
                              "the next critical point is hardly farther than the radius: the formula may be poor"
                                  + " until n is about "
                                  + (n.bitLength() < Integer.SIZE
                                      ? n
                                      : new BigDecimal(n).stripTrailingZeros())
                                  + " or more"));
          return growth;
        });
  }
}
