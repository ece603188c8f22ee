package org.puiseux.internal.algebra.elimination;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.work.Work;

/**
 * The reduced row echelon form of a matrix over any field. A row is a list whose missing last
 * entries are zero, as in a polynomial.
 *
 * @param rows a basis of the span of the rows
 * @param pivots for each row, the first column in which it is not zero: it has 1 there, and the
 *     others have 0
 */
public record Echelon<E>(Field<E> field, List<List<E>> rows, List<Integer> pivots) {
  /** Gauss-Jordan elimination. */
  public static <E> Echelon<E> of(Field<E> field, List<List<E>> matrix) {
    TreeMap<Integer, List<E>> rows = new TreeMap<>();
    for (List<E> given : matrix) {
      List<E> row = FieldPolynomials.trimmed(field, given);
      for (Map.Entry<Integer, List<E>> known : rows.entrySet()) {
        row = cleared(field, row, known.getKey(), known.getValue());
      }
      if (!row.isEmpty()) {
        int pivot = FieldPolynomials.valuation(field, row);
        List<E> unit = FieldPolynomials.scale(field, row, field.inverse(row.get(pivot)));
        rows.replaceAll((column, known) -> cleared(field, known, pivot, unit));
        rows.put(pivot, unit);
      }
    }
    return new Echelon<>(field, List.copyOf(rows.values()), List.copyOf(rows.keySet()));
  }

  private static <E> List<E> cleared(Field<E> field, List<E> row, int column, List<E> unit) {
    Work.checkpoint();
    E entry = FieldPolynomials.coefficient(field, row, column);
    return field.isZero(entry)
        ? row
        : FieldPolynomials.subtract(field, row, FieldPolynomials.scale(field, unit, entry));
  }

  /** The coefficients that make a column of the matrix from its pivot columns. */
  public List<E> column(int k) {
    return rows.stream().map(row -> FieldPolynomials.coefficient(field, row, k)).toList();
  }
}
