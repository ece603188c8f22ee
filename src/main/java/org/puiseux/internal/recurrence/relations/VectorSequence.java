package org.puiseux.internal.recurrence.relations;

import java.util.function.Supplier;

/**
 * Vectors of rational functions over Q, more of them than they have entries. Each is a vector of
 * integer polynomials over a denominator, and each denominator divides the next.
 */
public abstract sealed class VectorSequence permits ListedVectors, DerivativeVectors {
  /**
   * One vector modulo a prime.
   *
   * @param values of each entry, at the points of a grid
   * @param degree a bound for that of the numerators; if the grid has no more points than that, the
   *     values mean nothing
   * @param denominatorDegree that of the denominator over Z
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Image(long[][] values, int degree, int denominatorDegree) {}

  /** The number of entries of a vector. */
  abstract int dimension();

  /** The vectors one after another. The caller may change their values. */
  abstract Supplier<Image> on(FourierGrid grid);

  /**
   * Write the vectors up to one over the denominator of that one. Then the sizes of the
   * coefficients of each numerator have a sum below 2 to this power.
   *
   * @param last the position of that vector
   */
  abstract long bits(int last);
}
