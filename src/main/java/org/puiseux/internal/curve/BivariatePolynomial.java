package org.puiseux.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.elimination.Resultant;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;

/**
 * A polynomial F(x, y) over a number field. As a curve it depends on y, is squarefree, and has no
 * factor in x alone; its arithmetic takes any polynomial.
 *
 * @param coefficients entry i is the coefficient of y^i, a polynomial in x; the last is not zero,
 *     unless it is the only one
 */
public record BivariatePolynomial(NumberField field, List<ExactPolynomial> coefficients) {
  /** Copies the list. */
  public BivariatePolynomial {
    coefficients = List.copyOf(coefficients);
  }

  /** A polynomial in x, as one in both variables. */
  public static BivariatePolynomial inX(ExactPolynomial polynomial) {
    return new BivariatePolynomial(polynomial.field(), List.of(polynomial));
  }

  public int degreeY() {
    return coefficients.size() - 1;
  }

  public int degreeX() {
    return BivariateGcd.degreeX(coefficients);
  }

  /** The coefficient of y^i x^j. */
  public NumberFieldElement coefficient(int i, int j) {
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
  public BivariatePolynomial translated(NumberFieldElement x0) {
    List<ExactPolynomial> moved = new ArrayList<>();
    for (ExactPolynomial coefficient : coefficients) {
      moved.add(
          coefficient.with(
              FieldPolynomials.shift(field, coefficient.coefficients(), x0, Integer.MAX_VALUE)));
    }
    return new BivariatePolynomial(field, moved);
  }

  /** The curve x^n F(1/x, y), whose series above 0 are those of F above infinity. */
  public BivariatePolynomial atInfinity() {
    int n = degreeX();
    List<ExactPolynomial> reversed = new ArrayList<>();
    for (ExactPolynomial coefficient : coefficients) {
      reversed.add(coefficient.reversed(n));
    }
    return new BivariatePolynomial(field, reversed);
  }

  public boolean isZero() {
    return leadingCoefficient().isZero();
  }

  /** The product with a polynomial in x that is not zero. */
  public BivariatePolynomial times(ExactPolynomial factor) {
    if (factor.degree() == 0 && factor.coefficient(0).isOne()) {
      return this;
    }
    List<ExactPolynomial> product = new ArrayList<>();
    for (ExactPolynomial coefficient : coefficients) {
      product.add(ExactPolynomials.multiply(coefficient, factor));
    }
    return new BivariatePolynomial(field, product);
  }

  /** The derivative F_y. */
  public BivariatePolynomial derivativeY() {
    List<ExactPolynomial> derivative = new ArrayList<>();
    for (int i = Math.min(1, degreeY()); i <= degreeY(); i++) {
      derivative.add(ExactPolynomials.scale(coefficients.get(i), NumberFieldElement.of(i)));
    }
    return new BivariatePolynomial(field, derivative);
  }

  /** Res_y(F, G). */
  public ExactPolynomial resultant(BivariatePolynomial other, Work work) {
    return isZero() || other.isZero()
        ? new ExactPolynomial(field, List.of())
        : Resultant.of(coefficients, other.coefficients, work);
  }

  /** The gcd with another polynomial, as {@link BivariateGcd#of} gives it. Neither is zero. */
  public Gcd<BivariatePolynomial> gcd(BivariatePolynomial other) {
    Gcd<List<ExactPolynomial>> gcd = BivariateGcd.of(coefficients, other.coefficients);
    return new Gcd<>(
        new BivariatePolynomial(field, gcd.common()),
        new BivariatePolynomial(field, gcd.left()),
        new BivariatePolynomial(field, gcd.right()));
  }

  /** The same polynomial as a table of its terms, in which sums and products are taken. */
  public SparsePolynomial sparse() {
    SparsePolynomial sparse = new SparsePolynomial(field);
    for (int i = 0; i <= degreeY(); i++) {
      for (int j = 0; j <= coefficients.get(i).degree(); j++) {
        sparse.add(SparsePolynomial.term(field, coefficient(i, j), j, i));
      }
    }
    return sparse;
  }
}
