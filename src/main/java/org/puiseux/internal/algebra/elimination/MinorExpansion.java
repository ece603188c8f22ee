package org.puiseux.internal.algebra.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.work.Work;

/**
 * The plan of Laplace's expansion for a sparse matrix. It takes one row after another, and keeps
 * the minors of the rows so far that the later rows can complete. A band of b diagonals on each
 * side has at most (2b choose b) of them; for a tridiagonal matrix this is the three-term
 * recurrence.
 */
public final class MinorExpansion {
  /** With more minors at one row, elimination is the faster way. */
  private static final int MOST_MINORS = 1_000;

  /**
   * One product of the expansion: a minor of the earlier rows, times the entry in a column.
   *
   * @param from the number of that minor
   * @param to the number of the larger minor to which the product is added
   * @param negative whether it is subtracted instead
   */
  public record Product(int from, int column, int to, boolean negative) {}

  /**
   * The products for one row of the matrix.
   *
   * @param minors how many minors they give; after the last row, that is the determinant alone, or
   *     none if it is zero
   */
  public record Step(int row, int minors, List<Product> products) {}

  private final List<BitSet> pattern;
  private final List<Step> steps = new ArrayList<>();

  /** For each column, how many of the rows that are still to come have an entry in it. */
  private final int[] waiting;

  private final BitSet takenRows = new BitSet();
  private final BitSet touchedColumns = new BitSet();

  /** The columns of each minor of the rows so far. */
  private List<BitSet> minors = List.of(new BitSet());

  private MinorExpansion(List<BitSet> pattern) {
    this.pattern = pattern;
    waiting = new int[pattern.size()];
    for (BitSet row : pattern) {
      row.stream().forEach(column -> waiting[column]++);
    }
  }

  /**
   * The plan for a square matrix; empty if it would need too many minors.
   *
   * @param pattern for each row, the columns of its entries that are not zero
   */
  public static Optional<MinorExpansion> of(List<BitSet> pattern) {
    MinorExpansion plan = new MinorExpansion(pattern);
    while (plan.steps.size() < pattern.size()) {
      if (!plan.take(plan.nextRow())) {
        return Optional.empty();
      }
    }
    return Optional.of(plan);
  }

  /** A step for each row, in the order in which the rows are taken. */
  public List<Step> steps() {
    return steps;
  }

  /**
   * The row that leaves the fewest columns with entries both in the rows taken and in the others.
   * So a band is found again after its rows and columns have been permuted.
   */
  private int nextRow() {
    int best = -1;
    int leastGrowth = Integer.MAX_VALUE;
    for (int i = takenRows.nextClearBit(0); i < pattern.size(); i = takenRows.nextClearBit(i + 1)) {
      int growth = 0;
      BitSet row = pattern.get(i);
      for (int j = row.nextSetBit(0); j >= 0; j = row.nextSetBit(j + 1)) {
        growth += (touchedColumns.get(j) ? 0 : 1) - (waiting[j] == 1 ? 1 : 0);
      }
      if (growth < leastGrowth) {
        best = i;
        leastGrowth = growth;
      }
    }
    return best;
  }

  /** Adds the step for a row, unless it has too many minors. */
  private boolean take(int row) {
    Work.checkpoint();
    int[] columns = pattern.get(row).stream().toArray();
    BitSet lastChance = new BitSet();
    for (int column : columns) {
      lastChance.set(column, --waiting[column] == 0);
    }
    Map<BitSet, Integer> numbers = new HashMap<>();
    List<BitSet> larger = new ArrayList<>();
    List<Product> products = new ArrayList<>();
    for (int from = 0; from < minors.size() && larger.size() <= MOST_MINORS; from++) {
      BitSet used = minors.get(from);
      // A column that no later row has must be used by now.
      BitSet missing = (BitSet) lastChance.clone();
      missing.andNot(used);
      for (int column : columns) {
        if (!used.get(column) && missing.cardinality() == (missing.get(column) ? 1 : 0)) {
          BitSet next = (BitSet) used.clone();
          next.set(column);
          if (numbers.putIfAbsent(next, larger.size()) == null) {
            larger.add(next);
          }
          int inversions = countAbove(used, column) + countAbove(takenRows, row);
          products.add(
              new Product(from, column, numbers.getOrDefault(next, 0), inversions % 2 == 1));
        }
      }
    }
    takenRows.set(row);
    touchedColumns.or(pattern.get(row));
    minors = larger;
    steps.add(new Step(row, larger.size(), products));
    return larger.size() <= MOST_MINORS;
  }

  private int countAbove(BitSet set, int index) {
    return set.get(index, pattern.size()).cardinality();
  }
}
