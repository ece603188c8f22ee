package org.puiseux.internal.experiment;

import java.util.List;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * What an experiment varies, and what it holds fixed.
 *
 * @param methods all of series, or all of values
 * @param precisions the working precisions in digits, rising
 * @param truncation how far series are compared
 * @param threshold the unguided method takes a number for zero once this part of the working digits
 *     has cancelled
 */
public record Plan(
    List<Method> methods, List<Integer> precisions, Truncation truncation, double threshold) {
  private static final int LEAST_PRECISION = 8;
  private static final int GREATEST_PRECISION = 2000;
  private static final int REFERENCE_GUARD_DIGITS = 50;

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
    return Method.OF_VALUES.contains(methods.get(0));
  }

  /** The proved digits of every number that runs are compared with. */
  public int referenceDigits() {
    return 2 * Math.max(Doubles.DIGITS, greatestPrecision()) + REFERENCE_GUARD_DIGITS;
  }

  int greatestPrecision() {
    return precisions.get(precisions.size() - 1);
  }

  /** Doubles have one precision, whatever is asked for. */
  List<Integer> precisionsOf(Method method) {
    return method == Method.SVD ? List.of(Doubles.DIGITS) : precisions;
  }
}
