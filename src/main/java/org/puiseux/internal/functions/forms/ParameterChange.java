package org.puiseux.internal.functions.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * A parametrisation after s t + n has been put in place of t, which keeps the place at infinity.
 *
 * @param map the result
 */
record ParameterChange(RationalMap map, Rational s, NumberFieldElement n) {
  /** The primes at which a curve most often has bad reduction, where saturation is not enough. */
  private static final List<Integer> PRIMES = List.of(2, 3, 5, 7);

  /** Applies the changes t / p and p t + r, and shifts, for as long as the coefficients shrink. */
  static ParameterChange shrinking(RationalMap map) {
    ParameterChange best =
        new ParameterChange(map, Rational.ONE, NumberFieldElement.ZERO).centred();
    while (true) {
      Work.checkpoint();
      List<ParameterChange> candidates = new ArrayList<>(List.of(best));
      for (int p : PRIMES) {
        candidates.add(best.scaled(Rational.of(1, p)).centred());
        for (int r = 0; r < p; r++) {
          candidates.add(best.shifted(NumberFieldElement.of(r)).scaled(Rational.of(p)).centred());
        }
      }
      List<Rational> sizes = candidates.stream().map(change -> change.map.size()).toList();
      int smallest = sizes.indexOf(Collections.min(sizes));
      if (smallest == 0) {
        ParameterChange mirrored = best.scaled(Rational.of(-1));
        return mirrored.map.minusSigns() < best.map.minusSigns() ? mirrored : best;
      }
      best = candidates.get(smallest);
    }
  }

  /** The factors of 1 and of the old parameter in the new one. */
  List<NumberFieldElement> newParameter() {
    Rational inverse = Rational.ONE.divide(s);
    return List.of(n.negate().scale(inverse), NumberFieldElement.of(inverse));
  }

  private ParameterChange centred() {
    return shifted(map.centre());
  }

  private ParameterChange shifted(NumberFieldElement step) {
    return new ParameterChange(map.shifted(step), s, n.add(step.scale(s)));
  }

  private ParameterChange scaled(Rational factor) {
    return new ParameterChange(map.scaled(factor), s.multiply(factor), n);
  }
}
