package org.puiseux.internal.ball;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.series.GaussianPolynomial;
import org.puiseux.model.Rational;

/** The exact number (re + im i) 2^exponent: a midpoint of the tuned kernel. */
public record Dyadic(BigInteger re, BigInteger im, long exponent) implements Midpoint {
  public static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, BigInteger.ZERO, 0);

  /** From this length on, three more additions cost less than the fourth product. */
  private static final int THREE_PRODUCTS_BITS = 900;

  /** From this length on, one Fourier transform beats three products of big integers. */
  private static final int FOURIER_BITS = 6000;

  /** The number to 60 bits of its larger part. */
  static Dyadic of(WideComplex z) {
    return z.isZero()
        ? ZERO
        : new Dyadic(
                BigInteger.valueOf(z.scaledRe()),
                BigInteger.valueOf(z.scaledIm()),
                z.unitExponent())
            .stripped();
  }

  /** The integer times 2^shift, rounded downward. */
  public static BigInteger shifted(BigInteger integer, long shift) {
    if (shift >= 0) {
      return integer.signum() == 0 ? integer : integer.shiftLeft(Math.toIntExact(shift));
    }
    return integer.shiftRight((int) Math.min(-shift, Integer.MAX_VALUE));
  }

  @Override
  public Dyadic dyadic() {
    return this;
  }

  @Override
  public Dyadic negate() {
    return new Dyadic(re.negate(), im.negate(), exponent);
  }

  @Override
  public Dyadic conjugate() {
    return new Dyadic(re, im.negate(), exponent);
  }

  @Override
  public Dyadic realPart() {
    return new Dyadic(re, BigInteger.ZERO, exponent);
  }

  /** The real part as a fraction. */
  public Rational exactRe() {
    int shift = re.signum() == 0 ? 0 : Math.toIntExact(exponent);
    return new Rational(
        re.shiftLeft(Math.max(0, shift)), BigInteger.ONE.shiftLeft(Math.max(0, -shift)));
  }

  @Override
  public Dyadic scaled(long shift) {
    return new Dyadic(re, im, exponent + shift);
  }

  @Override
  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** Neither part exceeds 2^bitLength in size. */
  int bitLength() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  /** Neither part of the number exceeds 2^top in size. */
  public long top() {
    return isZero() ? Magnitude.ZERO.exponent() : exponent + bitLength();
  }

  /** Whether both parts are multiples of 2^unit. */
  public boolean isMultipleOf(long unit) {
    return exponent >= unit || isZero() || exponent + trailingZeros() >= unit;
  }

  Dyadic times(Dyadic other) {
    int shorter = Math.min(bitLength(), other.bitLength());
    if (shorter < (im.signum() == 0 || other.im.signum() == 0 ? 2 : 1) * FOURIER_BITS) {
      return timesByParts(other);
    }
    return asPolynomial().times(other.asPolynomial(), 1).get(0, exponent + other.exponent);
  }

  private GaussianPolynomial asPolynomial() {
    return new GaussianPolynomial(new BigInteger[] {re}, new BigInteger[] {im});
  }

  /** The product, from those of big integers. */
  public Dyadic timesByParts(Dyadic other) {
    long sum = exponent + other.exponent;
    if (other.im.signum() == 0) {
      return new Dyadic(re.multiply(other.re), im.multiply(other.re), sum);
    }
    if (Math.min(im.bitLength(), other.im.bitLength()) > THREE_PRODUCTS_BITS) {
      BigInteger real = re.multiply(other.re);
      BigInteger imaginary = im.multiply(other.im);
      BigInteger mixed = re.add(im).multiply(other.re.add(other.im));
      return new Dyadic(real.subtract(imaginary), mixed.subtract(real).subtract(imaginary), sum);
    }
    return new Dyadic(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        sum);
  }

  /** The nearest multiple of 2^unit, with that exponent. */
  public Dyadic nearest(long unit) {
    return new Dyadic(
        shifted(re, exponent - unit + 1).add(BigInteger.ONE).shiftRight(1),
        shifted(im, exponent - unit + 1).add(BigInteger.ONE).shiftRight(1),
        unit);
  }

  /** The same number, with the shortest integers. */
  public Dyadic stripped() {
    if (isZero()) {
      return ZERO;
    }
    int zeros = trailingZeros();
    return zeros == 0
        ? this
        : new Dyadic(re.shiftRight(zeros), im.shiftRight(zeros), exponent + zeros);
  }

  @Override
  public WideComplex approximation() {
    int shift = Math.max(0, bitLength() - 62);
    return WideComplex.of(
        (double) re.shiftRight(shift).longValue(),
        (double) im.shiftRight(shift).longValue(),
        exponent + shift);
  }

  private int trailingZeros() {
    // A part that is zero has the lowest bit -1, which the mask turns into the largest int.
    return Math.min(
        re.getLowestSetBit() & Integer.MAX_VALUE, im.getLowestSetBit() & Integer.MAX_VALUE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dyadic that
        && exponent == that.exponent
        && re.equals(that.re)
        && im.equals(that.im);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * re.hashCode() + im.hashCode()) + Long.hashCode(exponent);
  }
}
