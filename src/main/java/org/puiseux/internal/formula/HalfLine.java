package org.puiseux.internal.formula;

import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The points x = origin + direction s, or x = origin + direction / s from infinity, for small s
 * &gt; 0.
 *
 * @param isReal whether the origin and the direction are known to be real
 */
record HalfLine(AlgebraicNumber origin, AlgebraicNumber direction, Shape shape, boolean isReal) {
  private static final AlgebraicNumber ONE = AlgebraicNumber.of(Rational.ONE);

  private static final int SHOWN_DIGITS = 10;

  enum Shape {
    /** The direction is zero, so that a formula is a number. */
    POINT,
    FROM_POINT,
    FROM_INFINITY
  }

  static HalfLine point(AlgebraicNumber x) {
    return new HalfLine(x, AlgebraicNumber.ZERO, Shape.POINT, x.isKnownReal());
  }

  /** The points x + s. */
  static HalfLine rightOf(AlgebraicNumber x) {
    return new HalfLine(x, ONE, Shape.FROM_POINT, x.isKnownReal());
  }

  /** The points 1 / s. */
  static HalfLine fromPositiveInfinity() {
    return new HalfLine(AlgebraicNumber.ZERO, ONE, Shape.FROM_INFINITY, true);
  }

  HalfLine reversed() {
    return new HalfLine(origin, AlgebraicNumber.ZERO.minus(direction), shape, isReal);
  }

  /** Where the half-line begins, for a message. */
  String start(Work work) {
    if (shape == Shape.FROM_INFINITY) {
      return direction.realSign(work) < 0 ? "-infinity" : "infinity";
    }
    return PointName.of(origin.decimal(SHOWN_DIGITS, work));
  }
}
