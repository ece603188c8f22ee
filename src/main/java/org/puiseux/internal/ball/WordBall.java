package org.puiseux.internal.ball;

/**
 * A ball whose midpoint is in {@link Limbs}, with a sum of products that allocates nothing. It is
 * changed in place, and so belongs to one thread while it is a result.
 */
final class WordBall {
  /** Radii are doubles, relative to the size of their ball. */
  static final int MAX_BITS = 800;

  /** The columns that a product leaves out may reach so many bits into the result. */
  private static final int GUARD_BITS = Limbs.BITS + 5;

  /** A long holds so many complex products of digits, and a carry. */
  private static final int MOST_PRODUCTS = 60;

  private final Limbs digits;

  /**
   * Bounds on the size of the midpoint and on the radius, over 2^exponent; both 0 for a true zero.
   */
  private double size;

  private double radius;
  private long exponent;

  /** Zero, with room for results at a precision. */
  WordBall(int bits) {
    digits = new Limbs((bits + GUARD_BITS) / Limbs.BITS + 4);
  }

  WordBall(ComplexBall ball) {
    digits = Limbs.of(ball.dyadic());
    exponent = ball.upper().exponent();
    size = ball.midpointSize().toDouble(-exponent);
    radius = ball.radius().toDouble(-exponent);
  }

  boolean isZero() {
    return size == 0 && radius == 0;
  }

  ComplexBall toBall() {
    return isZero()
        ? ComplexBall.ZERO
        : new ComplexBall(digits.toDyadic(), Magnitude.of(radius, exponent));
  }

  /**
   * Becomes the sum of factors[2k] * factors[2k+1] for k below the count. None may be this ball, or
   * zero.
   */
  void setDot(WordBall[] factors, int count, int bits) {
    digits.length = 0;
    size = 0;
    radius = 0;
    if (count == 0) {
      return;
    }
    long top = Long.MIN_VALUE;
    for (int k = 0; k < 2 * count; k += 2) {
      top = Math.max(top, factors[k].exponent + factors[k + 1].exponent);
    }
    digits.low = Math.floorDiv(top - bits - GUARD_BITS, Limbs.BITS);
    int columns = (int) (Math.floorDiv(top + 4, Limbs.BITS) - digits.low) + 1;
    for (int t = 0; t < columns; t++) {
      digits.re[t] = 0;
      digits.im[t] = 0;
    }
    double error = 0;
    int products = 0;
    int pending = 0;
    for (int k = 0; k < 2 * count; k += 2) {
      WordBall a = factors[k];
      WordBall b = factors[k + 1];
      long below = Math.max(-1000, a.exponent + b.exponent - top);
      error += (a.radius * (b.size + b.radius) + a.size * b.radius) * Magnitude.twoTo(below);
      int longest = Math.min(columns, Math.min(a.digits.length, b.digits.length));
      if (pending + longest > MOST_PRODUCTS) {
        carry(columns);
        pending = 0;
      }
      accumulate(a.digits, b.digits);
      pending += longest;
      products += Math.min(a.digits.length, b.digits.length);
    }
    digits.length = columns - 1;
    carry(columns);
    digits.append(digits.re[columns - 1], digits.im[columns - 1]);
    // A product of digits is at most 2^57 in size, and so 2^28 units in the first column that is
    // left out. As much again covers the later columns, and one more product covers underflow.
    double cut = (products + 1) * Magnitude.twoTo((digits.low + 1) * Limbs.BITS - top);
    normalise(top, (error + cut) * (1 + (count + 8) * 0x1p-52));
  }

  /** Adds the products of digits that fall into the columns of this ball. */
  private void accumulate(Limbs a, Limbs b) {
    long distance = digits.low - a.low - b.low;
    if (distance >= a.length + b.length) {
      return;
    }
    int skip = (int) distance;
    long[] re = digits.re;
    long[] im = digits.im;
    for (int j = 0; j < b.length; j++) {
      long x = b.re[j];
      long y = b.im[j];
      for (int i = Math.max(0, skip - j); i < a.length; i++) {
        re[i + j - skip] += a.re[i] * x - a.im[i] * y;
        im[i + j - skip] += a.re[i] * y + a.im[i] * x;
      }
    }
  }

  /** Makes digits of all columns but the last, which takes the carry. */
  private void carry(int columns) {
    long[] re = digits.re;
    long[] im = digits.im;
    for (int t = 0; t < columns - 1; t++) {
      long carryRe = (re[t] + Limbs.HALF) >> Limbs.BITS;
      long carryIm = (im[t] + Limbs.HALF) >> Limbs.BITS;
      re[t] -= carryRe << Limbs.BITS;
      im[t] -= carryIm << Limbs.BITS;
      re[t + 1] += carryRe;
      im[t + 1] += carryIm;
    }
  }

  /** Takes the radius over 2^top, and finds the exponent after cancellation. */
  private void normalise(long top, double error) {
    int last = digits.length - 1;
    double bound =
        last < 0
            ? 0
            : (Math.abs(digits.re[last]) + Math.abs(digits.im[last]) + 1.0)
                * Magnitude.twoTo((digits.low + last) * Limbs.BITS - top);
    int shift = Math.getExponent(bound + error);
    size = bound * Magnitude.twoTo(-shift);
    radius = error * Magnitude.twoTo(-shift);
    exponent = top + shift;
  }
}
