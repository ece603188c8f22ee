package org.puiseux.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.series.modular.ModularTrees;
import org.puiseux.internal.series.modular.TreeGroup;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;

/**
 * How the modular stage grows with the degrees d in y and n in x. The curve is the product of y - v
 * - k u for k = 1 to d, with u and v of degree n / d, so that all its sheets meet at each root of
 * u.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ModularBenchmark {
  @Param({"4", "8", "16"})
  public int d;

  @Param({"64", "128", "256"})
  public int n;

  /** With one point, u is a power of x (Theorem 54); with many, a random square (Theorem 55). */
  @Param({"one", "many"})
  public String points;

  private CriticalLocus locus;

  /** The resultant is computed here, and is not part of the measure. */
  @Setup
  public void prepare() {
    Random random = new Random(1);
    String v = polynomial(random, n / d);
    String u = points.equals("one") ? "x^" + n / d : polynomial(random, n / d / 2) + "^2";
    locus =
        Curves.locus(
            IntStream.rangeClosed(1, d)
                .mapToObj(k -> "(y-" + v + "-" + k + "*" + u + ")")
                .collect(Collectors.joining("*")));
  }

  private static String polynomial(Random random, int degree) {
    return IntStream.rangeClosed(0, degree)
        .mapToObj(k -> (1 + random.nextInt(9)) + "*x^" + k)
        .collect(Collectors.joining("+", "(", ")"));
  }

  /** The check of the prime, the factoring modulo p, and RNPuiseux. */
  @Benchmark
  public List<TreeGroup> trees() {
    return Parallel.onDeepStack(() -> ModularTrees.critical(locus, Work.sequential()));
  }
}
