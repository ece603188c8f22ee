package org.puiseux.model;

/**
 * A vertex of a Newton polygon: the monomial y^i x^j.
 *
 * @param i the power of y
 * @param j the power of x
 */
public record Vertex(int i, int j) {}
