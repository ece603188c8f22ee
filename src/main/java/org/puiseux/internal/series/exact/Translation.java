package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puiseux.internal.algebra.Extension;
import org.puiseux.internal.algebra.Polynomials;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.model.Vertex;

/** The polynomial F(x0 + X, Y), with which the recursion starts. */
final class Translation<E> extends Germ<E> {
  private final List<List<E>> curve;
  private final E point;
  private final int firstPrecision;

  /**
   * Moves a point to the origin.
   *
   * @param curve the coefficients of the powers of y
   * @param valuation a guess of v(R) at the point, which affects only the time
   */
  <B> Translation(List<List<B>> curve, Extension<B, E> point, int valuation) {
    super(point.field(), curve.size() - 1);
    this.curve = new ArrayList<>();
    for (List<B> coefficient : curve) {
      this.curve.add(point.embedAll(coefficient));
    }
    this.point = point.root();
    // v(R) + 1 terms serve a monic F, but a series needs only about twice its own share of v(R).
    this.firstPrecision = Math.min(valuation + 1, 2 * valuation / (curve.size() - 1) + 3);
  }

  E point() {
    return point;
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
      List<E> shifted = Polynomials.shift(field(), curve.get(i), point, n);
      for (int j = 0; j < shifted.size(); j++) {
        if (!field().isZero(shifted.get(j))) {
          put(rows, i, j, shifted.get(j));
        }
      }
    }
    return rows;
  }
}
