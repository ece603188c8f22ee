package org.puiseux.internal.ball.series;

import java.math.BigInteger;

/** Products of integer polynomials, in nearly linear time. */
public final class IntegerPolynomials {
  private IntegerPolynomials() {}

  /** The coefficients of the product below the given length. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int length) {
    BigInteger[] result = GaussianPolynomial.zeros(length);
    if (a.length > 0 && b.length > 0 && length > 0) {
      BigInteger[] product = real(a).times(real(b), length).re;
      System.arraycopy(product, 0, result, 0, product.length);
    }
    return result;
  }

  private static GaussianPolynomial real(BigInteger[] coefficients) {
    return new GaussianPolynomial(coefficients, GaussianPolynomial.zeros(coefficients.length));
  }
}
