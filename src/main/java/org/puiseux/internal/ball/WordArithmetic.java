package org.puiseux.internal.ball;

/**
 * The tuned kernel with its midpoints in {@link Limbs}, up to a few hundred digits. It rounds to
 * whole words, and so keeps up to 33 bits more than its precision.
 */
final class WordArithmetic extends BinaryArithmetic {
  /** Up to this precision, a quotient is built from doubles, unless it may be exact. */
  private static final int DIGIT_BY_DIGIT_BITS = 400;

  /** So many bits of a quotient of doubles are right. */
  private static final int DOUBLE_BITS = 48;

  WordArithmetic(int bits) {
    super(bits);
  }

  @Override
  public Arithmetic withBits(int bits) {
    return new WordArithmetic(bits);
  }

  @Override
  public ComplexBall of(WideComplex guess) {
    return bits() > WordDot.MAX_BITS
        ? super.of(guess)
        : new ComplexBall(
            Limbs.of(guess.scaledRe(), guess.scaledIm(), guess.unitExponent()), Magnitude.ZERO);
  }

  @Override
  public ComplexBall of(long integer) {
    return bits() > WordDot.MAX_BITS || integer != (int) integer
        ? super.of(integer)
        : new ComplexBall(Limbs.of(integer, 0, 0), Magnitude.ZERO);
  }

  @Override
  public ComplexBall dot(ComplexBall[] factors, int count) {
    ComplexBall sum = bits() > WordDot.MAX_BITS ? null : WordDot.of(factors, count, bits());
    return sum != null ? sum : super.dot(factors, count);
  }

  /** A long division, in which each digit of the quotient is a quotient of doubles. */
  @Override
  public ComplexBall guessQuotient(ComplexBall dividend, ComplexBall divisor) {
    if (bits() > DIGIT_BY_DIGIT_BITS || (dividend.isExact() && divisor.isExact())) {
      return super.guessQuotient(dividend, divisor);
    }
    WideComplex inverse = divisor.approximation().inverse();
    ComplexBall negated = divisor.midpoint().negate();
    int count = bits() / DOUBLE_BITS + 1;
    ComplexBall[] digits = new ComplexBall[2 * count];
    ComplexBall rest = dividend.midpoint();
    for (int k = 0; k < count; k++) {
      rest = k == 0 ? rest : multiplyAdd(digits[2 * k - 2], negated, rest);
      digits[2 * k] = of(rest.approximation().times(inverse));
      digits[2 * k + 1] = ComplexBall.ONE;
    }
    return dot(digits, count).midpoint();
  }
}
