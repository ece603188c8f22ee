package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;

/**
 * What the error of a Gauss-Legendre rule rests on. For each integrand, g = (P / Q) dx/ds on a
 * {@link Piece} is holomorphic and at most its maximum in size, inside the ellipse whose foci are
 * the ends of the piece's interval in s.
 *
 * @param axis the length of the ellipse's major axis over that of the interval
 */
record EllipseBound(double axis, List<Magnitude> maxima) {
  /** The axis on an annulus. The ellipse then spans 3/8 &lt;= |s| &lt;= 9/8. */
  private static final double ANNULUS_AXIS = 1.5;

  /** The ellipses that are tried, as parts of the room between the path and the next obstacle. */
  private static final double[] PARTS = {31.0 / 32, 13.0 / 16};

  /** An ellipse is at most this many times as large as the path. */
  private static final double MOST_ROOM = 4096;

  /**
   * About the least number of nodes that keeps each error within its tolerance, by the best of some
   * bounds; infinite if there is none.
   */
  static double nodesNeeded(List<EllipseBound> bounds, List<Magnitude> tolerances) {
    double least = Double.POSITIVE_INFINITY;
    for (EllipseBound bound : bounds) {
      double bits = 0;
      for (int k = 0; k < tolerances.size(); k++) {
        Magnitude maximum = bound.maxima().get(k);
        bits =
            maximum.isZero() ? bits : Math.max(bits, maximum.dividedBy(tolerances.get(k)).log2());
      }
      least = Math.min(least, GaussLegendre.nodesNeeded(bits, bound.axis()));
    }
    return least;
  }

  /**
   * For a segment of length l. An ellipse in s maps into the one in x whose mean distance from the
   * ends is at least axis l / 2. No obstacle is inside, so that |g| = |P / Q| l is largest on its
   * boundary.
   *
   * @param room above 1: no obstacle has a mean distance from the ends below this times l / 2
   */
  static List<EllipseBound> ofSegment(
      Arithmetic arithmetic, Integrands integrands, PowerMap map, Magnitude room) {
    Magnitude length = Zeros.sharp(map.span(arithmetic)).upper();
    ComplexBall start = map.origin().ball(arithmetic);
    ComplexBall end = map.end().ball(arithmetic);
    List<EllipseBound> bounds = new ArrayList<>();
    for (double axis : ratios(room)) {
      Ellipse ellipse = new Ellipse(arithmetic, start, end, length.times(axis / 2));
      bounds.add(new EllipseBound(axis, times(integrands.boundsOn(ellipse), length)));
    }
    return bounds;
  }

  /**
   * For a piece from a place, where s is a constant times the local parameter t. Take the circle |x
   * - origin| = r on which the local coordinate is at least some ratio times that of the end. It is
   * |s| = S for some S &gt;= ratio^(1/e). Inside, g can have a pole at 0 only, and has none since
   * its integral converges. So it is largest on the circle, where |dx/ds| = e r / S, at infinity
   * too. The disc holds the ellipse with the foci 0 and 1 and the major axis 2 S - 1.
   *
   * @param room above 1: no other obstacle has a local coordinate below this times that of the end
   */
  static List<EllipseBound> ofDisc(
      Arithmetic arithmetic, Integrands integrands, PowerMap map, Magnitude room) {
    int e = Math.abs(map.exponent());
    List<EllipseBound> bounds = new ArrayList<>();
    for (double ratio : ratios(room)) {
      Magnitude r = radius(arithmetic, map, Magnitude.of(ratio), true);
      Magnitude reach = Magnitude.of(ratio).rootDown(e);
      Magnitude speed = r.times(e).dividedBy(reach);
      double axis = Math.nextDown(2 * reach.toDoubleDown(0) - 1);
      bounds.add(new EllipseBound(axis, times(onCircle(arithmetic, integrands, map, r), speed)));
    }
    return bounds;
  }

  /**
   * For the piece 1/2 &lt;= s &lt;= 1, which spans many scales. Its ellipse maps into an annulus
   * about the origin. That has no obstacle, so that (x - origin) P / Q is holomorphic on a finite
   * covering of it, and largest on one of its two circles. And g is that times e / s.
   *
   * @throws InsufficientPrecisionException if an obstacle may lie in the annulus
   */
  static List<EllipseBound> ofAnnulus(Arithmetic arithmetic, Integrands integrands, PowerMap map) {
    int e = Math.abs(map.exponent());
    Magnitude least = Magnitude.of((3 - ANNULUS_AXIS) / 4);
    Magnitude r = radius(arithmetic, map, Magnitude.of((3 + ANNULUS_AXIS) / 4).pow(e), true);
    Magnitude q = radius(arithmetic, map, Magnitude.ONE.dividedBy(least).pow(e), false);
    ComplexBall origin = map.origin().ball(arithmetic);
    for (RefinablePoint obstacle : integrands.obstacles()) {
      ComplexBall offset = arithmetic.subtract(obstacle.ball(arithmetic), origin);
      if (!offset.upper().isLessThan(r.min(q)) && !r.max(q).isLessThan(offset.lower())) {
        throw new InsufficientPrecisionException(
            "a path is not told from a critical point or pole");
      }
    }
    List<Magnitude> first = times(onCircle(arithmetic, integrands, map, r), r);
    List<Magnitude> second = times(onCircle(arithmetic, integrands, map, q), q);
    List<Magnitude> larger =
        IntStream.range(0, first.size()).mapToObj(k -> first.get(k).max(second.get(k))).toList();
    return List.of(new EllipseBound(ANNULUS_AXIS, times(larger, Magnitude.of(e).dividedBy(least))));
  }

  /**
   * The largest exponent for which {@link #ofAnnulus} finds no obstacle.
   *
   * @param outward the binary logarithm of the room from the end towards larger local coordinates
   * @param inward the same towards smaller ones
   */
  static int annulusExponent(double outward, double inward) {
    // Just above the binary logarithms of 9/8 and 8/3.
    return (int) Math.min((outward - 0.1) / 0.171, (inward - 0.1) / 1.42);
  }

  /**
   * A radius |x - origin| at which the local coordinate is larger or smaller by at least a factor.
   */
  private static Magnitude radius(
      Arithmetic arithmetic, PowerMap map, Magnitude factor, boolean larger) {
    ComplexBall span = Zeros.sharp(map.span(arithmetic));
    return larger == (map.exponent() > 0)
        ? span.upper().times(factor)
        : span.lower().dividedByDown(factor);
  }

  private static List<Magnitude> onCircle(
      Arithmetic arithmetic, Integrands integrands, PowerMap map, Magnitude radius) {
    ComplexBall origin = map.origin().ball(arithmetic);
    return integrands.boundsOn(new Ellipse(arithmetic, origin, origin, radius));
  }

  /** Numbers between 1 and the room, by a margin that covers the radii of sharp balls. */
  static List<Double> ratios(Magnitude room) {
    double most = Math.min(MOST_ROOM, room.toDoubleDown(0));
    List<Double> ratios = new ArrayList<>();
    for (double part : PARTS) {
      ratios.add(1 + part * (most - 1));
    }
    // A larger ellipse needs fewer nodes only if the bound on the integrands grows slowly enough.
    for (double ratio = Math.sqrt(most); ratio > 2; ratio = Math.sqrt(ratio)) {
      ratios.add(ratio);
    }
    return ratios;
  }

  private static List<Magnitude> times(List<Magnitude> sizes, Magnitude factor) {
    return sizes.stream().map(factor::times).toList();
  }
}
