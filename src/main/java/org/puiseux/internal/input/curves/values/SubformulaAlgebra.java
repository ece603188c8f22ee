package org.puiseux.internal.input.curves.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.formula.RadicalEquation;
import org.puiseux.internal.formula.RadicalFunction;
import org.puiseux.internal.formula.Subformula;
import org.puiseux.internal.formula.Subformulas;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.grammar.Algebra;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.Expression.Form;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/**
 * Reads a text as a function, in which each root is kept. Only the numbers are computed, by the
 * plain {@link Interpreter}.
 */
public final class SubformulaAlgebra implements Algebra<Subformula> {
  /** A determinant is expanded by minors, so it must be small. */
  private static final int MOST_ROWS = 7;

  private final Interpreter plain;
  private final NumberField field;
  private final Subformulas nodes;
  private final Token.Kind variable;

  /** Says that a text has a part that is not made of radicals. */
  private static final class NotByRadicals extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final InvalidInputException refusal;

    NotByRadicals(InvalidInputException refusal) {
      super(null, null, false, false);
      this.refusal = refusal;
    }
  }

  private SubformulaAlgebra(RadicalField numbers, Token.Kind variable) {
    this.plain = new Interpreter(numbers, new HashSet<>());
    this.field = numbers.field();
    this.nodes = new Subformulas(field);
    this.variable = variable;
  }

  /**
   * The equation of a curve; empty if it has a root object or a large determinant.
   *
   * @param numbers already holds all the radicals of numbers in the text
   */
  public static Optional<RadicalEquation> equation(
      Expression text, Form form, RadicalField numbers) {
    SubformulaAlgebra algebra = new SubformulaAlgebra(numbers, Token.Kind.X);
    try {
      Subformula difference = text.value(form, () -> algebra);
      return Optional.of(
          new RadicalEquation(
              difference, algebra.nodes.solved(difference).map(RadicalFunction::new)));
    } catch (NotByRadicals unread) {
      return Optional.empty();
    }
  }

  /**
   * The function that an expression is.
   *
   * @param variable the kind of its only variable
   */
  public static RadicalFunction function(Expression text, Token.Kind variable, GivenField given) {
    RadicalField numbers = new RadicalField(given);
    try {
      return new RadicalFunction(
          text.value(Form.VALUE, () -> new SubformulaAlgebra(numbers, variable)));
    } catch (NotByRadicals unread) {
      throw unread.refusal;
    }
  }

  @Override
  public Subformula atom(Token token) {
    if (token.is(variable)) {
      return nodes.variable();
    }
    return token.is(Token.Kind.Y) ? nodes.unknown() : number(plain.atom(token));
  }

  @Override
  public Subformula negate(Subformula value) {
    return nodes.negate(value);
  }

  @Override
  public Subformula add(Subformula left, Subformula right, Token at) {
    return nodes.add(left, right);
  }

  @Override
  public Subformula multiply(Subformula left, Subformula right, Token at) {
    return nodes.multiply(left, right);
  }

  @Override
  public Subformula divide(Subformula left, Subformula right, Token at) {
    return nodes.multiply(left, inverse(right, at));
  }

  private Subformula inverse(Subformula value, Token at) {
    return value.constant().isPresent()
        ? number(plain.inverse(fraction(value), at))
        : nodes.inverse(value);
  }

  @Override
  public Subformula power(Subformula base, Subformula exponent, Token at) {
    if (base.constant().isPresent()) {
      return number(plain.power(fraction(base), fraction(exponent), at));
    }
    Rational n = exponent.constant().orElseThrow().coordinate(0);
    Subformula root = nodes.root(base, n.denominator().intValueExact(), false);
    // The inverse comes first, since the zeros of its operand are sought.
    return nodes.power(
        n.signum() < 0 ? nodes.inverse(root) : root, n.numerator().abs().intValueExact());
  }

  @Override
  public Subformula root(Subformula radicand, Subformula index, Token at) {
    if (radicand.constant().isPresent()) {
      return number(plain.root(fraction(radicand), fraction(index), at));
    }
    int n = index.constant().orElseThrow().coordinate(0).numerator().intValueExact();
    return nodes.root(radicand, n, n % 2 == 1);
  }

  @Override
  public Subformula abs(Subformula value, Token at) {
    Optional<AlgebraicNumber> number =
        value.constant().map(c -> AlgebraicNumber.of(new ExactPoint(field, c)));
    if (number.isEmpty()) {
      return nodes.abs(value);
    }
    if (number.get().imaginarySign(Work.sequential()) != 0) {
      throw at.invalid("abs needs a real argument");
    }
    return number.get().realSign(Work.sequential()) < 0 ? nodes.negate(value) : value;
  }

  @Override
  public Subformula rootOf(Subformula polynomial, String selector, Token at) {
    throw new NotByRadicals(
        at.invalid("a root object has no principal value: write the formula with radicals"));
  }

  @Override
  public Subformula determinant(List<List<Subformula>> rows, Token at) {
    if (rows.size() > MOST_ROWS) {
      throw new NotByRadicals(
          at.invalid("a determinant in a formula can have at most " + MOST_ROWS + " rows"));
    }
    Subformula sum = nodes.constant(NumberFieldElement.of(rows.isEmpty() ? 1 : 0));
    for (int i = 0; i < rows.size(); i++) {
      List<List<Subformula>> minor = new ArrayList<>(rows);
      minor.remove(i);
      minor.replaceAll(row -> row.subList(1, row.size()));
      Subformula term = nodes.multiply(rows.get(i).get(0), determinant(minor, at));
      sum = nodes.add(sum, i % 2 == 0 ? term : nodes.negate(term));
    }
    return sum;
  }

  private Subformula number(Fraction value) {
    return nodes.constant(value.numerator().constantTerm());
  }

  private Fraction fraction(Subformula number) {
    return new Fraction(
        SparsePolynomial.term(field, number.constant().orElseThrow(), 0, 0), plain.one());
  }
}
