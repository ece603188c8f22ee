package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.Vertex;

/**
 * A polynomial H(X, Y) of the recursion, known modulo X^N. It remembers where it came from, so that
 * a shortfall widens N and costs no more than the substitutions. It is for one thread.
 */
abstract class Germ<E> {
  private final Field<E> field;
  private final int degreeY;
  private Map<Integer, List<E>> rows = Map.of();
  private int precision;

  Germ(Field<E> field, int degreeY) {
    this.field = field;
    this.degreeY = degreeY;
  }

  final int degreeY() {
    return degreeY;
  }

  final Field<E> field() {
    return field;
  }

  /** The N of "known modulo X^N". */
  final int precision() {
    return precision;
  }

  /** The coefficients of the powers of X, by rising power. They cover at least those below n. */
  final Map<Integer, List<E>> rows(int n) {
    if (n > precision) {
      precision = widen(n);
      rows = rowsBelow(precision);
    }
    return rows;
  }

  /** The coefficient of Y^i X^j, for a point that is not above the polygon. */
  final E coefficient(Vertex point) {
    List<E> row = rows(point.j() + 1).getOrDefault(point.j(), List.of());
    return FieldPolynomials.coefficient(field, row, point.i());
  }

  /** The valuations of the coefficients of Y^0 to Y^last, as far as they are below n. */
  final int[] valuations(int last, int n) {
    int[] valuations = new int[last + 1];
    Arrays.fill(valuations, NewtonPolygon.ABSENT);
    for (Map.Entry<Integer, List<E>> row : rows(n).entrySet()) {
      if (row.getKey() >= n) {
        break;
      }
      for (int i = 0; i < Math.min(last + 1, row.getValue().size()); i++) {
        if (!field.isZero(row.getValue().get(i))) {
          valuations[i] = Math.min(valuations[i], row.getKey());
        }
      }
    }
    return valuations;
  }

  /**
   * The monic irreducible factors of a squarefree divisor of a side's characteristic polynomial.
   */
  List<Factor<E>> factors(Side side, List<E> squarefree) {
    return FieldPolynomials.factor(field, squarefree);
  }

  /** The polygon on which the algorithm works: EN(H) for the first call, and else GN(H). */
  abstract List<Vertex> polygon();

  /** Prepares a precision of at least n, and returns it. */
  abstract int widen(int n);

  /** Computes H modulo X^n, as a sorted map. */
  abstract Map<Integer, List<E>> rowsBelow(int n);

  /** Sets the coefficient of Y^i X^j, in rows that are being built. */
  final void put(Map<Integer, List<E>> target, int i, int j, E coefficient) {
    List<E> row = target.get(j);
    if (row == null) {
      row = new ArrayList<>();
      target.put(j, row);
    }
    while (row.size() <= i) {
      row.add(field.zero());
    }
    row.set(i, coefficient);
  }
}
