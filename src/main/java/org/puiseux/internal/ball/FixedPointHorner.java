package org.puiseux.internal.ball;

import java.math.BigInteger;

/**
 * Horner's rule on integers. Step k counts in units of 2^unit(k), chosen so that one unit of any
 * step, times |z|^k, is about the same small part of the largest term. The error of the whole
 * evaluation is then one double, counted in units.
 */
final class FixedPointHorner {
  /** Digits this far below the radii of the input are not worth computing. */
  private static final int BITS_BELOW_NOISE = 20;

  private final Polynomial polynomial;
  private final ComplexBall point;
  private final Magnitude size;
  private final double slope;
  private final double base;

  private FixedPointHorner(Polynomial polynomial, ComplexBall point, int bits) {
    this.polynomial = polynomial;
    this.point = point;
    this.size = point.upper();
    this.slope = size.log2();
    double top = Double.NEGATIVE_INFINITY;
    double noise = Double.NEGATIVE_INFINITY;
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      if (k == 0) {
        noise = Math.max(noise, top + point.radius().exponent() - slope);
      }
      ComplexBall coefficient = polynomial.get(k);
      top = Math.max(top, coefficient.dyadic().top() + k * slope);
      noise = Math.max(noise, coefficient.radius().exponent() + k * slope);
    }
    this.base = Math.max(top - bits - 2, noise - BITS_BELOW_NOISE);
  }

  /** The polynomial must not be zero, nor the point exactly zero. */
  static ComplexBall evaluate(Polynomial polynomial, ComplexBall point, int bits) {
    return new FixedPointHorner(polynomial, point, bits).evaluate();
  }

  private long unit(int k) {
    return (long) Math.floor(base - k * slope);
  }

  private ComplexBall evaluate() {
    Dyadic z = point.dyadic();
    Dyadic sum = new Dyadic(BigInteger.ZERO, BigInteger.ZERO, unit(polynomial.size()));
    double error = 0;
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      long unit = unit(k);
      ComplexBall coefficient = polynomial.get(k);
      Dyadic term = coefficient.dyadic();
      Dyadic product = sum.times(z);
      // |S Z - s z| <= |S - s| |Z| + |s| |Z - z|, and |s| < 1.5 * 2^top.
      error = error * size.toDouble(sum.exponent() - unit);
      if (!sum.isZero()) {
        error += 1.5 * point.radius().toDouble(sum.top() - unit);
      }
      error += coefficient.radius().toDouble(-unit);
      if (error > 0 || !product.isMultipleOf(unit) || !term.isMultipleOf(unit)) {
        error += 2 * BinaryArithmetic.ROUNDING;
      }
      long productShift = product.exponent() - unit;
      long termShift = term.exponent() - unit;
      sum =
          new Dyadic(
              Dyadic.shifted(product.re(), productShift).add(Dyadic.shifted(term.re(), termShift)),
              Dyadic.shifted(product.im(), productShift).add(Dyadic.shifted(term.im(), termShift)),
              unit);
    }
    // A step rounds the error itself five times, each by a relative 2^-53.
    error *= 1 + polynomial.size() * 0x1p-49;
    return new BinaryBall(error == 0 ? sum.stripped() : sum, Magnitude.of(error, sum.exponent()));
  }
}
