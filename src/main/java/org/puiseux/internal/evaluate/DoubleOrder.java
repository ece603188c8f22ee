package org.puiseux.internal.evaluate;

import static org.puiseux.internal.ball.ComplexDoubles.largerPart;

import org.puiseux.internal.roots.Spacing;

/**
 * Puts values in doubles into the order that they have as balls, or returns false. A value is three
 * entries of an array: its two parts and its error. A comparison with NaN proves nothing.
 */
final class DoubleOrder {
  /** Covers the rounding of a difference and of a sum of errors. */
  private static final double SLACK = 1.01;

  private DoubleOrder() {}

  /**
   * By real part, and then by imaginary part. Real parts that the errors do not tell apart count as
   * equal only for a pair of complex conjugates.
   *
   * @param symmetric whether the conjugate of each value is a value too
   */
  static boolean sort(double[] z, int count, boolean symmetric) {
    for (int i = 3; i < 3 * count; i += 3) {
      for (int j = i; j > 0; j -= 3) {
        boolean decided = Math.abs(z[j] - z[j - 3]) > SLACK * (z[j + 2] + z[j - 1]);
        if (!decided && !(symmetric && areConjugate(z, count, j, j - 3))) {
          return false;
        }
        if (decided ? z[j - 3] < z[j] : z[j - 2] < z[j + 1]) {
          break;
        }
        for (int k = j; k < j + 3; k++) {
          double held = z[k];
          z[k] = z[k - 3];
          z[k - 3] = held;
        }
      }
    }
    return true;
  }

  /** Replaces each sum, whose error lacks a tail, by the one root that it meets. */
  static boolean replace(double[] sums, double tail, double[] roots, int count) {
    for (int at = 0; at < 3 * count; at += 3) {
      int root = only(roots, count, sums[at], sums[at + 1], sums[at + 2] + tail);
      if (root < 0) {
        return false;
      }
      System.arraycopy(roots, root, sums, at, 3);
    }
    return true;
  }

  private static boolean areConjugate(double[] z, int count, int a, int b) {
    return only(z, count, z[a], -z[a + 1], z[a + 2]) == b;
  }

  /** Where the only value starts that may lie in a disc; negative if there is no single one. */
  private static int only(double[] z, int count, double re, double im, double radius) {
    return 3
        * Spacing.only(
            count,
            k -> {
              boolean apart =
                  largerPart(z[3 * k] - re, z[3 * k + 1] - im) > SLACK * (z[3 * k + 2] + radius);
              return !apart;
            });
  }
}
