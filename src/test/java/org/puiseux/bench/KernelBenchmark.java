package org.puiseux.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;

/** The operations on which the numeric stage spends its time, in both arithmetics. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KernelBenchmark {
  @Param({"AUTO", "APFLOAT"})
  public ArithmeticKind kind;

  @Param({"30", "1000"})
  public int digits;

  private Arithmetic arithmetic;
  private BallPolynomial series;
  private BallPolynomial polynomial;
  private ComplexBall point;

  /** Random balls that fill the working precision. */
  @Setup
  public void prepare() {
    arithmetic = Arithmetic.of(kind, Precision.startingBits(digits));
    Random random = new Random(1);
    series = BallPolynomial.of(200, k -> ball(random));
    polynomial = series.slice(0, 31);
    point = ball(random);
  }

  private ComplexBall ball(Random random) {
    WideComplex guess = WideComplex.of(random.nextGaussian(), random.nextGaussian(), 0);
    return arithmetic.divide(arithmetic.of(guess), arithmetic.of(3));
  }

  /** A polynomial of degree 30 at a point. */
  @Benchmark
  public ComplexBall evaluate() {
    return arithmetic.evaluate(polynomial, point);
  }

  /** All roots of a polynomial of degree 30. */
  @Benchmark
  public List<ComplexBall> roots() {
    return Roots.simple(arithmetic, polynomial, Work.sequential());
  }

  /** The product of two series of 200 terms. */
  @Benchmark
  public BallPolynomial product() {
    return arithmetic.multiply(series, series, 0, 200);
  }
}
