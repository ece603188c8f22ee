package org.puiseux.internal.experiment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.puiseux.model.Value;

/**
 * One run of one method above one point.
 *
 * @param expected the true ramification indices, largest first
 * @param found those that the method gave, if it gave any
 * @param measurements empty unless the ramification indices are right
 * @param offset for a value near the point, x - x0
 * @param seconds what the run took; NaN if it was not timed
 */
public record Trial(
    Setting setting,
    Value point,
    Outcome outcome,
    List<Integer> expected,
    List<Integer> found,
    List<Measurement> measurements,
    Optional<BigDecimal> offset,
    double seconds) {
  private static final int TIMED_RUNS = 3;

  Trial(
      Setting setting,
      Value point,
      Outcome outcome,
      List<Integer> expected,
      List<Integer> found,
      List<Measurement> measurements) {
    this(setting, point, outcome, expected, found, measurements, Optional.empty(), Double.NaN);
  }

  /** The correct digits of the worst coefficient; none if the run gave no coefficients. */
  public double correct() {
    return measurements.stream().mapToDouble(Measurement::correct).min().orElse(0);
  }

  Trial at(BigDecimal h) {
    return new Trial(
        setting, point, outcome, expected, found, measurements, Optional.of(h), seconds);
  }

  Trial taking(double time) {
    return new Trial(setting, point, outcome, expected, found, measurements, offset, time);
  }

  /** The least time of a few runs, if the plan asks for it. A run that breaks down counts too. */
  static double seconds(Plan plan, Supplier<?> run) {
    if (!plan.timed()) {
      return Double.NaN;
    }
    long least = Long.MAX_VALUE;
    for (int n = 0; n < TIMED_RUNS; n++) {
      long start = System.nanoTime();
      Reference.attempt(run);
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1e9;
  }
}
