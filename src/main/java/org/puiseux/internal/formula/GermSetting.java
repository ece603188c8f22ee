package org.puiseux.internal.formula;

import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.ball.Magnitude;

/**
 * What a {@link FormulaGerm} is given besides its formula and its half-line.
 *
 * @param unknown what y stands for, if it occurs; the half-line must then be the positive axis
 * @param twists for some roots, the k by which they are exp(2 pi i k / n) times their usual value
 * @param leastValues for some nodes, a size that their value at the start reaches unless it is zero
 * @param mostTerms how many terms in s of one series may be proved to be zero
 */
record GermSetting(
    LeafBalls leaves,
    Optional<SeriesRoot> unknown,
    Map<Subformula, Integer> twists,
    Map<Subformula, Magnitude> leastValues,
    int mostTerms) {
  /** Beyond so many terms, one that is not zero is never looked for. */
  static final int MOST_TERMS = 1 << 16;

  /** For a formula in x alone, with its usual roots. */
  static GermSetting of(LeafBalls leaves, Map<Subformula, Magnitude> leastValues) {
    return new GermSetting(leaves, Optional.empty(), Map.of(), leastValues, MOST_TERMS);
  }

  static GermSetting plain() {
    return of(new LeafBalls(), Map.of());
  }
}
