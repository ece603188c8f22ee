package org.puiseux.soak;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.puiseux.internal.work.Work;

/**
 * Runs {@link CrossCheck} and {@link GrowthCheck} on a range of seeds, on all cores. See
 * scripts/soak.
 */
public final class Soak {
  /** A curve that takes longer than this counts as a hang. */
  private static final int CAP_SECONDS = 120;

  private Soak() {}

  private record Outcome(long seed, double seconds, boolean passed) {}

  /** Takes the number of curves and the first seed. */
  public static void main(String[] arguments) {
    int count = Integer.parseInt(arguments[0]);
    long first = Long.parseLong(arguments[1]);
    Work work = Work.sequential().withThreads(Runtime.getRuntime().availableProcessors());
    List<Outcome> outcomes = work.map(count, n -> attempt(first + n));
    System.out.println(
        "| kind | curves | faults | median | slowest |\n| --- | --- | --- | --- | --- |");
    outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> RandomCurves.kind(outcome.seed()), TreeMap::new, Collectors.toList()))
        .forEach(Soak::summarise);
    System.exit(outcomes.stream().allMatch(Outcome::passed) ? 0 : 1);
  }

  private static void summarise(RandomCurves.Kind kind, List<Outcome> outcomes) {
    List<Outcome> sorted =
        outcomes.stream().sorted(Comparator.comparingDouble(Outcome::seconds)).toList();
    Outcome slowest = sorted.get(sorted.size() - 1);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %.3f s | %.1f s (seed %d) |%n",
        kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        sorted.size(),
        sorted.stream().filter(outcome -> !outcome.passed()).count(),
        sorted.get(sorted.size() / 2).seconds(),
        slowest.seconds(),
        slowest.seed());
  }

  private static void check(long seed) {
    CrossCheck.run(seed);
    GrowthCheck.errorFallsAtTheStatedRate(seed);
    GrowthCheck.radiiFitTheCoefficients(seed);
  }

  private static Outcome attempt(long seed) {
    long start = System.nanoTime();
    FutureTask<Boolean> task = new FutureTask<>(() -> check(seed), true);
    new Thread(task).start();
    boolean passed = false;
    try {
      passed = task.get(CAP_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException fault) {
      task.cancel(true);
      System.out.println(
          "seed "
              + seed
              + ": "
              + RandomCurves.text(seed)
              + "\n  for growth: "
              + new CountingCurve(seed).text()
              + "\n  "
              + fault);
    }
    return new Outcome(seed, (System.nanoTime() - start) / 1e9, passed);
  }
}
