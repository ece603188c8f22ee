package org.puiseux.internal.formula;

import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.functions.Radicals;

/**
 * A part of a segment on which a formula is one {@link FormulaGerm}. Its integral in the segment's
 * parameter is that of a function of t over (0, T), which is holomorphic for |t| &lt;= 2 T.
 */
public final class Stretch {
  private final FormulaGerm germ;
  private final AlgebraicNumber extent;
  private final Magnitude bound;

  /**
   * A stretch whose integral converges, of a formula that is not zero on it.
   *
   * @param extent the positive number T^e
   */
  Stretch(FormulaGerm germ, GermDisc disc, AlgebraicNumber extent) {
    this.germ = germ;
    this.extent = extent;
    this.bound =
        disc.bound()
            .times(disc.radius().pow(power(germ) + 1L))
            .times(germ.ramification())
            .scaled(-1);
  }

  /** The order in t of the formula times the differential of the segment's parameter. */
  static int power(FormulaGerm germ) {
    int e = germ.ramification();
    boolean fromInfinity = germ.line().shape() == HalfLine.Shape.FROM_INFINITY;
    return germ.lead(germ.formula()).order() + (fromInfinity ? -e : e) - 1;
  }

  /** The integrand, rescaled to the interval (0, 1). */
  public UnaryOperator<ComplexBall> integrand(Arithmetic arithmetic) {
    int e = germ.ramification();
    ComplexBall length = extent.ball(arithmetic).realPart();
    Precision.require(length.radius(), length.lower().scaled(-4));
    ComplexBall end = Radicals.root(arithmetic, length, e);
    ComplexBall factor = arithmetic.multiply(end, arithmetic.of(e));
    GermValues values = new GermValues(germ, arithmetic);
    return position -> {
      ComplexBall t = arithmetic.multiply(end, position);
      return arithmetic.multiply(
          values.unit(t), arithmetic.multiply(factor, arithmetic.pow(t, power(germ))));
    };
  }

  /** A bound on that integrand on the disc of radius 2 around 0. */
  public Magnitude bound() {
    return bound;
  }
}
