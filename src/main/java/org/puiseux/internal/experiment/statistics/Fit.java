package org.puiseux.internal.experiment.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Measurement;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.Study;

/**
 * The line of least squares through the digits that a method loses, against one variable. The loss
 * of a setting is the working precision less the correct digits of its worst coefficient.
 *
 * @param variable "precision", "exponent", "parameter" or "decade"
 * @param parameter of the curve, if it is in a family and the fit is of one curve
 * @param precision if the fit is at one precision
 * @param residual the root mean square of the samples' distances from the line, in digits
 */
public record Fit(
    Method method,
    String variable,
    OptionalInt parameter,
    OptionalInt precision,
    int samples,
    double intercept,
    double slope,
    double residual) {
  /** Samples that lie further than this from their line, on average, are not on a line. */
  private static final double GREATEST_RESIDUAL = 1;

  /** A loss within this many digits of the greatest has reached its ceiling. */
  private static final double CEILING_DIGITS = 1;

  /** The digits lost at one value of a variable. */
  private record Sample(int x, double loss) {}

  /** What the samples of one line share. */
  private record Key(
      Method method, String variable, OptionalInt parameter, OptionalInt precision) {}

  /**
   * Every line that fits its samples, at three values of the variable or more. A setting is left
   * out unless it answered everywhere, with some correct digits: else its loss is not known.
   */
  public static List<Fit> of(Experiment experiment) {
    Map<Key, List<Sample>> lines = new LinkedHashMap<>();
    for (Study study : experiment.studies()) {
      for (Summary summary : study.summaries()) {
        if (summary.isComplete() && summary.correct() > 0) {
          samples(experiment, study.parameter(), summary)
              .forEach(
                  (key, more) -> lines.computeIfAbsent(key, k -> new ArrayList<>()).addAll(more));
        }
      }
    }
    return lines.entrySet().stream()
        .filter(line -> line.getValue().stream().map(Sample::x).distinct().count() > 2)
        .map(line -> of(line.getKey(), line.getValue()))
        .filter(fit -> fit.residual <= GREATEST_RESIDUAL)
        .sorted(
            Comparator.comparing(Fit::variable)
                .thenComparing(Fit::method)
                .thenComparing(fit -> fit.parameter.orElse(0))
                .thenComparing(fit -> fit.precision.orElse(0)))
        .toList();
  }

  private static Map<Key, List<Sample>> samples(
      Experiment experiment, OptionalInt parameter, Summary summary) {
    Method method = summary.setting().method();
    int digits = summary.setting().precision();
    OptionalInt precision = OptionalInt.of(digits);
    double loss = digits - summary.correct();
    if (experiment.plan().isApproach()) {
      Sample sample = new Sample(summary.setting().decade(), loss);
      return Map.of(new Key(method, "decade", parameter, precision), List.of(sample));
    }
    if (experiment.variesParameter()) {
      Sample sample = new Sample(parameter.orElseThrow(), loss);
      return Map.of(new Key(method, "parameter", OptionalInt.empty(), precision), List.of(sample));
    }
    return Map.of(
        new Key(method, "precision", parameter, OptionalInt.empty()),
        List.of(new Sample(digits, loss)),
        new Key(method, "exponent", parameter, precision),
        summary.byExponent(Measurement::correct).entrySet().stream()
            .map(term -> new Sample(term.getKey(), digits - term.getValue()))
            .toList());
  }

  private static Fit of(Key key, List<Sample> samples) {
    SimpleRegression line = new SimpleRegression();
    List<Sample> used = key.variable.equals("decade") ? belowCeiling(samples) : samples;
    used.forEach(sample -> line.addData(sample.x, sample.loss));
    return new Fit(
        key.method,
        key.variable,
        key.parameter,
        key.precision,
        used.size(),
        line.getIntercept(),
        line.getSlope(),
        Math.sqrt(line.getSumSquaredErrors() / used.size()));
  }

  /** Once x rounds to x0, coming nearer loses no more; the slope is that of the way there. */
  private static List<Sample> belowCeiling(List<Sample> samples) {
    double greatest = samples.stream().mapToDouble(Sample::loss).max().orElseThrow();
    List<Sample> rising =
        samples.stream().takeWhile(sample -> sample.loss < greatest - CEILING_DIGITS).toList();
    return rising.size() > 2 ? rising : samples;
  }
}
