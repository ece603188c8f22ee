package org.puiseux.model;

/**
 * Which of the series above a point x0 a value comes from. It is the sum of that cycle's series at
 * t = exp(2 pi i conjugate / e) X^(1/e), where X is x - x0, or 1/x at infinity, and the root is the
 * principal one: the argument of X is taken in (-pi, pi]. An X within 10^-1000 |X| of the negative
 * real axis may count as lying on it.
 *
 * @param cycle the position among the {@link Expansion#branches} of the point, counting from 1
 * @param conjugate from 0 to e - 1
 */
public record SeriesLabel(int cycle, int conjugate) {}
