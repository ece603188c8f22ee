package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.polygon.Side;

/**
 * The adjoint conditions with a divisor, modulo a good prime: the linear conditions on a function f
 * under which div(f (dx / F_y)^weight) + D is effective above one point. For the weight 1 and no
 * divisor, {@link AdjointConditions} finds equivalent ones from the polygons alone.
 */
public final class OrderConditions {
  private final Request request;
  private final List<Leaf<?>> leaves = new ArrayList<>();
  private final List<Side> polygon;

  /**
   * What is asked for in one chart.
   *
   * @param curve F, or x^n F(1/x, y) at infinity
   * @param divisor the places of D in this chart, with their factors
   * @param degreeX n, the degree of F in x
   */
  public record Request(
      BivariatePolynomial curve,
      boolean atInfinity,
      Map<ExactPlace, Integer> divisor,
      int weight,
      int degreeX) {}

  /**
   * Places that end in simple roots of one side, and have one factor in D.
   *
   * @param orderOfDerivative that of F_y, in X
   * @param leastOrder that which f may have
   */
  private record Leaf<E>(
      Substitution<?, E> h,
      Parametrization<E> p,
      PlaceTrail<E> trail,
      int orderOfDerivative,
      int leastOrder) {}

  private <B, E> OrderConditions(
      Request request, PlaneCurve<B> curve, List<B> irreducible, Extension<B, E> at, int guess) {
    this.request = request;
    Field<B> field = curve.field();
    Map<ExactPlace, Integer> places = new LinkedHashMap<>(request.divisor());
    places
        .keySet()
        .removeIf(
            p -> !PlaceTrail.divides(field, irreducible, FieldPolynomials.of(field, p.abscissa())));
    PlaceTrail<E> trail =
        new PlaceTrail<B>(field, field::element, List.of(), places).then(at, places);
    RnPuiseux.Call<E> call = RnPuiseux.run(new Translation<>(curve, at, guess));
    polygon = Side.of(call.polygon());
    collect(call, Parametrization.identity(at.field()), trail, 0);
  }

  /**
   * The conditions above each irreducible factor of a squarefree polynomial.
   *
   * @param field the residue field of an ideal that is good for the curve and the divisor
   * @param valuation a guess of v(R) at the points, which affects only the time
   */
  public static <B> List<OrderConditions> above(
      Field<B> field, Request request, ExactPolynomial points, int valuation) {
    PlaneCurve<B> curve = PlaneCurve.of(field, request.curve());
    List<OrderConditions> all = new ArrayList<>();
    for (Factor<B> factor : FieldPolynomials.factor(field, FieldPolynomials.of(field, points))) {
      List<B> irreducible = factor.polynomial();
      Extension<B, ?> at = Extension.of(field, irreducible);
      all.add(new OrderConditions(request, curve, irreducible, at, valuation));
    }
    return all;
  }

  /**
   * A bound on the order of the pole of c_i, in x - x0 or in 1/x, for each f = sum c_i(x) y^i that
   * meets the conditions. By Lagrange's formula, c_i is the sum over the sheets of f b_i / F_y,
   * where b_i is the coefficient of Y^i in F(x, Y) / (Y - y). The order of b_i is at least the
   * height of the first polygon in the column i + 1.
   */
  public int poleBound(int i) {
    Side side = polygon.stream().filter(s -> s.right().i() > i).findFirst().orElseThrow();
    long height = side.l() - (long) side.m() * (i + 1);
    long bound = Integer.MIN_VALUE;
    for (Leaf<?> leaf : leaves) {
      long e = leaf.p().e();
      long pole = (long) leaf.orderOfDerivative() - leaf.leastOrder();
      bound = Math.max(bound, Math.floorDiv(pole * side.q() - height * e, e * side.q()));
    }
    return Math.toIntExact(bound);
  }

  /** Whether every polynomial in x and y meets the conditions above a finite point. */
  public boolean admitsPolynomials() {
    return polygon.stream().allMatch(side -> side.m() >= 0)
        && leaves.stream().allMatch(leaf -> leaf.leastOrder() <= 0);
  }

  /**
   * The equations on the coefficients of some partial fractions. An equation over a residue field
   * of degree f is f rows in succession: the coordinates of its entries.
   */
  public List<long[]> equations(PartialFractions fractions) {
    List<long[]> rows = new ArrayList<>();
    leaves.forEach(leaf -> rows.addAll(equations(leaf, fractions)));
    return rows;
  }

  private <E> List<long[]> equations(Leaf<E> leaf, PartialFractions fractions) {
    PlaceTrail<E> trail = leaf.trail();
    return new PlaceSeries<>(
            leaf.h(),
            leaf.p(),
            request.atInfinity() ? null : trail.roots().get(0),
            fractions.denominators().stream().map(trail::residue).toList())
        .equations(fractions.terms(), leaf.leastOrder());
  }

  /** F is X^v H, after the substitutions that led to the call. */
  private <E> void collect(
      RnPuiseux.Call<E> call, Parametrization<E> p, PlaceTrail<E> trail, int v) {
    Field<E> field = p.field();
    for (RnPuiseux.Edge<E> edge : call.edges()) {
      Side side = edge.side();
      int next = side.q() * v + side.l();
      for (RnPuiseux.Child<E, ?> root : edge.repeated()) {
        descend(root, p, trail, next);
      }
      List<E> rest = FieldPolynomials.monic(field, edge.simple());
      for (Map.Entry<ExactPlace, Integer> term : trail.places().entrySet()) {
        if (term.getKey().steps().size() == trail.roots().size()) {
          List<E> own = trail.next(term.getKey(), side);
          if (own.size() > 1) {
            rest = FieldPolynomials.divide(field, rest, own).quotient();
            finish(lastStep(call, side, own), p, trail, next, term.getValue());
          }
        }
      }
      if (rest.size() > 1) {
        finish(lastStep(call, side, rest), p, trail, next, 0);
      }
    }
  }

  private static <E> Substitution<E, ?> lastStep(RnPuiseux.Call<E> call, Side side, List<E> roots) {
    return RnPuiseux.substitute(call.h(), side, new Factor<>(roots, 1));
  }

  private <B, E> void descend(
      RnPuiseux.Child<B, E> root, Parametrization<B> p, PlaceTrail<B> trail, int v) {
    Map<ExactPlace, Integer> ahead = trail.through(root.h().side(), root.factor().polynomial());
    collect(root.call(), p.then(root.h()), trail.then(root.h().extension(), ahead), v);
  }

  private <B, E> void finish(
      Substitution<B, E> h, Parametrization<B> before, PlaceTrail<B> trail, int v, int factor) {
    Parametrization<E> p = before.then(h);
    // F_y is X^(v - r) H_Y up to a constant, and H_Y is a unit at a simple root.
    int derivative = v - p.r();
    // At infinity dx / F_y has a factor (1/x)^(n - 2), beside its form in that chart.
    int form =
        p.e() - 1 - derivative + (request.atInfinity() ? p.e() * (request.degreeX() - 2) : 0);
    int least = -factor - request.weight() * form;
    leaves.add(new Leaf<>(h, p, trail.then(h.extension(), Map.of()), derivative, least));
  }
}
