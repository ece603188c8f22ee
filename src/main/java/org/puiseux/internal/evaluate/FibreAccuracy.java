package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.ExactCurve;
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
   * Takes balls for the finite roots of F(x, y). As many roots are zero as coefficients vanish,
   * from y^0 on; if just so many balls hold zero, they are those roots.
   *
   * @throws InsufficientPrecisionException if a ball is too wide
   */
  List<ComplexBall> met(ExactCurve curve, AlgebraicNumber x, List<ComplexBall> values) {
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

  /** Takes a ball that has met the goal. */
  Ball decimal(ComplexBall value) {
    return Decimals.toBall(value, tolerance(value));
  }

  /** Whether no two of the balls meet. */
  static boolean areApart(Arithmetic arithmetic, List<ComplexBall> values) {
    return !gap(arithmetic, values).isZero();
  }

  /** A lower bound on the distance between any two of the balls. */
  static Magnitude gap(Arithmetic arithmetic, List<ComplexBall> values) {
    Magnitude gap = Magnitude.HUGE;
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < i; j++) {
        gap = gap.min(arithmetic.subtract(values.get(i), values.get(j)).lower());
      }
    }
    return gap;
  }

  /**
   * For each ball, the position of the one among the others that holds the same number. Both lists
   * must hold the same numbers.
   *
   * @throws InsufficientPrecisionException if a ball meets two of the others
   */
  static int[] match(Arithmetic arithmetic, List<ComplexBall> balls, List<ComplexBall> others) {
    int[] positions = new int[balls.size()];
    for (int i = 0; i < positions.length; i++) {
      int met = 0;
      for (int j = 0; j < others.size(); j++) {
        if (!arithmetic.subtract(balls.get(i), others.get(j)).excludesZero()) {
          positions[i] = j;
          met++;
        }
      }
      if (met != 1) {
        throw new InsufficientPrecisionException("two values are not told apart");
      }
    }
    return positions;
  }

  private Magnitude tolerance(ComplexBall value) {
    return Decimals.tolerance(value, part, Magnitude.ONE);
  }
}
