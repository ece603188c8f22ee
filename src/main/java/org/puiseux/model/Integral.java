package org.puiseux.model;

import java.util.Optional;

/**
 * The integral of a rational function of x and y along a path, on one sheet. Just one of the value
 * and the error is present.
 *
 * @param x a regular point of the path
 * @param y the value of the sheet there
 * @param error why there is no value: the integral diverges, or the sheet cannot follow the path
 */
public record Integral(Ball x, Ball y, Optional<Ball> value, Optional<String> error) {}
