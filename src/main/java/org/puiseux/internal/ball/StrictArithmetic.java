package org.puiseux.internal.ball;

/**
 * Balls whose midpoints are plain floating-point numbers, for measuring what a precision gives.
 * Every real product, sum and quotient is rounded to nearest, so at 53 bits the midpoints are those
 * that doubles give. No operation keeps a spare bit, and none is tuned.
 */
final class StrictArithmetic extends Arithmetic {
  StrictArithmetic(int bits) {
    super(bits);
  }

  @Override
  public Arithmetic withBits(int bits) {
    return new StrictArithmetic(bits);
  }

  @Override
  public ComplexBall of(Dyadic midpoint) {
    return new ComplexBall(midpoint, Magnitude.ZERO);
  }

  /** Rounds the factors first, so that one with more bits brings no advantage. */
  @Override
  public ComplexBall dot(ComplexBall[] factors, int count) {
    ComplexBall[] operands = new ComplexBall[2 * count];
    for (int k = 0; k < operands.length; k++) {
      operands[k] = operand(factors[k]);
    }
    return super.dot(operands, count);
  }

  private ComplexBall operand(ComplexBall z) {
    if (z.dyadic().bitLength() <= bits()) {
      return z;
    }
    Roundings roundings = new Roundings();
    return roundings.ball(roundings.round(re(z)), roundings.round(im(z))).widened(z.radius());
  }

  /** Each product takes four real products and two sums; the products are added from the left. */
  @Override
  ComplexBall sumOfProducts(ComplexBall[] factors, int count) {
    Roundings r = new Roundings();
    BinaryFloat re = BinaryFloat.ZERO;
    BinaryFloat im = BinaryFloat.ZERO;
    for (int k = 0; k < 2 * count; k += 2) {
      BinaryFloat a = re(factors[k]);
      BinaryFloat b = im(factors[k]);
      BinaryFloat c = re(factors[k + 1]);
      BinaryFloat d = im(factors[k + 1]);
      re = r.add(re, r.add(r.multiply(a, c), r.multiply(b, d).negate()));
      im = r.add(im, r.add(r.multiply(a, d), r.multiply(b, c)));
    }
    return r.ball(re, im);
  }

  /** Smith's division (1962), the usual one for complex doubles. */
  @Override
  public ComplexBall guessQuotient(ComplexBall dividend, ComplexBall divisor) {
    Roundings r = new Roundings();
    BinaryFloat a = r.round(re(dividend));
    BinaryFloat b = r.round(im(dividend));
    BinaryFloat c = r.round(re(divisor));
    BinaryFloat d = r.round(im(divisor));
    // Dividing both numbers by i makes the real part of the divisor its larger one.
    return c.isSmallerThan(d) ? quotient(b, a.negate(), d, c.negate()) : quotient(a, b, c, d);
  }

  /** The number (a + b i) / (c + d i), where d is no larger than c. */
  private ComplexBall quotient(BinaryFloat a, BinaryFloat b, BinaryFloat c, BinaryFloat d) {
    Roundings r = new Roundings();
    BinaryFloat ratio = r.divide(d, c);
    BinaryFloat denominator = r.add(c, r.multiply(d, ratio));
    BinaryFloat re = r.divide(r.add(a, r.multiply(b, ratio)), denominator);
    BinaryFloat im = r.divide(r.add(b, r.multiply(a, ratio).negate()), denominator);
    return of(BinaryFloat.complex(re, im));
  }

  private static BinaryFloat re(ComplexBall z) {
    return BinaryFloat.of(z.dyadic().re(), z.dyadic().exponent());
  }

  private static BinaryFloat im(ComplexBall z) {
    return BinaryFloat.of(z.dyadic().im(), z.dyadic().exponent());
  }

  /** Real operations that add up their errors: half a unit in the last place, unless exact. */
  private final class Roundings {
    private Magnitude error = Magnitude.ZERO;

    BinaryFloat round(BinaryFloat x) {
      if (x.length() > bits()) {
        error = error.plus(Magnitude.powerOfTwo(x.top() - bits() - 1));
      }
      return x.rounded(bits());
    }

    BinaryFloat add(BinaryFloat x, BinaryFloat y) {
      return round(x.plus(y, bits()));
    }

    BinaryFloat multiply(BinaryFloat x, BinaryFloat y) {
      return round(x.times(y));
    }

    BinaryFloat divide(BinaryFloat x, BinaryFloat y) {
      return round(x.dividedBy(y, bits()));
    }

    /** The ball around re + im i, if every error so far went into one of them as a term. */
    ComplexBall ball(BinaryFloat re, BinaryFloat im) {
      return new ComplexBall(BinaryFloat.complex(re, im), error);
    }
  }
}
