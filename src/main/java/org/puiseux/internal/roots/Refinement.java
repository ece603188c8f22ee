package org.puiseux.internal.roots;

import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;

/** Takes a cluster that is known to be one root, of any multiplicity, to the working precision. */
public final class Refinement {
  /** Quadratic convergence reaches any precision within this many steps. */
  private static final int MAX_STEPS = 64;

  /** A root is first found at a lower precision if that saves half of this many bits. */
  private static final int HALVING_BITS = 400;

  private static final int GUARD_BITS = 64;

  /** A slope that is known to this many bits on a disc makes the disc shrink quickly. */
  private static final int SHARP_BITS = 8;

  private final Arithmetic arithmetic;
  private final BallPolynomial polynomial;
  private final BallPolynomial derivative;

  public Refinement(Arithmetic arithmetic, BallPolynomial polynomial) {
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
    ComplexBall root =
        cluster.count() == 1 ? simpleRoot(cluster, arithmetic) : multipleRoot(cluster);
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

  /** Newton's iteration doubles the correct bits, so it starts from the root at half of them. */
  private ComplexBall simpleRoot(Cluster cluster, Arithmetic working) {
    long closeness = cluster.guess().upper().exponent() - cluster.clearance().exponent();
    long fewestBits = cluster.lostBits() + Math.max(0, closeness) + GUARD_BITS;
    if (working.bits() > fewestBits + HALVING_BITS) {
      Arithmetic rough = working.withBits((int) (working.bits() + fewestBits) / 2);
      try {
        return newton(cluster, simpleRoot(cluster, rough).midpoint(), working, rough);
      } catch (InsufficientPrecisionException moreBitsAreLostThanEstimated) {
        // All steps are then taken at the working precision.
      }
    }
    return newton(cluster, cluster.guess(), working, working);
  }

  /** Iterates until the {@link NewtonStep} proves the root. Only p needs the working precision. */
  private ComplexBall newton(
      Cluster cluster, ComplexBall start, Arithmetic working, Arithmetic rough) {
    ComplexBall z = start;
    for (int count = 0; count < MAX_STEPS; count++) {
      ComplexBall value = working.evaluate(polynomial, z);
      ComplexBall slope = rough.evaluate(derivative, z);
      ComplexBall step = rough.divide(value, slope);

      Magnitude gap =
          cluster.clearance().minusDown(rough.subtract(z, cluster.disc().midpoint()).upper());
      Optional<Magnitude> error = NewtonStep.error(step.upper(), polynomial.degree(), gap);
      ComplexBall next = working.subtract(z, step);
      if (error.isPresent()) {
        Magnitude remainder = error.get();
        Magnitude noise =
            value.radius().dividedBy(slope.lower()).max(z.upper().scaled(-working.bits()));
        if (isNoise(value) || !noise.scaled(2).isLessThan(remainder.plus(step.radius()))) {
          ComplexBall root = next.widened(remainder);
          if (cluster.claims(rough, root)) {
            return root;
          }
        }
      }
      if (isNoise(value)) {
        break;
      }
      z = next.midpoint();
    }
    throw new InsufficientPrecisionException("a root is not isolated");
  }

  /**
   * A root of multiplicity k is a simple root of q, the derivative of order k - 1. If it lies in a
   * ball B with midpoint c, then it lies in c - q(c) / q'(B). Where cancellation makes q'(B) too
   * wide, q is first moved to the cluster.
   */
  private ComplexBall multipleRoot(Cluster cluster) {
    ComplexBall disc = cluster.disc();
    BallPolynomial q = polynomial.taylorDerivative(arithmetic, cluster.count() - 1);
    BallPolynomial slope = q.derivative(arithmetic);
    ComplexBall centre = ComplexBall.ZERO;
    ComplexBall range = arithmetic.evaluate(slope, disc);
    if (disc.excludesZero() && range.lower().isLessThan(range.radius().scaled(SHARP_BITS))) {
      centre = disc.midpoint();
      q = q.shifted(arithmetic, centre, q.size());
      slope = q.derivative(arithmetic);
    }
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
