package org.puiseux.internal.input.curves;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.model.InvalidInputException;

/**
 * What the user has decided about the reading of a curve.
 *
 * @param variables null if they are to be found in the text
 * @param function the name that was chosen as the function; null if none was
 * @param squarefree whether a repeated factor is kept once, instead of refused
 * @param leftSideIsFunction whether C is the function in C = 1 + z*C^2, against the alphabet
 */
public record Conventions(
    @Nullable Variables variables,
    @Nullable String function,
    boolean squarefree,
    boolean leftSideIsFunction) {
  /** The conventions of a user who has not chosen the function by itself. */
  public Conventions(
      @Nullable Variables variables, boolean squarefree, boolean leftSideIsFunction) {
    this(variables, null, squarefree, leftSideIsFunction);
  }

  /** Refuses a name that has been given two roles. */
  public void check(GivenField given) {
    if (variables != null && function != null && !variables.y().equals(function)) {
      throw new InvalidInputException(
          "the function is named twice, as " + variables.y() + " and as " + function);
    }
    if (function != null) {
      given.requireFree(function);
    }
  }
}
