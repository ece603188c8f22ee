package org.puiseux.internal.roots;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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

  /** A first guess mostly has so many correct bits, which the slope then need not have. */
  private static final int GUESSED_BITS = 64;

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
    return roots(List.of(cluster)).get(0);
  }

  /**
   * A narrow ball for the root of each cluster. The simple roots take their steps side by side.
   *
   * @param clusters in each, all roots must be equal
   */
  public List<ComplexBall> roots(List<Cluster> clusters) {
    List<Cluster> simple = new ArrayList<>();
    for (Cluster cluster : clusters) {
      if (cluster.count() == 1 && polynomial.degree() > 1 && !isAtZero(cluster)) {
        simple.add(cluster);
      }
    }
    Iterator<ComplexBall> found = simpleRoots(simple, arithmetic).iterator();
    List<ComplexBall> roots = new ArrayList<>();
    for (Cluster cluster : clusters) {
      int n = polynomial.degree();
      if (cluster.count() == n) {
        ComplexBall divisor = arithmetic.multiply(polynomial.get(n), arithmetic.of(n));
        roots.add(arithmetic.divide(polynomial.get(n - 1), divisor).negate());
      } else if (isAtZero(cluster)) {
        roots.add(ComplexBall.ZERO);
      } else {
        roots.add(
            exactIfShort(cluster, cluster.count() == 1 ? found.next() : multipleRoot(cluster)));
      }
    }
    return roots;
  }

  private boolean isAtZero(Cluster cluster) {
    return polynomial.get(0).isZero() && cluster.claims(arithmetic, ComplexBall.ZERO);
  }

  /** The root itself if it is a short binary fraction, and else its ball. */
  private ComplexBall exactIfShort(Cluster cluster, ComplexBall root) {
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

  /** Newton's iteration doubles the correct bits, so it starts from the roots at half of them. */
  private List<ComplexBall> simpleRoots(List<Cluster> clusters, Arithmetic working) {
    long fewestBits = GUARD_BITS;
    List<ComplexBall> guesses = new ArrayList<>();
    for (Cluster cluster : clusters) {
      long closeness = cluster.guess().upper().exponent() - cluster.clearance().exponent();
      fewestBits = Math.max(fewestBits, cluster.lostBits() + Math.max(0, closeness) + GUARD_BITS);
      guesses.add(cluster.guess());
    }
    if (working.bits() > fewestBits + HALVING_BITS) {
      Arithmetic rough = working.withBits((int) (working.bits() + fewestBits) / 2);
      try {
        return newton(clusters, simpleRoots(clusters, rough), working, rough);
      } catch (InsufficientPrecisionException moreBitsAreLostThanEstimated) {
        // All steps are then taken at the working precision.
      }
    }
    long slopeBits = Math.max(fewestBits, working.bits() - GUESSED_BITS);
    return newton(
        clusters, guesses, working, working.withBits((int) Math.min(slopeBits, working.bits())));
  }

  /** Iterates until the {@link NewtonStep} proves each root. Only p needs the working precision. */
  private List<ComplexBall> newton(
      List<Cluster> clusters, List<ComplexBall> starts, Arithmetic working, Arithmetic rough) {
    List<Iterate> all = new ArrayList<>();
    for (int i = 0; i < clusters.size(); i++) {
      all.add(new Iterate(clusters.get(i), starts.get(i)));
    }
    List<Iterate> open = all;
    for (int count = 0; !open.isEmpty(); count++) {
      if (count == MAX_STEPS) {
        throw notIsolated();
      }
      List<ComplexBall> points = new ArrayList<>();
      for (Iterate iterate : open) {
        points.add(iterate.ball.midpoint());
      }
      List<ComplexBall> values = working.evaluateAt(polynomial, points);
      List<ComplexBall> slopes = rough.evaluateAt(derivative, points);
      List<Iterate> unproved = new ArrayList<>();
      for (int i = 0; i < open.size(); i++) {
        if (!open.get(i).step(values.get(i), slopes.get(i), working, rough)) {
          unproved.add(open.get(i));
        }
      }
      open = unproved;
    }
    List<ComplexBall> roots = new ArrayList<>();
    for (Iterate iterate : all) {
      roots.add(iterate.ball);
    }
    return roots;
  }

  private static InsufficientPrecisionException notIsolated() {
    return new InsufficientPrecisionException("a root is not isolated");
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

  /** Newton's iteration for one simple root. */
  private final class Iterate {
    private final Cluster cluster;

    /** Its midpoint is the present guess. After the last step, it holds the root. */
    private ComplexBall ball;

    Iterate(Cluster cluster, ComplexBall start) {
      this.cluster = cluster;
      ball = start;
    }

    /** Takes a step from the value and the slope at the guess, and says whether it is the last. */
    boolean step(ComplexBall value, ComplexBall slope, Arithmetic working, Arithmetic rough) {
      ComplexBall z = ball.midpoint();
      ComplexBall step = rough.divide(value, slope);
      Magnitude gap =
          cluster.clearance().minusDown(rough.subtract(z, cluster.disc().midpoint()).upper());
      Optional<Magnitude> error = NewtonStep.error(step.upper(), polynomial.degree(), gap);
      ball = working.subtract(z, step);
      if (error.isPresent()) {
        Magnitude remainder = error.get();
        Magnitude noise =
            value.radius().dividedBy(slope.lower()).max(z.upper().scaled(-working.bits()));
        if (isNoise(value) || !noise.scaled(2).isLessThan(remainder.plus(step.radius()))) {
          ball = ball.widened(remainder);
          if (cluster.claims(rough, ball)) {
            return true;
          }
        }
      }
      if (isNoise(value)) {
        throw notIsolated();
      }
      return false;
    }
  }
}
