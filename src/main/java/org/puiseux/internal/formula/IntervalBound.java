package org.puiseux.internal.formula;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;

/**
 * Bounds the size of a formula on a small ball of x, whichever side of its cut each radicand is on.
 */
final class IntervalBound {
  /** The most combinations of sides that are followed. */
  private static final int MOST_CASES = 1 << 12;

  private final List<Subformula> parts;
  private final LeafBalls leaves;
  private final Arithmetic arithmetic;
  private final ComplexBall x;
  private final ComplexBall[] values;
  private int cases;

  private IntervalBound(
      Subformula formula, LeafBalls leaves, Arithmetic arithmetic, ComplexBall x) {
    this.parts = formula.parts();
    this.leaves = leaves;
    this.arithmetic = arithmetic;
    this.x = x;
    this.values = new ComplexBall[formula.number() + 1];
  }

  /** The bound; empty if a denominator may be zero for some choice of the sides. */
  static Optional<Magnitude> of(
      Subformula formula, LeafBalls leaves, Arithmetic arithmetic, ComplexBall x) {
    try {
      return Optional.of(new IntervalBound(formula, leaves, arithmetic, x).from(0));
    } catch (InsufficientPrecisionException unbounded) {
      return Optional.empty();
    }
  }

  /** The bound over all values of the nodes from a position on. */
  private Magnitude from(int position) {
    if (position == parts.size()) {
      if (++cases > MOST_CASES) {
        throw new InsufficientPrecisionException("too many radicands are beside their cuts");
      }
      return values[values.length - 1].upper();
    }
    Magnitude bound = Magnitude.ZERO;
    for (ComplexBall value : possible(parts.get(position))) {
      values[parts.get(position).number()] = value;
      bound = bound.max(from(position + 1));
    }
    return bound;
  }

  private List<ComplexBall> possible(Subformula part) {
    if (part.operands().isEmpty()) {
      return List.of(arithmetic.evaluate(leaves.of(arithmetic, part), x));
    }
    ComplexBall a = values[part.left().number()];
    return switch (part.kind()) {
      case SUM -> List.of(arithmetic.add(a, values[part.right().number()]));
      case PRODUCT -> List.of(arithmetic.multiply(a, values[part.right().number()]));
      case INVERSE -> List.of(arithmetic.inverse(a));
      default -> roots(part, a);
    };
  }

  private List<ComplexBall> roots(Subformula root, ComplexBall z) {
    int n = root.index();
    if (!z.radius().isLessThan(z.lower().scaled(-4))) {
      return List.of(ComplexBall.ZERO.widened(z.upper().root(n)));
    }
    boolean isLeft = z.dyadic().re().signum() < 0;
    if (root.kind() == Subformula.Kind.ABS) {
      return List.of(isLeft ? z.negate() : z);
    }
    if (!isLeft || arithmetic.subtract(z, z.conjugate()).excludesZero()) {
      return List.of(Radicals.root(arithmetic, z, n));
    }
    ComplexBall opposite = Radicals.root(arithmetic, z.negate(), n);
    ComplexBall turn = Radicals.rootOfUnity(arithmetic, 1, 2 * n);
    ComplexBall above = arithmetic.multiply(opposite, turn);
    ComplexBall below = arithmetic.multiply(opposite, turn.conjugate());
    return root.kind() == Subformula.Kind.ROOT
        ? List.of(above, below)
        : List.of(above, below, opposite.negate());
  }
}
