package org.puiseux.internal.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;

/**
 * The differential equation p_0 y + p_1 y' + ... + p_r y^(r) = q, with polynomials in x.
 *
 * @param coefficients p_0 to p_r, of which the last is not zero; none for the equation 0 = q
 * @param right q
 */
public record LinearEquation(List<ExactPolynomial> coefficients, ExactPolynomial right) {
  /** Drops the highest coefficients that are zero. */
  public LinearEquation {
    int size = coefficients.size();
    while (size > 0 && coefficients.get(size - 1).isZero()) {
      size--;
    }
    coefficients = List.copyOf(coefficients.subList(0, size));
  }

  NumberField field() {
    return right.field();
  }

  int order() {
    return coefficients.size() - 1;
  }

  /** The polynomial p_j, which is zero outside the list. */
  ExactPolynomial coefficient(int j) {
    return j >= 0 && j <= order() ? coefficients.get(j) : right.with(List.of());
  }

  ExactPolynomial leading() {
    return coefficient(order());
  }

  /** The equation with the same change to each of its polynomials. */
  LinearEquation map(UnaryOperator<ExactPolynomial> change) {
    return new LinearEquation(coefficients.stream().map(change).toList(), change.apply(right));
  }

  LinearEquation times(ExactPolynomial factor) {
    return map(p -> ExactPolynomials.multiply(p, factor));
  }

  LinearEquation minus(LinearEquation other) {
    List<ExactPolynomial> differences = new ArrayList<>();
    for (int j = 0; j <= Math.max(order(), other.order()); j++) {
      differences.add(difference(coefficient(j), other.coefficient(j)));
    }
    return new LinearEquation(differences, difference(right, other.right));
  }

  /** The derivative of both sides. */
  LinearEquation derivative() {
    List<ExactPolynomial> sums = new ArrayList<>();
    for (int j = 0; j <= order() + 1; j++) {
      sums.add(
          right.with(
              FieldPolynomials.add(
                  field(),
                  ExactPolynomials.derivative(coefficient(j)).coefficients(),
                  coefficient(j - 1).coefficients())));
    }
    return new LinearEquation(sums, ExactPolynomials.derivative(right));
  }

  /** The multiple with no common factor, in the form that {@link NormalForm} gives. */
  LinearEquation primitive() {
    List<ExactPolynomial> all = new ArrayList<>(coefficients);
    all.add(0, right);
    all = NormalForm.of(all, all.size() - 1);
    return new LinearEquation(all.subList(1, all.size()), all.get(0));
  }

  static ExactPolynomial difference(ExactPolynomial a, ExactPolynomial b) {
    return a.with(FieldPolynomials.subtract(a.field(), a.coefficients(), b.coefficients()));
  }
}
