package org.puiseux.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.factor.BivariateFactoring;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.RadicalQuotients.Quotient;
import org.puiseux.internal.curve.RadicalQuotients.Radical;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/** A function of x that is written with radicals. Its principal roots single out one branch. */
public final class ClosedForm {
  /** Components are told apart at x = 1/n, for the first n from here on where that succeeds. */
  private static final int FIRST_DENOMINATOR = 1000;

  private static final int STARTING_BITS = 128;
  private static final int POINTS_TRIED = 10;

  private final RootTower tower;
  private final List<Radical> radicals;
  private final Quotient function;
  private final boolean mayHaveDependentRadicals;

  /**
   * A function that is given by radicals.
   *
   * @param radicals one for each level of the tower
   */
  ClosedForm(
      RootTower tower,
      List<Radical> radicals,
      Quotient function,
      boolean mayHaveDependentRadicals) {
    this.tower = tower;
    this.radicals = radicals;
    this.function = function;
    this.mayHaveDependentRadicals = mayHaveDependentRadicals;
  }

  /**
   * The value with principal roots, but for the real ones that cbrt and the like give.
   *
   * @throws InsufficientPrecisionException if a radicand or a divisor may be zero
   */
  public ComplexBall value(Arithmetic arithmetic, ComplexBall x) {
    List<ComplexBall> levels = new ArrayList<>();
    for (Radical radical : radicals) {
      ComplexBall z = value(radical.radicand(), arithmetic, x, levels);
      boolean negative =
          radical.real()
              && z.dyadic().re().signum() < 0
              && !arithmetic.subtract(z, z.conjugate()).excludesZero();
      ComplexBall root = Radicals.root(arithmetic, negative ? z.negate() : z, radical.index());
      ComplexBall scale = tower.value(radical.root().denominator(), arithmetic, x, levels);
      levels.add(arithmetic.multiply(negative ? root.negate() : root, scale));
    }
    return value(function, arithmetic, x, levels);
  }

  private ComplexBall value(
      Quotient quotient, Arithmetic arithmetic, ComplexBall x, List<ComplexBall> levels) {
    return arithmetic.divide(
        tower.value(quotient.numerator(), arithmetic, x, levels),
        tower.value(quotient.denominator(), arithmetic, x, levels));
  }

  /**
   * Of the squarefree curve of all choices of the roots, the factor over its field on which this
   * function lies. Other factors come from choosing roots apart that depend on each other, as those
   * of x and x^3 do. A single radical keeps all its values.
   */
  public BivariatePolynomial ownFactor(BivariatePolynomial curve) {
    List<List<ExactPolynomial>> factors =
        mayHaveDependentRadicals ? BivariateFactoring.factors(curve.coefficients()) : List.of();
    if (factors.size() < 2) {
      return curve;
    }
    for (int k = 0; k < POINTS_TRIED; k++) {
      Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, STARTING_BITS << k);
      List<List<ExactPolynomial>> candidates =
          vanishingAt(factors, arithmetic, arithmetic.of(Rational.of(1, FIRST_DENOMINATOR + k)));
      if (candidates.size() == 1) {
        return new BivariatePolynomial(curve.field(), candidates.get(0));
      }
    }
    throw new LimitExceededException(
        "the radicals depend on each other, and their principal values near 0 are not told from"
            + " the others; simplify the expression, or give its polynomial");
  }

  /** The factors that are not proved to differ from zero at the function's point above x. */
  private List<List<ExactPolynomial>> vanishingAt(
      List<List<ExactPolynomial>> factors, Arithmetic arithmetic, ComplexBall x) {
    try {
      ComplexBall y = value(arithmetic, x);
      ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, factors.get(0).get(0).field());
      List<List<ExactPolynomial>> candidates = new ArrayList<>();
      for (List<ExactPolynomial> factor : factors) {
        BallPolynomial fibre =
            BallPolynomial.of(
                factor.size(), i -> arithmetic.evaluate(embedding.of(factor.get(i)), x));
        if (!arithmetic.evaluate(fibre, y).excludesZero()) {
          candidates.add(factor);
        }
      }
      return candidates;
    } catch (InsufficientPrecisionException e) {
      return factors;
    }
  }
}
