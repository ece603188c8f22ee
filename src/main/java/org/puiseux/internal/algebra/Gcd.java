package org.puiseux.internal.algebra;

/** A greatest common divisor of two polynomials, and their quotients by it. */
public record Gcd<P>(P common, P left, P right) {}
