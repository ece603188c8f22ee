package org.puiseux.internal.experiment.statistics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.puiseux.internal.experiment.Measurement;
import org.puiseux.internal.experiment.Outcome;
import org.puiseux.internal.experiment.Setting;
import org.puiseux.internal.experiment.Trial;

/**
 * The runs of one setting above all the points. Digits are those of the runs that gave the right
 * ramification, and NaN if none did, unless a method says that it counts the others too.
 */
public record Summary(Setting setting, List<Trial> trials) {
  public static List<Summary> of(List<Trial> trials) {
    Map<Setting, List<Trial>> groups =
        trials.stream()
            .collect(
                Collectors.groupingBy(Trial::setting, LinkedHashMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .sorted(Comparator.comparing(group -> group.getKey().method()))
        .map(group -> new Summary(group.getKey(), group.getValue()))
        .toList();
  }

  public List<Trial> endingIn(Outcome outcome) {
    return trials.stream().filter(trial -> trial.outcome() == outcome).toList();
  }

  /** Whether every point was answered. Only then can the digits be compared with another's. */
  public boolean isComplete() {
    return endingIn(Outcome.ANSWERED).size() == trials.size();
  }

  /** The runs with a wrong polygon tree. A wrong ramification is one kind of that. */
  public int wrongTrees() {
    return endingIn(Outcome.WRONG_TREE).size() + endingIn(Outcome.WRONG_RAMIFICATION).size();
  }

  /** Whether {@link #correct} passes over some points, and so flatters the method. */
  public boolean leavesPointsOut() {
    return trials.stream().anyMatch(trial -> trial.measurements().isEmpty());
  }

  /** Like {@link #correct}, but a run that gave no coefficients has no digit. */
  public double overallCorrect() {
    return trials.stream().mapToDouble(Trial::correct).min().orElseThrow();
  }

  /** The mean over all points of the digits of the worst coefficient, counted in the same way. */
  public double meanCorrect() {
    return trials.stream().mapToDouble(Trial::correct).average().orElseThrow();
  }

  /** How many coefficients have a radius. */
  public long balls() {
    return measurements().stream().filter(Measurement::isBall).count();
  }

  /** How many of those hold the reference. */
  public long contained() {
    return measurements().stream().filter(term -> term.isBall() && term.contained()).count();
  }

  /** The time of all the runs; NaN if they were not timed. */
  public double seconds() {
    return trials.stream().mapToDouble(Trial::seconds).sum();
  }

  /** The correct digits of the worst coefficient. */
  public double correct() {
    return statistics(Measurement::correct).getMin();
  }

  public double medianCorrect() {
    return statistics(Measurement::correct).getPercentile(50);
  }

  /** The digits that the widest ball proves. */
  public double proved() {
    return statistics(Measurement::proved).getMin();
  }

  public double leastOverstatement() {
    return statistics(Measurement::overstatement).getMin();
  }

  public double medianOverstatement() {
    return statistics(Measurement::overstatement).getPercentile(50);
  }

  public double greatestOverstatement() {
    return statistics(Measurement::overstatement).getMax();
  }

  /** For each whole number, the least digits of the terms whose exponent k/e rounds down to it. */
  public SortedMap<Integer, Double> byExponent(ToDoubleFunction<Measurement> digits) {
    SortedMap<Integer, Double> least = new TreeMap<>();
    for (Measurement term : measurements()) {
      int exponent = Math.floorDiv(term.k(), term.ramification());
      least.merge(exponent, digits.applyAsDouble(term), Math::min);
    }
    return least;
  }

  private List<Measurement> measurements() {
    return trials.stream().flatMap(trial -> trial.measurements().stream()).toList();
  }

  private DescriptiveStatistics statistics(ToDoubleFunction<Measurement> quantity) {
    return new DescriptiveStatistics(
        measurements().stream().mapToDouble(quantity).filter(Double::isFinite).toArray());
  }
}
