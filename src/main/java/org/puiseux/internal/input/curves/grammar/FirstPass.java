package org.puiseux.internal.input.curves.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.tokens.Numerals;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;
import org.puiseux.model.Remedy;

/**
 * The first reading of a text. It finds what is too large, and what is not algebraic, before
 * anything is expanded. Only small rational numbers are computed, since exponents are among them.
 */
public final class FirstPass implements Algebra<FirstPass.Estimate> {
  private static final int SMALL_DIGITS = 60;
  private static final Estimate X = new Estimate(Size.monomial(1, 0), null, 1);
  private static final Estimate Y = new Estimate(Size.monomial(0, 1), null, 1);
  private static final Estimate Z = new Estimate(Size.monomial(0, 0), null, 1);
  private static final Estimate IRRATIONAL = new Estimate(Size.monomial(0, 0), null, 0);

  /**
   * What is known of a value without expanding it.
   *
   * @param value itself, if it is a small rational number
   * @param weight the degree of all its terms, counting a third variable; NaN if they differ
   */
  record Estimate(Size size, @Nullable Rational value, double weight) {
    boolean isZero() {
      return value != null && value.signum() == 0;
    }

    boolean isNumber() {
      return size.degree() == 0 && weight == 0;
    }
  }

  private double spent;
  private @Nullable Token radical;
  private boolean hasDenominator;
  private int decimalDigits;

  /** The first root of something that is not a number. */
  @Nullable Token radical() {
    return radical;
  }

  boolean hasDenominator() {
    return hasDenominator;
  }

  /** The most significant digits of a number with a decimal point. */
  int decimalDigits() {
    return decimalDigits;
  }

  @Override
  public Estimate atom(Token token) {
    return switch (token.kind()) {
      case X -> X;
      case Y -> Y;
      case Z -> Z;
      case NUMBER -> {
        Numerals.Decimal decimal = Numerals.Decimal.of(token.text());
        Size size = Size.number(decimal.numeratorDigits(), (double) decimal.denominatorDigits());
        if (token.text().indexOf('.') >= 0) {
          decimalDigits = Math.max(decimalDigits, decimal.digits().length());
        }
        yield estimate(size, isSmall(size) ? decimal.value() : null, 0, token);
      }
      default -> IRRATIONAL;
    };
  }

  @Override
  public Estimate negate(Estimate operand) {
    return operand.value == null ? operand : new Estimate(operand.size, operand.value.negate(), 0);
  }

  @Override
  public Estimate add(Estimate left, Estimate right, Token at) {
    Rational sum = left.value == null || right.value == null ? null : left.value.add(right.value);
    double weight = left.weight == right.weight || right.isZero() ? left.weight : Double.NaN;
    return estimate(left.size.plus(right.size), sum, left.isZero() ? right.weight : weight, at);
  }

  @Override
  public Estimate multiply(Estimate left, Estimate right, Token at) {
    Rational product =
        left.value == null || right.value == null ? null : left.value.multiply(right.value);
    return estimate(left.size.times(right.size), product, left.weight + right.weight, at);
  }

  @Override
  public Estimate divide(Estimate left, Estimate right, Token at) {
    if (right.isZero()) {
      throw at.invalid("division by zero");
    }
    Rational quotient =
        left.value == null || right.value == null ? null : left.value.divide(right.value);
    hasDenominator |= !right.isNumber();
    double weight = right.isNumber() ? left.weight : Double.NaN;
    return estimate(left.size.over(right.size), quotient, weight, at);
  }

