package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.NewtonIteration;
import org.puiseux.internal.work.Work;

/**
 * The Gauss-Legendre rule with an even number n of nodes on [0, 1], in balls.
 *
 * <p>Each root of Legendre's polynomial P is guessed in doubles. P and P' are evaluated once, at
 * that short number, where Horner's rule needs no product of two long numbers. Legendre's equation
 * then gives the Taylor series there, and the root is found on a few of its terms.
 */
final class GaussLegendre {
  /** A guess is about this near its root, as a power of two. No proof relies on that. */
  private static final int GUESS_BITS = 48;

  /** The coefficients of P add up to less than (1 + sqrt 2)^n in size, and that much cancels. */
  private static final double CANCELLED_BITS_PER_NODE = 1.28;

  private final int n;
  private final Arithmetic arithmetic;
  private final Arithmetic wide;

  /** The polynomial p with P(x) = p(x^2), and its derivative. */
  private final BallPolynomial even;

  private final BallPolynomial evenSlope;

  /** A point of the interval, and its weight. */
  record Node(ComplexBall position, ComplexBall weight) {}

  /** A positive root of P, and the weight that it has on [0, 1]. */
  record Zero(ComplexBall x, ComplexBall weight) {}

  GaussLegendre(Arithmetic arithmetic, int n) {
    this.n = n;
    // The outermost node is about 1 / n^2 from the end, and its weight is as sensitive.
    int guard = 16 + 5 * (Integer.SIZE - Integer.numberOfLeadingZeros(n));
    this.arithmetic = arithmetic.withBits(arithmetic.bits() + guard);
    this.wide = arithmetic.withBits(this.arithmetic.bits() + (int) (CANCELLED_BITS_PER_NODE * n));
    // The coefficient of x^(n - 2k) is (-1)^k C(n, k) C(2n - 2k, n) / 2^n.
    ComplexBall[] coefficients = new ComplexBall[n / 2 + 1];
    BigInteger c = BigInteger.ONE;
    for (int k = 1; k <= n; k++) {
      c = c.multiply(BigInteger.valueOf((long) n + k)).divide(BigInteger.valueOf(k));
    }
    for (int k = 0; 2 * k <= n; k++) {
      coefficients[n / 2 - k] = wide.of(c).scaled(-n);
      c =
          c.multiply(BigInteger.valueOf(-(n - 2L * k) * (n - 2L * k - 1)))
              .divide(BigInteger.valueOf(2 * (k + 1L) * (2L * n - 2L * k - 1)));
    }
    even = BallPolynomial.of(coefficients);
    evenSlope = even.derivative(wide);
  }

  /** The nodes from left to right, to about the precision of the arithmetic. */
  static List<Node> nodes(Arithmetic arithmetic, int n, Work work) {
    GaussLegendre rule = new GaussLegendre(arithmetic, n);
    int terms = rule.termsNeeded();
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
   * The root near a guess in (0, 1), from at least two terms of the Taylor series. Since P'/P is
   * the sum of 1 / (x - root) over the n real roots, one of them is within n |P/P'| of any x.
   */
  Zero zero(double guess, int terms) {
    ComplexBall x = arithmetic.of(WideComplex.of(guess, 0, 0));
    BallPolynomial taylor = taylor(x, terms);
    BallPolynomial slope = taylor.derivative(arithmetic);
    Magnitude spacing = Magnitude.of(1.0 / n / n);
    ComplexBall offset =
        new NewtonIteration(arithmetic, taylor)
            .guess(ComplexBall.ZERO, spacing, arithmetic.bits() - 16);
    Arithmetic coarse = arithmetic.withBits(Zeros.BITS);
    ComplexBall step =
        coarse.divide(
            coarse.round(arithmetic.evaluate(taylor, offset)), coarse.evaluate(slope, offset));
    offset = offset.withRadius(step.upper().times(n));
    ComplexBall root = arithmetic.add(x, offset);
    if (!root.upper().isLessThan(Magnitude.ONE)) {
      throw new InsufficientPrecisionException("a node of a quadrature is not told from its end");
    }
    ComplexBall derivative = arithmetic.evaluate(slope, offset);
    ComplexBall square = arithmetic.multiply(derivative, derivative);
    return new Zero(root, arithmetic.inverse(arithmetic.multiply(oneLessSquare(root), square)));
  }

  /**
   * A polynomial in h whose value holds P(x + h), and whose derivative holds P'(x + h), for real x
   * + h in [-1, 1]. Its last coefficient is Lagrange's remainder, which serves both. The others
   * follow from Legendre's equation, (1 - x^2) P'' = 2x P' - n (n + 1) P.
   */
  private BallPolynomial taylor(ComplexBall x, int terms) {
    ComplexBall square = wide.withBits(Math.max(wide.bits(), 128)).multiply(x, x);
    ComplexBall[] c = new ComplexBall[terms + 1];
    c[0] = arithmetic.round(wide.evaluate(even, square));
    c[1] = arithmetic.multiply(wide.evaluate(evenSlope, square), x.scaled(1));
    ComplexBall factor = oneLessSquare(x);
    for (int k = 0; k + 2 < terms; k++) {
      ComplexBall sum =
          arithmetic.multiplyAdd(
              c[k + 1],
              arithmetic.multiply(x, arithmetic.of(2 * (k + 1L) * (k + 1L))),
              arithmetic.multiply(c[k], arithmetic.of(k * (k + 1L) - n * (n + 1L))));
      c[k + 2] =
          arithmetic.divide(sum, arithmetic.multiply(factor, arithmetic.of((k + 1L) * (k + 2L))));
    }
    c[terms] = ComplexBall.ZERO.withRadius(taylorBound(terms));
    return BallPolynomial.of(c);
  }

  /**
   * On [-1, 1], each derivative of P is largest at 1. There the k-th one over k! is the product of
   * (n + j) (n + 1 - j) / (2 j^2) for j from 1 to k, and no numerator exceeds n (n + 1).
   */
  private Magnitude taylorBound(int k) {
    Magnitude bound = Magnitude.ONE;
    for (int j = 1; j <= k; j++) {
      bound = bound.times(n * (n + 1.0)).dividedBy(Magnitude.of(2.0 * j * j));
    }
    return bound;
  }

  /** So many that the remainder of P' is below the precision. */
  private int termsNeeded() {
    int terms = 2;
    while (taylorBound(terms).exponent() - (terms - 1L) * GUESS_BITS > -arithmetic.bits()) {
      terms++;
    }
    return terms;
  }

  private ComplexBall oneLessSquare(ComplexBall x) {
    return arithmetic.multiplyAdd(x.negate(), x, ComplexBall.ONE);
  }
}
