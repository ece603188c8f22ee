package org.puiseux.internal.experiment;

import java.util.List;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * What an experiment varies, and what it holds fixed.
 *
 * @param quantity what the methods compute
 * @param precisions the working precisions in digits, rising
 * @param truncation how far series are compared
 * @param threshold the unguided method takes a number for zero once this part of the working digits
 *     has cancelled
 * @param timed whether each run is also timed
 * @param conditioned whether the condition numbers of the points are wanted
 */
public record Plan(
    Quantity quantity,
    List<Method> methods,
    List<Integer> precisions,
    Truncation truncation,
    double threshold,
    boolean timed,
    boolean conditioned) {
  private static final int LEAST_PRECISION = 8;

  /** The highest working precision, in digits. */
  public static final int GREATEST_PRECISION = 2000;

  private static final int REFERENCE_GUARD_DIGITS = 50;

  /** What is measured. */
  public enum Quantity {
    /** The coefficients of series; for the companion matrix, the critical points themselves. */
    SERIES,
    /** The values at given points. */
    VALUES,
    /** The values as x approaches a critical point. */
    APPROACH
  }

  /** Checks the ranges. */
  public Plan {
    for (int precision : precisions) {
      if (precision < LEAST_PRECISION) {
        throw new InvalidInputException(
            "a working precision must be at least "
                + LEAST_PRECISION
                + " digits, not "
                + precision);
      }
      if (precision > GREATEST_PRECISION) {
        throw new LimitExceededException(
            "a working precision can be at most " + GREATEST_PRECISION + " digits");
      }
    }
    if (!(threshold > 0 && threshold < 1)) {
      throw new InvalidInputException(
          "the threshold is a part of the working digits, so it must lie between 0 and 1");
    }
  }

  /** Whether values are measured as x approaches x0, in place of series. */
  public boolean isApproach() {
    return quantity == Quantity.APPROACH;
  }

  /** The proved digits of every number that runs are compared with. */
  public int referenceDigits() {
    return 2 * Math.max(Doubles.DIGITS, greatestPrecision()) + REFERENCE_GUARD_DIGITS;
  }

  public int greatestPrecision() {
    return precisions.get(precisions.size() - 1);
  }

  /** Doubles have one precision, whatever is asked for. */
  List<Integer> precisionsOf(Method method) {
    return method.isInDoubles() ? List.of(Doubles.DIGITS) : precisions;
  }
}
