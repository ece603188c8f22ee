package org.puiseux.model;

/** A point of the Riemann sphere: a {@link Ball} that holds it, or {@link Infinity}. */
public sealed interface Value permits Ball, Infinity {}
