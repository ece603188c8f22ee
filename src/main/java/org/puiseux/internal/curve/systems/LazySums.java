package org.puiseux.internal.curve.systems;

import org.puiseux.internal.algebra.word.WordField;

/**
 * Vectors of sums of products modulo a small prime, which are reduced only now and then. That is
 * ten times as fast as reducing each product.
 */
final class LazySums {
  /** Every prime is below this, so that a product of two residues is below 2^52. */
  static final long PRIME_LIMIT = 1L << 26;

  /** A residue and so many products add up to less than 2^63. */
  static final int MOST_PRODUCTS = 2_000;

  private LazySums() {}

  /** Adds factor * source[k] to target[offset + k], for k below the count. Both are residues. */
  static void accumulate(long[] target, int offset, long factor, long[] source, int count) {
    for (int k = 0; k < count; k++) {
      target[offset + k] += factor * source[k];
    }
  }

  /** Replaces each sum by its residue, and gives the same array. */
  static long[] reduce(long[] sums, WordField field) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] = field.of(sums[k]);
    }
    return sums;
  }
}
