package org.puiseux.internal.curve.systems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.work.Work;

/**
 * Hermite-Padé approximation modulo a prime, by the algorithm of Beckermann and Labahn. For m power
 * series f_j it keeps m rows of polynomials p_j, with sum p_j f_j = 0 up to the order reached. Each
 * such relation of degree at most n is a combination of the rows of degree at most n.
 *
 * <p>In a row, the coefficient of x^k in p_j has the position k m + j.
 */
final class OrderBasis {
  private final WordField field;
  private final int count;
  private final int order;
  private final int[] degrees;

  /** The sum that each row gives; those of the targets follow. */
  private final long[][] residuals;

  /** The rows, and then those of the targets; none if only the degrees are wanted. */
  private final long[][] rows;

  /** For each degree, the order after the last step in which a row of that degree was the pivot. */
  private final int[] lastUse;

  private OrderBasis(
      WordField field, List<long[]> series, List<long[]> targets, int order, boolean withRows) {
    this.field = field;
    this.count = series.size();
    this.order = order;
    degrees = new int[count];
    lastUse = new int[order + 1];
    residuals =
        Stream.concat(series.stream(), targets.stream())
            .map(f -> Arrays.copyOf(f, order))
            .toArray(long[][]::new);
    rows = new long[withRows ? residuals.length : 0][count];
    for (int i = 0; withRows && i < count; i++) {
      rows[i][i] = 1;
    }
    for (int k = 0; k < order; k++) {
      Work.checkpoint();
      raiseOrder(k);
      if ((k + 1) % LazySums.MOST_PRODUCTS == 0 || k + 1 == order) {
        Stream.of(residuals, rows).flatMap(Arrays::stream).forEach(v -> LazySums.reduce(v, field));
      }
    }
  }

  /** Finds only the degrees of the rows, which takes half the time. */
  static OrderBasis degrees(WordField field, List<long[]> series, int order) {
    return new OrderBasis(field, series, List.of(), order, false);
  }

  /**
   * Finds the rows too.
   *
   * @param series the first is 1
   * @param targets further series, each of which is approximated by a combination of least degree
   */
  static OrderBasis of(WordField field, List<long[]> series, List<long[]> targets, int order) {
    return new OrderBasis(field, series, targets, order, true);
  }

  /**
   * The row of least degree that has a term x^k clears it in the others, and is multiplied by x.
   */
  private void raiseOrder(int k) {
    for (long[] residual : residuals) {
      residual[k] = field.of(residual[k]);
    }
    int pivot = -1;
    for (int i = 0; i < count; i++) {
      if (residuals[i][k] != 0 && (pivot < 0 || degrees[i] < degrees[pivot])) {
        pivot = i;
      }
    }
    if (pivot < 0) {
      return;
    }
    long[] tail = LazySums.reduce(Arrays.copyOfRange(residuals[pivot], k, order), field);
    if (rows.length > 0) {
      LazySums.reduce(rows[pivot], field);
    }
    long scale = field.negate(field.inverse(tail[0]));
    for (int i = 0; i < residuals.length; i++) {
      if (i != pivot && residuals[i][k] != 0) {
        long factor = field.multiply(residuals[i][k], scale);
        LazySums.accumulate(residuals[i], k, factor, tail, tail.length);
        if (rows.length > 0) {
          int length = rows[pivot].length;
          rows[i] = rows[i].length < length ? Arrays.copyOf(rows[i], length) : rows[i];
          LazySums.accumulate(rows[i], 0, factor, rows[pivot], length);
        }
      }
    }
    System.arraycopy(tail, 0, residuals[pivot], k + 1, tail.length - 1);
    if (rows.length > 0) {
      long[] shifted = new long[rows[pivot].length + count];
      System.arraycopy(rows[pivot], 0, shifted, count, rows[pivot].length);
      rows[pivot] = shifted;
    }
    lastUse[degrees[pivot]++] = k + 1;
  }

  /** The least degree of a relation. */
  int leastDegree() {
    return Arrays.stream(degrees).min().orElseThrow();
  }

  /** The dimension of the space of the relations of least degree. */
  int relations() {
    int least = leastDegree();
    return (int) Arrays.stream(degrees).filter(degree -> degree == least).count();
  }

  /** The order from which on the relations of least degree have not changed. */
  int settledAt() {
    return Arrays.stream(lastUse, 0, leastDegree() + 1).max().orElseThrow();
  }

  /** A row of least degree. */
  long[] relation() {
    int least = leastDegree();
    return rows[IntStream.range(0, count).filter(i -> degrees[i] == least).min().orElseThrow()];
  }

  /** The row whose sum is the negative of the target of an index, up to the order. */
  long[] cancelling(int target) {
    return rows[count + target];
  }
}
