package org.puiseux.internal.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * The relation c_0(n) a(n) + ... + c_s(n) a(n - s) = g(n) among the coefficients of a series, where
 * a(k) = 0 for negative k.
 *
 * @param coefficients c_0 to c_s, of which the first and the last are not zero
 * @param right g(0), g(1) and so on; the later values are zero
 */
record TermRelation(List<ExactPolynomial> coefficients, List<NumberFieldElement> right) {
  /**
   * The relation that a differential equation of the series gives for every n. The term x^i y^(j)
   * has the coefficient k (k - 1) ... (k - j + 1) a(k) at x^(k + i - j).
   */
  static TermRelation of(LinearEquation equation) {
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    for (int j = 0; j <= equation.order(); j++) {
      if (!equation.coefficient(j).isZero()) {
        lowest = Math.min(lowest, equation.coefficient(j).valuation() - j);
        highest = Math.max(highest, equation.coefficient(j).degree() - j);
      }
    }
    NumberField field = equation.field();
    List<ExactPolynomial> coefficients = new ArrayList<>();
    for (int back = 0; back <= highest - lowest; back++) {
      Work.checkpoint();
      List<NumberFieldElement> sum = List.of();
      for (int j = equation.order(); j >= 0; j--) {
        int i = lowest + back + j;
        List<NumberFieldElement> factor =
            List.of(NumberFieldElement.of(-back - j), NumberFieldElement.ONE);
        sum =
            FieldPolynomials.add(
                field,
                FieldPolynomials.multiply(field, sum, factor, Integer.MAX_VALUE),
                i < 0 ? List.of() : List.of(equation.coefficient(j).coefficient(i)));
      }
      coefficients.add(new ExactPolynomial(field, sum));
    }
    List<NumberFieldElement> right = new ArrayList<>();
    for (int i = lowest; i <= equation.right().degree() && !equation.right().isZero(); i++) {
      right.add(i < 0 ? NumberFieldElement.ZERO : equation.right().coefficient(i));
    }
    return new TermRelation(coefficients, right);
  }

  NumberField field() {
    return coefficients.get(0).field();
  }

  /** The number s. */
  int order() {
    return coefficients.size() - 1;
  }

  /** The highest degree in n. */
  int degree() {
    return coefficients.stream().mapToInt(ExactPolynomial::degree).max().orElseThrow();
  }

  /** The value c_i(n). */
  NumberFieldElement coefficient(int i, long n) {
    return FieldPolynomials.evaluate(
        field(), coefficients.get(i).coefficients(), NumberFieldElement.of(n));
  }

  /** The value g(n). */
  NumberFieldElement right(int n) {
    return FieldPolynomials.coefficient(field(), right, n);
  }

  /**
   * The relation without its right side and without a common factor. It holds wherever g(n) is zero
   * and c_0(n) was not.
   */
  TermRelation homogeneous() {
    return new TermRelation(NormalForm.of(coefficients, 0), List.of());
  }

  /** Whether the relation holds at n and determines a(n), given the terms up to that one. */
  boolean determines(int n, List<NumberFieldElement> terms) {
    NumberFieldElement sum = NumberFieldElement.ZERO;
    for (int i = 0; i <= Math.min(n, order()); i++) {
      Work.checkpoint();
      sum = sum.add(field().multiply(coefficient(i, n), terms.get(n - i)));
    }
    return !coefficient(0, n).isZero() && sum.equals(right(n));
  }

  /** The least n that is not negative and lies beyond every integer root of a polynomial. */
  static int beyondRoots(ExactPolynomial polynomial) {
    // An integer root is one of each coordinate, so the field need not factor.
    ExactPolynomial common = ExactPolynomial.overRationals(List.of());
    for (int k = 0; k < polynomial.field().degree(); k++) {
      int place = k;
      common =
          ExactPolynomials.gcd(
              common,
              ExactPolynomial.overRationals(
                  polynomial.coefficients().stream().map(c -> c.coordinate(place)).toList()));
    }
    BigInteger beyond = BigInteger.ZERO;
    for (ExactPolynomial factor : ExactPolynomials.factors(common)) {
      if (factor.degree() == 1 && factor.coefficient(0).coordinate(0).isInteger()) {
        beyond = beyond.max(BigInteger.ONE.subtract(factor.coefficient(0).numerator(0)));
      }
    }
    if (beyond.bitLength() >= Integer.SIZE) {
      throw new LimitExceededException(
          "the recurrence divides by zero at an n past the limit of " + (Integer.MAX_VALUE - 1));
    }
    return beyond.intValueExact();
  }
}
