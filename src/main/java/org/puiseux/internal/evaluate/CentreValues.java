package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.PointValues;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Infinity;
import org.puiseux.model.Value;

/** The values at the centre of a disc: the constant terms of its series, or infinity. */
final class CentreValues {
  private CentreValues() {}

  static Evaluation of(BivariatePolynomial curve, LocalSeries disc, FibreAccuracy goal, Work work) {
    BivariatePolynomial local = disc.isInfinity() ? curve.atInfinity() : curve;
    PointValues above = PointValues.above(disc, work);
    List<Integer> positions = IntStream.range(0, curve.degreeY()).boxed().toList();
    List<RefinablePoint> constants =
        positions.stream().filter(k -> !above.isPole(k)).map(above::value).toList();
    Iterator<ComplexBall> finite =
        Precision.raise(
                work,
                goal.startingBits(),
                a ->
                    goal.met(local, disc.centre(), constants.stream().map(y -> y.ball(a)).toList()))
            .iterator();
    List<Value> values = new ArrayList<>();
    for (int k : positions) {
      values.add(above.isPole(k) ? Infinity.INSTANCE : goal.decimal(finite.next()));
    }
    return new Evaluation(
        disc.name(),
        Optional.empty(),
        values,
        positions.stream().map(above::multiplicity).toList(),
        Optional.of(disc.name()),
        disc.labels());
  }
}
