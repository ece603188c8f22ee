package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.model.Rational;

/**
 * A polynomial in one variable over a number field.
 *
 * @param coefficients constant term first, with no trailing zeros
 */
public record ExactPolynomial(NumberField field, List<Algebraic> coefficients) {
  /** Drops trailing zeros. */
  public ExactPolynomial {
    int size = coefficients.size();
    while (size > 0 && coefficients.get(size - 1).isZero()) {
      size--;
    }
    coefficients = List.copyOf(coefficients.subList(0, size));
  }

  /** The polynomial x - root. */
  public static ExactPolynomial linear(NumberField field, Algebraic root) {
    return new ExactPolynomial(field, List.of(root.negate(), Algebraic.ONE));
  }

  /** The polynomial over Q with these coefficients, constant term first. */
  public static ExactPolynomial overRationals(List<Rational> coefficients) {
    List<Algebraic> numbers = new ArrayList<>();
    for (Rational coefficient : coefficients) {
      numbers.add(Algebraic.of(coefficient));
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
    for (Algebraic coefficient : coefficients) {
      if (!coefficient.isRational()) {
        return false;
      }
    }
    return true;
  }

  /** The coefficient of x^k. */
  public Algebraic coefficient(int k) {
    return k < coefficients.size() ? coefficients.get(k) : Algebraic.ZERO;
  }

  /** The least power of x that occurs; 0 for the zero polynomial. */
  public int valuation() {
    int k = 0;
    while (k < degree() && coefficients.get(k).isZero()) {
      k++;
    }
    return k;
  }

  /** The polynomial x^shift p(x^step). */
  public ExactPolynomial inflated(int shift, int step) {
    List<Algebraic> inflated = new ArrayList<>();
    for (int k = 0; k <= degree(); k++) {
      inflated.addAll(Collections.nCopies(k == 0 ? shift : step - 1, Algebraic.ZERO));
      inflated.add(coefficients.get(k));
    }
    return new ExactPolynomial(field, inflated);
  }

  /** The polynomial x^n p(1/x), for an n that is at least the degree. */
  public ExactPolynomial reversed(int n) {
    List<Algebraic> reversed = new ArrayList<>();
    for (int k = n; k >= 0; k--) {
      reversed.add(coefficient(k));
    }
    return new ExactPolynomial(field, reversed);
  }
}
