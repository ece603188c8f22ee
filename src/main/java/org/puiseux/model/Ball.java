package org.puiseux.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.puiseux.internal.confinement.ApfloatConfinement;

/**
 * A closed disc that provably holds a complex number. The three decimals are exact, and are kept
 * without trailing zeros, so that equal discs are equal balls.
 *
 * @param re the real part of the midpoint
 * @param im the imaginary part of the midpoint
 * @param rad the radius; zero if the midpoint is the number itself
 */
public record Ball(BigDecimal re, BigDecimal im, BigDecimal rad) implements Value {
  /** Refuses a negative radius. */
  public Ball {
    if (rad.signum() < 0) {
      throw new InvalidInputException("the radius of a ball cannot be negative: " + rad);
    }
    re = stripped(re);
    im = stripped(im);
    rad = stripped(rad);
  }

  /**
   * The exact midpoint. Its {@code precision()} counts its digits, and is not an error bound. For
   * an exact ball it is infinite, and apfloat then refuses to divide: use {@link #midpoint(int)}.
   */
  public Apcomplex midpoint() {
    long digits = Math.max(re.precision(), im.precision());
    if (rad.signum() != 0) {
      long size = Math.max(leadingPlace(re), leadingPlace(im));
      digits = Math.max(digits, size - leadingPlace(rad) + 2);
    }
    long precision = rad.signum() == 0 ? Apfloat.INFINITE : digits;
    return apcomplex(re, im, precision);
  }

  /**
   * The midpoint with each part rounded to a number of digits, which is also its {@code
   * precision()}. Apfloat then computes with that many digits, whatever the radius is.
   *
   * @throws InvalidInputException if the number of digits is below 1
   */
  public Apcomplex midpoint(int digits) {
    if (digits < 1) {
      throw new InvalidInputException("a midpoint needs at least 1 digit, not " + digits);
    }
    MathContext rounding = new MathContext(digits, RoundingMode.HALF_EVEN);
    return apcomplex(re.round(rounding), im.round(rounding), digits);
  }

  /** The exact radius. */
  public Apfloat radius() {
    return new Apfloat(rad, Apfloat.INFINITE);
  }

  /** Whether the other disc lies inside this one, decided exactly. */
  public boolean contains(Ball other) {
    return rad.compareTo(other.rad) >= 0 && isWithin(other, rad.subtract(other.rad));
  }

  /** Whether the two discs have a common point, decided exactly. */
  public boolean overlaps(Ball other) {
    return isWithin(other, rad.add(other.rad));
  }

  /** Whether zero lies in the disc, so that the number is not proved to differ from it. */
  public boolean containsZero() {
    return re.pow(2).add(im.pow(2)).compareTo(rad.pow(2)) <= 0;
  }

  @Override
  public String toString() {
    return "[" + re + (im.signum() < 0 ? " - " : " + ") + im.abs() + "i +/- " + rad + "]";
  }

  private static Apcomplex apcomplex(BigDecimal re, BigDecimal im, long precision) {
    return ApfloatConfinement.confined(
        () -> new Apcomplex(new Apfloat(re, precision), new Apfloat(im, precision)));
  }

  private boolean isWithin(Ball other, BigDecimal distance) {
    BigDecimal squared = re.subtract(other.re).pow(2).add(im.subtract(other.im).pow(2));
    return squared.compareTo(distance.pow(2)) <= 0;
  }

  private static long leadingPlace(BigDecimal number) {
    return number.signum() == 0 ? Integer.MIN_VALUE : (long) number.precision() - number.scale();
  }

  /** Removes zeros in blocks, since {@code stripTrailingZeros} is quadratic in their number. */
  private static BigDecimal stripped(BigDecimal number) {
    BigInteger digits = number.unscaledValue();
    int scale = number.scale();
    for (int block = Integer.highestOneBit(Math.max(0, digits.getLowestSetBit()));
        block >= 8;
        block /= 2) {
      BigInteger[] split = digits.divideAndRemainder(BigInteger.TEN.pow(block));
      if (split[1].signum() == 0) {
        digits = split[0];
        scale -= block;
      }
    }
    return new BigDecimal(digits, scale).stripTrailingZeros();
  }
}
