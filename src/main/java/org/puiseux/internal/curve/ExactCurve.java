package org.puiseux.internal.curve;

import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial F(x, y) over a number field. Every stage after parsing takes one that depends on y,
 * is squarefree, and has no factor in x alone.
 *
 * @param coefficients entry i is the coefficient of y^i, a polynomial in x; the last is not zero
 */
public record ExactCurve(NumberField field, List<ExactPolynomial> coefficients) {
  /** Copies the list. */
  public ExactCurve {
    coefficients = List.copyOf(coefficients);
  }

  public int degreeY() {
    return coefficients.size() - 1;
  }

  public int degreeX() {
    int degree = 0;
    for (ExactPolynomial coefficient : coefficients) {
      degree = Math.max(degree, coefficient.degree());
    }
    return degree;
  }

  /** The coefficient of y^i x^j. */
  public Algebraic coefficient(int i, int j) {
    return coefficients.get(i).coefficient(j);
  }

  /** The coefficient of the highest power of y; its roots are the poles. */
  public ExactPolynomial leadingCoefficient() {
    return coefficients.get(degreeY());
  }

  /** The curve x^n F(1/x, y), whose series above 0 are those of F above infinity. */
  public ExactCurve atInfinity() {
    int n = degreeX();
    List<ExactPolynomial> reversed = new ArrayList<>();
    for (ExactPolynomial coefficient : coefficients) {
      reversed.add(coefficient.reversed(n));
    }
    return new ExactCurve(field, reversed);
  }
}