  @Override
  public Estimate power(Estimate base, Estimate exponent, Token at) {
    Rational n = rational(exponent, at);
    if (!n.isInteger()) {
      requireRadical(base, n.denominator(), at);
    }
    double times = Math.abs(n.numerator().doubleValue() / n.denominator().doubleValue());
    // The equation of a root has at least the degree of its radicand.
    Size size = base.size.power(base.size.degree() > 0 ? Math.ceil(times) : times).checked(at);
    if (radical != null && times > 2) {
      // A closed form is raised by squaring.
      Size half = base.size.power(Math.ceil(times / 2));
      spent = half.times(half).charge(spent, at);
    }
    if (n.numerator().bitLength() >= Integer.SIZE - 1) {
      throw at.limit("an exponent must be below the limit of " + (1 << 30));
    }
    Rational value = null;
    if (base.value != null && n.isInteger() && isSmall(size)) {
      int k = n.numerator().abs().intValue();
      value = new Rational(base.value.numerator().pow(k), base.value.denominator().pow(k));
    }
    double weight = n.isInteger() || base.isNumber() ? times * base.weight : Double.NaN;
    Estimate power = estimate(size, value, weight, at);
    return n.signum() < 0
        ? divide(new Estimate(IRRATIONAL.size, Rational.ONE, 0), power, at)
        : power;
  }

  @Override
  public Estimate root(Estimate radicand, Estimate index, Token at) {
    Rational n = rational(index, at);
    if (!n.isInteger() || n.signum() <= 0) {
      throw at.invalid("the index of a root must be a positive integer");
    }
    requireRadical(radicand, n.numerator(), at);
    Size size =
        radicand.size.power(radicand.size.degree() > 0 ? 1 : 1 / n.numerator().doubleValue());
    return estimate(size, null, radicand.isNumber() ? 0 : Double.NaN, at);
  }

  @Override
  public Estimate abs(Estimate value, Token at) {
    return new Estimate(value.size, null, value.weight);
  }

  @Override
  public Estimate rootOf(Estimate polynomial, String selector, Token at) {
    if (polynomial.size.degreeY() == 0) {
      throw at.invalid("a root object needs a polynomial in its unknown, #1 or _Z");
    }
    if (polynomial.size.degreeX() == 0) {
      throw at.invalid(
          Message.of(
              "this root object is a number: write a for it, and define a with ",
              Remedy.Kind.FIELD,
              ", as in a^2-2@1.4"));
    }
    radical = radical == null ? at : radical;
    return new Estimate(X.size, null, Double.NaN);
  }

  @Override
  public Estimate reversion(Estimate series, Token at) {
    return new Estimate(X.size, null, Double.NaN);
  }

  @Override
  public Estimate determinant(List<List<Estimate>> rows, Token at) {
    List<Map<Integer, Size>> sizes = new ArrayList<>();
    double weight = 0;
    for (List<Estimate> row : rows) {
      Map<Integer, Size> entries = new TreeMap<>();
      Set<Double> weights = new HashSet<>();
      for (int j = 0; j < row.size(); j++) {
        Estimate entry = row.get(j);
        if (!entry.isZero()) {
          entries.put(j, entry.size);
          weights.add(entry.weight);
        }
      }
      sizes.add(entries);
      weight += weights.size() == 1 ? weights.iterator().next() : Double.NaN;
    }
    return estimate(DeterminantPlan.of(sizes, at).size(), null, weight, at);
  }

  private void requireRadical(Estimate radicand, BigInteger index, Token at) {
    int limit = InputLimits.FIELD_DEGREE;
    if (radicand.size.degree() > 0) {
      radical = radical == null ? at : radical;
      limit = InputLimits.MATRIX_SIZE;
    }
    if (index.compareTo(BigInteger.valueOf(limit)) > 0) {
      throw at.limit("the index of a root can be at most " + limit);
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

  private Estimate estimate(Size size, @Nullable Rational value, double weight, Token at) {
    spent = size.checked(at).charge(spent, at);
    if (value == null) {
      return new Estimate(size, null, weight);
    }
    Size exact = Size.number(Size.digits(value.numerator()), Size.digits(value.denominator()));
    return new Estimate(exact, isSmall(exact) ? value : null, 0);
  }

  private static boolean isSmall(Size size) {
    return Math.max(size.digits(), size.denominatorDigits()) <= SMALL_DIGITS;
  }
}
