package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.model.Rational;

/**
 * A polynomial in one variable over a number field.
 *
 * @param coefficients constant term first, with no trailing zeros
 */
public record ExactPolynomial(NumberField field, List<NumberFieldElement> coefficients) {
  /** Drops trailing zeros. */
  public ExactPolynomial {
    coefficients = List.copyOf(FieldPolynomials.trimmed(field, coefficients));
  }

  /** The polynomial x - root. */
  public static ExactPolynomial linear(NumberField field, NumberFieldElement root) {
    return new ExactPolynomial(field, List.of(root.negate(), NumberFieldElement.ONE));
  }

  /** The polynomial over Q with these coefficients, constant term first. */
  public static ExactPolynomial overRationals(List<Rational> coefficients) {
    List<NumberFieldElement> numbers = new ArrayList<>();
    for (Rational coefficient : coefficients) {
      numbers.add(NumberFieldElement.of(coefficient));
    }
    return new ExactPolynomial(NumberField.RATIONALS, numbers);
  }

  /** The leading coefficient of a polynomial that is not zero, as a constant polynomial. */
  public ExactPolynomial leadingConstant() {
    return new ExactPolynomial(field, List.of(coefficient(degree())));
  }

  /** The degree; -1 for the zero polynomial. */
  public int degree() {
    return coefficients.size() - 1;
  }

  public boolean isZero() {
    return coefficients.isEmpty();
  }

  /** Whether every coefficient lies in Q. */
  public boolean isRational() {
    for (NumberFieldElement coefficient : coefficients) {
      if (!coefficient.isRational()) {
        return false;
      }
    }
    return true;
  }

  /** The coefficient of x^k. */
  public NumberFieldElement coefficient(int k) {
    return k < coefficients.size() ? coefficients.get(k) : NumberFieldElement.ZERO;
  }

  /** The least power of x that occurs; 0 for the zero polynomial. */
  public int valuation() {
    return isZero() ? 0 : FieldPolynomials.valuation(field, coefficients);
  }

  /** The polynomial x^shift p(x^step). */
  public ExactPolynomial inflated(int shift, int step) {
    return with(FieldPolynomials.inflated(field, coefficients, shift, step));
  }

  /** Another polynomial over the same field. */
  public ExactPolynomial with(List<NumberFieldElement> others) {
    return new ExactPolynomial(field, others);
  }

  /** The polynomial x^n p(1/x), for an n that is at least the degree. */
  public ExactPolynomial reversed(int n) {
    return with(FieldPolynomials.reversed(field, coefficients, n));
  }
}
