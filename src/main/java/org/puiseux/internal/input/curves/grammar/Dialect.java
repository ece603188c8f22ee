package org.puiseux.internal.input.curves.grammar;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Token.Kind;

/**
 * The habits of one text that change how its signs are read.
 *
 * @param singular whether digits after a name are known to be exponents, as in Singular
 * @param called the variable that is written as a function of the other, as in A(x); or null
 * @param mayOmitArgument whether that variable may also stand alone
 */
public record Dialect(boolean singular, @Nullable Kind called, boolean mayOmitArgument) {
  public static final Dialect PLAIN = new Dialect(false, null, false);
}
