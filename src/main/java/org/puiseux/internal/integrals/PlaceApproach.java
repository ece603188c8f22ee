package org.puiseux.internal.integrals;

import java.util.List;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Connections;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.SegmentLift;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * All the sheets on the ray from a point of the sphere to a regular point within its disc, in the
 * order of the labels of its series. Near the point the series and their tails tell the sheets
 * apart, and farther out the tracker does.
 */
final class PlaceApproach {
  private final LocalSeries series;
  private final double angle;
  private final SegmentLift lift;
  private final Work work;

  /** Up to this size of the local coordinate, the series are used. */
  private final Magnitude inner;

  /**
   * The sheets on one ray.
   *
   * @param ray has the exponent 1 or -1
   * @param outer all the sheets at the ray's regular end
   * @param local a sharp ball for the local coordinate of that end
   */
  PlaceApproach(
      LocalSeries series,
      PowerMap ray,
      Fibre outer,
      ComplexBall local,
      Tracker tracker,
      Work work) {
    this.series = series;
    this.work = work;
    angle = local.approximation().arg();
    RefinablePoint apart =
        Connections.labelledFibre(series, angle, local.lower().scaled(-1), work).x();
    Magnitude distance =
        Precision.raise(work, Zeros.BITS, a -> Zeros.sharp(series.coordinate(a, apart)).lower());
    Rational part = LegBuilder.shortFraction(distance.dividedBy(local.upper()));
    RefinablePoint near = ray.at(part);
    RefinablePoint offset = a -> ray.offset(a, a.of(part));
    // The margin leaves every point beyond this size on the tracked segment.
    inner =
        Precision.raise(work, Zeros.BITS, a -> Zeros.sharp(coordinate(a, offset)).upper())
            .times(1.01);
    lift = tracker.lift(new Fibre(near, fromSeries(offset)), outer);
  }

  /** For each label, the position of its sheet in the outer fibre. */
  int[] positions() {
    return lift.images();
  }

  /** The balls that {@link SheetDiscs} asks for. */
  List<ComplexBall> at(RefinablePoint x, RefinablePoint offset) {
    Magnitude size =
        Precision.raise(work, Zeros.BITS, a -> Zeros.sharp(coordinate(a, offset)).upper());
    return size.isLessThan(inner) ? fromSeries(offset) : lift.at(x);
  }

  private List<ComplexBall> fromSeries(RefinablePoint offset) {
    return series.sumUntil(
        a -> coordinate(a, offset),
        angle,
        (arithmetic, values) -> {
          if (!Spacing.isSharp(arithmetic, values, 2)) {
            throw new InsufficientPrecisionException("the sheets near a point are not told apart");
          }
          return values;
        });
  }

  private ComplexBall coordinate(Arithmetic arithmetic, RefinablePoint offset) {
    ComplexBall ball = offset.ball(arithmetic);
    return series.isInfinity() ? arithmetic.inverse(ball) : ball;
  }
}
