package org.puiseux.model;

import java.util.Optional;

/**
 * A number field that is larger than that of a curve, under one generator over Q.
 *
 * @param field holds the coefficients of the result; its generator has a ball for its complex value
 * @param definition the minimal polynomial and a number near the root, such as {@code b^2 - 2@1.41}
 * @param generatorOfBase an equation that gives the generator of the curve's field in the new one;
 *     empty for a curve over Q
 */
public record FieldExtension(
    ExactField field, String definition, Optional<String> generatorOfBase) {}
