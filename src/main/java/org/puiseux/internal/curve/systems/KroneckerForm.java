package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.model.Rational;

/**
 * A curve in the space of x and several unknowns, as the image of a plane curve H(x, u) = 0: the
 * unknown of index i is N_i(x, u) / (q(x) H_u(x, u)). With this denominator the N_i are about as
 * small as H. A polynomial in x and u is the list of its coefficients of the powers of u.
 *
 * <p>If it satisfies the equations of an {@link ImplicitSystem}, and has a branch with the constant
 * terms of its solution, then that branch is the solution.
 */
final class KroneckerForm {
  private final NumberField field;
  private final List<ExactPolynomial> plane;
  private final List<ExactPolynomial> derivative;
  private final List<List<ExactPolynomial>> numerators;
  private final List<ExactPolynomial> denominator;

  KroneckerForm(
      List<ExactPolynomial> plane, ExactPolynomial q, List<List<ExactPolynomial>> numerators) {
    this.field = q.field();
    BivariatePolynomial slope = new BivariatePolynomial(field, plane).derivativeY();
    List<List<ExactPolynomial>> all = new ArrayList<>(numerators);
    all.add(slope.times(q).coefficients());
    all = integral(all);
    this.plane = integral(List.of(plane)).get(0);
    this.derivative = slope.coefficients();
    this.numerators = all.subList(0, numerators.size());
    this.denominator = all.get(numerators.size());
  }

  /** Multiplies all by their common denominator, since sums of fractions are slow. */
  private static List<List<ExactPolynomial>> integral(List<List<ExactPolynomial>> polynomials) {
    List<NumberFieldElement> numbers =
        polynomials.stream().flatMap(List::stream).flatMap(p -> p.coefficients().stream()).toList();
    NumberFieldElement scale = NumberFieldElement.of(Rational.of(SimpleField.denominator(numbers)));
    return polynomials.stream()
        .map(rows -> rows.stream().map(row -> ExactPolynomials.scale(row, scale)).toList())
        .toList();
  }

  /** Whether each equation vanishes on the curve: H divides it, once its denominator is cleared. */
  boolean satisfies(List<MultivariatePolynomial> equations) {
    int degreeX =
        Stream.concat(numerators.stream(), Stream.of(denominator, plane))
            .mapToInt(BivariateGcd::degreeX)
            .max()
            .orElseThrow();
    for (MultivariatePolynomial equation : equations) {
      // With u = x^stride, the products of polynomials in x and u are products in x alone.
      int stride = equation.degree() * degreeX + equation.degreeX() + 1;
      ExactPolynomial value =
          new PolynomialValues(
                  numerators.stream().map(n -> BivariateGcd.packed(n, stride)).toList(),
                  BivariateGcd.packed(denominator, stride),
                  Integer.MAX_VALUE)
              .of(equation);
      if (!value.isZero() && !isMultiple(BivariateGcd.unpacked(value, stride))) {
        return false;
      }
    }
    return true;
  }

  private boolean isMultiple(List<ExactPolynomial> polynomial) {
    return BivariateGcd.quotient(polynomial, plane) != null;
  }

  /** Whether x and the first unknown satisfy an equation. */
  boolean liesOn(List<ExactPolynomial> curve) {
    if (isFirstUnknown() && integral(List.of(curve)).get(0).equals(plane)) {
      return true;
    }
    Map<PowerProduct, NumberFieldElement> terms = new LinkedHashMap<>();
    new BivariatePolynomial(field, integral(List.of(curve)).get(0))
        .sparse()
        .terms()
        .forEach(
            (key, coefficient) ->
                terms.put(
                    new PowerProduct(
                        SparsePolynomial.powerX(key),
                        Collections.nCopies(SparsePolynomial.powerY(key), 0)),
                    coefficient));
    return satisfies(List.of(new MultivariatePolynomial(field, terms)));
  }

  /** Whether the first unknown is u itself. */
  private boolean isFirstUnknown() {
    List<ExactPolynomial> difference = new ArrayList<>();
    for (int j = 0; j <= denominator.size(); j++) {
      List<NumberFieldElement> own =
          j < denominator.size() ? numerators.get(0).get(j).coefficients() : List.of();
      List<NumberFieldElement> shifted = j > 0 ? denominator.get(j - 1).coefficients() : List.of();
      difference.add(new ExactPolynomial(field, FieldPolynomials.subtract(field, own, shifted)));
    }
    return isMultiple(difference);
  }

  /**
   * True only if the curve has a branch with the constant terms of the solution of a system.
   *
   * @param weights u is meant to be the combination of the first unknowns with these
   */
  boolean hasBranchOf(ImplicitSystem system, List<Integer> weights) {
    // On a root of H, the order of the denominator is at most the degree of their resultant.
    int bound =
        plane.size() * (BivariateGcd.degreeX(plane) + BivariateGcd.degreeX(denominator) + 1);
    for (int length = 2; length <= 2 * bound; length *= 2) {
      List<ExactPolynomial> series = system.solution(length);
      List<NumberFieldElement> u = List.of();
      for (int i = 0; i < weights.size(); i++) {
        NumberFieldElement weight = NumberFieldElement.of(weights.get(i));
        u =
            FieldPolynomials.add(
                field, u, ExactPolynomials.scale(series.get(i), weight).coefficients());
      }
      ExactPolynomial root = new ExactPolynomial(field, u);
      ExactPolynomial below = AlgebraicSeries.value(denominator, root, length);
      if (!below.isZero()) {
        return liftsTo(root, below, system.constantTerms());
      }
    }
    return false;
  }

  /**
   * Let H_u and the denominator have the orders v and w at an approximate root of H. If H has an
   * order above v + w there, which is at least 2v, then by Hensel's lemma a true root agrees with
   * it up to x^w. So the two give the unknowns the same constant terms.
   *
   * @param below the first terms of the denominator at the approximate root, not all zero
   */
  private boolean liftsTo(
      ExactPolynomial root, ExactPolynomial below, List<NumberFieldElement> constantTerms) {
    int w = below.valuation();
    int v = AlgebraicSeries.value(derivative, root, w + 1).valuation();
    for (int i = 0; i < numerators.size(); i++) {
      NumberFieldElement lowest = field.multiply(below.coefficient(w), constantTerms.get(i));
      ExactPolynomial above = AlgebraicSeries.value(numerators.get(i), root, w + 1);
      if (!above.coefficient(w).equals(lowest) || (!above.isZero() && above.valuation() < w)) {
        return false;
      }
    }
    return AlgebraicSeries.value(plane, root, v + w + 1).isZero();
  }
}
