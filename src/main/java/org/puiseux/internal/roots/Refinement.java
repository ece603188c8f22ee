package org.puiseux.internal.roots;

import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.ball.Radicals;

/** Takes a cluster that is known to be one root, of any multiplicity, to the working precision. */
public final class Refinement {
  /** Quadratic convergence reaches any precision within this many steps. */
  private static final int MAX_STEPS = 64;

  private final Arithmetic arithmetic;
  private final Polynomial polynomial;
  private final Polynomial derivative;

  public Refinement(Arithmetic arithmetic, Polynomial polynomial) {
    this.arithmetic = arithmetic;
    this.polynomial = polynomial;
    this.derivative = polynomial.derivative(arithmetic);
  }

  /** Whether a value is as near zero as the working precision can tell. */
  static boolean isNoise(ComplexBall value) {
    return !value.radius().scaled(2).isLessThan(value.midpointSize());
  }

  /**
   * A narrow ball for the root.
   *
   * @param cluster all its roots must be equal
   */
  public ComplexBall root(Cluster cluster) {
    int n = polynomial.degree();
    if (cluster.count() == n) {
      ComplexBall divisor = arithmetic.multiply(polynomial.get(n), arithmetic.of(n));
      return arithmetic.divide(polynomial.get(n - 1), divisor).negate();
    }
    if (polynomial.get(0).isZero() && cluster.claims(arithmetic, ComplexBall.ZERO)) {
      return ComplexBall.ZERO;
    }
    ComplexBall root = cluster.count() == 1 ? simpleRoot(cluster) : multipleRoot(cluster);
    if (!polynomial.isExact()) {
      return root;
    }
    Optional<ComplexBall> candidate = Radicals.shortCandidate(arithmetic, root);
    return candidate.isPresent()
            && arithmetic.evaluate(polynomial, candidate.get()).isZero()
            && cluster.claims(arithmetic, candidate.get())
        ? candidate.get()
        : root;
  }

  /** Newton's iteration. Since p'/p is the sum of 1 / (z - root), a root is within n |p/p'|. */
  private ComplexBall simpleRoot(Cluster cluster) {
    ComplexBall z = cluster.guess();
    for (int step = 0; step < MAX_STEPS; step++) {
      ComplexBall value = arithmetic.evaluate(polynomial, z);
      ComplexBall slope = arithmetic.evaluate(derivative, z);
      if (!slope.excludesZero()) {
        break;
      }
      Magnitude distance = value.upper().dividedBy(slope.lower());
      if (isNoise(value) || distance.scaled(arithmetic.bits() - 2L).isLessThan(z.upper())) {
        ComplexBall root = z.withRadius(distance.times(polynomial.degree()));
        if (cluster.claims(arithmetic, root)) {
          return root;
        }
        break;
      }
      z = arithmetic.subtract(z, arithmetic.divide(value, slope)).midpoint();
    }
    throw new InsufficientPrecisionException("a root is not isolated");
  }

  /**
   * A root of multiplicity k is a simple root of q, the derivative of order k - 1. If it lies in a
   * ball B with midpoint c, then it lies in c - q(c) / q'(B). The polynomial is first moved to the
   * cluster, where q'(B) is not overestimated.
   */
  private ComplexBall multipleRoot(Cluster cluster) {
    ComplexBall disc = cluster.disc();
    ComplexBall centre = disc.excludesZero() ? disc.midpoint() : ComplexBall.ZERO;
    Polynomial q = polynomial.shifted(arithmetic, centre, polynomial.size());
    for (int order = 1; order < cluster.count(); order++) {
      q = q.derivative(arithmetic);
    }
    Polynomial slope = q.derivative(arithmetic);
    ComplexBall ball = arithmetic.subtract(disc, centre);
    boolean shrinking = true;
    while (shrinking && !ball.isExact()) {
      ComplexBall value = arithmetic.evaluate(q, ball.midpoint());
      ComplexBall step = arithmetic.divide(value, arithmetic.evaluate(slope, ball));
      ComplexBall next = arithmetic.subtract(ball.midpoint(), step);
      Magnitude floor = disc.upper().scaled(-arithmetic.bits());
      shrinking =
          next.radius().scaled(1).isLessThan(ball.radius()) && floor.isLessThan(next.radius());
      ball = next.radius().isLessThan(ball.radius()) ? next : ball;
    }
    return arithmetic.add(centre, ball);
  }
}
