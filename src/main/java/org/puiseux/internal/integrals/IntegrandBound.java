package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * Bounds quotients P(x, y) / Q(x, y) for all x on one ellipse, and for all the roots y of F(x, y)
 * at once, so that no sheet has to be followed there. A bound that is too large by a factor 2^k
 * costs only about k/3 more nodes.
 *
 * <p>Write F = a (y - y_1) ... (y - y_d), fix a scale u &gt; 0, and let m_j = max(1, |y_j| / u).
 * The norm |G| of a polynomial G = sum G_i(x) y^i is a bound on sum |G_i(x)| u^i on the ellipse.
 * Two facts serve throughout:
 *
 * <ol>
 *   <li>|G(x, y_j)| &lt;= |G| m_j^k, if G has a degree of at most k in y;
 *   <li>|a| m_1 ... m_d &lt;= L = (sum |F_i(x)|^2 u^2i)^(1/2) / u^d, which is Landau's inequality
 *       for F(x, u y).
 * </ol>
 */
final class IntegrandBound {
  private final Ellipse ellipse;
  private final int degree;

  /** Entry i bounds the coefficient of y^i in F. */
  private final Magnitude[] sizes;

  private final double[] logs;

  /** About the size of the median root. */
  private final Magnitude scale;

  /**
   * Bounds on one ellipse.
   *
   * @param curve the coefficients of the powers of y in F
   */
  IntegrandBound(Ellipse ellipse, List<BallPolynomial> curve) {
    this.ellipse = ellipse;
    this.degree = curve.size() - 1;
    this.sizes = sizes(curve, ellipse.centre());
    this.logs = Arrays.stream(sizes).mapToDouble(Magnitude::log2).toArray();
    this.scale = between((degree + 1) / 2, degree / 2 + 1);
  }

  /**
   * A bound on |P / Q|, from bounds on |y^i / Q|. P is a single factor of it, so its coefficients
   * are taken about x = 0.
   */
  Magnitude of(List<BallPolynomial> numerator, List<Magnitude> powers) {
    Magnitude[] coefficients = sizes(numerator, ComplexBall.ZERO);
    Magnitude sum = Magnitude.ZERO;
    for (int i = 0; i < coefficients.length; i++) {
      sum = sum.plus(coefficients[i].times(powers.get(i)));
    }
    return sum;
  }

  /**
   * Bounds on |y^i / F_y| for i from 0 to d - 2.
   *
   * <p>The resultant of F and F_y is a^(2d - 1) V^2 up to sign, where V is the product of the
   * differences of the roots. Let W be that product without y_1, which is the Vandermonde
   * determinant of the other roots. Then |F_y(y_1)| = |a V / W| = |resultant / a|^(1/2) / |a^(d -
   * 2) W|. It remains to bound |y_1^i a^(d - 2) W|, and the better of two ways is taken.
   *
   * @param resultant a positive lower bound on the size of Res(F, F_y) on the ellipse
   */
  List<Magnitude> overDerivative(Magnitude resultant) {
    Magnitude factor = sizes[degree].dividedBy(resultant).root(2);
    List<Magnitude> rows = powers(byRows(), degree - 2);
    List<Magnitude> terms = byTerms();
    return IntStream.range(0, degree - 1)
        .mapToObj(i -> rows.get(i).min(terms.get(i)).times(factor))
        .toList();
  }

  /**
   * A number C with |y_1^i a^(d - 2) W| &lt;= C u^i, for roots of like sizes. W is u^((d - 1)(d -
   * 2) / 2) times the Vandermonde determinant of the y_j / u, whose row j is at most (d - 1)^(1/2)
   * m_j^(d - 2) long. By Hadamard's inequality and fact 2, |a^(d - 2) W| is thus at most u^((d -
   * 1)(d - 2) / 2) (d - 1)^((d - 1) / 2) (L / m_1)^(d - 2). The power of m_1 cancels that of fact 1
   * for y^i.
   */
  private Magnitude byRows() {
    Magnitude hadamard = Magnitude.of(degree - 1).pow(degree - 1).root(2);
    return scale
        .pow((degree - 1L) * (degree - 2) / 2)
        .times(hadamard)
        .times(landau(scale).pow(degree - 2));
  }

