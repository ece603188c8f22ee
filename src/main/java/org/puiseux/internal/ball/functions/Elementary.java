package org.puiseux.internal.ball.functions;

import java.math.BigInteger;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.work.Work;

/**
 * Pi, exp and log in balls. Each is a sum that is cut off at the working precision, and a bound on
 * what was cut off goes into the radius.
 */
public final class Elementary {
  /** Keeps the rounding of a long sum below the error of cutting it off. */
  static final int GUARD_BITS = 32;

  /** Beyond 2 to this power, exp would leave the range of a {@link Magnitude}. */
  private static final int LARGEST_EXPONENT = 40;

  /** The leading bits that a logarithm in hardware doubles can be trusted to have. */
  private static final int GUESS_BITS = 48;

  /** The Chudnovskys' series has the weights A + B k, and ratios below 2^-47. */
  private static final long A = 13_591_409;

  private static final long B = 545_140_134;
  private static final int BITS_PER_TERM = 47;

  private Elementary() {}

  /** Pi, by the series of D. and G. Chudnovsky. */
  public static ComplexBall pi(Arithmetic arithmetic) {
    Arithmetic wide = arithmetic.withBits(arithmetic.bits() + 2 * GUARD_BITS);
    long count = (arithmetic.bits() + GUARD_BITS) / BITS_PER_TERM + 1L;
    // The terms alternate and fall, so the first one that is left out bounds the rest.
    Magnitude rest = Magnitude.of((double) (A + B * count), -BITS_PER_TERM * count);
    ComplexBall sum = BinarySplitting.sum(wide, count, Elementary::termOfPi).widened(rest);
    ComplexBall root = Radicals.root(wide, wide.of(10_005), 2);
    return wide.divide(wide.multiply(wide.of(426_880), root), sum);
  }

  /**
   * The exponential: a Taylor sum at z / 2^s, squared s times.
   *
   * @throws InsufficientPrecisionException if the radius exceeds 1
   * @throws ArithmeticException if the size of z exceeds 2^40
   */
  static ComplexBall exp(Arithmetic arithmetic, ComplexBall z) {
    if (z.isZero()) {
      return ComplexBall.ONE;
    }
    Precision.require(z.radius(), Magnitude.ONE);
    long size = z.upper().exponent() + 1;
    if (size > LARGEST_EXPONENT + 1) {
      throw new ArithmeticException("the exponential of " + z + " is out of range");
    }
    // About the cube root of the precision balances the squarings against the products of the sum.
    int halvings = (int) Math.max(0, size + 1 + (long) StrictMath.cbrt(arithmetic.bits()));
    int bits = arithmetic.bits() + halvings;
    Arithmetic wide = arithmetic.withBits(bits + GUARD_BITS);
    ComplexBall power = taylorSum(wide, z.scaled(-halvings), Magnitude.powerOfTwo(-bits));
    for (int i = 0; i < halvings; i++) {
      power = wide.multiply(power, power);
    }
    return power;
  }

  /**
   * A logarithm of each number in the ball, continuous on it: the principal one, with an imaginary
   * part in (-pi, pi]. A ball that touches the negative real axis counts as lying on it.
   *
   * @throws InsufficientPrecisionException if the ball is too near zero
   */
  public static ComplexBall log(Arithmetic arithmetic, ComplexBall z) {
    if (!z.excludesZero()) {
      throw new InsufficientPrecisionException("the argument of a logarithm may be zero");
    }
    ComplexBall fromOne = arithmetic.subtract(z, ComplexBall.ONE);
    if (fromOne.isZero()) {
      return ComplexBall.ZERO;
    }
    // Near 1 the logarithm is small, and takes more places for the same relative error.
    long zeros = Math.max(0, Math.min(arithmetic.bits(), -fromOne.upper().exponent()));
    double modulus = z.midpointSize().log2() * StrictMath.log(2);
    ComplexBall guess = arithmetic.of(WideComplex.of(modulus, Radicals.angle(z), 0));
    return log(arithmetic, z, guess, arithmetic.bits() + (int) zeros);
  }

