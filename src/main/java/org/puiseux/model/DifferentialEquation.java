package org.puiseux.model;

import java.util.List;

/**
 * The linear differential equation p_0 y + p_1 y' + ... + p_r y^(r) = 0.
 *
 * @param coefficients the polynomials p_0 to p_r in the curve's variable. They have no common
 *     factor, their coefficients have coprime integer coordinates, and the leading one of p_r is a
 *     positive integer.
 */
public record DifferentialEquation(List<Polynomial> coefficients) {
  /** Copies the list. */
  public DifferentialEquation {
    coefficients = List.copyOf(coefficients);
  }

  /** The order r. */
  public int order() {
    return coefficients.size() - 1;
  }

  /** The highest degree of a coefficient. */
  public int degree() {
    return coefficients.stream().mapToInt(p -> p.degree(p.variables().get(0))).max().orElse(-1);
  }
}
