package org.puiseux.internal.ball;

import java.math.BigInteger;

/**
 * The real number significand 2^exponent, with the operations of IEEE 754 at any precision: each
 * rounds its exact result to nearest, and a tie to even. The exponent does not overflow.
 *
 * @param significand odd, or zero
 */
record BinaryFloat(BigInteger significand, long exponent) {
  static final BinaryFloat ZERO = new BinaryFloat(BigInteger.ZERO, 0);

  /** The exact number integer 2^exponent. */
  static BinaryFloat of(BigInteger integer, long exponent) {
    int zeros = integer.getLowestSetBit();
    return zeros < 0 ? ZERO : new BinaryFloat(integer.shiftRight(zeros), exponent + zeros);
  }

  /** The exact complex number re + im i. */
  static Dyadic complex(BinaryFloat re, BinaryFloat im) {
    long unit =
        re.isZero() ? im.exponent : im.isZero() ? re.exponent : Math.min(re.exponent, im.exponent);
    return new Dyadic(re.units(unit), im.units(unit), unit);
  }

  boolean isZero() {
    return significand.signum() == 0;
  }

  /** The bits from the first 1 to the last. */
  int length() {
    // An odd number has the length of its negative, except for 1.
    return isZero() ? 0 : Math.max(1, significand.bitLength());
  }

  /** The size of a number that is not zero is at least 2^(top - 1), and below 2^top. */
  long top() {
    return exponent + length();
  }

  BinaryFloat negate() {
    return new BinaryFloat(significand.negate(), exponent);
  }

  boolean isSmallerThan(BinaryFloat other) {
    if (isZero() || other.isZero()) {
      return !other.isZero();
    }
    long unit = Math.min(exponent, other.exponent);
    return top() == other.top()
        ? units(unit).abs().compareTo(other.units(unit).abs()) < 0
        : top() < other.top();
  }

  BinaryFloat rounded(int bits) {
    int excess = length() - bits;
    if (excess <= 0) {
      return this;
    }
    BigInteger floor = significand.shiftRight(excess);
    // The significand is odd, so it is a tie only if a single bit is dropped.
    boolean up = significand.testBit(excess - 1) && (excess > 1 || floor.testBit(0));
    return of(up ? floor.add(BigInteger.ONE) : floor, exponent + excess);
  }

  /** The exact product. */
  BinaryFloat times(BinaryFloat other) {
    return of(significand.multiply(other.significand), exponent + other.exponent);
  }

  /**
   * The sum, or a number that rounds as it does. A term that lies far below the last bit of the
   * other, and of the result, counts by its sign alone.
   *
   * @param bits the precision to which the result will be rounded
   */
  BinaryFloat plus(BinaryFloat other, int bits) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (top() < other.top()) {
      return other.plus(this, bits);
    }
    long negligible = Math.min(exponent, top() - bits) - 3;
    BinaryFloat small =
        other.top() < negligible
            ? new BinaryFloat(BigInteger.valueOf(other.significand.signum()), negligible)
            : other;
    long unit = Math.min(exponent, small.exponent);
    return of(units(unit).add(small.units(unit)), unit);
  }

  /**
   * The quotient, or a number that rounds as it does: a last bit stands for any remainder.
   *
   * @param bits the precision to which the result will be rounded
   */
  BinaryFloat dividedBy(BinaryFloat divisor, int bits) {
    int shift = Math.max(0, bits + 2 + divisor.length() - length());
    BigInteger[] division = significand.shiftLeft(shift).divideAndRemainder(divisor.significand);
    int rest = division[1].signum() * divisor.significand.signum();
    return of(
        division[0].shiftLeft(1).add(BigInteger.valueOf(rest)),
        exponent - divisor.exponent - shift - 1);
  }

  private BigInteger units(long unit) {
    return Dyadic.shifted(significand, exponent - unit);
  }
}
