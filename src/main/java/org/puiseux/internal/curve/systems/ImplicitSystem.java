package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.Echelon;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;

/**
 * Polynomial equations G(x, Y) = 0, with a solution at x = 0 where their Jacobian is invertible. By
 * the implicit function theorem, just one vector of power series solves them and begins so.
 */
public final class ImplicitSystem {
  private final NumberField field;
  private final List<MultivariatePolynomial> equations;
  private final List<NumberFieldElement> constantTerms;

  /** The columns of the inverse of the Jacobian. */
  private final List<List<NumberFieldElement>> inverse = new ArrayList<>();

  ImplicitSystem(List<MultivariatePolynomial> equations, List<NumberFieldElement> constantTerms) {
    this.field = equations.get(0).field();
    this.equations = equations;
    this.constantTerms = constantTerms;
    int n = equations.size();
    List<List<NumberFieldElement>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      List<NumberFieldElement> row = new ArrayList<>(Collections.nCopies(2 * n, field.zero()));
      for (int j = 0; j < n; j++) {
        row.set(j, equations.get(i).derivative(j).atZero(field, constantTerms));
      }
      row.set(n + i, field.one());
      rows.add(row);
    }
    Echelon<NumberFieldElement> echelon = Echelon.of(field, rows);
    for (int j = 0; j < n; j++) {
      inverse.add(echelon.column(n + j));
    }
  }

  NumberField field() {
    return field;
  }

  /** The number of unknowns, which is that of the equations. */
  int size() {
    return equations.size();
  }

  List<MultivariatePolynomial> equations() {
    return equations;
  }

  List<NumberFieldElement> constantTerms() {
    return constantTerms;
  }

  /** A column of the inverse of the Jacobian at the constant terms. */
  List<NumberFieldElement> inverseColumn(int index) {
    return inverse.get(index);
  }

  /** Bezout's bound on the degree of the solution over K(x), or the cap if that is less. */
  int degreeBound(int cap) {
    long bound = 1;
    for (MultivariatePolynomial equation : equations) {
      bound = Math.min(cap, bound * equation.degree());
    }
    return (int) bound;
  }

  /** The first coefficients of each series, lifted from primes and checked in the equations. */
  List<ExactPolynomial> solution(int length) {
    return SplitLift.of(
            field,
            prime -> {
              ModularSolution image = ModularSolution.of(this, prime);
              return image == null ? null : Arrays.asList(image.series(length));
            },
            series -> isSolution(series, length) ? series : null)
        .orElseThrow(() -> new IllegalStateException("the series of a system fail its equations"));
  }

  private boolean isSolution(List<ExactPolynomial> series, int length) {
    PolynomialValues values = new PolynomialValues(series, ExactPolynomials.one(field), length);
    return series.stream().map(y -> y.coefficient(0)).toList().equals(constantTerms)
        && equations.stream().allMatch(equation -> values.of(equation).isZero());
  }
}
