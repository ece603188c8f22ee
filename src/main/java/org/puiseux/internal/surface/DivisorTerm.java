package org.puiseux.internal.surface;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.DivisorPlace;

/**
 * A multiple of a place.
 *
 * @param vanishing a polynomial other than zero that has the place's x as a root, if that is finite
 */
public record DivisorTerm(int factor, Place place, ExactPolynomial vanishing) {
  /** The term as a result shows it, with y to a number of digits. */
  public DivisorPlace decimal(int digits, Work work) {
    return new DivisorPlace(factor, place.point().name(), place.y(digits, work), place.cycle() + 1);
  }
}
