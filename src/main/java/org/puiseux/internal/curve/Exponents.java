package org.puiseux.internal.curve;

import org.puiseux.model.LimitExceededException;

/**
 * The powers of x that can occur in Res_y(F, F_y): first, first + step, ..., as the support of F
 * alone shows.
 */
public record Exponents(int first, int step, int count) {
  /** The highest degree of a resultant that is computed. */
  private static final int MAX_DEGREE = 1 << 24;

  static Exponents of(ExactCurve curve) {
    int d = curve.degreeY();
    long[] lowest = new long[d + 1];
    long[] highest = new long[d + 1];
    for (int i = 0; i <= d; i++) {
      lowest[i] = -curve.coefficients().get(i).valuation();
      highest[i] = curve.coefficients().get(i).degree();
    }
    long low = -degreeBound(curve, lowest);
    long high = degreeBound(curve, highest);
    if (high > MAX_DEGREE) {
      throw new LimitExceededException(
          "the resultant may have degree " + high + ", and the limit is " + MAX_DEGREE);
    }
    return inLattice(curve, Math.max(0, low), high);
  }

  /**
   * With h the concave hull of the degrees, the roots in y grow by the slopes of h, and a
   * difference of two roots no faster than the larger. That gives h(d) + 2 (h(1) + ... + h(d - 1)).
   */
  private static long degreeBound(ExactCurve curve, long[] degrees) {
    int d = curve.degreeY();
    int left = curve.coefficients().get(0).isZero() ? 1 : 0;
    // The trapezoids below count both ends once; h(0) is not wanted, and h(1) is wanted twice.
    long bound = left == 0 ? -degrees[0] : degrees[1];
    if (d == 1) {
      return degrees[1];
    }
    while (left < d) {
      int right = d;
      for (int i = d - 1; i > left; i--) {
        boolean steeper =
            (degrees[i] - degrees[left]) * (right - left)
                > (degrees[right] - degrees[left]) * (i - left);
        right = steeper && !curve.coefficients().get(i).isZero() ? i : right;
      }
      bound += (degrees[left] + degrees[right]) * (right - left);
      left = right;
    }
    return bound;
  }

  /**
   * Each term of the resultant is a product of 2d - 1 terms of F whose powers of y add up to d^2.
   * If the differences in the support span the lattice of (a, b) and (0, step), that fixes its
   * power of x modulo the step.
   */
  private static Exponents inLattice(ExactCurve curve, long low, long high) {
    int d = curve.degreeY();
    int corner = curve.leadingCoefficient().degree();
    long[] basis = {0, 0};
    long step = 0;
    for (int i = d; i >= 0 && step != 1; i--) {
      for (int j = curve.coefficients().get(i).degree(); j >= 0 && step != 1; j--) {
        if (!curve.coefficient(i, j).isZero()) {
          step = gcd(step, Math.abs(eliminate(basis, d - i, j - corner)));
        }
      }
    }
    if (step <= 1 || step > high - low || basis[0] == 0) {
      return new Exponents((int) low, 1, (int) Math.max(1, high - low + 1));
    }
    long turns = (long) d * (d - 1) / basis[0] % step;
    long residue = (2L * d - 1) * corner + turns * (basis[1] % step);
    long first = low + Math.floorMod(residue - low, step);
    return new Exponents((int) first, (int) step, (int) ((high - first) / step + 1));
  }

  /** Euclid's algorithm on the first entries of two vectors; returns the j of the (0, j) left. */
  private static long eliminate(long[] basis, long i, long j) {
    if (i == 0) {
      return j;
    }
    long quotient = basis[0] / i;
    long nextI = basis[0] - quotient * i;
    long nextJ = Math.subtractExact(basis[1], Math.multiplyExact(quotient, j));
    basis[0] = i;
    basis[1] = j;
    return eliminate(basis, nextI, nextJ);
  }

  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
