package org.puiseux.internal.curve;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.elimination.Resultant;

/**
 * Recognises ordinary nodes without factoring. Above a double root of R where the first principal
 * subresultant coefficient of F and F_y is not zero, F has one double root in y and no other
 * repeated one. The two series through it then differ in their terms of order 1.
 */
public final class Nodes {
  /** Beyond this many values for each degree of R, the curve is too sparse for the test to pay. */
  private static final int VALUES_PER_DEGREE = 32;

  private Nodes() {}

  /**
   * True only if every root of a polynomial, whose roots are double roots of R, lies under one
   * node. False proves nothing.
   */
  public static boolean provedAbove(CriticalLocus locus, ExactPolynomial doubleRoots) {
    BivariatePolynomial curve = locus.curve();
    long count = (2L * curve.degreeY() - 3) * curve.degreeX() + 1;
    if (curve.degreeY() < 2
        || count > (long) VALUES_PER_DEGREE * locus.integralResultant().degree()) {
      return false;
    }
    return Resultant.avoidsSubresultant(curve.coefficients(), (int) count, doubleRoots);
  }
}
