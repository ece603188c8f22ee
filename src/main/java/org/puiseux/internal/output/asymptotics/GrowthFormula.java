package org.puiseux.internal.output.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.functions.Elementary;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.DominantSingularity.PowerOfN;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;

/**
 * The formula for a(n), in pieces that text and LaTeX lay out. The numbers that it derives, such as
 * 1/x and the angle of a cosine, are computed in balls, so that their digits are proved too.
 */
final class GrowthFormula {
  private static final Formula N = Formula.symbol("n");

  /** Constants and powers of n are long, so the signs between them get spaces. */
  private static final String TIMES = " * ";

  private final CoefficientGrowth growth;
  private final Notation notation;
  private final Arithmetic arithmetic;

  /**
   * What one singularity adds, or one conjugate pair.
   *
   * @param exponential such as 4^n; empty for 1^n
   * @param sum of the powers of n, which the exponential multiplies
   */
  record Summand(String exponential, String sum) {}

  GrowthFormula(CoefficientGrowth growth, Notation notation) {
    this.growth = growth;
    this.notation = notation;
    // Points that lie close together have more digits than were asked for.
    int digits = growth.digits();
    for (DominantSingularity singularity : growth.singularities()) {
      Ball x = singularity.x();
      digits = Math.max(digits, Math.max(x.re().precision(), x.im().precision()));
    }
    this.arithmetic = Arithmetic.of(ArithmeticKind.AUTO, Precision.startingBits(digits));
  }

  /** From the right of the circle of convergence to its left. */
  List<Summand> summands() {
    List<Summand> summands = new ArrayList<>();
    for (DominantSingularity singularity : growth.singularities()) {
      if (!hasPartner(singularity)) {
        summands.add(0, single(singularity));
      } else if (singularity.x().im().signum() > 0) {
        summands.add(0, pair(singularity));
      }
    }
    return summands;
  }

  /** The O-term: with the exponential, or for use inside the bracket that it multiplies. */
  Optional<String> remainder(boolean whole) {
    Formula exponential = whole ? exponential(rate()) : Formula.ONE;
    return growth
        .remainder()
        .map(p -> Formula.call("O", exponential.times(TIMES, N.power(p))).toString(notation));
  }

  /** The number 1 / radius. */
  Formula rate() {
    return text(arithmetic.inverse(ball((Ball) growth.radius())));
  }

  /**
   * The singularities of a real series come in conjugate pairs, and the balls of distinct ones are
   * disjoint. So one whose ball misses the real axis pairs with the ball that meets its mirror
   * image.
   */
  private boolean hasPartner(DominantSingularity singularity) {
    Ball x = singularity.x();
    Ball mirror = new Ball(x.re(), x.im().negate(), x.rad());
    return growth.real()
        && !mirror.overlaps(x)
        && growth.singularities().stream().anyMatch(other -> other.x().overlaps(mirror));
  }

  private Summand single(DominantSingularity singularity) {
    SumBuilder sum = new SumBuilder();
    for (PowerOfN term : singularity.terms()) {
      add(sum, BallText.PLAIN.formula(term.coefficient()), N.power(term.power()));
    }
    return summand(ball(singularity.x()), sum);
  }

  /** The terms c x^-n and their conjugates add up to 2 |c| |x|^-n cos(n arg x - arg c). */
  private Summand pair(DominantSingularity singularity) {
    ComplexBall x = ball(singularity.x());
    Formula angle = text(Elementary.arg(arithmetic, x));
    SumBuilder sum = new SumBuilder();
    for (PowerOfN term : singularity.terms()) {
      if (!term.coefficient().containsZero()) {
        // The amplitude takes the sign of the real part, which keeps the phase within pi/2 of 0.
        boolean negative = term.coefficient().re().signum() < 0;
        ComplexBall c = negative ? ball(term.coefficient()).negate() : ball(term.coefficient());
        Formula wave =
            new SumBuilder().add(angle, N).subtract(text(Elementary.arg(arithmetic, c))).formula();
        Formula amplitude = text(Elementary.abs(arithmetic, c).scaled(1));
        add(
            sum,
            negative ? amplitude.negate() : amplitude,
            Formula.call("cos", wave).times(TIMES, N.power(term.power())));
      }
    }
    return summand(Elementary.abs(arithmetic, x), sum);
  }

  private static void add(SumBuilder sum, Formula constant, Formula factor) {
    if (!constant.isZero()) {
      sum.add(constant.times(TIMES, factor));
    }
  }

  /** A sum of powers of n, times x^-n. */
  private Summand summand(ComplexBall x, SumBuilder sum) {
    Formula exponential = exponential(text(arithmetic.inverse(x)));
    return new Summand(
        exponential.isOne() ? "" : exponential.toString(notation),
        sum.formula().toString(notation));
  }

  private static Formula exponential(Formula base) {
    return base.isOne() ? base : base.power(N);
  }

  /** An exact number is widened, so that what follows from it has the digits asked for. */
  private ComplexBall ball(Ball ball) {
    ComplexBall z = Decimals.fromBall(arithmetic, ball);
    Magnitude part = Decimals.allowedRadius(Magnitude.tenToMinus(growth.digits()));
    return ball.rad().signum() == 0 ? z.widened(z.upper().times(part)) : z;
  }

  /** All the digits that a ball has. */
  private Formula text(ComplexBall z) {
    return BallText.PLAIN.formula(Decimals.toBall(z, z.radius().scaled(4)));
  }
}
