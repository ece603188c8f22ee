package org.puiseux.model;

/**
 * One term of a divisor: a place of the Riemann surface, and its factor.
 *
 * @param factor how often the divisor takes the place
 * @param x the point below the place
 * @param y the value of y at the place
 * @param cycle the C of [X,#C]: the number of the place among the series above x, from 1
 */
public record DivisorPlace(int factor, Value x, Value y, int cycle) {}
