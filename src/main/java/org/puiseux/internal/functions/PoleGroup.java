package org.puiseux.internal.functions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.exact.OrderConditions;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.PrimeIdeal;

/**
 * Some points of the x-sphere above which a function must meet conditions.
 *
 * @param valuation a guess of v(R) at the points, which affects only the time
 */
record PoleGroup(OrderProof.Fibres fibres, OrderConditions.Request request, int valuation) {
  /**
   * The candidates: infinity, then the singular points and the poles of y, then the abscissas of
   * the divisor. At any other point R has at most a simple root, so that the functions without a
   * pole there are the polynomials in y with coefficients that have none.
   */
  static List<PoleGroup> of(
      Chart critical, Chart infinity, Map<ExactPlace, Integer> divisor, int weight) {
    BivariatePolynomial curve = critical.curve();
    Map<ExactPlace, Integer> atInfinity = new LinkedHashMap<>();
    Map<ExactPolynomial, Map<ExactPlace, Integer>> finite = new LinkedHashMap<>();
    divisor.forEach(
        (place, factor) ->
            (place.atInfinity()
                    ? atInfinity
                    : finite.computeIfAbsent(place.abscissa(), unused -> new LinkedHashMap<>()))
                .put(place, factor));
    List<PoleGroup> groups = new ArrayList<>();
    groups.add(of(infinity, infinity.groups().get(0).polynomial(), atInfinity, weight, 1));
    for (Chart.Group group : critical.groups()) {
      if (group.multiplicity() > 1 || group.fibreDegree() < curve.degreeY()) {
        ExactPolynomial rest = group.polynomial();
        for (ExactPolynomial abscissa : finite.keySet()) {
          rest = ExactPolynomials.divideExactly(rest, ExactPolynomials.gcd(rest, abscissa));
        }
        if (rest.degree() > 0) {
          ExactPolynomial points = ExactPolynomials.primitive(rest);
          groups.add(of(critical, points, Map.of(), weight, group.multiplicity()));
        }
      }
    }
    finite.forEach(
        (abscissa, places) ->
            groups.add(of(critical, ExactPolynomials.primitive(abscissa), places, weight, 1)));
    return groups;
  }

  private static PoleGroup of(
      Chart chart, ExactPolynomial points, Map<ExactPlace, Integer> places, int weight, int guess) {
    boolean atInfinity = chart.kind() == Chart.Kind.INFINITY;
    int degreeX = chart.locus().curve().degreeX();
    return new PoleGroup(
        new OrderProof.Fibres(points, atInfinity, places),
        new OrderConditions.Request(chart.curve(), atInfinity, places, weight, degreeX),
        guess);
  }

  ExactPolynomial polynomial() {
    return fibres.polynomial();
  }

  /** The conditions above each factor of the polynomial modulo a good ideal. */
  List<OrderConditions> conditions(PrimeIdeal ideal) {
    return OrderConditions.above(ideal.field(), request, polynomial(), valuation);
  }
}
