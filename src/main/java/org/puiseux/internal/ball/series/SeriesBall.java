package org.puiseux.internal.ball.series;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.BinaryArithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.ComplexDoubles;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;

/**
 * A ball of truncated series, in the norm that adds the sizes of all coefficients. That norm is
 * submultiplicative, so one radius serves the whole series, and the coefficients of the midpoint
 * share one unit. It suits series whose coefficients neither grow nor decay much. A ball must not
 * be shared between threads.
 */
public final class SeriesBall {
  private final GaussianPolynomial digits;
  private final long unit;
  private final Magnitude radius;
  private final int bits;
  private @Nullable Magnitude midpointNorm;

  private SeriesBall(GaussianPolynomial digits, long unit, Magnitude radius, int bits) {
    this.digits = digits;
    this.unit = unit;
    this.radius = radius;
    this.bits = bits;
  }

  /** The largest coefficient keeps the given number of bits, here and in all results. */
  public static SeriesBall of(BallPolynomial series, int bits) {
    long top = Magnitude.ZERO.exponent();
    Magnitude radius = Magnitude.ZERO;
    for (int k = 0; k < series.size(); k++) {
      top = Math.max(top, series.get(k).dyadic().top());
      radius = radius.plus(series.get(k).radius());
    }
    long unit = top - bits;
    BigInteger[] re = new BigInteger[Math.max(1, series.size())];
    BigInteger[] im = new BigInteger[re.length];
    for (int k = 0; k < re.length; k++) {
      Dyadic midpoint = series.get(k).dyadic();
      re[k] = Dyadic.shifted(midpoint.re(), midpoint.exponent() - unit);
      im[k] = Dyadic.shifted(midpoint.im(), midpoint.exponent() - unit);
    }
    Magnitude cut = Magnitude.of(BinaryArithmetic.ROUNDING * series.size(), unit);
    return new SeriesBall(new GaussianPolynomial(re, im), unit, radius.plus(cut), bits);
  }

  public Magnitude radius() {
    return radius;
  }

  public SeriesBall withRadius(Magnitude radius) {
    return new SeriesBall(digits, unit, radius, bits);
  }

  /** An upper bound on the norm of every series in the ball. */
  public Magnitude upper() {
    return midpointNorm().plus(radius);
  }

  private Magnitude midpointNorm() {
    if (midpointNorm == null) {
      // The leading 60 bits of each part, rounded away from zero, are summed in doubles.
      int shift = Math.max(0, digits.height - 60);
      double sum = 0;
      for (int k = 0; k < digits.size(); k++) {
        sum += ComplexDoubles.abs(leading(digits.re[k], shift), leading(digits.im[k], shift));
      }
      midpointNorm = Magnitude.of(sum * (1 + (digits.size() + 8.0) * 0x1p-52), unit + shift);
    }
    return midpointNorm;
  }

  private static double leading(BigInteger part, int shift) {
    return part.signum() == 0 ? 0 : Math.abs(part.shiftRight(shift).longValue()) + 1.0;
  }

  /** A ball that holds the coefficient of X^k of every series in this one. */
  public ComplexBall get(int k) {
    return new ComplexBall(digits.get(k, unit), radius);
  }

  /** The terms from X^from up to X^(to-1), moved down to X^0. */
  public SeriesBall slice(int from, int to) {
    return new SeriesBall(digits.slice(from, to), unit, radius, bits);
  }

  /** This times a factor, plus a term, modulo X^length. The factor keeps its transform. */
  public SeriesBall multiplyAdd(SeriesBall factor, SeriesBall term, int length) {
    GaussianPolynomial product = digits.times(factor.digits, length);
    GaussianPolynomial added = term.digits.slice(0, length);
    long productUnit = unit + factor.unit;
    long sumUnit = Math.max(productUnit + product.height, term.unit + added.height) - bits;
    int size = Math.max(product.size(), added.size());
    BigInteger[] re = GaussianPolynomial.zeros(size);
    BigInteger[] im = GaussianPolynomial.zeros(size);
    add(product, productUnit - sumUnit, re, im);
    add(added, term.unit - sumUnit, re, im);
    // |A B - a b| <= |A - a| |B| + |a| |B - b|.
    Magnitude error = term.radius.plus(radius.times(factor.upper()));
    if (!factor.radius.isZero()) {
      error = error.plus(midpointNorm().times(factor.radius));
    }
    Magnitude rounding =
        Magnitude.of(BinaryArithmetic.ROUNDING * (product.size() + added.size()), sumUnit);
    return new SeriesBall(new GaussianPolynomial(re, im), sumUnit, error.plus(rounding), bits);
  }

  private static void add(GaussianPolynomial term, long shift, BigInteger[] re, BigInteger[] im) {
    for (int k = 0; k < term.size(); k++) {
      re[k] = re[k].add(Dyadic.shifted(term.re[k], shift));
      im[k] = im[k].add(Dyadic.shifted(term.im[k], shift));
    }
  }
}
