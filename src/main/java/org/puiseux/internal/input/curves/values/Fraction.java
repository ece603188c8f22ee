package org.puiseux.internal.input.curves.values;

import org.puiseux.internal.curve.SparsePolynomial;

/**
 * A quotient of polynomials, which need not be in lowest terms.
 *
 * @param denominator not zero; if it is a number, it is 1
 */
public record Fraction(SparsePolynomial numerator, SparsePolynomial denominator) {
  public boolean isPolynomial() {
    return denominator.isConstant();
  }
}
