package org.puiseux.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.puiseux.Curve;
import org.puiseux.DoubleEvaluator;
import org.puiseux.Evaluator;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.model.Ball;
import org.puiseux.model.Expansion;

/** The time for one value in doubles, around an irrational critical point of paper-intro. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class DoubleEvaluatorBenchmark {
  private static final int POINTS = 1024;
  private static final int SHEETS = 6;

  /** The points fill this part of the radius. With 3, most are out of the reach of any series. */
  @Param({"0.1", "0.5", "3"})
  public double part;

  private final double[] points = new double[2 * POINTS];
  private DoubleEvaluator function;
  private double[] result;

  /** The series are computed here, and are not part of the measure. */
  @Setup
  public void prepare() throws IOException {
    Curve curve = Curve.parse(Files.readString(Path.of("data", "bench", "paper-intro.txt")));
    Points near = Points.near("-0.38+0.19*I");
    Expansion point = Puiseux.expand(curve, near, Options.defaults()).get(0);
    Ball centre = (Ball) point.x();
    Random random = new Random(1);
    for (int n = 0; n < POINTS; n++) {
      double size =
          part * point.radius().orElseThrow().doubleValue() * Math.sqrt(random.nextDouble());
      double angle = 2 * Math.PI * random.nextDouble();
      points[2 * n] = centre.re().doubleValue() + size * Math.cos(angle);
      points[2 * n + 1] = centre.im().doubleValue() + size * Math.sin(angle);
    }
    function = Evaluator.of(curve).centredOn(near).inDoubles();
    result = function.newResult();
    values();
  }

  /** All six values at each point. */
  @Benchmark
  @OperationsPerInvocation(POINTS * SHEETS)
  public double values() {
    double sum = 0;
    for (int n = 0; n < POINTS; n++) {
      function.at(points[2 * n], points[2 * n + 1], result);
      sum += result[0];
    }
    return sum;
  }
}
