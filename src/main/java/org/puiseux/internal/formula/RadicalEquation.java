package org.puiseux.internal.formula;

import java.util.Optional;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.work.Work;

/**
 * An equation in x and y that has roots in it, as it was typed.
 *
 * @param difference its left side minus its right
 * @param solution y itself, if the equation is linear in y
 */
public record RadicalEquation(Subformula difference, Optional<RadicalFunction> solution) {
  /** Whether a series solves the equation for all small positive x, with principal roots. */
  public boolean isSolvedBy(SeriesRoot y, Work work) {
    HalfLine axis = HalfLine.rightOf(AlgebraicNumber.ZERO);
    try {
      return new FormulaGerm(difference, axis, new LeafBalls(), Optional.of(y), work)
          .lead(difference)
          .isZero();
    } catch (FormulaGerm.ZeroDivisor undefined) {
      return false;
    }
  }
}
