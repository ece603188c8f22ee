package org.puiseux.internal.input.curves.grammar;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Token;

/**
 * What the first reading of a text shows, before anything is expanded.
 *
 * @param isEquation whether it has two sides
 * @param isValue whether it is no equation, has no y, and has a root or a denominator in x
 * @param radical its first root of something that is not a number; null if there is none
 * @param weight the degree of all its terms, counting a third variable; NaN if they differ
 * @param decimalDigits the most significant digits of a number with a decimal point
 * @param notes what the parser assumed
 */
public record TextSummary(
    boolean isEquation,
    boolean isValue,
    @Nullable Token radical,
    double weight,
    int decimalDigits,
    Set<String> notes) {
  public boolean isHomogeneous() {
    return !Double.isNaN(weight);
  }
}
