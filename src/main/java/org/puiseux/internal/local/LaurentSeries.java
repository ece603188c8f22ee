package org.puiseux.internal.local;

import java.util.List;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;

/**
 * A function near a place: t^start (c_0 + c_1 t + ...) + O(t^end), where t^e = x - x0, or 1/x at
 * infinity.
 */
public record LaurentSeries(int start, int end, BallPolynomial coefficients) {
  /** The polynomial P(x(t), y(t)) on each of some cycles above a point. */
  static List<LaurentSeries> of(
      Arithmetic arithmetic,
      BivariatePolynomial polynomial,
      ExpansionPoint point,
      List<Cycle> cycles) {
    int terms =
        cycles.stream()
            .mapToInt(cycle -> (cycle.end() - cycle.start() - 1) / cycle.ramification() + 1)
            .max()
            .orElse(0);
    ComplexBall x = point.ball(arithmetic);
    List<LaurentSeries> columns =
        new ComplexEmbedding(arithmetic, polynomial.field())
            .of(polynomial.coefficients()).stream()
                .map(
                    column ->
                        point.isInfinity()
                            ? atInfinity(column, terms)
                            : new LaurentSeries(0, terms, column.shifted(arithmetic, x, terms)))
                .toList();
    return cycles.stream().map(cycle -> horner(arithmetic, columns, cycle)).toList();
  }

  private static LaurentSeries atInfinity(BallPolynomial p, int terms) {
    int degree = Math.max(0, p.degree());
    return new LaurentSeries(
        -degree, terms - degree, BallPolynomial.of(terms, k -> p.get(degree - k)));
  }

  /**
   * The value of a polynomial in y at a cycle.
   *
   * @param columns the coefficients of the powers of y, in powers of t^e
   */
  private static LaurentSeries horner(
      Arithmetic arithmetic, List<LaurentSeries> columns, Cycle cycle) {
    int e = cycle.ramification();
    int length = cycle.end() - cycle.start();
    int start = e * columns.get(columns.size() - 1).start - cycle.start();
    BallPolynomial value = BallPolynomial.ZERO;
    for (int i = columns.size() - 1; i >= 0; i--) {
      LaurentSeries column = columns.get(i);
      int lowest = Math.min(start + cycle.start(), e * column.start);
      int raise = start + cycle.start() - lowest;
      BallPolynomial product =
          arithmetic.multiply(value, cycle.coefficients(), 0, Math.max(0, length - raise));
      value =
          BallPolynomial.of(
              length,
              k ->
                  arithmetic.add(
                      product.get(k - raise),
                      (lowest + k) % e == 0
                          ? column.coefficient((lowest + k) / e)
                          : ComplexBall.ZERO));
      start = lowest;
    }
    return new LaurentSeries(start, start + length, value);
  }

  /** The coefficient of t^k, for k below the end. */
  ComplexBall coefficient(int k) {
    return coefficients.get(k - start);
  }

  /** The first power whose ball excludes zero, which bounds the order from above; else the end. */
  int bound() {
    int k = start;
    while (k < end && !coefficient(k).excludesZero()) {
      k++;
    }
    return k;
  }

  boolean isProvedNonZero() {
    return bound() < end;
  }

  /** Whether all terms below a power are known, and exactly zero. */
  boolean vanishesBelow(int power) {
    return power <= start || (power <= end && coefficients.slice(0, power - start).size() == 0);
  }

  /** Whether a ball excludes zero, and all before it are exactly zero. */
  boolean showsItsOrder() {
    return isProvedNonZero() && coefficients.slice(0, bound() - start).size() == 0;
  }
}
