package org.puiseux.internal.algebra.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * Van Hoeij's lattice: it finds the subsets of m items that solve a series of knapsack problems.
 *
 * <p>A vector has a weight times the multiplicity of each item, and then an entry for each problem.
 * The vector of every solving subset stays in the lattice, and none of its entries exceeds the
 * weight. A basis vector is dropped only with a proof that no such short vector needs it.
 */
final class Knapsack {
  /** Each problem is a congruence modulo 2 to this power. */
  static final int BITS = 36;

  private final int items;
  private final long weight;
  private final WordLattice lattice = new WordLattice();
  private final List<long[]> basis = lattice.basis();

  Knapsack(int items) {
    this.items = items;
    weight = items / 2 + 2L;
    for (int i = 0; i < items; i++) {
      basis.add(new long[items]);
      basis.get(i)[i] = weight;
    }
  }

  /**
   * Adds a problem: the values of a solving subset add up to within 1 of a multiple of 2^BITS,
   * before they were rounded to the nearest integers.
   *
   * @return false if it rules out nothing
   */
  boolean require(long[] values) {
    long[] sums = new long[basis.size()];
    boolean news = false;
    for (int k = 0; k < sums.length; k++) {
      long size = 0;
      for (int i = 0; i < items; i++) {
        sums[k] += basis.get(k)[i] / weight * values[i];
        size += Math.abs(basis.get(k)[i]);
      }
      sums[k] = sums[k] << (Long.SIZE - BITS) >> (Long.SIZE - BITS);
      news |= Math.abs(sums[k]) > size + weight;
    }
    if (news) {
      int length = basis.get(0).length + 1;
      basis.add(0, new long[0]);
      for (int k = 0; k < basis.size(); k++) {
        basis.set(k, Arrays.copyOf(basis.get(k), length));
        basis.get(k)[length - 1] = k == 0 ? 1L << BITS : sums[k - 1];
      }
      if (!lattice.reduce()) {
        throw new LimitExceededException(
            "a polynomial has too many factors modulo every prime to be factored: " + (items + 1));
      }
      dropLongVectors((double) weight * (double) weight * length);
    }
    return news;
  }

  /**
   * The classes of items that no solving subset separates, without the items that are in none. Null
   * while there are more classes than basis vectors.
   */
  @Nullable List<List<Integer>> classes() {
    Map<List<Long>, List<Integer>> classes = new LinkedHashMap<>();
    for (int i = 0; i < items; i++) {
      int item = i;
      List<Long> column = basis.stream().map(vector -> vector[item]).toList();
      if (column.stream().anyMatch(entry -> entry != 0)) {
        classes.computeIfAbsent(column, unused -> new ArrayList<>()).add(i);
      }
    }
    return classes.size() > basis.size() ? null : List.copyOf(classes.values());
  }

  /**
   * Drops the last vectors while their Gram-Schmidt lengths are proved to exceed the bound.
   *
   * <p>Adding multiples of earlier vectors keeps those lengths, whatever the multiples. They are
   * chosen to give nearly orthogonal vectors w. With n vectors, let each computed w be off by at
   * most |w| / 16n, and each cosine be at most 1 / 16n. Then, scaled to length 1, the computed
   * vectors have no singular value below 0.96, by Gershgorin's theorem, and the true ones none
   * below 0.89. So a squared Gram-Schmidt length is above |w|^2 / 2, with room for the rounding of
   * these tests.
   */
  private void dropLongVectors(double squaredBound) {
    int n = basis.size();
    double tolerance = 1.0 / (16 * n);
    double[][] vectors = new double[n][];
    double[][] multiples = new double[n][n];
    double[][] w = new double[n][basis.get(0).length];
    double[] lengths = new double[n];
    for (int k = 0; k < n; k++) {
      Work.checkpoint();
      vectors[k] = Arrays.stream(basis.get(k)).asDoubleStream().toArray();
      multiples[k][k] = 1;
      for (int j = 0; j < k; j++) {
        WordLattice.addMultiple(multiples[k], -lattice.coefficient(k, j), multiples[j], j + 1);
      }
      double magnitude = 0;
      for (int j = 0; j <= k; j++) {
        WordLattice.addMultiple(w[k], multiples[k][j], vectors[j], w[k].length);
        magnitude += Math.abs(multiples[k][j]) * length(vectors[j]);
      }
      lengths[k] = length(w[k]);
      // Each term of w goes through a conversion, a product, and at most n sums.
      boolean proved = (n + 2) * 0x1p-52 * magnitude < tolerance * lengths[k];
      for (int j = 0; j < k && proved; j++) {
        proved =
            Math.abs(WordLattice.dot(w[k], w[j], w[k].length))
                < tolerance * lengths[k] * lengths[j];
      }
      if (!proved) {
        return;
      }
    }
    for (int k = n - 1; k >= 0 && lengths[k] * lengths[k] > 2 * squaredBound; k--) {
      basis.remove(k);
    }
  }

  private static double length(double[] vector) {
    return Math.sqrt(WordLattice.dot(vector, vector, vector.length));
  }
}
