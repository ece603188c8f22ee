package org.puiseux.internal.ball;

import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * The units in which Horner's rule counts. One unit of step k, times |z|^k, is about the same small
 * part of the largest term for every k. The error of a whole evaluation is then one double, counted
 * in units.
 *
 * @param size an upper bound on |z|
 * @param slope its binary logarithm
 * @param base the binary logarithm of the last step's unit
 */
record HornerUnits(Magnitude size, double slope, double base) {
  /** Digits this far below the radii of the input are not worth computing. */
  private static final int BITS_BELOW_NOISE = 20;

  /** The polynomial must not be zero, nor the point exactly zero. */
  static HornerUnits of(BallPolynomial polynomial, ComplexBall point, int bits) {
    Magnitude size = point.upper();
    double slope = size.log2();
    double top = Double.NEGATIVE_INFINITY;
    double noise = Double.NEGATIVE_INFINITY;
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      if (k == 0) {
        noise = Math.max(noise, top + point.radius().exponent() - slope);
      }
      ComplexBall coefficient = polynomial.get(k);
      double termTop = coefficient.approximation().exponent() + 1 + k * slope;
      double termNoise = coefficient.radius().exponent() + k * slope;
      top = termTop > top ? termTop : top;
      noise = termNoise > noise ? termNoise : noise;
    }
    return new HornerUnits(size, slope, Math.max(top - bits - 2, noise - BITS_BELOW_NOISE));
  }

  /** The binary exponent of step k's unit. */
  long unit(int k) {
    return (long) (base - k * slope) - 1;
  }
}
