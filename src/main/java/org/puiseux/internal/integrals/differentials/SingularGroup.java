package org.puiseux.internal.integrals.differentials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.functions.ModularKernel;
import org.puiseux.internal.series.exact.AdjointConditions;
import org.puiseux.internal.series.exact.PlaneCurve;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.PrimeIdeal;
import org.puiseux.model.Rational;
import org.puiseux.model.Vertex;

/**
 * Some critical points of a chart, above which a differential must meet conditions.
 *
 * @param monomials those that a numerator may have, in the coordinates of the chart
 */
record SingularGroup(Chart chart, Chart.Group points, List<Vertex> monomials) {
  /**
   * The groups that have any conditions. Their number depends only on the polygon trees, so that a
   * good prime tells. A simple root of the resultant has none.
   */
  static List<SingularGroup> of(List<Chart> charts, List<Vertex> monomials, PrimeIdeal good) {
    List<SingularGroup> groups = new ArrayList<>();
    for (Chart chart : charts) {
      // At infinity P dx / F_y keeps its form, up to sign, with x^(n-2) P(1/x, y) for P.
      int n = chart.curve().degreeX();
      List<Vertex> local =
          chart.kind() == Chart.Kind.INFINITY
              ? monomials.stream().map(m -> new Vertex(m.i(), n - 2 - m.j())).toList()
              : monomials;
      for (Chart.Group points : chart.groups()) {
        if (points.multiplicity() > 1
            && !new SingularGroup(chart, points, List.of()).conditions(good).isEmpty()) {
          groups.add(new SingularGroup(chart, points, local));
        }
      }
    }
    return groups;
  }

  /** The conditions modulo a good ideal, in the form that {@link ModularKernel} takes. */
  List<long[]> conditions(PrimeIdeal ideal) {
    return conditions(ideal.field(), List.of(List.of(Rational.ONE))).stream()
        .map(row -> Arrays.stream(row).mapToLong(c -> c.numerator().longValue()).toArray())
        .toList();
  }

  /**
   * The conditions over the curve's field, as rows over Q. The unknowns are the coordinates of P's
   * coefficients in the {@link MonogenicRing}.
   */
  List<Rational[]> exactConditions() {
    NumberField field = chart.curve().field();
    BigInteger scale = new MonogenicRing(field).scale();
    List<List<Rational>> basis = new ArrayList<>();
    for (int k = 0; k < field.degree(); k++) {
      List<Rational> power = new ArrayList<>(Collections.nCopies(k, Rational.ZERO));
      power.add(Rational.of(scale.pow(k)));
      basis.add(power);
    }
    return conditions(field, basis);
  }

  private <E> List<Rational[]> conditions(Field<E> field, List<List<Rational>> basis) {
    PlaneCurve<E> curve = PlaneCurve.of(field, chart.curve());
    List<Rational[]> rows = new ArrayList<>();
    for (Factor<E> factor :
        FieldPolynomials.factor(field, FieldPolynomials.of(field, points.polynomial()))) {
      rows.addAll(
          AdjointConditions.above(
              curve, factor.polynomial(), points.multiplicity(), monomials, basis));
    }
    return rows;
  }
}
