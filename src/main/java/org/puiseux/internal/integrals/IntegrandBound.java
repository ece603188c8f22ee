package org.puiseux.internal.integrals;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Polynomial;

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

  private final Magnitude scale;

  /** Takes the coefficients of the powers of y in F. */
  IntegrandBound(Ellipse ellipse, List<Polynomial> curve) {
    this.ellipse = ellipse;
    this.degree = curve.size() - 1;
    this.sizes = sizes(curve, ellipse.centre());
    this.scale = medianRoot(sizes);
  }

  /** The norm of a numerator. It is a single factor of the bound, so it is taken about x = 0. */
  Magnitude norm(List<Polynomial> numerator) {
    return norm(sizes(numerator, ComplexBall.ZERO));
  }

  /**
   * A number C with |P / F_y| &lt;= C |P| for every P whose degree in y is at most d - 2.
   *
   * <p>The resultant of F and F_y is a^(2d - 1) V^2 up to sign, where V is the product of the
   * differences of the roots. Let W be that product without y_1, so that |F_y(y_1)| = |a V / W| =
   * |resultant / a|^(1/2) / |a^(d - 2) W|. Now W is u^((d - 1)(d - 2) / 2) times the Vandermonde
   * determinant of the d - 1 numbers y_j / u, whose row j is at most (d - 1)^(1/2) m_j^(d - 2)
   * long. By Hadamard's inequality and fact 2, |a^(d - 2) W| is thus at most u^((d - 1)(d - 2) / 2)
   * (d - 1)^((d - 1) / 2) (L / m_1)^(d - 2). The power of m_1 cancels that of fact 1 for P.
   *
   * @param resultant a positive lower bound on the size of Res(F, F_y) on the ellipse
   */
  Magnitude overDerivative(Magnitude resultant) {
    Magnitude hadamard = Magnitude.of(degree - 1).pow(degree - 1).root(2);
    return scale
        .pow((degree - 1L) * (degree - 2) / 2)
        .times(hadamard)
        .times(landau().pow(degree - 2))
        .times(sizes[degree].dividedBy(resultant).root(2));
  }

  /**
   * A number C with |P / Q| &lt;= C |P| for every P whose degree in y is at most k.
   *
   * <p>Let Q have the degree q &lt;= k in y. Its resultant with F is a^q Q(y_1) ... Q(y_d) up to
   * sign. By the two facts, |a^(k - q) resultant| &lt;= |Q(y_1)| |Q|^(d - 1) (L / m_1)^k. The power
   * of m_1 cancels that of fact 1 for P.
   *
   * @param resultant a positive lower bound on the size of a^(k - q) Res(F, Q) on the ellipse
   */
  Magnitude over(List<Polynomial> denominator, int k, Magnitude resultant) {
    Magnitude others = norm(sizes(denominator, ellipse.centre())).pow(degree - 1);
    return others.times(landau().pow(k)).dividedBy(resultant);
  }

  /** The L of fact 2. */
  private Magnitude landau() {
    Magnitude step = Magnitude.ONE.dividedBy(scale).pow(2);
    Magnitude sum = Magnitude.ZERO;
    for (Magnitude size : sizes) {
      sum = sum.times(step).plus(size.times(size));
    }
    return sum.root(2);
  }

  private Magnitude norm(Magnitude[] coefficients) {
    Magnitude sum = Magnitude.ZERO;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum.times(scale).plus(coefficients[i]);
    }
    return sum;
  }

  /** Bounds on some polynomials in x, from their Taylor coefficients at a point. */
  private Magnitude[] sizes(List<Polynomial> columns, ComplexBall origin) {
    Arithmetic arithmetic = ellipse.arithmetic();
    Magnitude reach = arithmetic.subtract(ellipse.centre(), origin).upper().plus(ellipse.radius());
    Magnitude[] bounds = new Magnitude[columns.size()];
    for (int i = 0; i < bounds.length; i++) {
      Polynomial moved = columns.get(i).shifted(arithmetic, origin, columns.get(i).size());
      bounds[i] = Magnitude.ZERO;
      for (int j = moved.degree(); j >= 0; j--) {
        bounds[i] = bounds[i].times(reach).plus(moved.get(j).upper());
      }
    }
    return bounds;
  }

  /**
   * The slope in the middle of the Newton polygon of some sizes: about the size of the median root.
   * Any scale gives true bounds, and this one about the best.
   */
  private static Magnitude medianRoot(Magnitude[] sizes) {
    int d = sizes.length - 1;
    double[] logs = new double[d + 1];
    for (int i = 0; i <= d; i++) {
      logs[i] = sizes[i].log2();
    }
    double low = slope(logs, (d + 1) / 2);
    double high = slope(logs, d / 2 + 1);
    double log = Double.isFinite(low) ? (low + high) / 2 : Double.isFinite(high) ? high : 0;
    return Magnitude.of(StrictMath.pow(2, log - Math.floor(log)), (long) Math.floor(log));
  }

  /** About the binary logarithm of the k-th smallest root. */
  private static double slope(double[] logs, int k) {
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
