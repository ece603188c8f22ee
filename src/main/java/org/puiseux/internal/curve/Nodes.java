package org.puiseux.internal.curve;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.MonogenicRing;
import org.puiseux.internal.algebra.WordField;
import org.puiseux.internal.algebra.WordPolynomials;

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
   * node. False proves nothing. Any prime will do: polynomials that are coprime modulo a prime, at
   * which one keeps its degree, are coprime.
   */
  public static boolean provedAbove(CriticalLocus locus, ExactPolynomial doubleRoots) {
    ExactCurve curve = locus.curve();
    long count = (2L * curve.degreeY() - 3) * curve.degreeX() + 1;
    if (curve.degreeY() < 2
        || count > (long) VALUES_PER_DEGREE * locus.integralResultant().degree()) {
      return false;
    }
    MonogenicRing order = new MonogenicRing(curve.field());
    Exponents exponents = new Exponents(0, 1, (int) count);
    long bound = WordField.LIMIT;
    WordPolynomials ring;
    long[] generators;
    do {
      ring = new WordPolynomials(WordField.below(bound, 2L * ResultantImage.period(exponents)));
      bound = ring.field().prime();
      generators = ring.roots(ring.field().of(order.modulus()));
    } while (generators.length == 0);
    long[] points = ring.evaluateEach(order.numerator(doubleRoots), generators[0]);
    SparseCurve.Image image =
        new SparseCurve(curve, order, locus.denominator()).reduce(ring, generators[0]);
    long[] subresultant = new ResultantImage(ring.field(), exponents, 1).coefficients(image);
    return points[points.length - 1] != 0
        && ring.gcd(WordPolynomials.trim(subresultant), points).length == 1;
  }
}
