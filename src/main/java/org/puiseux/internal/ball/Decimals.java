package org.puiseux.internal.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.puiseux.model.Ball;

/** Takes balls to and from their decimal form. Both directions only ever widen the disc. */
public final class Decimals {
  private static final double DIGITS_PER_BIT = 0.30102999566398120;
  private static final int TABLE_SIZE = 128;
  private static final ComplexBall[] POWERS_OF_TEN = powersOfTen();

  private Decimals() {}

  private static ComplexBall[] powersOfTen() {
    ComplexBall[] powers = new ComplexBall[TABLE_SIZE];
    BigInteger five = BigInteger.ONE;
    for (int k = 0; k < TABLE_SIZE; k++) {
      powers[k] = new ComplexBall(new Dyadic(five, BigInteger.ZERO, k), Magnitude.ZERO);
      five = five.multiply(BigInteger.valueOf(5));
    }
    return powers;
  }

  /**
   * How large the printed radius may be: the given part of the number's size or, if the ball holds
   * zero, that part of a scale.
   */
  public static Magnitude tolerance(ComplexBall z, Magnitude part, Magnitude scaleOfZero) {
    return part.timesDown(z.excludesZero() ? z.lower() : scaleOfZero);
  }

  /** The radius that a ball is within if {@link #toBall} can print it to the tolerance. */
  public static Magnitude allowedRadius(Magnitude tolerance) {
    return tolerance.scaled(-4);
  }

  /**
   * A decimal ball with radius at most 10^-digits of its midpoint, or at most 10^-digits if it
   * holds zero.
   *
   * @throws InsufficientPrecisionException if the ball is too wide for that
   */
  public static Ball toBall(ComplexBall z, int digits) {
    return toBall(z, tolerance(z, Magnitude.tenToMinus(digits), Magnitude.ONE));
  }

  /**
   * A decimal ball with a radius below a quarter of the tolerance, and no more digits than that
   * takes. A ball that holds zero is centred on zero.
   *
   * @throws InsufficientPrecisionException if the ball is too wide for that
   */
  public static Ball toBall(ComplexBall z, Magnitude tolerance) {
    Precision.require(z.radius(), allowedRadius(tolerance));
    if (!z.excludesZero()) {
      return new Ball(BigDecimal.ZERO, BigDecimal.ZERO, roundedUp(z.upper()));
    }
    int place = placeBelow(allowedRadius(tolerance));
    Dyadic exact = z.dyadic();
    long digitBits = Math.max(0, exact.top() - tolerance.exponent());
    Arithmetic arithmetic = new BinaryArithmetic(Math.toIntExact(digitBits + 48));
    ComplexBall scaled = timesPowerOfTen(arithmetic, new ComplexBall(exact, z.radius()), -place);
    Dyadic digits = scaled.dyadic().nearest(0);
    double error = arithmetic.subtract(scaled, arithmetic.of(digits)).upper().toDouble(0);
    long hundredths = (long) Math.ceil(error * 100.001);
    return new Ball(
        new BigDecimal(digits.re(), -place),
        new BigDecimal(digits.im(), -place),
        BigDecimal.valueOf(hundredths, 2 - place).round(new MathContext(2, RoundingMode.UP)));
  }

  /**
   * A decimal ball with all the digits that a ball has; with a few more than those asked for if it
   * is narrower still.
   */
  public static Ball toAllDigits(ComplexBall z, int digits) {
    Magnitude finest = z.upper().times(Magnitude.tenToMinus(digits)).scaled(-4);
    return toBall(z, z.radius().scaled(4).max(finest));
  }

  /** A ball that holds the whole decimal ball. */
  public static ComplexBall fromBall(Arithmetic arithmetic, Ball ball) {
    ComplexBall unit = arithmetic.of(new Dyadic(BigInteger.ZERO, BigInteger.ONE, 0));
    return arithmetic
        .multiplyAdd(of(arithmetic, ball.im()), unit, of(arithmetic, ball.re()))
        .widened(of(arithmetic, ball.rad()).upper());
  }

  /** A ball that holds the decimal. */
  public static ComplexBall of(Arithmetic arithmetic, BigDecimal number) {
    return timesPowerOfTen(arithmetic, arithmetic.of(number.unscaledValue()), -number.scale());
  }

  /** An upper bound with two digits. */
  public static BigDecimal roundedUp(Magnitude size) {
    return rounded(size, new MathContext(2, RoundingMode.UP));
  }

  /** A lower bound with the given number of digits, at most ten. */
  public static BigDecimal roundedDown(Magnitude size, int digits) {
    return rounded(size, new MathContext(digits, RoundingMode.DOWN));
  }

  private static BigDecimal rounded(Magnitude size, MathContext context) {
    if (size.isZero()) {
      return BigDecimal.ZERO;
    }
    int place = placeBelow(size) - 12;
    Dyadic exact =
        new Dyadic(size.ceiling(52 - size.exponent()), BigInteger.ZERO, size.exponent() - 52);
    Arithmetic arithmetic = new BinaryArithmetic(128);
    ComplexBall scaled = timesPowerOfTen(arithmetic, arithmetic.of(exact), -place);
    double bound =
        context.getRoundingMode() == RoundingMode.UP
            ? Math.ceil(scaled.upper().toDouble(0))
            : scaled.lower().toDoubleDown(0);
    return BigDecimal.valueOf((long) bound, -place).round(context).stripTrailingZeros();
  }

  /** A place with 10^place at most the size, and above a twentieth of it. */
  private static int placeBelow(Magnitude size) {
    return Math.toIntExact((long) Math.floor(size.exponent() * DIGITS_PER_BIT - 1e-6));
  }

  private static ComplexBall timesPowerOfTen(Arithmetic arithmetic, ComplexBall z, long power) {
    long size = Math.abs(power);
    ComplexBall factor =
        size < TABLE_SIZE
            ? POWERS_OF_TEN[(int) size]
            : arithmetic.withBits(arithmetic.bits() + 32).pow(POWERS_OF_TEN[1], size);
    return power >= 0 ? arithmetic.multiply(z, factor) : arithmetic.divide(z, factor);
  }
}
