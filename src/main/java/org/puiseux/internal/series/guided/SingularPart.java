package org.puiseux.internal.series.guided;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.polygon.Side;

/**
 * The change of variables that CNPuiseux has made so far: x = X^e and y = Q(X) + X^r Y. Its last
 * step put the coefficient alpha at X^r.
 *
 * @param gap about how far alpha is from the other choices
 * @param earlier the steps before; null for the identity, whose alpha is zero
 */
record SingularPart(
    int e, int r, ComplexBall alpha, Magnitude gap, @Nullable SingularPart earlier) {
  static final SingularPart IDENTITY =
      new SingularPart(1, 0, ComplexBall.ZERO, Magnitude.HUGE, null);

  /** Follows with X = X'^q and Y = X'^m (root + Y'). */
  SingularPart then(Side side, ComplexBall root, Magnitude distance) {
    return new SingularPart(e * side.q(), r * side.q() + side.m(), root, distance, this);
  }

  /**
   * The series that results if Y is the given one, which vanishes at 0 and is known to a length.
   */
  Cycle complete(BallPolynomial tail, int length) {
    int start = 0;
    for (SingularPart step = this; step != null; step = step.earlier) {
      start = Math.min(start, step.r * (e / step.e));
    }
    ComplexBall[] coefficients = new ComplexBall[r - start + Math.max(1, tail.size())];
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] = tail.get(k + start - r);
    }
    Map<Integer, Magnitude> gaps = new HashMap<>();
    for (SingularPart step = this; step.earlier != null; step = step.earlier) {
      int power = step.r * (e / step.e);
      coefficients[power - start] = step.alpha;
      gaps.put(power, step.gap);
    }
    return new Cycle(e, r, start, r + length, BallPolynomial.of(coefficients), gaps);
  }
}
