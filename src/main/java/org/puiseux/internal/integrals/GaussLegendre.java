package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.work.Work;

/**
 * The Gauss-Legendre rule with an even number n of nodes on [0, 1], in balls.
 *
 * <p>Legendre's polynomial is P(x) = p(x^2), and the roots t of p are sought. Each is guessed in
 * doubles, and p and p' are evaluated once, at that short number, by {@link LegendreValues}. The
 * root is then found on a few terms of the {@link LegendreSeries} there. At a high precision the
 * series is first moved to a better guess of a middle length, so that only a handful of terms meet
 * a long number.
 */
final class GaussLegendre {
  /** A guess is about this near its root, as a power of two. No proof relies on that. */
  private static final int GUESS_BITS = 49;

  /** From this precision on, the series is moved once before the root is sought. */
  private static final int MOVING_BITS = 1500;

  private final int n;
  private final Arithmetic arithmetic;
  private final LegendreValues values;
  private final LegendreSeries.Bounds bounds;

  /** How many bits the better guess has, or {@link #GUESS_BITS} if none is made. */
  private final int lastGuessBits;

  /** A point of the interval, and its weight. */
  record Node(ComplexBall position, ComplexBall weight) {}

  /** A positive root of P, and the weight that it has on [0, 1]. */
  record Zero(ComplexBall x, ComplexBall weight) {}

  GaussLegendre(Arithmetic arithmetic, int n) {
    this.n = n;
    // The outermost node is about 1 / n^2 from the end, and its weight is as sensitive.
    int guard = 16 + 5 * (Integer.SIZE - Integer.numberOfLeadingZeros(n));
    this.arithmetic = arithmetic.withBits(arithmetic.bits() + guard);
    int bits = this.arithmetic.bits();
    values = new LegendreValues(this.arithmetic, n);
    lastGuessBits = bits < MOVING_BITS ? GUESS_BITS : (int) Math.sqrt((double) GUESS_BITS * bits);
    bounds = new LegendreSeries.Bounds(this.arithmetic, n, GUESS_BITS);
  }

  /** The nodes from left to right, to about the precision of the arithmetic. */
  static List<Node> nodes(Arithmetic arithmetic, int n, Work work) {
    GaussLegendre rule = new GaussLegendre(arithmetic, n);
    int terms = rule.bounds.termsNeeded(rule.lastGuessBits);
    List<Zero> zeros = work.map(n / 2, k -> rule.zero(rule.guess(k), terms));
    // P has n / 2 positive roots. Each ball holds one, so that disjoint balls hold them all.
    for (int k = 0; k < zeros.size(); k++) {
      ComplexBall next = k + 1 < zeros.size() ? zeros.get(k + 1).x() : ComplexBall.ZERO;
      if (!next.upper().isLessThan(zeros.get(k).x().lower())) {
        throw new InsufficientPrecisionException("the nodes of a quadrature are not told apart");
      }
    }
    List<Node> nodes = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      Zero zero = zeros.get(Math.min(k, n - 1 - k));
      ComplexBall x = 2 * k < n ? zero.x().negate() : zero.x();
      ComplexBall position = rule.arithmetic.add(ComplexBall.ONE, x).scaled(-1);
      nodes.add(new Node(arithmetic.round(position), arithmetic.round(zero.weight())));
    }
    return nodes;
  }

  /**
   * A bound on the error of the rule, for a function that is holomorphic and at most 1 in size
   * inside an ellipse with the foci 0 and 1.
   *
   * <p>Move the interval to [-1, 1], and let rho be the sum of the semi-axes there. By Cauchy's
   * estimate, the coefficient of the Chebyshev polynomial T_k in the function is at most 2 rho^-k.
   * The rule is exact on T_k for k &lt; 2n, and by symmetry for odd k. For the other k, the
   * integral of T_k is 2 / (k^2 - 1) &lt;= 2/3 in size, and the rule gives at most the sum of its
   * weights, which is 2. The error is thus at most (8/3) 2 rho^-2n / (1 - rho^-2), and half of it
   * on [0, 1].
   *
   * @param axis the length of the ellipse's major axis, above 1
   */
  static Magnitude error(int n, double axis) {
    Magnitude ratio = Magnitude.ONE.dividedBy(Magnitude.of(rho(axis))).pow(2);
    return ratio.pow(n).times(8).dividedBy(Magnitude.ONE.minusDown(ratio).timesDown(3));
  }

  /** About the least number of nodes for which {@link #error} is below 2^-bits. */
  static double nodesNeeded(double bits, double axis) {
    return (bits + error(0, axis).log2()) / (2 * Magnitude.of(rho(axis)).log2());
  }

  /** A lower bound: the margin covers five roundings. */
  private static double rho(double axis) {
    return (axis + Math.sqrt((axis - 1) * (axis + 1))) * (1 - 0x1p-48);
  }

  /** Root k from the right, by Newton's iteration in doubles from Tricomi's approximation. */
  double guess(int k) {
    double x = StrictMath.cos(Math.PI * (k + 0.75) / (n + 0.5)) * (1 - (n - 1) / (8.0 * n * n * n));
    for (int step = 0; step < 4; step++) {
      double previous = 1;
      double value = x;
      for (int m = 1; m < n; m++) {
        double next = ((2 * m + 1) * x * value - m * previous) / (m + 1);
        previous = value;
        value = next;
      }
      x -= value * (1 - x) * (1 + x) / (n * (previous - x * value));
    }
    return x;
  }

  /**
   * The root of P near a guess in (0, 1), from at least two terms of the Taylor series. Since p'/p
   * is the sum of 1 / (t - root) over the n / 2 real roots, one of them is within n |p/p'| of any
   * t.
   */
  Zero zero(double guess, int terms) {
    LegendreValues.At at = values.at(guess * guess);
    LegendreSeries.Anchor anchor =
        new LegendreSeries.Anchor(at.t(), at.value(), at.slope(), ComplexBall.ONE);
    if (lastGuessBits > GUESS_BITS) {
      LegendreSeries first =
          new LegendreSeries(bounds, anchor, bounds.termsNeeded(GUESS_BITS), GUESS_BITS);
      anchor = first.movedBy(first.guess(lastGuessBits));
    }
    LegendreSeries series = new LegendreSeries(bounds, anchor, terms, lastGuessBits);
    ComplexBall offset = series.guess(arithmetic.bits() - 16);
    offset = offset.withRadius(series.newtonStep(offset).times(n));
    ComplexBall t = series.point(offset);
    return new Zero(Radicals.root(arithmetic, t, 2), series.weight(offset, t));
  }
}
