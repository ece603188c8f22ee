package org.puiseux.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.paths.PointIndex;
import org.puiseux.internal.work.Work;

/** The discs of all the critical points and of infinity, and which of them serves a point. */
final class Atlas {
  /** The part of its radius within which a disc serves. Two such parts never overlap. */
  static final double REACH = 0.25;

  private final List<LocalSeries> finite;
  private final PointIndex index = new PointIndex();

  private final LocalSeries infinity;
  private final Work work;

  Atlas(RiemannSurface surface, int digits, Work work) {
    this.work = work;
    List<LocalSeries> all = surface.series(digits, work);
    finite = all.subList(0, all.size() - 1);
    infinity = all.get(finite.size());
    for (LocalSeries disc : finite) {
      Magnitude radius = disc.radius().orElse(Magnitude.HUGE);
      ComplexBall centre =
          RiemannSurface.isolated(disc.point(), Precision.startingBits(digits), work);
      index.add(centre, radius.times(REACH));
    }
  }

  /** The discs of the finite critical points. */
  List<LocalSeries> finite() {
    return finite;
  }

  LocalSeries infinity() {
    return infinity;
  }

  /** The disc that serves a point. If there is none, the point is not critical. */
  Optional<LocalSeries> serving(AlgebraicNumber x) {
    ComplexBall ball = x.sharp(PointIndex.ROUGH_BITS + 4, work);
    for (int i : index.around(ball, Magnitude.ZERO)) {
      if (finite.get(i).holds(x, REACH)) {
        return Optional.of(finite.get(i));
      }
    }
    // Series that converge for every x but 0 are still taken only for large x.
    Magnitude reach = infinity.radius().orElse(Magnitude.ONE).timesDown(REACH);
    return Magnitude.ONE.isLessThan(ball.lower().timesDown(reach))
        ? Optional.of(infinity)
        : Optional.empty();
  }
}
