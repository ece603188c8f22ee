package org.puiseux.internal.recurrence.relations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * The first relation p_0 v_0 + ... + p_m v_m = 0 among some vectors, modulo a prime. The p_j are
 * polynomials with no common factor, and p_m is monic.
 *
 * @param last the position m; the vectors before it are independent
 * @param leadingDegree that of p_m
 * @param width one more than the highest degree of a p_j
 * @param coefficients those of p_j start at j * width
 */
@SuppressWarnings("ArrayRecordComponent")
record RelationImage(int last, int leadingDegree, int width, long[] coefficients) {
  /** An unlucky prime gives a smaller image than the others do, and never a larger one. */
  int compareSize(RelationImage other) {
    return Arrays.compare(
        new int[] {last, leadingDegree, width},
        new int[] {other.last, other.leadingDegree, other.width});
  }

  /**
   * What one grid gave.
   *
   * @param image null if the grid has too few points
   * @param independent how many vectors were seen to be independent
   */
  record Attempt(@Nullable RelationImage image, int independent) {}

  /**
   * Solves for the relation at every point of a grid, and interpolates. The relation holds at all
   * the points, so it is an identity if its degree is below their number.
   *
   * @throws FourierGrid.UnluckyPoint if a pivot or a denominator vanishes at a point
   */
  static Attempt on(VectorSequence vectors, FourierGrid grid) {
    Supplier<VectorSequence.Image> images = vectors.on(grid);
    Elimination elimination = new Elimination(grid, vectors.dimension());
    int excess = 0;
    for (int independent = 0; ; independent++) {
      VectorSequence.Image next = images.get();
      excess = Math.max(excess, next.degree() - next.denominatorDegree());
      int degree = excess + next.denominatorDegree();
      if (degree >= grid.size()) {
        return new Attempt(null, independent);
      }
      long[][] ratios = elimination.add(next.values());
      if (ratios != null) {
        return new Attempt(interpolated(grid, ratios, grid.size() - degree), independent);
      }
    }
  }

  /**
   * The relation from the values of the p_j / p_m.
   *
   * @param room the most coefficients that a p_j may have
   */
  private static @Nullable RelationImage interpolated(FourierGrid grid, long[][] ratios, int room) {
    long[] combination = new long[grid.size()];
    for (long[] ratio : ratios) {
      grid.field().addMultiple(combination, 0, grid.arbitrary(), ratio, ratio.length);
    }
    long[][] polynomials = new long[ratios.length + 1][];
    polynomials[ratios.length] = denominator(grid, grid.interpolant(combination));
    long[] leading = grid.values(polynomials[ratios.length]);
    int width = polynomials[ratios.length].length;
    for (int j = 0; j < ratios.length && width <= room; j++) {
      polynomials[j] = grid.interpolant(grid.product(ratios[j], leading));
      width = Math.max(width, polynomials[j].length);
    }
    if (width > Math.min(room, grid.size() / 2)) {
      return null;
    }
    long[] flat = new long[polynomials.length * width];
    for (int j = 0; j < polynomials.length; j++) {
      System.arraycopy(polynomials[j], 0, flat, j * width, polynomials[j].length);
    }
    return new RelationImage(ratios.length, polynomials[ratios.length].length - 1, width, flat);
  }

  /**
   * Cauchy's interpolation: the least monic denominator of a fraction that agrees with a polynomial
   * on the grid, and whose numerator has a degree below half the number of points.
   */
  private static long[] denominator(FourierGrid grid, long[] polynomial) {
    WordPolynomials ring = new WordPolynomials(grid.field());
    long[] previous = grid.vanishing();
    long[] current = polynomial;
    long[] previousCofactor = {};
    long[] cofactor = {1};
    while (current.length > grid.size() / 2) {
      Work.checkpoint();
      long[] quotient = ring.divideInPlace(previous, previous.length, current, current.length);
      long[] remainder = WordPolynomials.trim(previous);
      long[] next = Arrays.copyOf(previousCofactor, quotient.length + cofactor.length - 1);
      for (int k = 0; k < quotient.length; k++) {
        ring.field()
            .addMultiple(next, k, ring.field().negate(quotient[k]), cofactor, cofactor.length);
      }
      previous = current;
      current = remainder;
      previousCofactor = cofactor;
      cofactor = next;
    }
    return ring.scale(cofactor, ring.field().inverse(cofactor[cofactor.length - 1]));
  }

  /** Gaussian elimination at all points at once, one vector after another. */
  private static final class Elimination {
    /**
     * A vector, less multiples of the earlier ones, and divided by its pivot.
     *
     * @param row of the pivot
     * @param rest the entries in the rows that had no pivot yet
     * @param added the multiples of the earlier reduced vectors that were added to it
     * @param inverse of the pivot
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Reduced(int row, long[][] rest, long[][] added, long[] inverse) {}

    private final FourierGrid grid;
    private final int dimension;
    private final List<Reduced> basis = new ArrayList<>();

    Elimination(FourierGrid grid, int dimension) {
      this.grid = grid;
      this.dimension = dimension;
    }

    /** Null if the vector is independent; else the multiples of the earlier ones that cancel it. */
    long @Nullable [][] add(long[][] vector) {
      long[][] added = new long[basis.size()][];
      for (int j = 0; j < added.length; j++) {
        Work.checkpoint();
        Reduced earlier = basis.get(j);
        added[j] = grid.negated(vector[earlier.row]);
        vector[earlier.row] = FourierGrid.ZERO;
        for (int i = 0; i < dimension; i++) {
          vector[i] = grid.plusProduct(vector[i], added[j], earlier.rest[i]);
        }
      }
      for (int row = 0; row < dimension; row++) {
        if (WordPolynomials.trim(vector[row]).length > 0) {
          long[] inverse = grid.inverse(vector[row]);
          for (int i = 0; i < dimension; i++) {
            vector[i] = i <= row ? FourierGrid.ZERO : grid.product(vector[i], inverse);
          }
          basis.add(new Reduced(row, vector, added, inverse));
          return null;
        }
      }
      for (int j = added.length - 1; j >= 0; j--) {
        added[j] = grid.product(added[j], basis.get(j).inverse);
        for (int i = 0; i < j; i++) {
          added[i] = grid.plusProduct(added[i], added[j], basis.get(j).added[i]);
        }
      }
      return added;
    }
  }
}
