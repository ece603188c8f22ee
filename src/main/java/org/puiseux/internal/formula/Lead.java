package org.puiseux.internal.formula;

import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * The exact facts about one node of a {@link FormulaGerm}. The node is t^order times its unit,
 * which is a power series in t with a constant term other than zero.
 *
 * @param order {@link Integer#MAX_VALUE} if the node vanishes identically
 * @param phase what is known about all the coefficients
 * @param cut for a root, how its radicand lies to the negative axis
 */
record Lead(int order, Phase phase, Cut cut) {
  static final Lead ZERO = new Lead(Integer.MAX_VALUE, Phase.REAL);

  /**
   * A line through 0 on which all coefficients lie, if one is known.
   *
   * @param angle that of the line as a multiple of pi, at least 0 and below 1
   */
  record Phase(Optional<Rational> angle) {
    static final Phase REAL = of(Rational.ZERO);
    static final Phase UNKNOWN = new Phase(Optional.empty());

    static Phase of(Rational angle) {
      return new Phase(Optional.of(angle.add(Rational.of(angle.negate().ceiling()))));
    }

    boolean isReal() {
      return angle.isPresent() && angle.get().signum() == 0;
    }

    Phase plus(Phase other) {
      return angle.equals(other.angle) ? this : UNKNOWN;
    }

    Phase times(Phase other) {
      return angle.flatMap(a -> other.angle.map(a::add)).map(Phase::of).orElse(UNKNOWN);
    }

    Phase inverse() {
      return angle.map(a -> of(a.negate())).orElse(UNKNOWN);
    }
  }

  /**
   * Where a radicand begins.
   *
   * @param isLeft whether it is in the left half-plane. The root is then taken of its opposite, and
   *     turned, so that balls never meet a cut.
   * @param side on the left, the sign of its imaginary part for small t &gt; 0
   * @param term the first term of its unit that has an imaginary part, if the side is not 0
   */
  record Cut(boolean isLeft, int side, int term) {
    static final Cut AWAY = new Cut(false, 0, 0);
  }

  Lead(int order, Phase phase) {
    this(order, phase, Cut.AWAY);
  }

  boolean isZero() {
    return order == Integer.MAX_VALUE;
  }

  /** The same facts, once t is replaced by t^factor. */
  Lead inflated(int factor) {
    return isZero()
        ? this
        : new Lead(
            checked((long) order * factor),
            phase,
            new Cut(cut.isLeft, cut.side, checked((long) cut.term * factor)));
  }

  /** An exponent of t, which must be small enough for sums of a few to fit an int. */
  static int checked(long exponent) {
    if (Math.abs(exponent) >= 1 << 28) {
      throw new LimitExceededException(
          "the series of the formula has an exponent beyond the limit of " + (1 << 28));
    }
    return (int) exponent;
  }

  /** The factor that takes the principal root of a radicand's opposite to the node's own root. */
  ComplexBall turn(Arithmetic arithmetic, Subformula root) {
    if (!cut.isLeft || root.kind() == Subformula.Kind.ABS) {
      return ComplexBall.ONE;
    }
    if (root.kind() == Subformula.Kind.REAL_ROOT && cut.side == 0) {
      return ComplexBall.ONE.negate();
    }
    return Radicals.rootOfUnity(arithmetic, cut.side < 0 ? -1 : 1, 2 * root.index());
  }
}
