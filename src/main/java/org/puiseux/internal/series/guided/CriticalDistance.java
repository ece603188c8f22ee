package org.puiseux.internal.series.guided;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.work.Work;

/**
 * Lower bounds on the distance from one point to the other critical points, from the coefficients
 * of the resultant. No root is isolated.
 */
final class CriticalDistance {
  /** Each step of Graeffe's root squaring takes the square root of the bound's pessimism. */
  private static final int STEPS = 12;

  /** A step costs the square of the degree, so from this degree on there are fewer. */
  private static final int LARGE_DEGREE = 128;

  private static final int STEPS_FOR_LARGE_DEGREE = 2;
  private static final int BLUR_BITS = 8;
  private static final int BISECTIONS = 28;
  private static final int STARTING_BITS = 128;

  private CriticalDistance() {}

  /** From an exact point, which may itself be critical. */
  static Magnitude from(CriticalLocus locus, Selection.At at, Work work) {
    Magnitude distance = Magnitude.HUGE;
    for (Squarefree.Part part : locus.parts()) {
      ExactPolynomial p = part.polynomial();
      int own = ExactPolynomials.gcd(p, at.minimalPolynomial()).degree() > 0 ? 1 : 0;
      distance = distance.min(smallestRoot(p, RefinablePoint.of(at.point()), own, work));
    }
    return distance;
  }

  /** From infinity, in the coordinate 1/x. */
  static Magnitude fromInfinity(CriticalLocus locus, Work work) {
    Magnitude distance = Magnitude.HUGE;
    for (Squarefree.Part part : locus.parts()) {
      ExactPolynomial reversed = part.polynomial().reversed(part.polynomial().degree());
      distance = distance.min(smallestRoot(reversed, unused -> ComplexBall.ZERO, 0, work));
    }
    return distance;
  }

  /** Of p(centre + X) / X^own. */
  private static Magnitude smallestRoot(
      ExactPolynomial p, RefinablePoint centre, int own, Work work) {
    return Precision.raise(
        work,
        STARTING_BITS,
        arithmetic -> {
          BallPolynomial moved =
              new ComplexEmbedding(arithmetic, p.field())
                  .of(p)
                  .shifted(arithmetic, centre.ball(arithmetic), p.degree() + 1)
                  .slice(own, p.degree() + 1);
          Precision.require(moved.get(0).radius(), moved.get(0).lower().scaled(-64));
          return smallestRoot(arithmetic, moved);
        });
  }

  private static Magnitude smallestRoot(Arithmetic arithmetic, BallPolynomial p) {
    if (p.degree() == 0) {
      return Magnitude.HUGE;
    }
    BallPolynomial squared = p;
    int steps = p.degree() < LARGE_DEGREE ? STEPS : STEPS_FOR_LARGE_DEGREE;
    Magnitude bound = Magnitude.ZERO;
    for (int step = 1; step <= steps; step++) {
      squared = graeffe(arithmetic, squared);
      bound = cauchyBound(squared);
      // Squaring cancels digits. The bound must come from the coefficients, not from their radii.
      Magnitude blur = Magnitude.ZERO;
      for (int k = squared.degree(); k >= 0; k--) {
        blur = blur.times(bound).plus(squared.get(k).radius());
      }
      if (!blur.scaled(BLUR_BITS).isLessThan(squared.get(0).lower())) {
        throw new InsufficientPrecisionException("the radius of convergence is blurred");
      }
    }
    return bound.rootDown(1 << steps);
  }

  /** With p(X) = E(X^2) + X O(X^2), the roots of E^2 - X O^2 are the squares of those of p. */
  private static BallPolynomial graeffe(Arithmetic arithmetic, BallPolynomial p) {
    BallPolynomial even = BallPolynomial.of((p.size() + 1) / 2, k -> p.get(2 * k));
    BallPolynomial odd = BallPolynomial.of(p.size() / 2, k -> p.get(2 * k + 1));
    return arithmetic
        .multiply(even, even, 0, p.size())
        .plus(arithmetic, arithmetic.multiply(odd, odd, 0, p.size()).raised(1).negate());
  }

  /** No root lies within a radius at which the constant term outweighs all the others. */
  private static Magnitude cauchyBound(BallPolynomial p) {
    Magnitude constant = p.get(0).lower();
    Magnitude[] sizes = new Magnitude[p.size()];
    Magnitude step = Magnitude.HUGE;
    for (int k = 1; k < p.size(); k++) {
      sizes[k] = p.get(k).upper();
      step = sizes[k].isZero() ? step : step.min(constant.dividedByDown(sizes[k]).rootDown(k));
    }
    Magnitude bound = Magnitude.ZERO;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
      step = step.scaled(-1);
      Magnitude trial = bound.plus(step);
      Magnitude others = Magnitude.ZERO;
      for (int k = p.degree(); k > 0; k--) {
        others = others.plus(sizes[k]).times(trial);
      }
      bound = others.isLessThan(constant) ? trial : bound;
    }
    return bound;
  }
}