  /**
   * Bounds on |y_1^i a^(d - 2) W|, for roots of very different sizes. Let T_k be the product of the
   * sizes of the k largest roots, and S_k the same among the roots other than y_1. Each of the (d -
   * 1)! terms of W is at most S_1 ... S_(d - 2). Use |y_1| S_k &lt;= T_(k + 1) for the last i
   * factors, and S_k &lt;= T_k for the others: that gives the product of T_1 .. T_(d - 1) without
   * T_(d - 1 - i). By fact 2, |a| T_k &lt;= L u^k at every scale u, so each k takes a scale of its
   * own.
   */
  private List<Magnitude> byTerms() {
    Magnitude[] largest = new Magnitude[degree];
    Magnitude factorial = Magnitude.ONE;
    for (int k = 1; k < degree; k++) {
      Magnitude u = between(degree - k, degree - k + 1);
      largest[k] = landau(u).times(u.pow(k));
      factorial = factorial.times(k);
    }
    List<Magnitude> bounds = new ArrayList<>();
    for (int i = 0; i < degree - 1; i++) {
      Magnitude product = factorial;
      for (int k = 1; k < degree; k++) {
        product = k == degree - 1 - i ? product : product.times(largest[k]);
      }
      bounds.add(product);
    }
    return bounds;
  }

  /**
   * Bounds on |y^i / Q| for i from 0 to k.
   *
   * <p>Let Q have the degree q &lt;= k in y. Its resultant with F is a^q Q(y_1) ... Q(y_d) up to
   * sign. By the two facts, |a^(k - q) resultant| &lt;= |Q(y_1)| |Q|^(d - 1) (L / m_1)^k. The power
   * of m_1 cancels that of fact 1 for y^i.
   *
   * @param resultant a positive lower bound on the size of a^(k - q) Res(F, Q) on the ellipse
   */
  List<Magnitude> over(List<BallPolynomial> denominator, int k, Magnitude resultant) {
    Magnitude[] columns = sizes(denominator, ellipse.centre());
    Magnitude others = Magnitude.horner(columns.length, i -> columns[i], scale).pow(degree - 1);
    return powers(others.times(landau(scale).pow(k)).dividedBy(resultant), k);
  }

  /** A factor times the norms of y^0 to y^k. */
  private List<Magnitude> powers(Magnitude factor, int k) {
    return IntStream.rangeClosed(0, k).mapToObj(i -> factor.times(scale.pow(i))).toList();
  }

  /** The L of fact 2 at a scale. */
  private Magnitude landau(Magnitude u) {
    Magnitude step = Magnitude.ONE.dividedBy(u).pow(2);
    Magnitude sum = Magnitude.ZERO;
    for (Magnitude size : sizes) {
      sum = sum.times(step).plus(size.times(size));
    }
    return sum.root(2);
  }

  /** Bounds on some polynomials in x, from their Taylor coefficients at a point. */
  private Magnitude[] sizes(List<BallPolynomial> columns, ComplexBall origin) {
    Arithmetic arithmetic = ellipse.arithmetic();
    Magnitude reach = arithmetic.subtract(ellipse.centre(), origin).upper().plus(ellipse.radius());
    Magnitude[] bounds = new Magnitude[columns.size()];
    for (int i = 0; i < bounds.length; i++) {
      BallPolynomial moved = columns.get(i).shifted(arithmetic, origin, columns.get(i).size());
      bounds[i] = Magnitude.ZERO;
      for (int j = moved.degree(); j >= 0; j--) {
        bounds[i] = bounds[i].times(reach).plus(moved.get(j).upper());
      }
    }
    return bounds;
  }

  /**
   * A scale between the sizes of two roots, counted from the smallest, by the slopes of the Newton
   * polygon. Any scale gives true bounds.
   */
  private Magnitude between(int smaller, int larger) {
    double low = slope(smaller);
    double high = slope(larger);
    double log = Double.isFinite(low) ? (low + high) / 2 : Double.isFinite(high) ? high : 0;
    return Magnitude.of(StrictMath.pow(2, log - Math.floor(log)), (long) Math.floor(log));
  }

  /** About the binary logarithm of the k-th smallest root. */
  private double slope(int k) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < k; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int j = k; j < logs.length; j++) {
        least = Double.isFinite(logs[j]) ? Math.min(least, (logs[i] - logs[j]) / (j - i)) : least;
      }
      largest = Math.max(largest, least);
    }
    return largest;
  }
}
