package org.puiseux.internal.series.exact;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Vertex;

/**
 * The polynomial H(xi^v X^q, X^m (xi^u + Y)) / X^l, for a root xi of multiplicity k.
 *
 * <p>Its k series that vanish at 0 have valuation at least 1/k, and only they are followed. So a
 * term Y^i X^j with j + i/k at least N counts as a multiple of X^N, and is left out.
 */
final class Substitution<B, E> extends Germ<E> {
  private final Germ<B> parent;
  private final Side side;
  private final Extension<B, E> extension;
  private final int multiplicity;
  private final E scale;
  private final E center;

  Substitution(Germ<B> parent, Side side, Extension<B, E> extension, int multiplicity) {
    super(extension.field(), parent.degreeY());
    this.parent = parent;
    this.side = side;
    this.extension = extension;
    this.multiplicity = multiplicity;
    int v = bezout(side.q(), side.m());
    this.scale = extension.field().power(extension.root(), v);
    this.center = extension.field().power(extension.root(), (1 + (long) side.m() * v) / side.q());
  }

  /** The v of least size for which u q - m v = 1 has a solution; 0 if q = 1. */
  static int bezout(int q, int m) {
    int v = 0;
    while ((1 + (long) m * v) % q != 0) {
      v = v < 0 ? -v : -1 - v;
    }
    return v;
  }

  Extension<B, E> extension() {
    return extension;
  }

  Side side() {
    return side;
  }

  /** The factor xi^v. */
  E scale() {
    return scale;
  }

  /** The term xi^u. */
  E center() {
    return center;
  }

  @Override
  List<Vertex> polygon() {
    // GN(H) ends at (k, 0) and is no steeper than -1, so that none of its points is above j = k.
    // Usually it starts lower, at min(i + j), which is certain once it is below the precision.
    for (int n = 2; ; n = Math.min(multiplicity + 1, Math.max(n + 1, precision()))) {
      List<Vertex> polygon = NewtonPolygon.generic(valuations(multiplicity, n));
      if (polygon.get(0).j() < n) {
        return polygon;
      }
    }
  }

  @Override
  int widen(int n) {
    parent.rows(Math.toIntExact((n + loss() + side.q() - 1) / side.q()));
    return (int) Math.min(Integer.MAX_VALUE / 2, (long) side.q() * parent.precision() - loss());
  }

  /** An unknown term Y^i X^j of the parent, with j at least N, lands at or above q N - loss. */
  private long loss() {
    return side.loss(degreeY());
  }

  /** Lemma 60: the terms on one parallel to the side give one row, by a Taylor shift. */
  @Override
  Map<Integer, List<E>> rowsBelow(int n) {
    Field<E> field = field();
    Map<Integer, List<E>> rows = new TreeMap<>();
    E power = field.one();
    int exponent = 0;
    for (Map.Entry<Integer, List<B>> row : parent.rows(1).entrySet()) {
      Work.checkpoint();
      int j = row.getKey();
      power = field.multiply(power, field.power(scale, j - exponent));
      exponent = j;
      for (int i = 0; i < row.getValue().size(); i++) {
        B coefficient = row.getValue().get(i);
        if (side.landsBelow(i, j, n) && !parent.field().isZero(coefficient)) {
          put(rows, i, side.height(i, j), field.multiply(extension.embed(coefficient), power));
        }
      }
    }
    for (Map.Entry<Integer, List<E>> row : rows.entrySet()) {
      long kept = Math.min(row.getValue().size(), (long) multiplicity * (n - row.getKey()));
      row.setValue(FieldPolynomials.shift(field, row.getValue(), center, (int) kept));
    }
    return rows;
  }
}
