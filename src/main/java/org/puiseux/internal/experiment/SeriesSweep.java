package org.puiseux.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.experiment.floating.Clusters;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.experiment.floating.Floats;
import org.puiseux.internal.experiment.floating.NewtonPuiseux;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Found;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Judge;
import org.puiseux.internal.experiment.floating.Scalars;
import org.puiseux.internal.experiment.floating.SylvesterRoots;
import org.puiseux.internal.experiment.floating.ThresholdJudge;
import org.puiseux.internal.experiment.floating.TreeJudge;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.work.Work;

/**
 * Runs each method at each precision above one point. All get the point rounded from the reference,
 * so that none is charged for finding it.
 */
final class SeriesSweep {
  private final TrialPoint trialPoint;
  private final ExpansionPoint point;
  private final Plan plan;
  private final Reference reference;
  private final List<BallPolynomial> curve;
  private final ComplexBall x0;

  private SeriesSweep(TrialPoint trialPoint, Plan plan, Arithmetic high) {
    this.trialPoint = trialPoint;
    this.point = trialPoint.point();
    this.plan = plan;
    List<Cycle> cycles = point.cycles(high, plan.truncation());
    this.reference = new Reference(high, trialPoint.name(), cycles, plan.referenceDigits());
    this.curve = trialPoint.columns(high);
    this.x0 = point.ball(high);
  }

  /**
   * All the runs above a point.
   *
   * @param treeSeconds what the point's tree took, which is charged to each method that uses it
   */
  static List<Trial> run(TrialPoint trialPoint, Plan plan, double treeSeconds, Work work) {
    int bits = Precision.startingBits(plan.referenceDigits());
    SeriesSweep sweep =
        Precision.raise(work, bits, high -> new SeriesSweep(trialPoint, plan, high));
    List<Trial> trials = new ArrayList<>();
    for (Method method : plan.methods()) {
      if (method != Method.COMPANION) {
        for (int precision : plan.precisionsOf(method)) {
          trials.add(sweep.run(method, precision, method.usesTree() ? treeSeconds : 0));
        }
      }
    }
    return trials;
  }

  private Trial run(Method method, int precision, double treeSeconds) {
    Supplier<Found> run = () -> cycles(method, Setting.bits(precision));
    Optional<Found> found = Reference.attempt(run);
    boolean rightTree = found.map(Found::tree).equals(Optional.of(point.tree()));
    return reference
        .judge(new Setting(method, precision, 0), found.map(Found::cycles), rightTree)
        .taking(treeSeconds + Trial.seconds(plan, run));
  }

  private Found cycles(Method method, int bits) {
    Floats floats = new Floats(bits);
    Doubles doubles = new Doubles();
    return switch (method) {
      case CERTIFIED ->
          new Found(trialPoint.strictCycles(bits, x0, plan.truncation()), point.tree(), 0);
      case GUIDED -> cycles(floats, new TreeJudge<>(floats, point.tree(), Clusters::ofSizes));
      case SVD -> cycles(doubles, new TreeJudge<>(doubles, point.tree(), SylvesterRoots::of));
      case UNGUIDED ->
          cycles(floats, new ThresholdJudge<>(floats, -plan.threshold() * floats.bits()));
      default -> throw new IllegalArgumentException(method + " gives no series");
    };
  }

  private <N> Found cycles(Scalars<N> scalars, Judge<N> judge) {
    return new NewtonPuiseux<>(scalars, reference.order()).cycles(curve, x0, judge);
  }
}
