package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.model.Ball;

/**
 * The finite critical points other than a centre, by their distance from it: |x - x0|, or |1/x|
 * from infinity. A point is known by its rank in that order.
 */
final class Distances {
  /** A ball is narrower than the distance to its neighbours by this many bits. */
  private static final int SHARP_BITS = 16;

  /** A difference in doubles is right to this many bits of the numbers themselves. */
  private static final int TRUSTED_BITS = 40;

  /** A chord turns from the ray by less than the angle with this cosine, which is no round one. */
  private static final double LEAST_COSINE = 0.2537;

  /** Has twice the precision of the points. */
  private final Arithmetic wide;

  private final boolean fromInfinity;
  private final int digits;
  private final List<Entry> entries = new ArrayList<>();

  /**
   * One critical point.
   *
   * @param offset x - x0, or x for infinity
   * @param norm the square of the distance
   */
  private record Entry(int index, ComplexBall offset, ComplexBall norm) {}

  /**
   * The distances from a centre to some points. A centre that is critical must be one of them.
   *
   * @throws InsufficientPrecisionException if a distance lacks the digits
   */
  Distances(Arithmetic arithmetic, LocalSeries centre, List<LocalSeries> points, int digits) {
    this.wide = arithmetic.withBits(2 * arithmetic.bits());
    this.fromInfinity = centre.isInfinity();
    this.digits = digits;
    ComplexBall x0 = centre.point().ball(arithmetic);
    Magnitude part = Magnitude.tenToMinus(digits).scaled(-8);
    for (int i = 0; i < points.size(); i++) {
      LocalSeries point = points.get(i);
      ComplexBall offset = arithmetic.subtract(point.point().ball(arithmetic), x0);
      // Seen from infinity, 0 is infinitely far. That point is rational, so its ball is exact.
      if (point.equals(centre) || (fromInfinity && offset.isZero())) {
        continue;
      }
      Magnitude clearance = point.radius().orElse(Magnitude.HUGE).scaled(-SHARP_BITS);
      Precision.require(offset.radius(), offset.lower().timesDown(part).min(clearance));
      ComplexBall norm = arithmetic.multiply(offset, offset.conjugate()).realPart();
      norm = fromInfinity ? arithmetic.inverse(norm) : norm;
      Precision.require(norm.radius(), norm.lower().timesDown(part).scaled(2));
      entries.add(new Entry(i, offset, norm));
    }
    entries.sort((a, b) -> compare(a.norm.midpoint(), b.norm.midpoint()));
  }

  int size() {
    return entries.size();
  }

  /** The position of a point in the list that was given. */
  int index(int rank) {
    return entries.get(rank).index;
  }

  /**
   * Whether the digits tell the distance of a point from that of an earlier one. If they do, this
   * point and all later ones are proved to be farther.
   */
  boolean isBeyond(int rank, int earlier) {
    ComplexBall near = entries.get(earlier).norm;
    Magnitude margin = near.upper().times(Magnitude.tenToMinus(digits)).scaled(-1);
    return margin.isLessThan(wide.subtract(entries.get(rank).norm, near).lower());
  }

  /** The least of the distances of some points, which come by rising rank. */
  Ball least(List<Integer> ranks) {
    ComplexBall norm = entries.get(ranks.get(0)).norm;
    for (int rank : ranks) {
      norm = norm.withRadius(norm.radius().max(entries.get(rank).norm.radius()));
    }
    return Decimals.toBall(Radicals.root(wide, norm, 2), digits);
  }

  /**
   * The rank of the nearer point from which to go to this one; empty for the centre itself.
   *
   * <p>Let a circle that touches the rim at this point grow inside the disc. The first point that
   * it meets is taken, so that the chord to it lies in the disc and meets no critical point. Points
   * at a flat angle are passed over, since the tracked segment strays a little from the chord.
   */
  Optional<Integer> predecessor(int rank) {
    Entry target = entries.get(rank);
    Optional<Integer> best = Optional.empty();
    // The circle through a point has the curvature Re(offset / step): 1 for a finite centre, 0 for
    // infinity. Only the excess over that is formed, so that a point very near the centre is seen.
    ComplexBall ofCentre = fromInfinity ? ComplexBall.ZERO : ComplexBall.ONE;
    ComplexBall largest = ComplexBall.ZERO;
    Magnitude curvature = ofCentre.lower();
    for (int other = rank - 1; other >= 0; other--) {
      Entry from = entries.get(other);
      if (mayReach(from, target, curvature)) {
        ComplexBall step = wide.subtract(target.offset.midpoint(), from.offset.midpoint());
        ComplexBall excess =
            wide.divide((fromInfinity ? target.offset.negate() : from.offset).midpoint(), step)
                .midpoint();
        ComplexBall z = wide.add(excess, ofCentre);
        if (compare(excess.realPart(), largest) > 0
            && z.upper().times(LEAST_COSINE).isLessThan(z.realPart().lower())
            && wide.subtract(target.norm, from.norm).excludesZero()) {
          largest = excess.realPart();
          curvature = z.realPart().lower();
          best = Optional.of(other);
        }
      }
    }
    return best;
  }

  /** Doubles rule out the points whose step is too long for a curvature. */
  private static boolean mayReach(Entry from, Entry target, Magnitude curvature) {
    Magnitude size = target.offset.midpointSize();
    Magnitude step = target.offset.approximation().minus(from.offset.approximation()).abs();
    return step.minusDown(size.scaled(-TRUSTED_BITS)).timesDown(curvature).isLessThan(size);
  }

  /** Of two exact real numbers. Their difference is not rounded where they are close. */
  private int compare(ComplexBall a, ComplexBall b) {
    return wide.withBits(2 * wide.bits()).subtract(a, b).dyadic().re().signum();
  }
}
