package org.puiseux.internal.input.curves;

/**
 * A quotient of polynomials, which need not be in lowest terms.
 *
 * @param denominator not zero; if it is a number, it is 1
 */
record Fraction(Sparse numerator, Sparse denominator) {
  boolean isPolynomial() {
    return denominator.isConstant();
  }
}
