package org.puiseux.internal.input.curves.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.puiseux.internal.curve.RadicalQuotients;
import org.puiseux.internal.curve.RadicalQuotients.Quotient;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.grammar.Algebra;
import org.puiseux.internal.input.curves.grammar.Size;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.model.Rational;

/**
 * The second reading of a text that has roots of variables. What has no such root in it is left to
 * the plain {@link Interpreter}.
 */
public final class ClosedFormInterpreter implements Algebra<Quotient> {
  private final Interpreter plain;
  private final RadicalQuotients quotients;

  /** The place of the operation that is under way, for an error about its size. */
  private Token at;

  public ClosedFormInterpreter(RadicalField numbers, Token firstRadical) {
    plain = new Interpreter(numbers, new HashSet<>());
    at = firstRadical;
    quotients =
        new RadicalQuotients(
            numbers.field(),
            (left, right) -> plain.product(left, right, at),
            this::requireConjugates);
  }

  private void requireConjugates(int count) {
    if (count > InputLimits.MATRIX_SIZE) {
      throw at.limit(
          "with this root, the count of conjugates would pass the limit of "
              + InputLimits.MATRIX_SIZE);
    }
  }

  @Override
  public Quotient atom(Token token) {
    return lifted(plain.atom(token));
  }

  @Override
  public Quotient negate(Quotient value) {
    return quotients.negate(value);
  }

  @Override
  public Quotient add(Quotient left, Quotient right, Token place) {
    at = place;
    return quotients.add(left, right);
  }

  @Override
  public Quotient multiply(Quotient left, Quotient right, Token place) {
    at = place;
    return quotients.multiply(left, right);
  }

  @Override
  public Quotient divide(Quotient left, Quotient right, Token place) {
    return multiply(left, inverse(right, place), place);
  }

  private Quotient inverse(Quotient value, Token place) {
    if (value.numerator().isZero()) {
      throw place.invalid("division by zero");
    }
    return isNumber(value)
        ? lifted(plain.inverse(fraction(value), place))
        : quotients.inverse(value);
  }

  @Override
  public Quotient power(Quotient base, Quotient exponent, Token place) {
    Rational n = rational(exponent);
    if (n.isInteger() ? base.isRational() : isNumber(base)) {
      return lifted(plain.power(fraction(base), fraction(exponent), place));
    }
    at = place;
    // The whole part of the exponent needs no root.
    BigInteger[] parts = n.numerator().abs().divideAndRemainder(n.denominator());
    Quotient power = wholePower(base, parts[0].intValueExact());
    if (!n.isInteger()) {
      Quotient root = quotients.root(base, n.denominator().intValueExact(), false);
      power = quotients.multiply(power, quotients.power(root, parts[1].intValueExact()));
    }
    return n.signum() < 0 ? inverse(power, place) : power;
  }

  private Quotient wholePower(Quotient base, int n) {
    if (!base.isRational()) {
      return quotients.power(base, n);
    }
    Fraction value = fraction(base);
    return quotients.of(
        plain.raised(value.numerator(), n, at), plain.raised(value.denominator(), n, at));
  }

  @Override
  public Quotient root(Quotient radicand, Quotient index, Token place) {
    if (isNumber(radicand)) {
      return lifted(plain.root(fraction(radicand), fraction(index), place));
    }
    at = place;
    int n = rational(index).numerator().intValueExact();
    return n == 1 ? radicand : quotients.root(radicand, n, n % 2 == 1);
  }

  @Override
  public Quotient rootOf(Quotient polynomial, String selector, Token place) {
    at = place;
    if (quotients.degreeY(polynomial) < 1) {
      throw place.invalid("a root object needs a polynomial in its unknown, #1 or _Z");
    }
    return quotients
        .rootOf(polynomial, selector)
        .orElseThrow(() -> place.invalid("two different roots of one polynomial are not read"));
  }

  @Override
  public Quotient determinant(List<List<Quotient>> rows, Token place) {
    List<List<Fraction>> fractions = new ArrayList<>();
    for (List<Quotient> row : rows) {
      if (!row.stream().allMatch(Quotient::isRational)) {
        throw place.invalid("the entries of a matrix cannot have a root of a variable");
      }
      fractions.add(row.stream().map(this::fraction).toList());
    }
    return lifted(plain.determinant(fractions, place));
  }

  /**
   * The product of a value over all choices of its roots. For y - f(x), only its numerator, whose
   * factors may be repeated fewer times.
   */
  public Fraction norm(Quotient value, Token place) {
    at = place;
    if (isSolvedForY(value)) {
      List<List<SparsePolynomial>> block = quotients.normBlock(value.numerator());
      SparsePolynomial equation = plain.polynomialDeterminant(block, at);
      requireDivisor(Size.of(equation).degreeY() == block.size());
      return new Fraction(equation, plain.one());
    }
    SparsePolynomial numerator =
        plain.polynomialDeterminant(quotients.normMatrix(value.numerator()), at);
    SparsePolynomial denominator =
        plain.polynomialDeterminant(quotients.normMatrix(value.denominator()), at);
    requireDivisor(!denominator.isZero());
    // One choice of the roots could cancel a factor that belongs to another.
    if (!value.denominator().isPolynomial()
        && !numerator.isZero()
        && numerator.dense().gcd(denominator.dense()).common().degreeY() > 0) {
      throw at.invalid("a denominator with a root in it vanishes on the curve; clear it first");
    }
    return new Fraction(numerator, denominator);
  }

  private void requireDivisor(boolean isNotZero) {
    if (!isNotZero) {
      throw at.invalid("division by zero, for some choice of the roots; simplify the denominator");
    }
  }

  public boolean isSolvedForY(Quotient value) {
    return quotients.isSolvedForY(value);
  }

  /** Whether one root might be a function of the others, so that the norm has foreign factors. */
  public boolean mayHaveDependentRoots() {
    return quotients.mayDepend();
  }

  private boolean isNumber(Quotient value) {
    return value.numerator().isZero()
        || (value.isRational()
            && quotients.polynomial(value.numerator()).isConstant()
            && quotients.polynomial(value.denominator()).isConstant());
  }

  private Rational rational(Quotient number) {
    return fraction(number).numerator().constantTerm().coordinate(0);
  }

  private Quotient lifted(Fraction value) {
    return quotients.of(value.numerator(), value.denominator());
  }

  /** A value that is zero or has no root in it. */
  private Fraction fraction(Quotient value) {
    Fraction numerator = new Fraction(quotients.polynomial(value.numerator()), plain.one());
    if (value.numerator().isZero()) {
      return numerator;
    }
    if (value.denominator().isZero()) {
      throw at.invalid("division by zero");
    }
    return plain.divide(
        numerator, new Fraction(quotients.polynomial(value.denominator()), plain.one()), at);
  }
}
