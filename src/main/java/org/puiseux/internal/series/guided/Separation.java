package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.roots.PairwiseDistances;
import org.puiseux.internal.work.Work;

/** Balls for distinct points, each far narrower than its distance to the others. */
final class Separation {
  /** The distances are right to about this many bits. */
  private static final int ACCURACY_BITS = 26;

  private final List<ComplexBall> balls;
  private final List<Magnitude> distances = new ArrayList<>();

  private Separation(Arithmetic arithmetic, List<RefinablePoint> points, Work work) {
    balls = PointSet.balls(arithmetic, points, work);
    PairwiseDistances midpoints = new PairwiseDistances(arithmetic, balls);
    for (int i = 0; i < balls.size(); i++) {
      Work.checkpoint();
      Magnitude nearest = midpoints.view(i).nearest();
      Precision.require(balls.get(i).radius(), nearest.scaled(-ACCURACY_BITS));
      // Once all points have passed, the radii of any two are this small a part of their distance.
      distances.add(nearest.timesDown(1 - Math.scalb(1.0, 2 - ACCURACY_BITS)));
    }
  }

  /** Starts at the given precision, at which the balls may be wanted again. */
  static Separation of(List<RefinablePoint> points, int bits, Work work) {
    return Precision.raise(work, bits, arithmetic -> new Separation(arithmetic, points, work));
  }

  ComplexBall ball(int i) {
    return balls.get(i);
  }

  /** A lower bound on the distance from point i to every other one; huge if it is alone. */
  Magnitude distance(int i) {
    return distances.get(i);
  }

  /** A lower bound on the distance from infinity to every point, in the coordinate 1/x. */
  Magnitude distanceFromInfinity() {
    Magnitude largest = Magnitude.ZERO;
    for (ComplexBall ball : balls) {
      largest = largest.max(ball.upper());
    }
    return largest.isZero() ? Magnitude.HUGE : Magnitude.ONE.dividedByDown(largest);
  }
}
