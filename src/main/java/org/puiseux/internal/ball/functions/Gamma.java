package org.puiseux.internal.ball.functions;

import java.math.BigInteger;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.model.Rational;

/** Euler's Gamma function at rational numbers, in balls. */
public final class Gamma {
  /** Exceeds log 2, so that exp(-N) is below 2^-bits if N is this times the bits. */
  private static final double CUT_PER_BIT = 0.7;

  private Gamma() {}

  /**
   * The value at a rational number. The work grows with the size of that number.
   *
   * @throws ArithmeticException at a pole: zero or a negative integer
   */
  public static ComplexBall of(Arithmetic arithmetic, Rational s) {
    if (s.isInteger() && s.signum() <= 0) {
      throw new ArithmeticException("Gamma has a pole at " + s);
    }
    int shift = s.ceiling().intValueExact() - 1;
    Rational reduced = s.subtract(Rational.of(shift));
    Arithmetic wide = arithmetic.withBits(arithmetic.bits() + Elementary.GUARD_BITS);
    // Gamma(z + 1) = z Gamma(z), for each z between the two arguments.
    ComplexBall product = ComplexBall.ONE;
    for (int k = Math.min(0, shift); k < Math.max(0, shift); k++) {
      product = wide.multiply(product, wide.of(reduced.add(Rational.of(k))));
    }
    ComplexBall value = ofReduced(arithmetic, reduced);
    return shift >= 0 ? wide.multiply(value, product) : wide.divide(value, product);
  }

  /** For s in (0, 1]. */
  private static ComplexBall ofReduced(Arithmetic arithmetic, Rational s) {
    if (s.isInteger()) {
      return ComplexBall.ONE;
    }
    return s.denominator().equals(BigInteger.TWO)
        ? Radicals.root(arithmetic, Elementary.pi(arithmetic), 2)
        : integral(arithmetic, s);
  }

  /**
   * Euler's integral of t^(s-1) exp(-t), for s in (0, 1). Beyond t = N it is below exp(-N). Up to N
   * it is N^s exp(-N) times the sum of N^k / (s (s+1) ... (s+k)). From k = 3N on, these terms add
   * up to less than 1.5 (e/3)^(3N) / s, and N times that is below 2 / s.
   */
  private static ComplexBall integral(Arithmetic arithmetic, Rational s) {
    BigInteger p = s.numerator();
    BigInteger q = s.denominator();
    int bits = arithmetic.bits() + q.bitLength() + 2;
    long cut = (long) (CUT_PER_BIT * bits) + 1;
    BigInteger step = q.multiply(BigInteger.valueOf(cut));
    Arithmetic wide = arithmetic.withBits(bits + 2 * Elementary.GUARD_BITS);
    ComplexBall sum =
        BinarySplitting.sum(
            wide,
            3 * cut,
            k ->
                BinarySplitting.term(
                    k == 0 ? q : step, p.add(q.multiply(BigInteger.valueOf(k))), 1));
    ComplexBall exponent =
        wide.multiplyAdd(wide.of(s), Elementary.log(wide, wide.of(cut)), wide.of(-cut));
    // Both rests together are below (1 + 2q) exp(-N).
    Magnitude rest = Magnitude.powerOfTwo(q.bitLength() + 1L - bits);
    return wide.multiply(Elementary.exp(wide, exponent), sum).widened(rest);
  }
}
