package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;

/**
 * Decides to which order each coefficient a_i(x) of a curve vanishes at a root x0 of a squarefree
 * polynomial S. These orders give the classical Newton polygon of F(x0 + X, Y), and so the leading
 * term of every series.
 */
final class VanishingOrders {
  /** A first term is known to this many bits, so that a quotient of two is told from zero. */
  private static final int LEADING_BITS = 8;

  private final BivariatePolynomial curve;
  private final ExactPolynomial squarefree;
  private final Map<Integer, List<Derivative>> derivatives = new HashMap<>();

  /** A derivative of some a_i, and the gcd of S with it and with all the lower ones. */
  private record Derivative(ExactPolynomial polynomial, ExactPolynomial common) {}

  VanishingOrders(BivariatePolynomial curve, ExactPolynomial squarefree) {
    this.curve = curve;
    this.squarefree = squarefree;
  }

  /**
   * F(x0 + X, Y) with exact zeros before the first term of each a_i.
   *
   * @param separation at most the distance from x0 to the other roots of S
   * @throws InsufficientPrecisionException if a first term is not told from zero
   */
  LocalPolynomial decide(
      Arithmetic arithmetic, LocalPolynomial f, ComplexBall x0, Magnitude separation) {
    int[] orders = new int[curve.degreeY() + 1];
    for (int i = 0; i < orders.length; i++) {
      int order = 0;
      for (; order < f.rows().size(); order++) {
        ComplexBall term = f.row(order).get(i);
        if (term.excludesZero()) {
          Precision.require(term.radius(), term.lower().scaled(-LEADING_BITS));
          break;
        }
        if (!term.isZero() && !vanishes(arithmetic, common(i, order), x0, separation)) {
          throw new InsufficientPrecisionException("a leading term is not told from zero");
        }
      }
      orders[i] = order;
    }
    return f.without(f.known(), (i, j) -> j < orders[i]);
  }

  private synchronized ExactPolynomial common(int i, int order) {
    List<Derivative> known = derivatives.computeIfAbsent(i, unused -> new ArrayList<>());
    for (int j = known.size(); j <= order; j++) {
      ExactPolynomial next =
          j == 0
              ? curve.coefficients().get(i)
              : ExactPolynomials.derivative(known.get(j - 1).polynomial);
      ExactPolynomial before = j == 0 ? squarefree : known.get(j - 1).common;
      known.add(new Derivative(next, ExactPolynomials.gcd(before, next)));
    }
    return known.get(order).common;
  }

  /** Whether a divisor g of S is proved to vanish at x0: it has a root within deg g |g / g'|. */
  private boolean vanishes(
      Arithmetic arithmetic, ExactPolynomial divisor, ComplexBall x0, Magnitude separation) {
    if (divisor.degree() == 0 || divisor.degree() == squarefree.degree()) {
      return divisor.degree() > 0;
    }
    BallPolynomial g = new ComplexEmbedding(arithmetic, divisor.field()).of(divisor);
    Magnitude slope = arithmetic.evaluate(g.derivative(arithmetic), x0).lower();
    return arithmetic
        .evaluate(g, x0)
        .upper()
        .times(g.degree())
        .isLessThan(slope.timesDown(separation));
  }
}
