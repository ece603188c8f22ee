package org.puiseux.internal.ball;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * The tuned kernel with its midpoints in {@link Limbs}, up to a few hundred digits. It rounds to
 * whole words, and so keeps up to 33 bits more than its precision.
 */
final class WordArithmetic extends BinaryArithmetic {
  /** Up to this precision, a quotient is built from doubles, unless it may be exact. */
  private static final int DIGIT_BY_DIGIT_BITS = 400;

  /** So many bits of a quotient of doubles are right. */
  private static final int DOUBLE_BITS = 48;

  /** A table of powers pays if each power serves more than so many terms. */
  private static final int FEWEST_SHARING = 8;

  /** The powers of a point are found with so many more bits, since their errors add up. */
  private static final int POWER_GUARD_BITS = 8;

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

  @Override
  public List<ComplexBall> evaluateAt(BallPolynomial p, List<ComplexBall> points, Work work) {
    return LaneBatches.pay(p, points.size(), bits())
        ? LaneBatches.atPoints(this, p, points, work)
        : super.evaluateAt(p, points, work);
  }

  /**
   * The polynomials share one table of powers. A term is then a product with a coefficient, which
   * is mostly a short integer. Horner's rule gives narrower balls at a wide point, and stays for
   * it.
   */
  @Override
  public List<ComplexBall> evaluateEach(List<BallPolynomial> polynomials, ComplexBall z) {
    int longest = 0;
    long terms = 0;
    for (BallPolynomial p : polynomials) {
      longest = Math.max(longest, p.size());
      terms += p.support().length;
    }
    boolean narrow = z.radius().scaled(bits() - 2 * POWER_GUARD_BITS).isLessThan(z.midpointSize());
    if (terms <= (long) FEWEST_SHARING * longest
        || !narrow
        || bits() + POWER_GUARD_BITS > WordDot.MAX_BITS) {
      return super.evaluateEach(polynomials, z);
    }
    Arithmetic guarded = withBits(bits() + POWER_GUARD_BITS);
    ComplexBall[] powers = new ComplexBall[longest];
    for (int k = 0; k < longest; k++) {
      powers[k] = k == 0 ? ComplexBall.ONE : guarded.multiply(powers[k - 1], z);
    }
    List<ComplexBall> values = new ArrayList<>();
    ComplexBall[] factors = new ComplexBall[2 * longest];
    for (BallPolynomial p : polynomials) {
      Work.checkpoint();
      int[] support = p.support();
      for (int n = 0; n < support.length; n++) {
        factors[2 * n] = powers[support[n]];
        factors[2 * n + 1] = p.get(support[n]);
      }
      values.add(p.size() < 2 ? p.get(0) : dot(factors, support.length));
    }
    return values;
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
