package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.Vertex;

/** The polynomial F(x0 + X, Y), with which the recursion starts. */
final class Translation<E> extends Germ<E> {
  private final List<List<E>> curve;
  private final E point;
  private final Supplier<List<List<E>>> fibres;
  private final int firstPrecision;

  /**
   * Moves a point to the origin.
   *
   * @param valuation a guess of v(R) at the point, which affects only the time
   */
  <B> Translation(PlaneCurve<B> curve, Extension<B, E> point, int valuation) {
    super(point.field(), curve.coefficients().size() - 1);
    this.curve = new ArrayList<>();
    for (List<B> coefficient : curve.coefficients()) {
      this.curve.add(point.embedAll(coefficient));
    }
    this.fibres = () -> fibres(curve.components().get(), point);
    this.point = point.root();
    // For a monic F, v(R) + 1 powers of x always suffice. But one series needs only about twice its
    // own share of v(R), so fewer are tried first.
    this.firstPrecision = Math.min(valuation + 1, 2 * valuation / degreeY() + 3);
  }

  E point() {
    return point;
  }

  /** Those of all components but the last, above the point. */
  private static <B, E> List<List<E>> fibres(
      List<PlaneCurve<B>> components, Extension<B, E> point) {
    List<List<E>> fibres = new ArrayList<>();
    for (int k = 0; k + 1 < components.size(); k++) {
      List<E> fibre = new Translation<>(components.get(k), point, 0).rows(1).get(0);
      if (fibre != null) {
        fibres.add(fibre);
      }
    }
    return fibres;
  }

  /** On a reducible curve the fibre splits, which norms would take far longer to find. */
  @Override
  List<Factor<E>> factors(Side side, List<E> squarefree) {
    return side.m() == 0 && squarefree.size() > 2 && field().degree() > 1
        ? FieldPolynomials.factor(field(), squarefree, fibres.get())
        : super.factors(side, squarefree);
  }

  @Override
  List<Vertex> polygon() {
    int d = degreeY();
    // No point of EN is higher than its last, so that the polygon is known once that one is.
    int[] valuations = valuations(d, 1);
    for (int n = 2; valuations[d] == NewtonPolygon.ABSENT; n *= 2) {
      valuations = valuations(d, n);
    }
    return NewtonPolygon.exceptional(valuations);
  }

  @Override
  int widen(int n) {
    return Math.max(n, Math.max(firstPrecision, precision() + precision() / 2));
  }

  @Override
  Map<Integer, List<E>> rowsBelow(int n) {
    Map<Integer, List<E>> rows = new TreeMap<>();
    for (int i = 0; i < curve.size(); i++) {
      List<E> shifted = FieldPolynomials.shift(field(), curve.get(i), point, n);
      for (int j = 0; j < shifted.size(); j++) {
        if (!field().isZero(shifted.get(j))) {
          put(rows, i, j, shifted.get(j));
        }
      }
    }
    return rows;
  }
}
