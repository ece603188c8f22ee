package org.puiseux.model;

/**
 * The term {@code coefficient * t^k} of a series.
 *
 * @param k the power of the local parameter t; negative at a pole
 * @param coefficient holds the true coefficient
 */
public record Term(int k, Ball coefficient) {}
