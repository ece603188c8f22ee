package org.puiseux.internal.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.BivariateFactoring;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Work;

/**
 * One power series root of a curve, with exact coefficients, and the factor of the curve that holds
 * it.
 *
 * <p>Write y = a_0 + ... + a_(k-1) x^(k-1) + x^k Y. The curve then gives an equation G(x, Y) = 0
 * that x does not divide, and a_k is a root of G(0, Y). Once that root is simple, no other series
 * begins so, the field holds all later coefficients, and Newton's iteration gives them.
 */
final class ExactSeries {
  private final SeriesField numbers;

  /** The coefficients up to the one that was a simple root. */
  private final List<NumberFieldElement> head = new ArrayList<>();

  /** The equation G for the last of those coefficients. */
  private final BivariatePolynomial tail;

  private final BivariatePolynomial factor;

  /**
   * Finds the exact series.
   *
   * @param numbers the curve's field, which grows to hold the coefficients
   * @param balls gives each coefficient by its index, to tell it from the other roots of G(0, Y)
   */
  ExactSeries(BivariatePolynomial curve, SeriesField numbers, IntFunction<RefinablePoint> balls) {
    this.numbers = numbers;
    BivariatePolynomial g = curve;
    while (true) {
      ExactPolynomial fibre = fibre(g);
      List<ExactPolynomial> factors = ExactPolynomials.factors(fibre);
      RefinablePoint ball = balls.apply(head.size());
      ExactPolynomial minimal =
          factors.size() == 1 ? factors.get(0) : ExactPoints.factorAt(factors, ball);
      if (minimal.degree() > 1) {
        numbers.adjoin(minimal, ball);
        g = numbers.embed(g);
        head.replaceAll(c -> numbers.embed(fibre.with(List.of(c))).coefficient(0));
        continue;
      }
      NumberFieldElement root = minimal.coefficient(0).negate();
      head.add(root);
      if (!isRoot(ExactPolynomials.derivative(fibre), root)) {
        break;
      }
      g = next(g, root);
    }
    tail = g;
    BivariatePolynomial overBase = ownFactor(curve);
    BivariatePolynomial absolute =
        numbers.field().degree() == curve.field().degree()
            ? overBase
            : ownFactor(numbers.embed(overBase));
    factor = absolute.degreeY() < overBase.degreeY() ? absolute : overBase;
  }

  /**
   * The factor that holds the series, over the curve's own field if it can be written there. It is
   * irreducible over C: the series has no other conjugate over its field, so neither has its
   * factor.
   */
  BivariatePolynomial factor() {
    return factor;
  }

  /** The first coefficients. */
  List<NumberFieldElement> terms(int count) {
    int known = head.size() - 1;
    List<NumberFieldElement> rest = newton(count - known);
    List<NumberFieldElement> terms = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      terms.add(
          k < known ? head.get(k) : FieldPolynomials.coefficient(tail.field(), rest, k - known));
    }
    return terms;
  }

  /** The series Y modulo x^length. The inverse of G_Y is refined along with it. */
  private List<NumberFieldElement> newton(int length) {
    NumberField field = tail.field();
    BivariatePolynomial slope = tail.derivativeY();
    List<NumberFieldElement> y =
        FieldPolynomials.trimmed(field, List.of(head.get(head.size() - 1)));
    List<NumberFieldElement> inverse = List.of();
    for (int known = 1; known < length; known *= 2) {
      List<NumberFieldElement> value = value(slope, y, known);
      if (known == 1) {
        inverse = List.of(field.inverse(value.get(0)));
      } else {
        List<NumberFieldElement> two = List.of(NumberFieldElement.of(2));
        inverse =
            field.product(
                inverse,
                FieldPolynomials.subtract(field, two, field.product(value, inverse, known)),
                known);
      }
      int next = Math.min(2 * known, length);
      y = FieldPolynomials.subtract(field, y, field.product(value(tail, y, next), inverse, next));
    }
    return y;
  }

  /** G(x, Y) modulo x^length. */
  private static List<NumberFieldElement> value(
      BivariatePolynomial g, List<NumberFieldElement> y, int length) {
    NumberField field = g.field();
    List<NumberFieldElement> sum = List.of();
    for (int i = g.degreeY(); i >= 0; i--) {
      Work.checkpoint();
      List<NumberFieldElement> row = g.coefficients().get(i).coefficients();
      sum =
          FieldPolynomials.add(
              field, field.product(sum, y, length), row.subList(0, Math.min(length, row.size())));
    }
    return sum;
  }

  /** Of the irreducible factors over a polynomial's field, the one with a root that begins so. */
  private BivariatePolynomial ownFactor(BivariatePolynomial curve) {
    List<List<ExactPolynomial>> factors =
        curve.degreeY() == 1 ? List.of() : BivariateFactoring.factors(curve.coefficients());
    if (factors.size() < 2) {
      return curve;
    }
    return factors.stream()
        .map(rows -> new BivariatePolynomial(curve.field(), rows))
        .filter(candidate -> holds(numbers.embed(candidate)))
        .findFirst()
        .orElseThrow();
  }

  private boolean holds(BivariatePolynomial candidate) {
    BivariatePolynomial g = candidate;
    for (NumberFieldElement term : head) {
      if (!isRoot(fibre(g), term)) {
        return false;
      }
      g = next(g, term);
    }
    return true;
  }

  private static boolean isRoot(ExactPolynomial polynomial, NumberFieldElement number) {
    return FieldPolynomials.evaluate(polynomial.field(), polynomial.coefficients(), number)
        .isZero();
  }

  /** The polynomial G(0, Y). */
  private static ExactPolynomial fibre(BivariatePolynomial g) {
    return new ExactPolynomial(
        g.field(), g.coefficients().stream().map(row -> row.coefficient(0)).toList());
  }

  /** G(x, term + x Y), divided by its power of x. */
  private static BivariatePolynomial next(BivariatePolynomial g, NumberFieldElement term) {
    List<ExactPolynomial> rows = new ArrayList<>(g.coefficients());
    for (int done = 0; done < rows.size() && !term.isZero(); done++) {
      Work.checkpoint();
      for (int i = rows.size() - 2; i >= done; i--) {
        rows.set(
            i,
            LinearEquation.difference(
                rows.get(i), ExactPolynomials.scale(rows.get(i + 1), term.negate())));
      }
    }
    int power = Integer.MAX_VALUE;
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).isZero()) {
        rows.set(i, rows.get(i).inflated(i, 1));
        power = Math.min(power, rows.get(i).valuation());
      }
    }
    int dropped = power;
    rows.replaceAll(
        p -> p.isZero() ? p : p.with(p.coefficients().subList(dropped, p.degree() + 1)));
    return new BivariatePolynomial(g.field(), rows);
  }
}
