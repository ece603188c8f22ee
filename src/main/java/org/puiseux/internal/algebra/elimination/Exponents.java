package org.puiseux.internal.algebra.elimination;

import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.ball.LowerHull;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.model.LimitExceededException;

/**
 * The powers of x that can occur in Res_y(F, G): first, first + step, ..., as the supports alone
 * show. F and G are given by their coefficients of the powers of y, and y does not divide both.
 */
public record Exponents(int first, int step, int count) {
  /** The highest degree of a resultant that is computed. */
  private static final int MAX_DEGREE = 1 << 24;

  public static Exponents of(List<ExactPolynomial> f, List<ExactPolynomial> g) {
    long low = -degreeBound(f, g, true);
    long high = degreeBound(f, g, false);
    if (high > MAX_DEGREE) {
      throw new LimitExceededException(
          "the resultant may have degree " + high + ", and the limit is " + MAX_DEGREE);
    }
    return inLattice(f, g, low, high);
  }

  /**
   * The resultant is a power of F's leading coefficient, times G at each root of F. Those roots
   * grow by the slopes of the concave hull of F's degrees, and G no faster than its largest term.
   *
   * @param atZero whether the growth is that in 1/x
   */
  private static long degreeBound(
      List<ExactPolynomial> f, List<ExactPolynomial> g, boolean atZero) {
    long[] degrees = degrees(f, atZero);
    long[] degreesOfG = degrees(g, atZero);
    int d = f.size() - 1;
    int[] hull = LowerHull.vertices(d + 1, i -> f.get(i).isZero() ? LowerHull.ABSENT : -degrees[i]);
    long bound = (g.size() - 1) * degrees[d] + hull[0] * degreesOfG[0];
    for (int side = 1; side < hull.length; side++) {
      int left = hull[side - 1];
      int right = hull[side];
      long largest = Long.MIN_VALUE;
      for (int i = 0; i < g.size(); i++) {
        long growth = degreesOfG[i] * (right - left) + i * (degrees[left] - degrees[right]);
        largest = g.get(i).isZero() ? largest : Math.max(largest, growth);
      }
      bound += largest;
    }
    return bound;
  }

  private static long[] degrees(List<ExactPolynomial> f, boolean atZero) {
    long[] degrees = new long[f.size()];
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = atZero ? -f.get(i).valuation() : f.get(i).degree();
    }
    return degrees;
  }

  /**
   * With m and n the degrees in y, each term of the resultant is a product of n terms of F and m of
   * G, whose powers of y add up to m n. If the differences within the supports span the lattice of
   * (a, b) and (0, step), that fixes its power of x modulo the step.
   */
  private static Exponents inLattice(
      List<ExactPolynomial> f, List<ExactPolynomial> g, long low, long high) {
    long[] basis = {0, 0};
    long step = addSupport(g, basis, addSupport(f, basis, 0));
    if (step <= 1 || step > high - low || basis[0] == 0) {
      return new Exponents((int) low, 1, (int) Math.max(1, high - low + 1));
    }
    int m = f.size() - 1;
    int n = g.size() - 1;
    long turns = (long) m * n / basis[0] % step;
    long residue =
        (long) n * f.get(m).degree() + (long) m * g.get(n).degree() + turns * (basis[1] % step);
    long first = low + Math.floorMod(residue - low, step);
    return new Exponents((int) first, (int) step, (int) ((high - first) / step + 1));
  }

  /** Adds the differences from the leading term to the lattice, and returns its new step. */
  private static long addSupport(List<ExactPolynomial> f, long[] basis, long known) {
    int d = f.size() - 1;
    long step = known;
    for (int i = d; i >= 0 && step != 1; i--) {
      for (int j = f.get(i).degree(); j >= 0 && step != 1; j--) {
        if (!f.get(i).coefficient(j).isZero()) {
          step = Euclid.gcd(step, Math.abs(eliminate(basis, d - i, j - f.get(d).degree())));
        }
      }
    }
    return step;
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
}
