package org.puiseux.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * An equation in x and y that has roots in it, as it was typed.
 *
 * @param difference its left side minus its right
 * @param solution y itself, if the equation is linear in y
 */
public record RadicalEquation(Subformula difference, Optional<RadicalFunction> solution) {
  /** A short look at a series goes up to this exponent. */
  private static final int FEW_TERMS = 15;

  /** The most choices of the roots that get such a look. */
  private static final int MOST_CHOICES = 256;

  /**
   * Whether a series solves the equation for all small positive x, with principal roots.
   *
   * @param y lies on the equation's curve, so that it is a solution for some choice of the roots.
   *     If a short look refutes all other choices, that saves the long proof for the principal one.
   */
  public boolean isSolvedBy(SeriesRoot y, Work work) {
    if (isRefuted(y, Map.of(), work)) {
      return false;
    }
    if (difference.conjugates() <= MOST_CHOICES
        && choices().stream().skip(1).allMatch(twists -> isRefuted(y, twists, work))) {
      return true;
    }
    try {
      return vanishes(y, Map.of(), GermSetting.MOST_TERMS, work);
    } catch (FormulaGerm.ZeroDivisor undefined) {
      return false;
    }
  }

  /** All choices of the roots, of which the first is the principal one. */
  private List<Map<Subformula, Integer>> choices() {
    List<Map<Subformula, Integer>> choices = new ArrayList<>(List.of(Map.of()));
    for (Subformula root : difference.parts()) {
      for (Map<Subformula, Integer> earlier : List.copyOf(choices)) {
        for (int k = 1; k < root.index(); k++) {
          Map<Subformula, Integer> twists = new HashMap<>(earlier);
          twists.put(root, k);
          choices.add(twists);
        }
      }
    }
    return choices;
  }

  private boolean isRefuted(SeriesRoot y, Map<Subformula, Integer> twists, Work work) {
    try {
      return !vanishes(y, twists, FEW_TERMS, work);
    } catch (FormulaGerm.ZeroDivisor | LimitExceededException undecided) {
      return false;
    }
  }

  private boolean vanishes(SeriesRoot y, Map<Subformula, Integer> twists, int terms, Work work) {
    GermSetting setting = new GermSetting(new LeafBalls(), Optional.of(y), twists, Map.of(), terms);
    HalfLine axis = HalfLine.rightOf(AlgebraicNumber.ZERO);
    return new FormulaGerm(difference, axis, setting, work).lead(difference).isZero();
  }
}
