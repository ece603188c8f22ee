package org.puiseux.model;

import java.util.List;
import java.util.Optional;

/**
 * The Riemann-Roch space L(D) of a divisor: the functions f with div f + D >= 0, and zero.
 *
 * @param basis proved to be one, over C. Each denominator is a polynomial in x alone.
 * @param places the terms of D as they were read, in their order
 * @param extension the field of the coefficients, if D is not rational over that of the curve
 */
public record FunctionSpace(
    List<RationalFunction> basis, List<DivisorPlace> places, Optional<FieldExtension> extension) {
  /** Copies the lists. */
  public FunctionSpace {
    basis = List.copyOf(basis);
    places = List.copyOf(places);
  }

  /** The dimension over C. */
  public int dimension() {
    return basis.size();
  }
}
