package org.puiseux.internal.input.curves;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.puiseux.model.Rational;

/**
 * The first reading of a text. It finds what is too large, and what is no polynomial, before
 * anything is expanded. Only small rational numbers are computed, since exponents are among them.
 */
final class Survey implements Algebra<Survey.Estimate> {
  private static final int SMALL_DIGITS = 60;
  private static final Estimate X = new Estimate(Size.monomial(1, 0), null);
  private static final Estimate Y = new Estimate(Size.monomial(0, 1), null);
  private static final Estimate IRRATIONAL = new Estimate(Size.monomial(0, 0), null);

  /** A size, and the value itself if it is a small rational number. */
  record Estimate(Size size, @Nullable Rational value) {}

  private double spent;

  @Override
  public Estimate atom(Token token) {
    return switch (token.kind()) {
      case X -> X;
      case Y -> Y;
      case NUMBER -> {
        Numerals.Decimal decimal = Numerals.Decimal.of(token.text());
        Size size = Size.number(decimal.numeratorDigits(), (double) decimal.denominatorDigits());
        yield estimate(size, isSmall(size) ? decimal.value() : null, token);
      }
      default -> IRRATIONAL;
    };
  }

  @Override
  public Estimate negate(Estimate operand) {
    return operand.value == null ? operand : new Estimate(operand.size, operand.value.negate());
  }

  @Override
  public Estimate add(Estimate left, Estimate right, Token at) {
    Rational sum = left.value == null || right.value == null ? null : left.value.add(right.value);
    return estimate(left.size.plus(right.size), sum, at);
  }

  @Override
  public Estimate multiply(Estimate left, Estimate right, Token at) {
    Rational product =
        left.value == null || right.value == null ? null : left.value.multiply(right.value);
    return estimate(left.size.times(right.size), product, at);
  }

  @Override
  public Estimate divide(Estimate left, Estimate right, Token at) {
    if (right.value != null && right.value.signum() == 0) {
      throw at.invalid("division by zero");
    }
    Rational quotient =
        left.value == null || right.value == null ? null : left.value.divide(right.value);
    return estimate(left.size.over(right.size), quotient, at);
  }

  @Override
  public Estimate power(Estimate base, Estimate exponent, Token at) {
    Rational n = rational(exponent, at);
    if (!n.isInteger()) {
      requireRadical(base, n.denominator(), at);
    }
    Size size =
        base.size.power(Math.abs(n.numerator().doubleValue() / n.denominator().doubleValue()));
    size.checked(at);
    if (n.numerator().bitLength() >= Integer.SIZE - 1) {
      throw at.limit("an exponent must be below the limit of " + (1 << 30));
    }
    Rational value = null;
    if (base.value != null && n.isInteger() && isSmall(size)) {
      int k = n.numerator().abs().intValue();
      value = new Rational(base.value.numerator().pow(k), base.value.denominator().pow(k));
    }
    Estimate power = estimate(size, value, at);
    return n.signum() < 0 ? divide(new Estimate(IRRATIONAL.size, Rational.ONE), power, at) : power;
  }

  @Override
  public Estimate root(Estimate radicand, Estimate index, Token at) {
    Rational n = rational(index, at);
    if (!n.isInteger() || n.signum() <= 0) {
      throw at.invalid("the index of a root must be a positive integer");
    }
    requireRadical(radicand, n.numerator(), at);
    return estimate(radicand.size.power(1 / n.numerator().doubleValue()), null, at);
  }

  private static void requireRadical(Estimate radicand, BigInteger index, Token at) {
    if (radicand.size.degree() > 0) {
      throw at.invalid(
          "a root or a fractional power of a variable is not a polynomial; for y = x^(1/2), write"
              + " y^2 = x");
    }
    if (index.compareTo(BigInteger.valueOf(InputLimits.FIELD_DEGREE)) > 0) {
      throw at.limit("the index of a root can be at most " + InputLimits.FIELD_DEGREE);
    }
  }

  private static Rational rational(Estimate exponent, Token at) {
    if (exponent.value != null) {
      return exponent.value;
    }
    if (exponent.size.degree() == 0 && !isSmall(exponent.size)) {
      throw at.limit("an exponent can have at most " + SMALL_DIGITS + " digits");
    }
    throw at.invalid(
        "an exponent must be an integer or a fraction, with no variable or root in it");
  }

  private Estimate estimate(Size size, @Nullable Rational value, Token at) {
    spent = size.checked(at).charge(spent, at);
    if (value == null) {
      return new Estimate(size, null);
    }
    Size exact = Size.number(Size.digits(value.numerator()), Size.digits(value.denominator()));
    return new Estimate(exact, isSmall(exact) ? value : null);
  }

  private static boolean isSmall(Size size) {
    return Math.max(size.digits(), size.denominatorDigits()) <= SMALL_DIGITS;
  }
}
