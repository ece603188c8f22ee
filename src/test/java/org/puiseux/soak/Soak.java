package org.puiseux.soak;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;

/** Runs the curves of a range of seeds through every command, on all cores. See scripts/soak. */
public final class Soak {
  /** A step that takes more of the processor than this counts as a hang. */
  private static final int CAP_SECONDS = 120;

  /** A soak takes long, so it says at once which steps are this slow, and how far it has come. */
  private static final int NOTED_SECONDS = 10;

  private static final int PROGRESS_SEEDS = 500;

  /**
   * This curve of genus 2 is first run untimed, so that none is charged for loading the program.
   */
  private static final int WARM_UP_SEED = 13;

  /** These take ten times as long as all the other commands together. */
  private static final Set<String> COSTLY =
      Set.of("rational", "integrate", "periods", "abel", "report");

  /** On these kinds, they take thirty times as long again. */
  private static final Set<RandomCurves.Kind> EXTREME =
      Set.of(RandomCurves.Kind.HIGH_CONTACT, RandomCurves.Kind.WIDE_SCALES);

  /** These cost several runs of periods, and so each is tested on few curves. */
  private static final List<Map.Entry<String, LongPredicate>> THEOREMS =
      List.of(
          Map.entry("Riemann's relations", PeriodChecks::relationsAndDigits),
          Map.entry("Abel's theorem for fibres", PeriodChecks::fibresAreEquivalent),
          Map.entry("Abel's theorem for lines", PeriodChecks::linesAreEquivalent),
          Map.entry("swap of x and y", PeriodChecks::swapKeepsTheLattice),
          Map.entry("rate of growth", GrowthCheck::errorFallsAtTheStatedRate),
          Map.entry(
              "true radii",
              seed -> {
                GrowthCheck.radiiFitTheCoefficients(seed);
                return true;
              }));

  private static final int THEOREM_PERIOD = 500;

  private final ConcurrentLinkedQueue<SoakTables.Timing> timings = new ConcurrentLinkedQueue<>();

  /** Of the extreme kinds, only one curve in so many goes through the costly commands. */
  private final int every;

  private Soak(int every) {
    this.every = every;
  }

  /**
   * Takes the number of curves, the first seed, the share of the extreme curves that take the
   * costly commands, and perhaps the number of threads.
   */
  public static void main(String[] arguments) {
    int count = Integer.parseInt(arguments[0]);
    long first = Long.parseLong(arguments[1]);
    int threads =
        arguments.length > 3
            ? Integer.parseInt(arguments[3])
            : Runtime.getRuntime().availableProcessors();
    new Soak(1).run(WARM_UP_SEED, false);
    Soak soak = new Soak(Integer.parseInt(arguments[2]));
    // A soak that is stopped still says what it has found.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> System.out.print(new SoakTables(new ArrayList<>(soak.timings)))));
    List<Boolean> passed =
        Work.sequential().withThreads(threads).map(count, n -> soak.run(first + n, true));
    System.exit(passed.contains(false) ? 1 : 0);
  }

  /** A fault ends the curve, since later steps build on earlier results. */
  private boolean run(long seed, boolean report) {
    if (seed % PROGRESS_SEEDS == 0) {
      System.err.println("note: at seed " + seed);
    }
    CrossCheck check = new CrossCheck(seed);
    List<Map.Entry<String, BooleanSupplier>> steps = new ArrayList<>(check.steps());
    if (seed % every != 0 && EXTREME.contains(RandomCurves.kind(seed))) {
      steps.removeIf(step -> COSTLY.contains(step.getKey()));
    }
    int turn = Math.floorMod(seed, THEOREM_PERIOD);
    if (turn < THEOREMS.size() && report) {
      steps.add(
          Map.entry(THEOREMS.get(turn).getKey(), () -> THEOREMS.get(turn).getValue().test(seed)));
    }
    for (Map.Entry<String, BooleanSupplier> step : steps) {
      AtomicLong worker = new AtomicLong();
      FutureTask<Long> task =
          new FutureTask<>(() -> Parallel.onDeepStack(() -> time(step.getValue(), worker)));
      new Thread(task).start();
      try {
        long nanoseconds = await(task, worker);
        if (nanoseconds > NOTED_SECONDS * 1e9) {
          System.err.println(
              "note: "
                  + nanoseconds / 1_000_000_000
                  + " s for "
                  + SoakTables.name(seed, step.getKey()));
        }
        if (nanoseconds >= 0) {
          timings.add(
              new SoakTables.Timing(seed, step.getKey(), check.size(), nanoseconds / 1e9, true));
        }
      } catch (ExecutionException | TimeoutException | InterruptedException fault) {
        task.cancel(true);
        timings.add(new SoakTables.Timing(seed, step.getKey(), check.size(), 0, false));
        if (report) {
          System.out.println(SoakTables.name(seed, step.getKey()) + "\n  " + fault);
        }
        return false;
      }
    }
    return true;
  }

  /** The cap is on the processor time of the worker, so that a soak can share its machine. */
  private static long await(FutureTask<Long> task, AtomicLong worker)
      throws ExecutionException, InterruptedException, TimeoutException {
    while (true) {
      try {
        return task.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException slow) {
        long id = worker.get();
        if (id > 0
            && ManagementFactory.getThreadMXBean().getThreadCpuTime(id) > CAP_SECONDS * 1e9) {
          throw slow;
        }
      }
    }
  }

  /** The processor time of a step, which other work does not inflate; -1 if it did not apply. */
  private static long time(BooleanSupplier step, AtomicLong worker) {
    worker.set(Thread.currentThread().getId());
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return step.getAsBoolean()
        ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start
        : -1;
  }
}
