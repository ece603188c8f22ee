package org.puiseux.internal.input.curves.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.elimination.Determinant;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.input.curves.grammar.Algebra;
import org.puiseux.internal.input.curves.grammar.DeterminantPlan;
import org.puiseux.internal.input.curves.grammar.FirstPass;
import org.puiseux.internal.input.curves.grammar.Size;
import org.puiseux.internal.input.curves.tokens.Numerals;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;
import org.puiseux.model.Remedy;

/** The second reading of a text, which the {@link FirstPass} has passed: its exact value. */
public final class Interpreter implements Algebra<Fraction> {
  private final RadicalField tower;
  private final NumberField field;
  private final SparsePolynomial one;
  private final Set<Message> notes;
  private double spent;

  public Interpreter(RadicalField tower, Set<Message> notes) {
    this.notes = notes;
    this.tower = tower;
    this.field = tower.field();
    this.one = SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 0);
  }

  @Override
  public Fraction atom(Token token) {
    return switch (token.kind()) {
      case X -> new Fraction(SparsePolynomial.term(field, NumberFieldElement.ONE, 1, 0), one);
      case Y -> new Fraction(SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 1), one);
      case Z -> constant(NumberFieldElement.ONE);
      case GENERATOR -> constant(tower.generator());
      case UNIT -> constant(tower.unit(token));
      default -> constant(NumberFieldElement.of(Numerals.Decimal.of(token.text()).value()));
    };
  }

  @Override
  public Fraction negate(Fraction value) {
    return new Fraction(value.numerator().scale(NumberFieldElement.of(-1)), value.denominator());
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

  /** A polynomial that is wrapped has each monomial once, which two curves rarely have. */
  @Override
  public Fraction addLine(Fraction above, Fraction line, Token sign) {
    if (sign.is(Kind.MINUS) && sharesMonomial(above.numerator(), line.numerator())) {
      notes.add(
          Message.of(
              "added the lines as one polynomial, though they repeat a monomial; if each line is a curve, use ",
              Remedy.Kind.MANY_CURVES));
    }
    return add(above, line, sign);
  }

  private static boolean sharesMonomial(SparsePolynomial above, SparsePolynomial line) {
    for (Long monomial : line.terms().keySet()) {
      if (above.terms().containsKey(monomial)) {
        return true;
      }
    }
    return false;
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
      NumberFieldElement radicand = base.numerator().constantTerm();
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
    NumberFieldElement value = radicand.numerator().constantTerm();
    return constant(
        n % 2 == 1 && ExactPoints.isNegative(new ExactPoint(field, value))
            ? tower.root(value.negate(), n, at).negate()
            : tower.root(value, n, at));
  }

  @Override
  public Fraction rootOf(Fraction polynomial, String selector, Token at) {
    throw new IllegalStateException("the survey sends a root object to the reader of closed forms");
  }

  /** Each row is first multiplied by its denominators. */
  @Override
  public Fraction determinant(List<List<Fraction>> rows, Token at) {
    SparsePolynomial denominator = one;
    List<List<SparsePolynomial>> cleared = new ArrayList<>();
    for (List<Fraction> row : rows) {
      List<SparsePolynomial> entries = new ArrayList<>();
      SparsePolynomial common = one;
      for (Fraction entry : row) {
        // As in a sum: the two factors that take both to one denominator.
        SparsePolynomial shared = common.commonMonomial(entry.denominator());
        boolean same = common.isSame(entry.denominator());
        SparsePolynomial toEarlier = same ? one : entry.denominator().without(shared);
        if (!toEarlier.isOne()) {
          entries.replaceAll(earlier -> product(earlier, toEarlier, at));
        }
        entries.add(product(entry.numerator(), same ? one : common.without(shared), at));
        common = product(common, toEarlier, at);
      }
      cleared.add(entries);
      denominator = product(denominator, common, at);
    }
    return new Fraction(polynomialDeterminant(cleared, at), denominator);
  }

  SparsePolynomial polynomialDeterminant(List<List<SparsePolynomial>> rows, Token at) {
    if (rows.size() == 2) {
      return sum(
          product(rows.get(0).get(0), rows.get(1).get(1), at).scale(NumberFieldElement.ONE),
          product(rows.get(0).get(1), rows.get(1).get(0), at).scale(NumberFieldElement.of(-1)));
    }
    List<Map<Integer, Size>> sizes = new ArrayList<>();
    List<List<List<ExactPolynomial>>> dense = new ArrayList<>();
    for (List<SparsePolynomial> row : rows) {
      Map<Integer, Size> entries = new TreeMap<>();
      for (int j = 0; j < row.size(); j++) {
        if (!row.get(j).isZero()) {
          entries.put(j, Size.of(row.get(j)));
        }
      }
      sizes.add(entries);
    }
    DeterminantPlan plan = DeterminantPlan.of(sizes, at);
    charge(plan.size(), at);
    for (List<SparsePolynomial> row : rows) {
      dense.add(row.stream().map(entry -> entry.dense().coefficients()).toList());
    }
    return new BivariatePolynomial(field, Determinant.of(field, dense, plan.expansion())).sparse();
  }

  SparsePolynomial one() {
    return one;
  }

  private Fraction constant(NumberFieldElement value) {
    return new Fraction(SparsePolynomial.term(field, value, 0, 0), one);
  }

  Fraction inverse(Fraction value, Token at) {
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

  SparsePolynomial product(SparsePolynomial left, SparsePolynomial right, Token at) {
    if (right.isOne()) {
      return left;
    }
    charge(Size.of(left).times(Size.of(right)), at);
    return left.multiply(right);
  }

  SparsePolynomial raised(SparsePolynomial base, int n, Token at) {
    charge(Size.of(base).times(Size.number(Size.generatorDigits(base, field), 0)).power(n), at);
    return base.power(n);
  }

  /** Denominators and number fields can make a result larger than the first pass foresaw. */
  private void charge(Size size, Token at) {
    spent = size.checked(at).charge(spent, at);
  }
}
