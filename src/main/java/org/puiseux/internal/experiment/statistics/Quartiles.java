package org.puiseux.internal.experiment.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Setting;
import org.puiseux.internal.experiment.Study;

/**
 * The spread of one setting's digits over the random curves of one parameter. Each curve counts
 * with its worst coefficient, and with no digit if the method broke down above any point.
 *
 * @param digits the least, the three quartiles and the greatest
 */
public record Quartiles(OptionalInt parameter, Setting setting, int samples, List<Double> digits) {
  public static List<Quartiles> of(Experiment experiment) {
    Map<Map.Entry<OptionalInt, Setting>, List<Double>> groups = new LinkedHashMap<>();
    for (Study study : experiment.studies()) {
      for (Summary summary : study.summaries()) {
        groups
            .computeIfAbsent(
                Map.entry(study.parameter(), summary.setting()), key -> new ArrayList<>())
            .add(summary.overallCorrect());
      }
    }
    List<Quartiles> all = new ArrayList<>();
    groups.forEach(
        (key, digits) ->
            all.add(new Quartiles(key.getKey(), key.getValue(), digits.size(), of(digits))));
    return all;
  }

  /**
   * The least, the quartiles and the greatest, interpolated between neighbours as R and NumPy do.
   */
  public static List<Double> of(List<Double> numbers) {
    double[] values = numbers.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return List.of(
        values[0],
        percentile.evaluate(values, 25),
        percentile.evaluate(values, 50),
        percentile.evaluate(values, 75),
        values[values.length - 1]);
  }
}
