package org.puiseux.internal.experiment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.experiment.floating.CompanionMatrix;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Value;

/**
 * The critical points as roots of the resultant: their conditioning, and the digits that the
 * companion matrix finds. It is given the exact squarefree parts, rounded to doubles.
 */
final class CriticalPointSweep {
  private final List<ExactPolynomial> parts;
  private final Plan plan;
  private final Work work;
  private final Map<ExactPolynomial, Eigenvalues> eigenvalues = new HashMap<>();

  private record Eigenvalues(Optional<List<Cycle>> found, double secondsForEach) {}

  CriticalPointSweep(CriticalLocus locus, Plan plan, Work work) {
    this.parts = locus.parts().stream().map(Squarefree.Part::polynomial).toList();
    this.plan = plan;
    this.work = work;
  }

  /** By the names of the points, in their order; empty if the plan does not ask for it. */
  Map<Value, Conditioning> conditioning(List<TrialPoint> points) {
    Map<Value, Conditioning> named = new LinkedHashMap<>();
    if (plan.conditioned()) {
      List<Conditioning> conditions = work.map(points.size(), n -> conditioning(points.get(n)));
      for (int n = 0; n < points.size(); n++) {
        named.put(points.get(n).name(), conditions.get(n));
      }
    }
    return named;
  }

  private Conditioning conditioning(TrialPoint point) {
    return precisely(
        high ->
            part(high, point)
                .map(part -> Conditioning.of(high, point, balls(high, part)))
                .orElse(Conditioning.NONE));
  }

  /** The nearest eigenvalue stands for a point. Not for use on several threads. */
  Optional<Trial> companion(TrialPoint point) {
    return precisely(high -> part(high, point).map(part -> companion(high, point, part)));
  }

  private Trial companion(Arithmetic high, TrialPoint point, ExactPolynomial part) {
    List<Cycle> truth = Reference.constants(List.of(point.point().ball(high)));
    Reference reference = new Reference(high, point.name(), truth, plan.referenceDigits());
    Eigenvalues all =
        eigenvalues.computeIfAbsent(part, p -> solve(balls(high, ExactPolynomials.monic(p))));
    Setting setting = new Setting(Method.COMPANION, Doubles.DIGITS, 0);
    return reference
        .judge(setting, all.found.map(reference::select), true)
        .taking(all.secondsForEach);
  }

  private Eigenvalues solve(BallPolynomial p) {
    Doubles doubles = new Doubles();
    Supplier<List<ComplexBall>> run =
        () ->
            CompanionMatrix.eigenvalues(
                    IntStream.range(0, p.size()).mapToObj(k -> doubles.of(p.get(k))).toList())
                .stream()
                .map(doubles::ball)
                .toList();
    return new Eigenvalues(
        Reference.attempt(run).map(Reference::constants), Trial.seconds(plan, run) / p.degree());
  }

  /** The part that has the point as a root. The tree says whether there is one. */
  private Optional<ExactPolynomial> part(Arithmetic high, TrialPoint point) {
    if (point.point().isInfinity() || point.isRegular()) {
      return Optional.empty();
    }
    ComplexBall x = point.point().ball(high);
    List<ExactPolynomial> possible =
        parts.stream().filter(part -> !high.evaluate(balls(high, part), x).excludesZero()).toList();
    if (possible.size() != 1
        || !high.evaluate(balls(high, possible.get(0)).derivative(high), x).excludesZero()) {
      throw new InsufficientPrecisionException("a point is not told from the other roots");
    }
    return Optional.of(possible.get(0));
  }

  private <T> T precisely(Function<Arithmetic, T> step) {
    return Precision.raise(work, Precision.startingBits(plan.referenceDigits()), step);
  }

  private static BallPolynomial balls(Arithmetic arithmetic, ExactPolynomial p) {
    return new ComplexEmbedding(arithmetic, p.field()).of(p);
  }
}
