package org.puiseux.internal.formula;

import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The points x = origin + direction s, or x = origin + direction / s from infinity, for small s
 * &gt; 0.
 *
 * @param isReal whether the origin and the direction are known to be real
 * @param chart takes x to the point that a message names, which differs after a substitution
 */
record HalfLine(
    AlgebraicNumber origin,
    AlgebraicNumber direction,
    Shape shape,
    boolean isReal,
    UnaryOperator<AlgebraicNumber> chart) {
  private static final AlgebraicNumber ONE = AlgebraicNumber.of(Rational.ONE);

  private static final int SHOWN_DIGITS = 10;

  enum Shape {
    /** The direction is zero, so that a formula is a number. */
    POINT,
    FROM_POINT,
    FROM_INFINITY
  }

  static HalfLine point(AlgebraicNumber x) {
    return new HalfLine(
        x, AlgebraicNumber.ZERO, Shape.POINT, x.isKnownReal(), UnaryOperator.identity());
  }

  /** The points x + s. */
  static HalfLine rightOf(AlgebraicNumber x) {
    return new HalfLine(x, ONE, Shape.FROM_POINT, x.isKnownReal(), UnaryOperator.identity());
  }

  /** The points 1 / s. */
  static HalfLine fromPositiveInfinity() {
    return new HalfLine(
        AlgebraicNumber.ZERO, ONE, Shape.FROM_INFINITY, true, UnaryOperator.identity());
  }

  /** The half-line with the same direction from another point of the same line. */
  HalfLine from(AlgebraicNumber x) {
    return new HalfLine(x, direction, Shape.FROM_POINT, isReal, chart);
  }

  /** The far end of the ray that this half-line begins. */
  HalfLine farEnd() {
    return new HalfLine(origin, direction, Shape.FROM_INFINITY, isReal, chart);
  }

  HalfLine reversed() {
    return new HalfLine(origin, AlgebraicNumber.ZERO.minus(direction), shape, isReal, chart);
  }

  /** Where the half-line begins, for a message. */
  String start(Work work) {
    if (shape == Shape.FROM_INFINITY) {
      return direction.realSign(work) < 0 ? "-infinity" : "infinity";
    }
    return PointName.of(chart.apply(origin).decimal(SHOWN_DIGITS, work));
  }
}
