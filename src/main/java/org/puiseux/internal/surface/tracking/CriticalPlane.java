package org.puiseux.internal.surface.tracking;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.work.Work;

/** The finite critical points, and differences of points with a small relative error. */
public final class CriticalPlane {
  /** The relative error of a difference is below 2 to the minus this. */
  private static final int ACCURACY_BITS = 46;

  private final List<RefinablePoint> critical;
  private final int bits;
  private final Work work;

  /**
   * The plane with its finite critical points.
   *
   * @param bits the precision at which the points are at hand
   */
  public CriticalPlane(List<RefinablePoint> critical, int bits, Work work) {
    this.critical = List.copyOf(critical);
    this.bits = bits;
    this.work = work;
  }

  /** The same point, computed once for each precision. */
  public static RefinablePoint remembered(RefinablePoint point) {
    Map<Integer, ComplexBall> known = new ConcurrentHashMap<>();
    return arithmetic -> known.computeIfAbsent(arithmetic.bits(), unused -> point.ball(arithmetic));
  }

  RefinablePoint point(int index) {
    return critical.get(index);
  }

  /** A ball for a - b, with a radius below 2^-46 of its size. The points must differ. */
  public ComplexBall difference(RefinablePoint a, RefinablePoint b) {
    return difference(a, b, Magnitude.ZERO);
  }

  /** The same for any points, with a radius below 2^-46 of the larger of its size and a scale. */
  ComplexBall difference(RefinablePoint a, RefinablePoint b, Magnitude scale) {
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          ComplexBall difference = arithmetic.subtract(a.ball(arithmetic), b.ball(arithmetic));
          if (!difference
              .radius()
              .scaled(ACCURACY_BITS)
              .isLessThan(difference.lower().max(scale))) {
            throw new InsufficientPrecisionException("two points are not told apart");
          }
          return difference;
        });
  }

  /** The critical point that is about the nearest to a point that is not critical. */
  Neighbour nearest(RefinablePoint x) {
    Neighbour nearest = new Neighbour(-1, Magnitude.HUGE);
    for (int k = 0; k < critical.size(); k++) {
      Magnitude distance = distance(critical.get(k), x).timesDown(1 - 0x1p-24);
      nearest = distance.isLessThan(nearest.clearance()) ? new Neighbour(k, distance) : nearest;
    }
    return nearest;
  }

  /**
   * About the largest R such that no other critical point has a distance from a given one between
   * exp(-R) and exp(R) times a radius. It errs on the small side.
   */
  double annulus(int centre, Magnitude radius) {
    double halfWidth = Double.POSITIVE_INFINITY;
    for (int k = 0; k < critical.size(); k++) {
      if (k != centre) {
        double ratio = distance(point(k), point(centre)).dividedBy(radius).log2();
        halfWidth = Math.min(halfWidth, Math.abs(ratio) * Math.log(2));
      }
    }
    return halfWidth * (1 - 0x1p-20) - 0x1p-20;
  }

  /** To within a relative 2^-26. Doubles suffice unless the points have many bits in common. */
  private Magnitude distance(RefinablePoint a, RefinablePoint b) {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), bits);
    ComplexBall u = a.ball(arithmetic);
    ComplexBall v = b.ball(arithmetic);
    Magnitude distance = u.approximation().minus(v.approximation()).abs();
    Magnitude blur = u.midpointSize().scaled(-48).plus(u.radius()).plus(v.radius());
    return blur.scaled(27).isLessThan(distance) ? distance : difference(a, b).upper();
  }

  /**
   * The number of a critical point, and a lower bound on the distance to every one; -1 and huge if
   * there is none.
   */
  record Neighbour(int index, Magnitude clearance) {}
}
