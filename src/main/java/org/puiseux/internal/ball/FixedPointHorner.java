package org.puiseux.internal.ball;

import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * Horner's rule on big integers, in the units of {@link HornerUnits}. The result is exact where the
 * input is and nothing is rounded.
 */
final class FixedPointHorner {
  private FixedPointHorner() {}

  static ComplexBall evaluate(BallPolynomial polynomial, ComplexBall point, HornerUnits units) {
    Dyadic z = point.dyadic();
    Dyadic sum = Dyadic.ZERO;
    double error = 0;
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      Work.checkpoint();
      long unit = units.unit(k);
      ComplexBall coefficient = polynomial.get(k);
      Dyadic term = coefficient.dyadic();
      Dyadic product = sum.times(z);
      // |S Z - s z| <= |S - s| |Z| + |s| |Z - z|, and |s| < 1.5 * 2^top.
      error = error * units.size().toDouble(units.unit(k + 1) - unit);
      if (!sum.isZero()) {
        error += 1.5 * point.radius().toDouble(sum.top() - unit);
      }
      error += coefficient.radius().toDouble(-unit);
      if (error > 0 || !product.isMultipleOf(unit) || !term.isMultipleOf(unit)) {
        error += 2 * BinaryArithmetic.ROUNDING;
      }
      // A short sum is not padded with zeros, which would make the next product long.
      long last = Math.max(unit, Math.min(lastPlace(product, term), lastPlace(term, product)));
      long productShift = product.exponent() - last;
      long termShift = term.exponent() - last;
      sum =
          new Dyadic(
              Dyadic.shifted(product.re(), productShift).add(Dyadic.shifted(term.re(), termShift)),
              Dyadic.shifted(product.im(), productShift).add(Dyadic.shifted(term.im(), termShift)),
              last);
    }
    // A step rounds the error itself five times, each by a relative 2^-53.
    error *= 1 + polynomial.size() * 0x1p-49;
    return new ComplexBall(error == 0 ? sum.stripped() : sum, Magnitude.of(error, units.unit(0)));
  }

  /** The exponent of a number, or that of another one if the first is zero. */
  private static long lastPlace(Dyadic number, Dyadic other) {
    return (number.isZero() ? other : number).exponent();
  }
}