  /** The absolute value, as a ball with a real midpoint. */
  public static ComplexBall abs(Arithmetic arithmetic, ComplexBall z) {
    if (z.dyadic().im().signum() == 0) {
      return z.dyadic().re().signum() < 0 ? z.negate() : z;
    }
    ComplexBall norm = arithmetic.multiply(z.midpoint(), z.midpoint().conjugate()).realPart();
    return Radicals.root(arithmetic, norm, 2).widened(z.radius());
  }

  /** The imaginary part of {@link #log}. */
  public static ComplexBall arg(Arithmetic arithmetic, ComplexBall z) {
    ComplexBall log = log(arithmetic, z);
    Dyadic midpoint = log.dyadic();
    return arithmetic
        .of(new Dyadic(midpoint.im(), BigInteger.ZERO, midpoint.exponent()))
        .widened(log.radius());
  }

  /**
   * Newton's iteration, to a number of binary places. For any guess w with z = exp(w) (1 + u) and
   * |u| at most 1/2, a logarithm is within |u|^2 of w + u.
   */
  private static ComplexBall log(
      Arithmetic arithmetic, ComplexBall z, ComplexBall guess, int places) {
    int half = places / 2 + 2;
    long trusted = GUESS_BITS - Math.min(LARGEST_EXPONENT, Math.max(0, guess.upper().exponent()));
    ComplexBall w = half > trusted ? log(arithmetic, z, guess, half).midpoint() : guess;
    Arithmetic wide = arithmetic.withBits(places + LARGEST_EXPONENT);
    ComplexBall u = wide.multiplyAdd(z, exp(wide, w.negate()), ComplexBall.ONE.negate());
    if (!u.upper().isLessThan(Magnitude.powerOfTwo(-1))) {
      throw new InsufficientPrecisionException("the argument of a logarithm is too near zero");
    }
    return wide.add(w, u).widened(u.upper().pow(2));
  }

  /**
   * The exponential of a number of size at most 1/2, to about a tolerance. With the first m powers
   * at hand, only every m-th step of Horner's rule is a long product.
   */
  private static ComplexBall taylorSum(Arithmetic arithmetic, ComplexBall z, Magnitude tolerance) {
    int count = 0;
    Magnitude omitted = Magnitude.ONE;
    while (tolerance.isLessThan(omitted)) {
      count++;
      omitted = omitted.times(z.upper()).dividedBy(Magnitude.of(count));
    }
    int m = (int) Math.sqrt(count);
    ComplexBall[] powers = new ComplexBall[m + 1];
    powers[0] = ComplexBall.ONE;
    for (int k = 1; k <= m; k++) {
      powers[k] = arithmetic.multiply(powers[k - 1], z);
    }
    ComplexBall sum = ComplexBall.ZERO;
    for (int k = count; k > 0; k--) {
      Work.checkpoint();
      sum = arithmetic.divide(sum, arithmetic.of(k));
      sum =
          arithmetic.multiplyAdd(
              sum, k % m == 0 ? powers[m] : ComplexBall.ONE, powers[(k - 1) % m]);
    }
    // Each term that is left out is at most half the one before it.
    return sum.widened(omitted.scaled(1));
  }

  private static BinarySplitting termOfPi(long k) {
    if (k == 0) {
      return BinarySplitting.term(BigInteger.ONE, BigInteger.ONE, A);
    }
    BigInteger p =
        BigInteger.valueOf((5 - 6 * k) * (6 * k - 1)).multiply(BigInteger.valueOf(2 * k - 1));
    BigInteger q = BigInteger.valueOf(640_320 * k).pow(3).divide(BigInteger.valueOf(24));
    return BinarySplitting.term(p, q, A + B * k);
  }
}
