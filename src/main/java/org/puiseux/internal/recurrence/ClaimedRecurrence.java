package org.puiseux.internal.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import org.puiseux.internal.algebra.Division;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * The claim that g(n) plus the sum of c_k(n) a(n + k) is zero, where a(k) = 0 for negative k.
 *
 * @param coefficients the polynomials c_k, by their k
 * @param constant the polynomial g
 * @param divisors what the claim divided by as it was written; it does not hold at their roots
 */
record ClaimedRecurrence(
    NavigableMap<Integer, ExactPolynomial> coefficients,
    ExactPolynomial constant,
    List<ExactPolynomial> divisors) {
  /** The largest size of a k. */
  static final int SHIFT = 10_000;

  /** The highest degree in n. */
  static final int DEGREE = 200;

  /**
   * The least n that is not negative, and from which on the claim holds; empty if there is none.
   *
   * <p>The left sides are the coefficients of a series R y + G, with a differential operator R and
   * a rational function G. The claim holds from some n on exactly if that series is a polynomial.
   * The equation takes R y to a combination of 1, y, y' and so on below its order, which are
   * independent over the rational functions. So y must drop out, and the rest is a fraction.
   *
   * @param least the equation of least order with a right side, for the series y of the a(n)
   */
  OptionalInt holdsFrom(LinearEquation least) {
    if (constant.degree() > DEGREE
        || coefficients.values().stream().anyMatch(c -> c.degree() > DEGREE)) {
      throw new LimitExceededException(
          "the degree of the recurrence in n is past the limit of " + DEGREE);
    }
    // The left side at n is the coefficient of x^(n + lead), which makes every power positive.
    int lead = Math.max(0, coefficients.lastKey());
    LinearEquation rest = operator(lead);
    List<LinearEquation> derivatives = new ArrayList<>(List.of(least));
    while (derivatives.size() <= rest.order() - least.order()) {
      Work.checkpoint();
      derivatives.add(derivatives.get(derivatives.size() - 1).derivative());
    }
    // Throughout, the left side of the rest minus its right side is the multiplier times R y.
    ExactPolynomial multiplier = ExactPolynomials.one(least.field());
    while (rest.order() >= least.order()) {
      Work.checkpoint();
      LinearEquation derivative = derivatives.get(rest.order() - least.order());
      rest = rest.times(least.leading()).minus(derivative.times(rest.leading()));
      multiplier = ExactPolynomials.multiply(multiplier, least.leading());
    }
    if (rest.order() >= 0) {
      return OptionalInt.empty();
    }
    ExactPolynomial poles =
        ExactPolynomials.power(
            constant.with(List.of(NumberFieldElement.ONE, NumberFieldElement.of(-1))),
            constant.degree() + 1);
    Division<ExactPolynomial> series =
        ExactPolynomials.divide(
            LinearEquation.difference(
                ExactPolynomials.multiply(numeratorOfConstant(lead, poles), multiplier),
                ExactPolynomials.multiply(rest.right(), poles)),
            ExactPolynomials.multiply(multiplier, poles));
    if (!series.remainder().isZero()) {
      return OptionalInt.empty();
    }
    int from = Math.max(0, series.quotient().degree() + 1 - lead);
    for (ExactPolynomial divisor : divisors) {
      from = Math.max(from, TermRelation.beyondRoots(divisor));
    }
    return OptionalInt.of(from);
  }

  /**
   * The operator R. With m = n + k, Newton's formula writes c_k(m - k) in the falling powers m (m -
   * 1) ... (m - j + 1), and such a factor of a(m) belongs to x^j y^(j).
   */
  private LinearEquation operator(int lead) {
    NumberField field = constant.field();
    int length = lead - coefficients.firstKey() + 1;
    List<List<NumberFieldElement>> rows = new ArrayList<>();
    for (Map.Entry<Integer, ExactPolynomial> term : coefficients.entrySet()) {
      List<NumberFieldElement> values = values(term.getValue(), -term.getKey());
      for (int j = 0; j < values.size(); j++) {
        Work.checkpoint();
        if (j == rows.size()) {
          rows.add(new ArrayList<>(Collections.nCopies(length + j, field.zero())));
        }
        rows.get(j).set(lead - term.getKey() + j, values.get(0));
        for (int m = 0; m + j + 1 < values.size(); m++) {
          values.set(m, values.get(m + 1).subtract(values.get(m)).scale(Rational.of(1, j + 1)));
        }
      }
    }
    return new LinearEquation(rows.stream().map(constant::with).toList(), constant.with(List.of()));
  }

  /** The product of G with (1 - x)^(1 + deg g), which is a polynomial of degree at most deg g. */
  private ExactPolynomial numeratorOfConstant(int lead, ExactPolynomial poles) {
    return constant.with(
        FieldPolynomials.multiply(
            constant.field(), values(constant, -lead), poles.coefficients(), poles.degree()));
  }

  /** The values at consecutive integers from one on, as many as determine the polynomial. */
  private static List<NumberFieldElement> values(ExactPolynomial polynomial, int first) {
    List<NumberFieldElement> values = new ArrayList<>();
    for (int m = 0; m <= polynomial.degree(); m++) {
      values.add(
          FieldPolynomials.evaluate(
              polynomial.field(), polynomial.coefficients(), NumberFieldElement.of(first + m)));
    }
    return values;
  }
}
