package org.puiseux.model;

/** A point of the Riemann sphere: a {@link Ball} that holds it, or {@link Infinity}. */
public sealed interface Value permits Ball, Infinity {
  /** Whether this is a ball, and not infinity. */
  default boolean isFinite() {
    return this instanceof Ball;
  }

  /**
   * This value as a ball.
   *
   * @throws InvalidInputException if it is infinity
   */
  default Ball toBall() {
    if (this instanceof Ball ball) {
      return ball;
    }
    throw new InvalidInputException("the value is infinity, which no ball holds");
  }

  /** The double nearest to the real part of the midpoint; positive infinity for infinity. */
  default double realDouble() {
    return this instanceof Ball ball ? ball.re().doubleValue() : Double.POSITIVE_INFINITY;
  }

  /** The double nearest to the imaginary part of the midpoint; 0 for infinity. */
  default double imagDouble() {
    return this instanceof Ball ball ? ball.im().doubleValue() : 0;
  }
}
