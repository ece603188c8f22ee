package org.puiseux.internal.output.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Elementary;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.Notation;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.DominantSingularity.PowerOfN;
import org.puiseux.model.Rational;

/**
 * The formula for a(n), in pieces that text and LaTeX lay out. The numbers that it derives, such as
 * 1/x and the angle of a cosine, are computed in balls, so that their digits are proved too.
 */
final class GrowthFormula {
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
    String exponential = whole ? exponential(rate()) : "";
    return growth.remainder().map(p -> "O(" + product(exponential, power(p)) + ")");
  }

  /** The number 1 / radius. */
  String rate() {
    return text(arithmetic.inverse(ball((Ball) growth.radius())));
  }

  /** The product of factors, which may be empty for 1. */
  String product(String left, String right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() && right.isEmpty() ? "1" : left + right;
    }
    return left + (notation == Notation.LATEX ? " \\, " : " * ") + right;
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
    SumBuilder sum = new SumBuilder(notation);
    for (PowerOfN term : singularity.terms()) {
      add(sum, new BallText(notation, 0).number(term.coefficient()), power(term.power()));
    }
    return new Summand(
        exponential(text(arithmetic.inverse(ball(singularity.x())))), sum.toString());
  }

  /** The terms c x^-n and their conjugates add up to 2 |c| |x|^-n cos(n arg x - arg c). */
  private Summand pair(DominantSingularity singularity) {
    ComplexBall x = ball(singularity.x());
    String angle = text(Elementary.arg(arithmetic, x));
    SumBuilder sum = new SumBuilder(notation);
    for (PowerOfN term : singularity.terms()) {
      if (!term.coefficient().containsZero()) {
        // The amplitude takes the sign of the real part, which keeps the phase within pi/2 of 0.
        boolean negative = term.coefficient().re().signum() < 0;
        ComplexBall c = negative ? ball(term.coefficient()).negate() : ball(term.coefficient());
        String wave =
            new SumBuilder(notation)
                .add(angle, "n")
                .subtract(text(Elementary.arg(arithmetic, c)))
                .toString();
        String cosine = (notation == Notation.LATEX ? "\\cos(" : "cos(") + wave + ")";
        String amplitude = (negative ? "-" : "") + text(Elementary.abs(arithmetic, c).scaled(1));
        add(sum, amplitude, product(cosine, power(term.power())));
      }
    }
    return new Summand(
        exponential(text(arithmetic.inverse(Elementary.abs(arithmetic, x)))), sum.toString());
  }

  private void add(SumBuilder sum, String constant, String factor) {
    if (factor.isEmpty() || constant.matches("0|-?1")) {
      sum.add(constant, factor);
    } else {
      sum.add(product(isSum(constant) ? notation.bracketed(constant) : constant, factor));
    }
  }

  private String exponential(String base) {
    if (base.equals("1")) {
      return "";
    }
    return (base.matches("[0-9.]+") ? base : notation.bracketed(base)) + "^n";
  }

  private String power(Rational p) {
    return notation.power("n", p);
  }

  /** An exact number is widened, so that what follows from it has the digits asked for. */
  private ComplexBall ball(Ball ball) {
    ComplexBall z = Decimals.fromBall(arithmetic, ball);
    Magnitude part = Decimals.allowedRadius(Magnitude.tenToMinus(growth.digits()));
    return ball.rad().signum() == 0 ? z.widened(z.upper().times(part)) : z;
  }

  /** All the digits that a ball has. */
  private String text(ComplexBall z) {
    return new BallText(notation, 0).number(Decimals.toBall(z, z.radius().scaled(4)));
  }

  private static boolean isSum(String number) {
    return number.contains(" + ") || number.contains(" - ");
  }
}
