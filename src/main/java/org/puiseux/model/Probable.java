package org.puiseux.model;

/**
 * A result that is not proved. It comes from a random choice, which the seed of the options fixes.
 *
 * @param <T> the type of the result
 * @param value the result
 * @param epsilon the result is wrong for a smaller part of the random choices than this
 */
public record Probable<T>(T value, double epsilon) {}
