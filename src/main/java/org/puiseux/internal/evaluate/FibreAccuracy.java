package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;

/**
 * When the balls of a fibre are good enough: each has the digits asked for, relative to its own
 * size however small that is, or is exactly zero.
 */
final class FibreAccuracy {
  private final int digits;
  private final Magnitude part;
  private final Work work;

  FibreAccuracy(int digits, Work work) {
    this.digits = digits;
    this.part = Magnitude.tenToMinus(digits);
    this.work = work;
  }

  int digits() {
    return digits;
  }

  int startingBits() {
    return Precision.startingBits(digits);
  }

  /**
   * Checks that the values, which are balls for the finite roots of F(x, y), have the digits. As
   * many roots are zero as coefficients vanish, from y^0 on; if just so many balls hold zero, they
   * are those roots.
   *
   * @throws InsufficientPrecisionException if a ball is too wide
   */
  List<ComplexBall> met(BivariatePolynomial curve, AlgebraicNumber x, List<ComplexBall> values) {
    List<ComplexBall> settled = new ArrayList<>();
    Magnitude excess = Magnitude.ZERO;
    int zeros = 0;
    for (ComplexBall value : values) {
      if (value.excludesZero()) {
        excess = excess.max(value.radius().dividedBy(Decimals.allowedRadius(tolerance(value))));
        settled.add(value);
      } else if (x.under(curve.coefficients().get(zeros++)).isZero(work)) {
        settled.add(ComplexBall.ZERO);
      } else {
        throw new InsufficientPrecisionException("a value is not told from zero");
      }
    }
    Precision.require(excess, Magnitude.ONE);
    return settled;
  }

  /** The decimal form of a value that has met the goal. */
  Ball decimal(ComplexBall value) {
    return Decimals.toBall(value, tolerance(value));
  }

  private Magnitude tolerance(ComplexBall value) {
    return Decimals.tolerance(value, part, Magnitude.ONE);
  }
}
