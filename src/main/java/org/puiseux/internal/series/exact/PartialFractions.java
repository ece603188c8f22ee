package org.puiseux.internal.series.exact;

import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;

/**
 * The functions x^a y^i / h(x)^k among whose combinations a space of functions is sought.
 *
 * @param denominators the polynomials h: squarefree, and without common roots
 * @param terms linearly independent on the curve, since i is below its degree in y, and a is below
 *     the degree of h unless k is 0
 */
public record PartialFractions(List<ExactPolynomial> denominators, List<Summand> terms) {
  /**
   * The function x^a y^i / h^k.
   *
   * @param h a position among the denominators; 0 if k is 0
   */
  public record Summand(int a, int i, int h, int k) {}
}
