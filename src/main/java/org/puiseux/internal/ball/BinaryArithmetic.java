package org.puiseux.internal.ball;

import java.math.BigInteger;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.ball.series.KroneckerProduct;
import org.puiseux.internal.work.Work;

/** The tuned kernel: big integers in fixed point, with one unit for a whole sum or polynomial. */
public sealed class BinaryArithmetic extends Arithmetic permits WordArithmetic {
  /** Exceeds the square root of 2: rounding downward moves each part by less than one unit. */
  public static final double ROUNDING = 1.5;

  /**
   * A point with more bits than this is a guess or a rounded number, and no value at it is exact.
   */
  private static final int SHORT_BITS = 40;

  /** From this length on, products are so much faster than long division that they replace it. */
  private static final int NEWTON_BITS = 2000;

  /** Where terms are this far apart on average, powers are cheaper than single steps. */
  private static final int SPARSE_GAP = 64;

  BinaryArithmetic(int bits) {
    super(bits);
  }

  @Override
  public Arithmetic withBits(int bits) {
    return new BinaryArithmetic(bits);
  }

  @Override
  public ComplexBall of(Dyadic midpoint) {
    return new ComplexBall(midpoint, Magnitude.ZERO);
  }

  @Override
  ComplexBall sumOfProducts(ComplexBall[] factors, int count) {
    long top = Long.MIN_VALUE / 2;
    long bottom = Long.MAX_VALUE;
    for (int k = 0; k < 2 * count; k += 2) {
      Dyadic a = factors[k].dyadic();
      Dyadic b = factors[k + 1].dyadic();
      if (!a.isZero() && !b.isZero()) {
        top = Math.max(top, a.top() + b.top());
        bottom = Math.min(bottom, a.exponent() + b.exponent());
      }
    }
    if (bottom == Long.MAX_VALUE) {
      return ComplexBall.ZERO;
    }
    long unit = Math.max(top - bits() - 2, bottom);
    BigInteger re = BigInteger.ZERO;
    BigInteger im = BigInteger.ZERO;
    int rounded = 0;
    for (int k = 0; k < 2 * count; k += 2) {
      Dyadic product = product(factors[k].dyadic(), factors[k + 1].dyadic());
      rounded += product.isMultipleOf(unit) ? 0 : 1;
      re = re.add(Dyadic.shifted(product.re(), product.exponent() - unit));
      im = im.add(Dyadic.shifted(product.im(), product.exponent() - unit));
    }
    return new ComplexBall(new Dyadic(re, im, unit), Magnitude.of(ROUNDING * rounded, unit));
  }

  private static Dyadic product(Dyadic a, Dyadic b) {
    boolean isOne = b.exponent() == 0 && b.im().signum() == 0 && b.re().equals(BigInteger.ONE);
    return isOne ? a : a.times(b);
  }

  @Override
  public ComplexBall guessQuotient(ComplexBall dividend, ComplexBall divisor) {
    if (Math.min(bits(), divisor.dyadic().bitLength()) > NEWTON_BITS) {
      return newtonQuotient(dividend.midpoint(), divisor.midpoint());
    }
    Dyadic b = divisor.dyadic();
    Dyadic numerator = dividend.dyadic();
    BigInteger norm = b.re();
    if (b.im().signum() != 0) {
      numerator = numerator.times(new Dyadic(b.re(), b.im().negate(), 0));
      norm = b.re().multiply(b.re()).add(b.im().multiply(b.im()));
    }
    long shift = (long) bits() + norm.bitLength() - numerator.bitLength();
    return of(
        new Dyadic(
                Dyadic.shifted(numerator.re(), shift).divide(norm),
                Dyadic.shifted(numerator.im(), shift).divide(norm),
                numerator.exponent() - b.exponent() - shift)
            .stripped());
  }

  /** A quotient q and an inverse w at half the precision give q + w (a - q b) at the whole. */
  private ComplexBall newtonQuotient(ComplexBall a, ComplexBall b) {
    Arithmetic half = withBits(bits() / 2 + 8);
    ComplexBall w = half.guessQuotient(ComplexBall.ONE, half.round(b));
    ComplexBall q = half.multiply(half.round(a), w).midpoint();
    ComplexBall rest = withBits(bits() + 8).multiplyAdd(q.negate(), b, a);
    return withBits(bits() + 2).multiplyAdd(w, rest, q).midpoint();
  }

  @Override
  public ComplexBall evaluate(BallPolynomial p, ComplexBall z) {
    if (p.size() < 2 || z.isZero()) {
      return p.get(0);
    }
    if (p.size() > SPARSE_GAP && p.support().length < p.size() / SPARSE_GAP) {
      return evaluateSparse(p, z);
    }
    HornerUnits units = HornerUnits.of(p, z, bits());
    return mayBeExact(p, z) || bits() > WordHorner.MAX_BITS
        ? FixedPointHorner.evaluate(p, z, units)
        : WordHorner.evaluate(p, z, units, bits());
  }

  /** Whether the point is so short that the value may need no rounding. */
  static boolean mayBeExact(BallPolynomial p, ComplexBall z) {
    return z.isExact()
        && !z.isSurelyLongerThan(SHORT_BITS)
        && p.isExact()
        && z.dyadic().bitLength() <= SHORT_BITS;
  }

  /** Horner's rule, with a power of the point for each run of zero coefficients. */
  private ComplexBall evaluateSparse(BallPolynomial p, ComplexBall z) {
    Work.checkpoint();
    // The n-th power has n times the relative error of its first product.
    Arithmetic guarded = withBits(bits() + Integer.SIZE - Integer.numberOfLeadingZeros(p.size()));
    int[] powers = p.support();
    ComplexBall value = p.get(p.degree());
    for (int n = powers.length - 1; n > 0; n--) {
      value = multiplyAdd(value, guarded.pow(z, powers[n] - powers[n - 1]), p.get(powers[n - 1]));
    }
    return multiply(value, guarded.pow(z, powers[0]));
  }

  @Override
  public BallPolynomial multiply(BallPolynomial a, BallPolynomial b, int from, int to) {
    return KroneckerProduct.pays(a, b, to - from, bits())
        ? KroneckerProduct.multiply(this, a, b, to).slice(from, to)
        : super.multiply(a, b, from, to);
  }
}
