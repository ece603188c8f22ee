package org.puiseux.internal.input.curves;

import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.Embedded;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.model.Rational;

/** The second reading of a text, which the {@link Survey} has passed: its exact value. */
final class Interpreter implements Algebra<Fraction> {
  private final RadicalField tower;
  private final NumberField field;
  private final SparsePolynomial one;
  private double spent;

  Interpreter(RadicalField tower) {
    this.tower = tower;
    this.field = tower.field();
    this.one = SparsePolynomial.term(field, Algebraic.ONE, 0, 0);
  }

  @Override
  public Fraction atom(Token token) {
    return switch (token.kind()) {
      case X -> new Fraction(SparsePolynomial.term(field, Algebraic.ONE, 1, 0), one);
      case Y -> new Fraction(SparsePolynomial.term(field, Algebraic.ONE, 0, 1), one);
      case GENERATOR -> constant(tower.generator());
      case UNIT -> constant(tower.unit(token));
      default -> constant(Algebraic.of(Numerals.Decimal.of(token.text()).value()));
    };
  }

  @Override
  public Fraction negate(Fraction value) {
    return new Fraction(value.numerator().scale(Algebraic.of(-1)), value.denominator());
  }

  @Override
  public Fraction add(Fraction left, Fraction right, Token at) {
    if (left.denominator().isSame(right.denominator())) {
      return new Fraction(sum(left.numerator(), right.numerator()), left.denominator());
    }
    SparsePolynomial common = left.denominator().commonMonomial(right.denominator());
    SparsePolynomial toLeft = right.denominator().without(common);
    SparsePolynomial toRight = left.denominator().without(common);
    return new Fraction(
        sum(product(left.numerator(), toLeft, at), product(right.numerator(), toRight, at)),
        product(left.denominator(), toLeft, at));
  }

  @Override
  public Fraction multiply(Fraction left, Fraction right, Token at) {
    return new Fraction(
        product(left.numerator(), right.numerator(), at),
        product(left.denominator(), right.denominator(), at));
  }

  @Override
  public Fraction divide(Fraction left, Fraction right, Token at) {
    return multiply(left, inverse(right, at), at);
  }

  @Override
  public Fraction power(Fraction base, Fraction exponent, Token at) {
    Rational n = exponent.numerator().constantTerm().coordinate(0);
    Fraction root = base;
    if (!n.isInteger()) {
      Algebraic radicand = base.numerator().constantTerm();
      root = constant(tower.root(radicand, n.denominator().intValueExact(), at));
    }
    if (n.signum() == 0 && root.numerator().isZero()) {
      throw at.invalid("0^0 has no value");
    }
    Fraction factor = n.signum() < 0 ? inverse(root, at) : root;
    int k = n.numerator().abs().intValueExact();
    return new Fraction(
        raised(factor.numerator(), k, at),
        factor.isPolynomial() ? one : raised(factor.denominator(), k, at));
  }

  @Override
  public Fraction root(Fraction radicand, Fraction index, Token at) {
    int n = index.numerator().constantTerm().coordinate(0).numerator().intValueExact();
    Algebraic value = radicand.numerator().constantTerm();
    return constant(
        n % 2 == 1 && Embedded.isNegative(new ExactPoint(field, value))
            ? tower.root(value.negate(), n, at).negate()
            : tower.root(value, n, at));
  }

  private Fraction constant(Algebraic value) {
    return new Fraction(SparsePolynomial.term(field, value, 0, 0), one);
  }

  private Fraction inverse(Fraction value, Token at) {
    SparsePolynomial divisor = value.numerator();
    if (divisor.isZero()) {
      throw at.invalid("division by zero");
    }
    return divisor.isConstant()
        ? new Fraction(value.denominator().scale(field.inverse(divisor.constantTerm())), one)
        : new Fraction(new SparsePolynomial(field).add(value.denominator()), divisor);
  }

  /** Adds the shorter to the longer, so that a long sum takes linear time. */
  private static SparsePolynomial sum(SparsePolynomial left, SparsePolynomial right) {
    return left.count() >= right.count() ? left.add(right) : right.add(left);
  }

  private SparsePolynomial product(SparsePolynomial left, SparsePolynomial right, Token at) {
    if (right.isOne()) {
      return left;
    }
    charge(Size.of(left).times(Size.of(right)), at);
    return left.multiply(right);
  }

  private SparsePolynomial raised(SparsePolynomial base, int n, Token at) {
    charge(Size.of(base).times(Size.number(Size.generatorDigits(base, field), 0)).power(n), at);
    return base.power(n);
  }

  /** Denominators and number fields can make a result larger than the survey foresaw. */
  private void charge(Size size, Token at) {
    spent = size.checked(at).charge(spent, at);
  }
}
