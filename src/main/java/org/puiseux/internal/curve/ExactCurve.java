package org.puiseux.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.work.Work;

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

  /** The degree of F(0, y). */
  public int degreeAtOrigin() {
    int degree = degreeY();
    while (coefficient(degree, 0).isZero()) {
      degree--;
    }
    return degree;
  }

  /** The curve F(x + x0, y). */
  public ExactCurve translated(Algebraic x0) {
    List<ExactPolynomial> moved = new ArrayList<>();
    for (ExactPolynomial coefficient : coefficients) {
      List<Algebraic> terms = new ArrayList<>(coefficient.coefficients());
      for (int done = 0; done < terms.size() && !x0.isZero(); done++) {
        Work.checkpoint();
        for (int k = terms.size() - 2; k >= done; k--) {
          terms.set(k, terms.get(k).add(field.multiply(x0, terms.get(k + 1))));
        }
      }
      moved.add(new ExactPolynomial(field, terms));
    }
    return new ExactCurve(field, moved);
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
