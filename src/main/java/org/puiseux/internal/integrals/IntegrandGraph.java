package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.evaluate.AlgebraicFunction;
import org.puiseux.internal.evaluate.Continuation;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Infinity;
import org.puiseux.model.Integral;
import org.puiseux.model.IntegralGraph;
import org.puiseux.model.PathGraph;
import org.puiseux.model.Rational;
import org.puiseux.model.SheetValues;
import org.puiseux.model.Value;

/** Samples an integrand along the path of its integrals, for a plot. */
final class IntegrandGraph {
  /** The digits of x and y are at least these, since the integrand may lose many of them. */
  private static final int LEAST_DIGITS = 30;

  private final RationalIntegrand integrand;
  private final SampledPath path;
  private final int digits;
  private final Work work;

  IntegrandGraph(RationalIntegrand integrand, SampledPath path, int digits, Work work) {
    this.integrand = integrand;
    this.path = path;
    this.digits = Math.max(LEAST_DIGITS, digits);
    this.work = work;
  }

  /**
   * The integrand on each sheet whose integral has a value.
   *
   * @param x the exact point by which the sheets were named
   */
  IntegralGraph of(List<Integral> integrals, AlgebraicNumber x) {
    PuncturedPlane plane = integrand.plane();
    List<Ball> critical = plane.balls(digits);
    SampledPath refined = path.refined(SampledPath.PLOTTED_POINTS, critical);
    Continuation continuation =
        new Continuation(
            new AlgebraicFunction(plane.surface(), List.of(), digits, work),
            refined,
            Optional.empty());
    List<SheetValues> sheets =
        integrals.stream()
            .filter(integral -> integral.value().isPresent())
            .map(integral -> continuation.through(x, midpoint(integral.y())))
            .toList();
    List<Evaluation> samples = new ArrayList<>();
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), Precision.startingBits(digits));
    for (Evaluation point : continuation.together(sheets)) {
      List<Value> values =
          point.values().stream().map(y -> value(arithmetic, point.x(), y)).toList();
      samples.add(
          new Evaluation(
              point.x(),
              Optional.empty(),
              values,
              Collections.nCopies(values.size(), 1),
              Optional.empty(),
              List.of()));
    }
    return new IntegralGraph(integrals, new PathGraph(samples, critical));
  }

  private static ExactPoint midpoint(Ball ball) {
    return ExactPoint.gaussian(Rational.of(ball.re()), Rational.of(ball.im()));
  }

  private Value value(Arithmetic arithmetic, Value x, Value y) {
    if (!(x instanceof Ball across && y instanceof Ball up)) {
      return Infinity.INSTANCE;
    }
    return integrand
        .at(arithmetic, Decimals.fromBall(arithmetic, across), Decimals.fromBall(arithmetic, up))
        .<Value>map(z -> Decimals.toAllDigits(z, digits))
        .orElse(Infinity.INSTANCE);
  }
}
