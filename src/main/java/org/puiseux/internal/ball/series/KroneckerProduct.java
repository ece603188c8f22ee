package org.puiseux.internal.ball.series;

import java.math.BigInteger;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * Products of long series, with each coefficient as accurate as a dot product would give it. The
 * variable is scaled so that the coefficients are about level, and the level series are multiplied
 * as integer polynomials. Series that no one scale levels are cut in halves.
 */
public final class KroneckerProduct {
  /** Below this many terms, dot products are faster. */
  private static final int THRESHOLD = 40;

  private static final int THRESHOLD_FOR_LONG_NUMBERS = 8;
  private static final int LONG_BITS = 2000;

  /** The relative accuracy of the sizes in the bound on the radii. */
  private static final int SIZE_BITS = 10;

  private KroneckerProduct() {}

  public static boolean pays(BallPolynomial a, BallPolynomial b, int length, int bits) {
    return Math.min(length, Math.min(a.size(), b.size()))
        >= (bits < LONG_BITS ? THRESHOLD : THRESHOLD_FOR_LONG_NUMBERS);
  }

  /** The product modulo X^length. */
  public static BallPolynomial multiply(
      Arithmetic arithmetic, BallPolynomial a, BallPolynomial b, int length) {
    BallPolynomial first = a.slice(0, length);
    BallPolynomial second = b.slice(0, length);
    if (first.size() == 0 || second.size() == 0) {
      return BallPolynomial.ZERO;
    }
    if (first.size() < second.size()) {
      return multiply(arithmetic, second, first, length);
    }
    int bits = arithmetic.bits();
    double fitted = slope(first, bits);
    // A power of two is the cheapest scale, and will do if it tilts the series by few bits.
    boolean whole = Math.abs(fitted - Math.rint(fitted)) * first.size() < bits / 16.0;
    double slope = whole ? Math.rint(fitted) : fitted;
    double height = Math.max(height(first, slope, bits), height(second, slope, bits));
    if (height > 128 + bits / 2.0) {
      int half = first.size() / 2;
      BallPolynomial low = arithmetic.multiply(first.slice(0, half), second, 0, length);
      BallPolynomial high =
          arithmetic.multiply(first.slice(half, length), second, 0, length - half);
      return low.plus(arithmetic, high.raised(half));
    }
    Arithmetic guarded = arithmetic.withBits(bits + 24);
    ComplexBall scale = guarded.of(WideComplex.polar(-slope, 0));
    Level u = new Level(first.dilated(guarded, scale), (int) height, bits);
    Level v = new Level(second.dilated(guarded, scale), (int) height, bits);
    int size = Math.min(length, first.size() + second.size() - 1);
    return u.times(v, size).dilated(guarded, guarded.inverse(scale));
  }

  /** The size, in bits, that a coefficient's accuracy is measured against. */
  private static double level(ComplexBall coefficient, int bits) {
    return coefficient.upper().exponent() + (coefficient.excludesZero() ? 0.0 : bits);
  }

  /** The growth of the coefficients, in bits a term, by least squares. */
  private static double slope(BallPolynomial series, int bits) {
    double count = 0;
    double sumK = 0;
    double sumKk = 0;
    double sumLevel = 0;
    double sumKLevel = 0;
    for (int k = 0; k < series.size(); k++) {
      if (!series.get(k).isZero()) {
        double level = level(series.get(k), bits);
        count++;
        sumK += k;
        sumKk += (double) k * k;
        sumLevel += level;
        sumKLevel += k * level;
      }
    }
    return count < 2 ? 0 : (count * sumKLevel - sumK * sumLevel) / (count * sumKk - sumK * sumK);
  }

  /** By how many bits the scaled coefficients are not level. */
  private static double height(BallPolynomial series, double slope, int bits) {
    double top = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int k = 0; k < series.size(); k++) {
      if (!series.get(k).isZero()) {
        top = Math.max(top, series.get(k).upper().exponent() - k * slope);
        bottom = Math.min(bottom, level(series.get(k), bits) - k * slope);
      }
    }
    return Math.max(0, top - bottom) + 4;
  }

  /** A series as integers: midpoints and radii in one unit, upper bounds in a coarser one. */
  private static final class Level {
    private final long unit;
    private final long sizeUnit;
    private final GaussianPolynomial midpoints;

    /** The sizes are the real parts, and the radii the imaginary parts. */
    private final GaussianPolynomial bounds;

    Level(BallPolynomial series, int height, int bits) {
      long top = Magnitude.ZERO.exponent();
      for (int k = 0; k < series.size(); k++) {
        top = Math.max(top, series.get(k).upper().exponent());
      }
      unit = top - height - bits;
      sizeUnit = top - height - SIZE_BITS;
      BigInteger[] re = new BigInteger[series.size()];
      BigInteger[] im = new BigInteger[series.size()];
      BigInteger[] radii = new BigInteger[series.size()];
      BigInteger[] sizes = new BigInteger[series.size()];
      for (int k = 0; k < series.size(); k++) {
        ComplexBall coefficient = series.get(k);
        Dyadic rounded = coefficient.dyadic().nearest(unit);
        Magnitude moved = coefficient.isZero() ? Magnitude.ZERO : Magnitude.powerOfTwo(unit);
        re[k] = rounded.re();
        im[k] = rounded.im();
        radii[k] = coefficient.radius().plus(moved).ceiling(-unit);
        sizes[k] = coefficient.upper().plus(moved).ceiling(-sizeUnit);
      }
      midpoints = new GaussianPolynomial(re, im);
      bounds = new GaussianPolynomial(sizes, radii);
    }

    /** |A B - a b| is at most |A| |B - b| + |A - a| |b|, and the sizes bound |A| and |b|. */
    BallPolynomial times(Level other, int length) {
      GaussianPolynomial product = midpoints.times(other.midpoints, length);
      BigInteger[] errors = bounds.times(other.bounds, length).im;
      return BallPolynomial.of(
          length,
          k -> {
            // Both series have the same gap between their two units.
            Dyadic error = new Dyadic(errors[k], BigInteger.ZERO, sizeUnit + other.unit);
            return new ComplexBall(
                product.get(k, unit + other.unit), new ComplexBall(error, Magnitude.ZERO).upper());
          });
    }
  }
}
