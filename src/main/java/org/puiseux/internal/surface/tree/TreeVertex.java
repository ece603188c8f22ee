package org.puiseux.internal.surface.tree;

import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.PlanePoint;

/**
 * A finite vertex of the tree: a critical point, or the base point.
 *
 * @param clearance a lower bound on the distance to every other vertex
 */
public record TreeVertex(RefinablePoint point, Magnitude clearance) {
  /** The precision at which all work on the points starts. */
  static final int BITS = 128;

  /** A decimal that stands for the point is within 2 to the minus this of its clearance. */
  private static final int STAND_IN_BITS = 12;

  /** An exact decimal point, to any precision. */
  public static RefinablePoint locate(PlanePoint point) {
    Ball exact = point.toBall();
    return arithmetic -> Decimals.fromBall(arithmetic, exact);
  }

  public static PlanePoint midpoint(Ball ball) {
    return new PlanePoint(ball.re(), ball.im());
  }

  /** A ball whose midpoint is a short decimal, on which the geometry is decided exactly. */
  Ball standIn(Work work) {
    return Precision.raise(
        work, BITS, arithmetic -> Decimals.toBall(point.ball(arithmetic), tolerance()));
  }

  /** The point to a number of digits, and at least as well as its stand-in has it. */
  public Ball printed(int digits, Work work) {
    return Precision.raise(
        work,
        Math.max(BITS, Limits.bits(digits) + STAND_IN_BITS + 8),
        arithmetic -> printed(point.ball(arithmetic), digits, tolerance()));
  }

  /** A ball to a number of digits, or to more if the tolerance asks for them. */
  public static Ball printed(ComplexBall z, int digits, Magnitude tolerance) {
    Magnitude asked = Decimals.tolerance(z, Magnitude.tenToMinus(digits), Magnitude.ONE);
    return Decimals.toBall(z, asked.min(tolerance));
  }

  private Magnitude tolerance() {
    return clearance.scaled(-STAND_IN_BITS);
  }
}
