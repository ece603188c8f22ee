package org.puiseux.internal.curve;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;

/** Exact curves and polynomials from text, for tests below the public API. */
public final class Curves {
  private Curves() {}

  public static BivariatePolynomial of(String text) {
    return ParsedCurve.of(text, GivenField.NONE, Variables.declared("x", "y"), false).curve();
  }

  public static ExactPolynomial inX(String text) {
    return of("y+(" + text + ")").coefficients().get(0);
  }

  public static NumberField field(String text) {
    return GivenField.parse(text).field();
  }

  public static CriticalLocus locus(String text) {
    return CriticalLocus.of(of(text), Work.sequential());
  }

  /** Null if the curve has a repeated factor. */
  public static @Nullable CriticalLocus locusIfValid(String text) {
    try {
      return locus(text);
    } catch (InvalidInputException refused) {
      return null;
    }
  }
}
