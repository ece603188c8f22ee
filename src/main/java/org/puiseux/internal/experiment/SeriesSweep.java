package org.puiseux.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.experiment.NewtonPuiseux.Judge;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.work.Work;

/**
 * Runs each method at each precision above one point. The uncertified ones get the curve and the
 * point rounded from the reference, so that none is charged for finding the point.
 */
final class SeriesSweep {
  private final ExpansionPoint point;
  private final Plan plan;
  private final Reference reference;
  private final List<Polynomial> curve;
  private final ComplexBall x0;

  private SeriesSweep(TrialPoint place, Plan plan, Arithmetic high) {
    this.point = place.point();
    this.plan = plan;
    List<Cycle> cycles = point.cycles(high, plan.truncation());
    this.reference = new Reference(high, place.name(), cycles, plan.referenceDigits());
    this.curve = place.columns(high);
    this.x0 = point.ball(high);
  }

  static List<Trial> run(TrialPoint place, Plan plan, Work work) {
    int bits = Precision.startingBits(plan.referenceDigits());
    SeriesSweep sweep = Precision.raise(work, bits, high -> new SeriesSweep(place, plan, high));
    List<Trial> trials = new ArrayList<>();
    for (Method method : plan.methods()) {
      for (int precision : plan.precisionsOf(method)) {
        Arithmetic arithmetic = Setting.arithmetic(precision, work);
        trials.add(
            sweep.reference.judge(
                new Setting(method, precision, 0), () -> sweep.cycles(method, arithmetic)));
      }
    }
    return trials;
  }

  private List<Cycle> cycles(Method method, Arithmetic arithmetic) {
    Floats floats = new Floats(arithmetic);
    Doubles doubles = new Doubles();
    return switch (method) {
      case CERTIFIED -> point.cycles(arithmetic, plan.truncation());
      case GUIDED -> cycles(floats, new TreeJudge<>(floats, point.tree(), Clusters::ofSizes));
      case SVD -> cycles(doubles, new TreeJudge<>(doubles, point.tree(), SylvesterRoots::of));
      case UNGUIDED ->
          cycles(floats, new ThresholdJudge<>(floats, -plan.threshold() * floats.bits()));
      case SERIES, DIRECT -> throw new IllegalArgumentException(method + " gives no series");
    };
  }

  private <N> List<Cycle> cycles(Scalars<N> scalars, Judge<N> judge) {
    return new NewtonPuiseux<>(scalars, reference.order()).cycles(curve, x0, judge);
  }
}
