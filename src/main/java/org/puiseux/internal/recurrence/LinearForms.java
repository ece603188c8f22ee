package org.puiseux.internal.recurrence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.input.curves.grammar.Algebra;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.Interpreter;
import org.puiseux.internal.input.curves.values.RadicalField;

/** The meaning of the text of a recurrence: sums of terms a(n + k) times fractions in n. */
final class LinearForms implements Algebra<LinearForms.Form> {
  /**
   * A fraction in n, plus multiples of terms.
   *
   * @param terms the factor of each a(n + k), by its k
   */
  record Form(Fraction constant, Map<Integer, Fraction> terms) {}

  private final NumberField field;
  private final Interpreter fractions;
  private final Map<String, NumberFieldElement> constants;
  private final Map<String, Integer> shifts;
  private final List<ExactPolynomial> divisors = new ArrayList<>();

  /**
   * The forms over a field.
   *
   * @param constants the values of the symbols for numbers
   * @param shifts the k of each symbol for a term
   */
  LinearForms(
      RadicalField numbers,
      Map<String, NumberFieldElement> constants,
      Map<String, Integer> shifts) {
    this.field = numbers.field();
    this.fractions = new Interpreter(numbers, new HashSet<>());
    this.constants = constants;
    this.shifts = shifts;
  }

  /** The claim that a form is zero, with its denominators cleared. */
  ClaimedRecurrence claim(Form form) {
    ExactPolynomial common = dense(form.constant.denominator());
    for (Fraction factor : form.terms.values()) {
      ExactPolynomial own = dense(factor.denominator());
      common =
          ExactPolynomials.multiply(
              common, ExactPolynomials.divideExactly(own, ExactPolynomials.gcd(own, common)));
    }
    NavigableMap<Integer, ExactPolynomial> coefficients = new TreeMap<>();
    for (Map.Entry<Integer, Fraction> term : form.terms.entrySet()) {
      coefficients.put(term.getKey(), cleared(term.getValue(), common));
    }
    return new ClaimedRecurrence(coefficients, cleared(form.constant, common), divisors);
  }

  private static ExactPolynomial cleared(Fraction fraction, ExactPolynomial common) {
    return ExactPolynomials.multiply(
        dense(fraction.numerator()),
        ExactPolynomials.divideExactly(common, dense(fraction.denominator())));
  }

  private static ExactPolynomial dense(SparsePolynomial polynomial) {
    return polynomial.dense().coefficients().get(0);
  }

  @Override
  public Form atom(Token token) {
    return switch (token.kind()) {
      case Y -> {
        Form term = scalar(number(NumberFieldElement.ZERO));
        term.terms.put(
            Objects.requireNonNull(shifts.get(token.text())), number(NumberFieldElement.ONE));
        yield term;
      }
      case GENERATOR -> {
        if (!constants.containsKey(token.text())) {
          throw token.invalid("unknown name " + token.text());
        }
        yield scalar(number(constants.get(token.text())));
      }
      default -> scalar(fractions.atom(token));
    };
  }

  @Override
  public Form negate(Form value) {
    value.terms.replaceAll((k, factor) -> fractions.negate(factor));
    return new Form(fractions.negate(value.constant), value.terms);
  }

  @Override
  public Form add(Form left, Form right, Token at) {
    right.terms.forEach(
        (k, factor) -> left.terms.merge(k, factor, (a, b) -> fractions.add(a, b, at)));
    return new Form(fractions.add(left.constant, right.constant, at), left.terms);
  }

  @Override
  public Form multiply(Form left, Form right, Token at) {
    Form linear = right.terms.isEmpty() ? left : right;
    Fraction factor = plain(right.terms.isEmpty() ? right : left, at);
    linear.terms.replaceAll((k, own) -> fractions.multiply(own, factor, at));
    return new Form(fractions.multiply(linear.constant, factor, at), linear.terms);
  }

  @Override
  public Form divide(Form left, Form right, Token at) {
    Fraction divisor = plain(right, at);
    divisors.add(dense(divisor.numerator()));
    return multiply(
        left, scalar(fractions.divide(number(NumberFieldElement.ONE), divisor, at)), at);
  }

  @Override
  public Form power(Form base, Form exponent, Token at) {
    Fraction n = plain(exponent, at);
    if (n.numerator().isOne()) {
      return base;
    }
    if (n.numerator().constantTerm().numerator(0).signum() < 0) {
      divisors.add(dense(plain(base, at).numerator()));
    }
    return scalar(fractions.power(plain(base, at), n, at));
  }

  @Override
  public Form root(Form radicand, Form index, Token at) {
    return scalar(fractions.root(plain(radicand, at), plain(index, at), at));
  }

  @Override
  public Form rootOf(Form polynomial, String selector, Token at) {
    throw at.invalid("a recurrence cannot have a root object");
  }

  @Override
  public Form determinant(List<List<Form>> rows, Token at) {
    throw at.invalid("a recurrence cannot have a determinant");
  }

  /** The value of a form that must be free of the terms. */
  private static Fraction plain(Form form, Token at) {
    if (!form.terms.isEmpty()) {
      throw at.invalid("only a recurrence that is linear in the terms can be decided");
    }
    return form.constant;
  }

  private static Form scalar(Fraction value) {
    return new Form(value, new TreeMap<>());
  }

  private Fraction number(NumberFieldElement value) {
    return new Fraction(
        SparsePolynomial.term(field, value, 0, 0),
        SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 0));
  }
}
