package org.puiseux.internal.algebra;

/** The result of a Euclidean division of polynomials. */
public record Division<P>(P quotient, P remainder) {}
