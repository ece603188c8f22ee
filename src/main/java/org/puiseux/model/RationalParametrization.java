package org.puiseux.model;

import java.util.Optional;

/**
 * A birational map from the line to a curve of genus 0, checked by substitution.
 *
 * @param x as a rational function of one new variable
 * @param y likewise
 * @param t that variable, as a function of the curve's two
 * @param extension the field of the coefficients, if it is larger than that of the curve
 */
public record RationalParametrization(
    RationalFunction x,
    RationalFunction y,
    RationalFunction t,
    Optional<FieldExtension> extension) {}
