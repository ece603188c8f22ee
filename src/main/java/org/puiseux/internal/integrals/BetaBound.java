package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.work.Work;

/**
 * The {@link EllipseBound}s of a {@link BetaMap} between two critical points.
 *
 * <p>Take an ellipse in s, with the foci 0 and 1, in which no other point maps to an obstacle. A
 * sheet whose ramifications at both ends divide e returns to itself around each focus, so it is
 * single-valued there. A differential that is holomorphic at the two places thus has a holomorphic
 * g = (P / Q) dx/ds in the ellipse, which is largest on the boundary.
 *
 * <p>The image of that boundary lies in a disc about the middle of the edge, on which the
 * coefficients are bounded from above. Its distance from an obstacle o is bounded from below by
 * writing x - o as a constant times the product of s - r, over the preimages r of o.
 */
final class BetaBound {
  /** No larger ellipse is tried, by the ratio of its major axis to the interval. */
  private static final double MOST_ROOM = 8;

  /** With less room, other pieces are surely cheaper. */
  private static final double LEAST_ROOM = 1.01;

  /** At many digits it pays to go this far towards the nearest preimage. */
  private static final double LARGEST_PART = 255.0 / 256;

  private final Arithmetic arithmetic;
  private final BetaMap map;
  private final BallPolynomial beta;
  private final Magnitude length;
  private final ComplexBall middle;

  /** With multiplicity, for the obstacles that are not far beyond the image of every ellipse. */
  private final IdentityHashMap<RefinablePoint, List<ComplexBall>> preimages =
      new IdentityHashMap<>();

  /** No preimage but 0 and 1 has a smaller sum of its distances from these two. */
  private Magnitude room = Magnitude.of(MOST_ROOM);

  private BetaBound(Arithmetic arithmetic, BetaMap map) {
    this.arithmetic = arithmetic;
    this.map = map;
    beta = map.polynomial(arithmetic);
    length = Zeros.sharp(map.span(arithmetic)).upper();
    middle = map.middle(arithmetic);
  }

  /**
   * Some bounds to choose from; none if an obstacle leaves too little room.
   *
   * @param clearance a lower bound on the distance from each end to every other obstacle
   */
  static List<EllipseBound> of(
      Arithmetic arithmetic, Integrands integrands, BetaMap map, Magnitude clearance, Work work) {
    BetaBound bound = new BetaBound(arithmetic, map);
    bound.findPreimages(integrands.obstacles(), clearance, work);
    if (bound.room.isLessThan(Magnitude.of(LEAST_ROOM))) {
      return List.of();
    }
    List<Double> axes = new ArrayList<>(EllipseBound.ratios(bound.room));
    axes.add(1 + LARGEST_PART * (bound.room.toDoubleDown(0) - 1));
    return axes.stream().map(axis -> bound.on(axis, integrands)).toList();
  }

  private void findPreimages(List<RefinablePoint> obstacles, Magnitude clearance, Work work) {
    int e = map.e();
    List<ComplexBall> ofStart =
        new ArrayList<>(e == 1 ? List.of() : keptOut(beta.slice(e, 2 * e), work));
    while (ofStart.size() < beta.degree()) {
      ofStart.add(ComplexBall.ZERO);
    }
    List<ComplexBall> ofEnd =
        ofStart.stream().map(r -> arithmetic.subtract(ComplexBall.ONE, r)).toList();
    for (RefinablePoint obstacle : obstacles) {
      ComplexBall x = obstacle.ball(arithmetic);
      ComplexBall offset = arithmetic.subtract(x, map.start().ball(arithmetic));
      if (offset.upper().isLessThan(clearance)) {
        preimages.put(obstacle, ofStart);
      } else if (arithmetic.subtract(x, map.end().ball(arithmetic)).upper().isLessThan(clearance)) {
        preimages.put(obstacle, ofEnd);
      } else if (arithmetic.subtract(x, middle).lower().isLessThan(reach(room).times(1.5))) {
        ComplexBall part = arithmetic.divide(Zeros.sharp(offset), map.span(arithmetic));
        preimages.put(
            obstacle, keptOut(beta.plus(arithmetic, BallPolynomial.of(part.negate())), work));
      }
    }
  }

  /** The roots of a polynomial. The room shrinks so far that it holds none of them. */
  private List<ComplexBall> keptOut(BallPolynomial polynomial, Work work) {
    List<ComplexBall> roots = Roots.simple(arithmetic, polynomial, work);
    for (ComplexBall root : roots) {
      Magnitude fromEnd = arithmetic.subtract(root, ComplexBall.ONE).lower();
      room = room.min(Ellipse.meanDown(root.lower(), fromEnd).scaled(1));
    }
    return roots;
  }

  /** A bound on the distance from the middle to the image of an ellipse, and of its inside. */
  private Magnitude reach(Magnitude axis) {
    BallPolynomial centred = beta.shifted(arithmetic, ComplexBall.ONE.scaled(-1), beta.size());
    Magnitude radius = axis.scaled(-1);
    return centred.slice(1, beta.size()).upper(radius).times(radius).times(length);
  }

  /** On the ellipse |s| + |1 - s| is the axis, so |s (1 - s)| is at most the square of its half. */
  private EllipseBound on(double axis, Integrands integrands) {
    Magnitude half = Magnitude.of(axis / 2);
    Ellipse ellipse = new Ellipse(arithmetic, ComplexBall.ZERO, ComplexBall.ONE, half);
    Ellipse circle = new Ellipse(arithmetic, middle, middle, reach(Magnitude.of(axis)));
    Magnitude speed = length.times((double) map.factor()).times(half.pow(2L * map.e() - 2));
    List<Magnitude> maxima =
        integrands.boundsWithin(circle, obstacle -> distance(obstacle, ellipse, circle));
    return new EllipseBound(axis, maxima.stream().map(speed::times).toList());
  }

  /** A lower bound on the distance from an obstacle to the image of the ellipse. */
  private Magnitude distance(RefinablePoint obstacle, Ellipse ellipse, Ellipse circle) {
    List<ComplexBall> roots = preimages.get(obstacle);
    if (roots == null) {
      return circle.distanceFrom(obstacle);
    }
    Magnitude distance = map.span(arithmetic).lower().timesDown(beta.get(beta.degree()).lower());
    for (ComplexBall root : roots) {
      distance = distance.timesDown(ellipse.distanceFrom(unused -> root));
    }
    return distance;
  }
}
