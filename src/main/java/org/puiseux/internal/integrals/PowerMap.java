package org.puiseux.internal.integrals;

import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.surface.tracking.CriticalPlane;
import org.puiseux.model.Rational;

/**
 * The map x = origin + (end - origin) s^exponent, which runs along a line as s runs from 0 to 1.
 * The exponent is 1 on a segment, e from a place with the ramification e, and -e, with the origin
 * 0, from such a place above infinity.
 */
record PowerMap(RefinablePoint origin, RefinablePoint end, int exponent) {
  /** The same map of s^power. */
  PowerMap raised(int power) {
    return new PowerMap(origin, end, exponent * power);
  }

  ComplexBall span(Arithmetic arithmetic) {
    return arithmetic.subtract(end.ball(arithmetic), origin.ball(arithmetic));
  }

  /** The image of an exact s, which is positive if the exponent is negative. */
  RefinablePoint at(Rational s) {
    if (s.equals(Rational.ONE)) {
      return end;
    }
    return CriticalPlane.remembered(
        arithmetic ->
            arithmetic.add(origin.ball(arithmetic), offset(arithmetic, arithmetic.of(s))));
  }

  /** The image of s, less the origin. */
  ComplexBall offset(Arithmetic arithmetic, ComplexBall s) {
    return arithmetic.multiply(span(arithmetic), arithmetic.pow(s, exponent));
  }
}
