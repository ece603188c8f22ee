package org.puiseux.internal.curve.systems;

/**
 * A quotient of polynomials in x and several unknowns, which need not be in lowest terms.
 *
 * @param denominator not zero
 */
public record MultivariateFraction(
    MultivariatePolynomial numerator, MultivariatePolynomial denominator) {}
