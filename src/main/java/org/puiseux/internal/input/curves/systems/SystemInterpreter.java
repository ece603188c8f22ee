package org.puiseux.internal.input.curves.systems;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.curve.systems.MultivariateFraction;
import org.puiseux.internal.curve.systems.MultivariatePolynomial;
import org.puiseux.internal.curve.systems.PowerProduct;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.grammar.Algebra;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.Interpreter;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/**
 * The exact value of a right side, which the first pass has passed. Numbers and their roots are
 * left to the {@link Interpreter} of curves.
 */
public final class SystemInterpreter implements Algebra<MultivariateFraction> {
  private final NumberField field;
  private final Interpreter numbers;
  private final List<String> unknowns;
  private final MultivariatePolynomial one;

  /**
   * An interpreter over the field as it now is.
   *
   * @param unknowns their names, by index
   */
  public SystemInterpreter(RadicalField radicals, List<String> unknowns) {
    this.field = radicals.field();
    this.numbers = new Interpreter(radicals, new HashSet<>());
    this.unknowns = unknowns;
    this.one = MultivariatePolynomial.term(field, NumberFieldElement.ONE, PowerProduct.ONE);
  }

  @Override
  public MultivariateFraction atom(Token token) {
    if (token.is(Kind.X)) {
      return term(NumberFieldElement.ONE, new PowerProduct(1, List.of()));
    }
    if (!token.is(Kind.Y)) {
      return constant(numbers.atom(token));
    }
    if (!unknowns.contains(token.text())) {
      throw notRational(token);
    }
    return term(NumberFieldElement.ONE, PowerProduct.unknown(unknowns.indexOf(token.text())));
  }

  @Override
  public MultivariateFraction negate(MultivariateFraction value) {
    return new MultivariateFraction(
        value.numerator().scale(NumberFieldElement.of(-1)), value.denominator());
  }

  @Override
  public MultivariateFraction add(MultivariateFraction left, MultivariateFraction right, Token at) {
    if (left.denominator().equals(right.denominator())) {
      return quotient(left.numerator().add(right.numerator()), left.denominator(), at);
    }
    return quotient(
        product(left.numerator(), right.denominator(), at)
            .add(product(right.numerator(), left.denominator(), at)),
        product(left.denominator(), right.denominator(), at),
        at);
  }

  @Override
  public MultivariateFraction multiply(
      MultivariateFraction left, MultivariateFraction right, Token at) {
    return quotient(
        product(left.numerator(), right.numerator(), at),
        product(left.denominator(), right.denominator(), at),
        at);
  }

  @Override
  public MultivariateFraction divide(
      MultivariateFraction left, MultivariateFraction right, Token at) {
    return multiply(left, reciprocal(right, at), at);
  }

  @Override
  public MultivariateFraction power(
      MultivariateFraction base, MultivariateFraction exponent, Token at) {
    Rational n = exponent.numerator().constantTerm().coordinate(0);
    if (!n.isInteger() || isNumber(base)) {
      return constant(numbers.power(number(base, at), number(exponent, at), at));
    }
    MultivariateFraction power = new MultivariateFraction(one, one);
    BigInteger times = n.numerator().abs();
    for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power, at);
      power = times.testBit(bit) ? multiply(power, base, at) : power;
    }
    return n.signum() < 0 ? reciprocal(power, at) : power;
  }

  @Override
  public MultivariateFraction root(
      MultivariateFraction radicand, MultivariateFraction index, Token at) {
    return constant(numbers.root(number(radicand, at), number(index, at), at));
  }

  @Override
  public MultivariateFraction rootOf(MultivariateFraction polynomial, String selector, Token at) {
    throw notRational(at);
  }

  @Override
  public MultivariateFraction determinant(List<List<MultivariateFraction>> rows, Token at) {
    throw notRational(at);
  }

  private static InvalidInputException notRational(Token at) {
    return at.invalid(
        "a right side of a system is a polynomial or a quotient of two; give a root an equation of"
            + " its own, as in C = 1 + x*C^2");
  }

  private MultivariateFraction reciprocal(MultivariateFraction fraction, Token at) {
    MultivariatePolynomial top = fraction.denominator();
    MultivariatePolynomial bottom = fraction.numerator();
    return quotient(top, bottom, at);
  }

  /** Cancels powers of x, and a denominator that is a number. */
  private MultivariateFraction quotient(
      MultivariatePolynomial numerator, MultivariatePolynomial denominator, Token at) {
    if (denominator.isZero()) {
      throw at.invalid("division by zero");
    }
    requireTerms(numerator.terms().size(), InputLimits.SYSTEM_TERMS, at);
    if (numerator.isZero() || denominator.equals(one)) {
      return new MultivariateFraction(numerator, one);
    }
    int common = Math.min(numerator.valuation(), denominator.valuation());
    MultivariatePolynomial above = numerator.overPowerOfX(common);
    MultivariatePolynomial below = denominator.overPowerOfX(common);
    return below.isConstant()
        ? new MultivariateFraction(above.scale(field.inverse(below.constantTerm())), one)
        : new MultivariateFraction(above, below);
  }

  private MultivariatePolynomial product(
      MultivariatePolynomial left, MultivariatePolynomial right, Token at) {
    requireTerms(
        (long) left.terms().size() * right.terms().size(), 100L * InputLimits.SYSTEM_TERMS, at);
    if (left.degree() + right.degree() > InputLimits.DEGREE_Y
        || left.degreeX() + right.degreeX() > InputLimits.DEGREE_X) {
      throw at.limit("over one denominator, this right side would pass the limit on degrees");
    }
    return right.equals(one) ? left : left.multiply(right);
  }

  private static void requireTerms(long count, long limit, Token at) {
    if (count > limit) {
      throw at.limit(
          "this right side would pass the limit of " + InputLimits.SYSTEM_TERMS + " terms");
    }
  }

  private static boolean isNumber(MultivariateFraction value) {
    return value.numerator().isConstant() && value.denominator().isConstant();
  }

  private Fraction number(MultivariateFraction value, Token at) {
    if (!isNumber(value)) {
      throw notRational(at);
    }
    return new Fraction(
        SparsePolynomial.term(field, value.numerator().constantTerm(), 0, 0),
        SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 0));
  }

  private MultivariateFraction constant(Fraction number) {
    return term(number.numerator().constantTerm(), PowerProduct.ONE);
  }

  private MultivariateFraction term(NumberFieldElement coefficient, PowerProduct monomial) {
    return new MultivariateFraction(MultivariatePolynomial.term(field, coefficient, monomial), one);
  }
}
