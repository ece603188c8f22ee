package org.puiseux.internal.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.puiseux.model.Ball;
import org.puiseux.model.Rational;

/** An exact complex fraction: the outside truth that balls are compared with. */
public record Gaussian(Rational re, Rational im) {
  public static final Gaussian ZERO = new Gaussian(Rational.ZERO, Rational.ZERO);
  static final Gaussian ONE = new Gaussian(Rational.ONE, Rational.ZERO);

  public static Gaussian of(Dyadic z) {
    if (z.isZero()) {
      return ZERO;
    }
    return new Gaussian(Rational.of(z.re()), Rational.of(z.im())).times(twoTo(z.exponent()));
  }

  public static Gaussian of(double re, double im) {
    return new Gaussian(Rational.of(new BigDecimal(re)), Rational.of(new BigDecimal(im)));
  }

  static Rational of(Magnitude size) {
    return size.isZero()
        ? Rational.ZERO
        : Rational.of(new BigDecimal(size.toDouble(-size.exponent())))
            .multiply(twoTo(size.exponent()));
  }

  private static Rational twoTo(long exponent) {
    Rational power = Rational.of(BigInteger.ONE.shiftLeft((int) Math.abs(exponent)));
    return exponent >= 0 ? power : Rational.ONE.divide(power);
  }

  public Gaussian plus(Gaussian other) {
    return new Gaussian(re.add(other.re), im.add(other.im));
  }

  public Gaussian times(Rational factor) {
    return new Gaussian(re.multiply(factor), im.multiply(factor));
  }

  public Gaussian times(Gaussian other) {
    return new Gaussian(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)));
  }

  public Gaussian inverse() {
    return new Gaussian(re, im.negate()).times(Rational.ONE.divide(norm()));
  }

  public Gaussian pow(int power) {
    return power == 0 ? ONE : times(pow(power - 1));
  }

  Rational norm() {
    return re.multiply(re).add(im.multiply(im));
  }

  boolean isWithin(Gaussian centre, Rational radius) {
    return plus(centre.times(Rational.of(-1))).norm().compareTo(radius.multiply(radius)) <= 0;
  }

  public boolean isIn(ComplexBall ball) {
    return isWithin(of(ball.dyadic()), of(ball.radius()));
  }

  boolean isIn(Ball ball) {
    return isWithin(
        new Gaussian(Rational.of(ball.re()), Rational.of(ball.im())), Rational.of(ball.rad()));
  }
}
