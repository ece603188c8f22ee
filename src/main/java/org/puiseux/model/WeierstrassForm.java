package org.puiseux.model;

import java.util.List;
import java.util.Optional;

/**
 * A birational map between a curve of genus 1 and the cubic v^2 + a1 u v + a3 v = u^3 + a2 u^2 + a4
 * u + a6, checked by substitution.
 *
 * @param equation the left side minus the right side, in two new variables
 * @param coefficients a1, a2, a3, a4 and a6, as polynomials in no variable
 * @param j the j-invariant, likewise
 * @param u as a function of the curve's variables, with a double pole
 * @param v likewise, with a triple pole at the same place
 * @param x as a function of the new variables
 * @param y likewise
 * @param extension the field of the coefficients, if it is larger than that of the curve
 */
public record WeierstrassForm(
    Polynomial equation,
    List<Polynomial> coefficients,
    Polynomial j,
    RationalFunction u,
    RationalFunction v,
    RationalFunction x,
    RationalFunction y,
    Optional<FieldExtension> extension) {
  /** Copies the list. */
  public WeierstrassForm {
    coefficients = List.copyOf(coefficients);
  }
}
