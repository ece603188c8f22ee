package org.puiseux.internal.curve;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ExactPoint;

/** The points of the x-sphere that a request is about. */
public sealed interface Selection {
  /** Every finite critical point, then infinity. */
  record All() implements Selection {}

  /** Infinity alone. */
  record AtInfinity() implements Selection {}

  /**
   * One point, critical or not.
   *
   * @param minimalPolynomial of the point, irreducible over the curve's field
   */
  record At(ExactPoint point, ExactPolynomial minimalPolynomial) implements Selection {}

  /** The distinct roots, critical or not, of a polynomial over the curve's field. */
  record RootsOf(ExactPolynomial polynomial) implements Selection {}

  /** The finite critical point that is nearest to a point. */
  record Near(ExactPoint point) implements Selection {}
}
