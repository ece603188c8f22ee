package org.puiseux.model;

import java.util.Collections;
import java.util.List;

/**
 * A quotient of exact polynomials, which need not be in lowest terms.
 *
 * @param numerator may be zero
 * @param denominator is not zero, and has the same field and variables
 */
public record RationalFunction(Polynomial numerator, Polynomial denominator) {
  /** Refuses a zero denominator, and polynomials that differ in their field or variables. */
  public RationalFunction {
    if (denominator.isZero()) {
      throw new InvalidInputException("division by zero");
    }
    if (!numerator.field().equals(denominator.field())
        || !numerator.variables().equals(denominator.variables())) {
      throw new InvalidInputException(
          "a numerator and its denominator need the same field and variables");
    }
  }

  /** A polynomial, over the denominator 1. */
  public static RationalFunction of(Polynomial polynomial) {
    List<String> variables = polynomial.variables();
    Polynomial.Monomial one =
        new Polynomial.Monomial(
            Collections.nCopies(variables.size(), 0), FieldElement.of(Rational.ONE));
    return new RationalFunction(
        polynomial, new Polynomial(polynomial.field(), variables, List.of(one)));
  }

  /**
   * The quotient, or the numerator alone if the denominator is 1, to be printed in any notation.
   */
  public Formula formula() {
    Formula top = numerator.formula();
    Formula bottom = denominator.formula();
    return bottom.isOne() ? top : new Formula(Formula.Kind.FRACTION, "", List.of(top, bottom));
  }

  /** The plain syntax, such as {@code (x + 1)/y^2}. */
  @Override
  public String toString() {
    return formula().toString();
  }
}
