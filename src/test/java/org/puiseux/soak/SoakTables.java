package org.puiseux.soak;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a soak found, in Markdown: times by kind of curve and by step, and the cliffs. */
record SoakTables(List<Timing> timings) {
  /** A step is a cliff if it takes so many times the median of the curves of its size. */
  private static final int CLIFF = 100;

  /** Below this many seconds nobody would notice one. */
  private static final double NOTICEABLE = 0.25;

  /** One step on one curve, or all its steps. */
  record Timing(long seed, String step, int size, double seconds, boolean passed) {}

  static String name(long seed, String step) {
    return step + ", seed " + seed + ": '" + String.join("' '", RandomCurves.arguments(seed)) + "'";
  }

  @Override
  public String toString() {
    List<Timing> curves =
        groups(timings, Timing::seed).stream()
            .map(SoakTables::total)
            .sorted(Comparator.comparing(curve -> RandomCurves.kind(curve.seed())))
            .toList();
    return table("kind", curves, curve -> kind(curve.seed()))
        + table("step", timings, Timing::step)
        + cliffs(timings);
  }

  private static Timing total(List<Timing> steps) {
    Timing first = steps.get(0);
    return new Timing(
        first.seed(),
        "all steps",
        first.size(),
        sum(steps),
        steps.stream().allMatch(Timing::passed));
  }

  private static String kind(long seed) {
    return RandomCurves.kind(seed).name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String table(String title, List<Timing> timings, Function<Timing, String> key) {
    StringBuilder text =
        new StringBuilder("\n| " + title + " | curves | faults | total | median |");
    text.append(" slowest |\n").append("| --- ".repeat(6)).append("|\n");
    for (List<Timing> group : groups(timings, key)) {
      Timing slowest = group.get(group.size() - 1);
      text.append(
          String.format(
              Locale.ROOT,
              "| %s | %d | %d | %.1f s | %.4f s | %.1f s (seed %d) |\n",
              key.apply(slowest),
              group.size(),
              group.stream().filter(timing -> !timing.passed()).count(),
              sum(group),
              median(group),
              slowest.seconds(),
              slowest.seed()));
    }
    return text.toString();
  }

  private static String cliffs(List<Timing> timings) {
    StringBuilder text = new StringBuilder();
    for (List<Timing> group : groups(timings, timing -> List.of(timing.step(), timing.size()))) {
      for (Timing timing : group) {
        if (timing.seconds() >= Math.max(NOTICEABLE, CLIFF * median(group))) {
          double ratio = timing.seconds() / median(group);
          text.append(
              String.format(Locale.ROOT, "- %.1f s, %.0f times: ", timing.seconds(), ratio));
          text.append(name(timing.seed(), timing.step())).append('\n');
        }
      }
    }
    return "\nAt least "
        + CLIFF
        + " times the median of their size:\n"
        + (text.isEmpty() ? "none\n" : text);
  }

  /** Each group by rising time. */
  private static <K> Collection<List<Timing>> groups(
      List<Timing> timings, Function<Timing, K> key) {
    Map<K, List<Timing>> groups =
        timings.stream()
            .collect(
                Collectors.groupingBy(
                    key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    groups.values().forEach(group -> group.sort(Comparator.comparingDouble(Timing::seconds)));
    return groups.values();
  }

  private static double median(List<Timing> sorted) {
    return sorted.get(sorted.size() / 2).seconds();
  }

  private static double sum(List<Timing> timings) {
    return timings.stream().mapToDouble(Timing::seconds).sum();
  }
}
