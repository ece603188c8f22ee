package org.puiseux.internal.integrals;

import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;

/**
 * The points of the x-plane whose mean distance from two foci is exactly the radius. With equal
 * foci it is a circle.
 */
record Ellipse(Arithmetic arithmetic, ComplexBall focus, ComplexBall otherFocus, Magnitude radius) {
  /** No point of the ellipse is farther from here than the radius. */
  ComplexBall centre() {
    return arithmetic.add(focus, otherFocus).scaled(-1);
  }

  /**
   * A lower bound on the distance from a point, inside or outside, to the ellipse. The mean
   * distance from the foci changes by no more than a point moves.
   */
  Magnitude distanceFrom(RefinablePoint point) {
    ComplexBall x = point.ball(arithmetic);
    ComplexBall u = arithmetic.subtract(x, focus);
    ComplexBall v = arithmetic.subtract(x, otherFocus);
    Magnitude outside = meanDown(u.lower(), v.lower()).minusDown(radius);
    return outside.max(radius.minusDown(u.upper().plus(v.upper()).scaled(-1)));
  }

  /** A lower bound on the mean of two numbers. */
  static Magnitude meanDown(Magnitude a, Magnitude b) {
    return a.plus(b).timesDown(0.5 - 0x1p-50);
  }
}
