package org.puiseux.internal.surface;

import org.puiseux.internal.algebra.ExactPolynomial;

/**
 * A multiple of a place.
 *
 * @param vanishing a polynomial other than zero that has the place's x as a root, if that is finite
 */
public record DivisorTerm(int factor, Place place, ExactPolynomial vanishing) {}
