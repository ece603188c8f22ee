package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Infinity;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/** The values at the centre of a disc: the constant terms of its series, or infinity. */
final class CentreValues {
  private CentreValues() {}

  static Evaluation of(ExactCurve curve, LocalSeries disc, FibreAccuracy goal, Work work) {
    ExactCurve local = disc.isInfinity() ? curve.atInfinity() : curve;
    return Precision.raise(
        work, goal.startingBits(), arithmetic -> of(arithmetic, local, disc, goal));
  }

  private static Evaluation of(
      Arithmetic arithmetic, ExactCurve local, LocalSeries disc, FibreAccuracy goal) {
    List<Cycle> cycles = disc.series(1, arithmetic.bits()).cycles();
    List<ComplexBall> constants = new ArrayList<>();
    for (Cycle cycle : cycles) {
      if (cycle.start() == 0) {
        constants.addAll(Collections.nCopies(cycle.ramification(), cycle.coefficient(0)));
      }
    }
    List<Integer> counts = multiplicities(arithmetic, constants, disc.tree());
    List<ComplexBall> finite = goal.met(local, disc.centre(), constants);
    List<Value> values = new ArrayList<>();
    List<Integer> multiplicities = new ArrayList<>();
    int next = 0;
    for (SeriesLabel label : disc.labels()) {
      boolean pole = cycles.get(label.cycle() - 1).start() < 0;
      values.add(pole ? Infinity.INSTANCE : goal.decimal(finite.get(next)));
      multiplicities.add(pole ? local.degreeY() - finite.size() : counts.get(next));
      next += pole ? 0 : 1;
    }
    return new Evaluation(
        disc.name(),
        Optional.empty(),
        values,
        multiplicities,
        Optional.of(disc.name()),
        disc.labels());
  }

  /**
   * Equal values have balls that meet. The tree's first edge has the true multiplicities, and so
   * the number of equal pairs; if no more pairs meet, no others do.
   */
  private static List<Integer> multiplicities(
      Arithmetic arithmetic, List<ComplexBall> values, PolygonTree tree) {
    List<Integer> counts = new ArrayList<>();
    long pairs = 0;
    for (ComplexBall value : values) {
      int count = 0;
      for (ComplexBall other : values) {
        count += arithmetic.subtract(value, other).excludesZero() ? 0 : 1;
      }
      counts.add(count);
      pairs += count;
    }
    for (int k : values.isEmpty() ? List.<Integer>of() : tree.edges().get(0).partition()) {
      pairs -= (long) k * k;
    }
    if (pairs != 0) {
      throw new InsufficientPrecisionException("two values are not told apart");
    }
    return counts;
  }
}
