package org.puiseux;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.puiseux.internal.confinement.ApfloatConfinement;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/** The exact values of the floating-point numbers that callers give as points. */
final class ExactNumbers {
  private ExactNumbers() {}

  static Rational of(double number) {
    if (!Double.isFinite(number)) {
      throw new InvalidInputException("a point must have finite parts, not " + number);
    }
    return Rational.of(new BigDecimal(number));
  }

  static Rational of(Apfloat number) {
    return ApfloatConfinement.confined(() -> fraction(number));
  }

  private static Rational fraction(Apfloat number) {
    if (number instanceof Aprational fraction) {
      return new Rational(
          fraction.numerator().toBigInteger(), fraction.denominator().toBigInteger());
    }
    if (number.signum() == 0) {
      return Rational.ZERO;
    }
    long places = number.size() - number.scale();
    if (Math.abs(places) > InputLimits.NUMBER_DIGITS) {
      throw new LimitExceededException(
          "a point can have at most " + InputLimits.NUMBER_DIGITS + " digits");
    }
    Rational digits = Rational.of(ApfloatMath.scale(number, places).truncate().toBigInteger());
    Rational unit = Rational.of(BigInteger.valueOf(number.radix()).pow((int) Math.abs(places)));
    return places > 0 ? digits.divide(unit) : digits.multiply(unit);
  }
}
