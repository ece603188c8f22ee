package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Branch;
import org.puiseux.model.Term;

/** Decides how narrow each coefficient of a cycle must be, and writes the cycle in decimals. */
final class BranchDigits {
  private final Cycle cycle;
  private final Magnitude[] tolerances;

  BranchDigits(Cycle cycle, Magnitude part) {
    this.cycle = cycle;
    BallPolynomial coefficients = cycle.coefficients();
    Magnitude[] scales = scalesOfZero(coefficients);
    tolerances = new Magnitude[coefficients.size()];
    for (int k = 0; k < tolerances.length; k++) {
      Magnitude gap = cycle.gaps().getOrDefault(k + cycle.start(), Magnitude.HUGE);
      tolerances[k] = Decimals.tolerance(coefficients.get(k), part, scales[k]).min(gap.scaled(-2));
    }
  }

  /**
   * What a ball that holds zero is measured against: the smaller of its nearest neighbours that are
   * not zero, or 1. The largest coefficient would do, but could hide a term of a growing series.
   */
  private static Magnitude[] scalesOfZero(BallPolynomial coefficients) {
    Magnitude[] scales = new Magnitude[coefficients.size()];
    Magnitude before = Magnitude.HUGE;
    for (int k = 0; k < scales.length; k++) {
      before = coefficients.get(k).excludesZero() ? coefficients.get(k).lower() : before;
      scales[k] = before;
    }
    Magnitude after = Magnitude.HUGE;
    for (int k = scales.length - 1; k >= 0; k--) {
      after = coefficients.get(k).excludesZero() ? coefficients.get(k).lower() : after;
      Magnitude least = scales[k].min(after);
      scales[k] = least.equals(Magnitude.HUGE) ? Magnitude.ONE : least;
    }
    return scales;
  }

  /** The largest ratio of a radius to what is allowed. */
  Magnitude excess() {
    Magnitude excess = Magnitude.ZERO;
    for (int k = 0; k < tolerances.length; k++) {
      Magnitude radius = cycle.coefficients().get(k).radius();
      excess = excess.max(radius.dividedBy(Decimals.allowedRadius(tolerances[k])));
    }
    return excess;
  }

  Branch toBranch() {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < tolerances.length; k++) {
      Work.checkpoint();
      ComplexBall coefficient = cycle.coefficients().get(k);
      if (!coefficient.isZero()) {
        terms.add(new Term(k + cycle.start(), Decimals.toBall(coefficient, tolerances[k])));
      }
    }
    return new Branch(cycle.ramification(), cycle.regularity(), cycle.end(), terms);
  }
}
