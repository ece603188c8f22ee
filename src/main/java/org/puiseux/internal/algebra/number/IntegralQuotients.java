package org.puiseux.internal.algebra.number;

import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;

/**
 * Bounds for an algebraic number that is written as a quotient U / L of algebraic integers. The
 * rules by which {@link Height} adds its bits also bound all conjugates of U and of L.
 */
public final class IntegralQuotients {
  private IntegralQuotients() {}

  /** The binary logarithm of a bound on all conjugates of U and of L. */
  public static double bits(AlgebraicNumber number) {
    Height height = Height.of(number);
    double bits = height.bits();
    for (Map.Entry<NumberExpression.PolynomialRoot, Double> root : height.roots().entrySet()) {
      // A root times the leading coefficient is integral, and at most twice the largest
      // coefficient.
      bits += root.getValue() * Height.measure(root.getKey().polynomial());
    }
    return bits;
  }

  /**
   * The same for the coefficients of a polynomial over one common L. The bound also holds for the
   * sum of the sizes of their numerators.
   */
  public static double bits(ExactPolynomial polynomial) {
    return Height.measure(polynomial);
  }

  /** A bound on the degree over Q of a field that holds all that a number is made from. */
  public static double degree(AlgebraicNumber number) {
    return Height.of(number).degree();
  }
}
