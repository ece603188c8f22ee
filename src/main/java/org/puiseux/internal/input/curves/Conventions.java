package org.puiseux.internal.input.curves;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.naming.Variables;

/**
 * What the user has decided about the reading of a curve.
 *
 * @param variables null if they are to be found in the text
 * @param squarefree whether a repeated factor is kept once, instead of refused
 * @param leftSideIsFunction whether C is the function in C = 1 + z*C^2, against the alphabet
 */
public record Conventions(
    @Nullable Variables variables, boolean squarefree, boolean leftSideIsFunction) {}
