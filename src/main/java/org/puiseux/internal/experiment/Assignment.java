package org.puiseux.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.puiseux.internal.work.Work;

/** The assignment problem, by the Hungarian method: one shortest augmenting path for each row. */
public final class Assignment {
  private static final int NONE = -1;

  private final double[][] cost;
  private final int size;

  /**
   * The cost of a pair is never below the sum of its two prices, and equal to it if it is chosen.
   */
  private final double[] rowPrice;

  private final double[] columnPrice;

  /** The row of each column. The extra column holds the row that is being placed. */
  private final int[] owner;

  private Assignment(double[][] cost) {
    this.cost = cost;
    this.size = cost.length == 0 ? 0 : cost[0].length;
    this.rowPrice = new double[size];
    this.columnPrice = new double[size + 1];
    this.owner = new int[size + 1];
    Arrays.fill(owner, NONE);
  }

  /**
   * One entry of each row, in distinct columns, of least total (finite) cost. The table has no more
   * rows than columns.
   */
  public static <T> List<T> cheapest(List<List<T>> table, ToDoubleFunction<T> cost) {
    Assignment assignment =
        new Assignment(
            table.stream()
                .map(row -> row.stream().mapToDouble(cost).toArray())
                .toArray(double[][]::new));
    int[] columns = new int[table.size()];
    IntStream.range(0, columns.length).forEach(assignment::place);
    for (int column = 0; column < assignment.size; column++) {
      if (assignment.owner[column] != NONE) {
        columns[assignment.owner[column]] = column;
      }
    }
    return IntStream.range(0, columns.length).mapToObj(r -> table.get(r).get(columns[r])).toList();
  }

  private void place(int row) {
    Work.checkpoint();
    double[] slack = new double[size + 1];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    int[] previous = new int[size];
    boolean[] reached = new boolean[size + 1];
    int column = size;
    owner[column] = row;
    while (owner[column] != NONE) {
      reached[column] = true;
      int from = owner[column];
      int nearest = NONE;
      for (int c = 0; c < size; c++) {
        double reduced = cost[from][c] - rowPrice[from] - columnPrice[c];
        if (!reached[c] && reduced < slack[c]) {
          slack[c] = reduced;
          previous[c] = column;
        }
        if (!reached[c] && (nearest == NONE || slack[c] < slack[nearest])) {
          nearest = c;
        }
      }
      reprice(slack[nearest], reached, slack);
      column = nearest;
    }
    for (; column != size; column = previous[column]) {
      owner[column] = owner[previous[column]];
    }
  }

  private void reprice(double change, boolean[] reached, double[] slack) {
    for (int c = 0; c <= size; c++) {
      if (reached[c]) {
        rowPrice[owner[c]] += change;
        columnPrice[c] -= change;
      } else {
        slack[c] -= change;
      }
    }
  }
}
