package org.puiseux.internal.input.curves.values;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Numerals;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ExactField;
import org.puiseux.model.Formula;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;

/** Takes a public {@link Polynomial} to the internal form, within the limits that a text has. */
public final class PolynomialReader {
  private final RadicalField numbers;
  private final GivenField given;

  /** Reads into a field, which grows by the radicals that the polynomials use. */
  public PolynomialReader(RadicalField numbers, GivenField given) {
    this.numbers = numbers;
    this.given = given;
  }

  /**
   * The polynomial over the field as it is afterwards. It may lack one of the variables, or both.
   */
  public SparsePolynomial read(Polynomial polynomial, Variables names) {
    check(polynomial, names);
    while (true) {
      try {
        return terms(polynomial, names);
      } catch (RadicalField.Grown grown) {
        Work.checkpoint();
      }
    }
  }

  private static void check(Polynomial polynomial, Variables names) {
    if (polynomial.field().characteristic().signum() != 0) {
      throw new InvalidInputException(StrippedText.OVER_FINITE_FIELD);
    }
    for (String name : polynomial.variables()) {
      if (!names.has(name)) {
        throw new InvalidInputException(
            "unknown name " + name + ": the variables are " + names.x() + " and " + names.y());
      }
    }
    requireAtMost(polynomial.degree(names.x()), InputLimits.DEGREE_X, "the degree in " + names.x());
    requireAtMost(polynomial.degree(names.y()), InputLimits.DEGREE_Y, "the degree in " + names.y());
    requireAtMost(polynomial.terms().size(), InputLimits.TERMS, "the number of terms");
    for (Polynomial.Monomial term : polynomial.terms()) {
      for (Rational part : term.coefficient().coordinates()) {
        int bits = Math.max(part.numerator().bitLength(), part.denominator().bitLength());
        requireAtMost(
            Limits.digits(bits),
            InputLimits.NUMBER_DIGITS,
            "the number of digits of a coefficient");
      }
    }
  }

  private static void requireAtMost(int value, int limit, String what) {
    if (value > limit) {
      throw new LimitExceededException(what + " is past the limit of " + limit);
    }
  }

  private SparsePolynomial terms(Polynomial polynomial, Variables names) {
    List<NumberFieldElement> basis = basis(polynomial.field());
    int x = polynomial.variables().indexOf(names.x());
    int y = polynomial.variables().indexOf(names.y());
    SparsePolynomial sum = new SparsePolynomial(numbers.field());
    for (Polynomial.Monomial term : polynomial.terms()) {
      List<Rational> coordinates = term.coefficient().coordinates();
      NumberFieldElement coefficient = NumberFieldElement.ZERO;
      for (int k = 0; k < coordinates.size(); k++) {
        coefficient = coefficient.add(basis.get(k).scale(coordinates.get(k)));
      }
      sum.add(
          SparsePolynomial.term(
              numbers.field(),
              coefficient,
              x < 0 ? 0 : term.exponents().get(x),
              y < 0 ? 0 : term.exponents().get(y)));
    }
    return sum;
  }

  /**
   * The values of the monomials in the generators, with the power of the first changing fastest.
   */
  private List<NumberFieldElement> basis(ExactField field) {
    List<NumberFieldElement> basis = new ArrayList<>(List.of(NumberFieldElement.ONE));
    for (ExactField.Generator generator : field.generators()) {
      if (generator.formula().kind() == Formula.Kind.SYMBOL
          && !generator.name().equals("I")
          && !given.is(generator)) {
        throw new InvalidInputException(
            "the generator "
                + generator.name()
                + " is not that of the curve's field, or does not say which complex root it is");
      }
      Token place =
          new Token(
              Token.Kind.WORD,
              generator.name(),
              Token.Gap.NONE,
              new Source("the generator", generator.name()),
              0);
      NumberFieldElement value = value(generator.formula(), place);
      int below = basis.size();
      for (int k = 0; k < below * (generator.degree() - 1); k++) {
        basis.add(numbers.field().multiply(basis.get(k), value));
      }
    }
    return basis;
  }

  /** The value of a formula in rational numbers, I, the given generator and principal roots. */
  private NumberFieldElement value(Formula formula, Token place) {
    NumberField field = numbers.field();
    List<NumberFieldElement> parts =
        formula.operands().stream().map(part -> value(part, place)).toList();
    return switch (formula.kind()) {
      case NUMBER -> NumberFieldElement.of(Numerals.Decimal.of(formula.text()).value());
      case SYMBOL -> symbol(formula.text(), place);
      case NEGATION -> parts.get(0).negate();
      case SUM, BRACKET -> parts.stream().reduce(NumberFieldElement.ZERO, field::add);
      case PRODUCT -> parts.stream().reduce(NumberFieldElement.ONE, field::multiply);
      case QUOTIENT, FRACTION -> field.multiply(parts.get(0), field.inverse(parts.get(1)));
      case POWER -> power(parts.get(0), parts.get(1).coordinate(0), place);
      case CALL -> {
        if (!formula.text().equals("sqrt")) {
          throw place.invalid("unknown function " + formula.text());
        }
        yield numbers.root(parts.get(0), 2, place);
      }
    };
  }

  private NumberFieldElement symbol(String name, Token place) {
    if (name.equals(given.name())) {
      return numbers.generator();
    }
    if (!name.equals("I")) {
      throw place.invalid("unknown name " + name);
    }
    return numbers.unit(place);
  }

  private NumberFieldElement power(NumberFieldElement base, Rational exponent, Token place) {
    NumberField field = numbers.field();
    NumberFieldElement root = numbers.root(base, exponent.denominator().intValueExact(), place);
    return field.power(
        exponent.signum() < 0 ? field.inverse(root) : root,
        exponent.numerator().abs().intValueExact());
  }
}
