package org.puiseux;

import org.puiseux.internal.evaluate.DoubleFunction;
import org.puiseux.model.InvalidInputException;

/**
 * The values of an algebraic function in plain doubles, for plotting and quadrature. It is
 * immutable and can be shared between threads.
 *
 * <p>A call fills three entries of an array for each of the d values: the real part, the imaginary
 * part, and a proved bound on the absolute error. The bound covers the tail of the series and every
 * rounding. It is about 1e-14 of the value near a critical point, and never above 1e-11 of it,
 * unless the value is outside the range of doubles. A pole is (infinity, 0, 0).
 *
 * <p>The values have the order that the {@link Evaluator} gives them, except that saved series play
 * no part here. Where doubles cannot keep the bound or tell that order, the call is answered in
 * balls, which is far slower.
 */
public final class DoubleEvaluator {
  private final DoubleFunction function;
  private final int degree;

  DoubleEvaluator(DoubleFunction function, int degree) {
    this.function = function;
    this.degree = degree;
  }

  /** An array of 3 d entries, for the results of any number of calls on one thread. */
  public double[] newResult() {
    return new double[3 * degree];
  }

  /**
   * The values at the point re + im i.
   *
   * @throws InvalidInputException if the point is not finite, or the array is too short
   */
  public void at(double re, double im, double[] result) {
    check(re, im, result);
    function.at(re, im, result);
  }

  /**
   * The values at x0 + (re + im i), as in {@link Evaluator#atOffset}.
   *
   * @throws InvalidInputException if there is no centre, the offset is not finite, or the array is
   *     too short
   */
  public void atOffset(double re, double im, double[] result) {
    check(re, im, result);
    function.atOffset(re, im, result);
  }

  private void check(double re, double im, double[] result) {
    if (!Double.isFinite(re) || !Double.isFinite(im)) {
      throw new InvalidInputException("the point must be finite, not (" + re + ", " + im + ")");
    }
    if (result.length < 3 * degree) {
      throw new InvalidInputException(
          "the result needs " + 3 * degree + " entries, not " + result.length);
    }
  }
}
