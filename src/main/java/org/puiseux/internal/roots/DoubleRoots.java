package org.puiseux.internal.roots;

import static org.puiseux.internal.ball.ComplexDoubles.UNIT;
import static org.puiseux.internal.ball.ComplexDoubles.abs;
import static org.puiseux.internal.ball.ComplexDoubles.norm;
import static org.puiseux.internal.ball.ComplexDoubles.productIm;
import static org.puiseux.internal.ball.ComplexDoubles.productRe;

import java.util.List;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * The roots of F(x, y) in doubles: guessed by Aberth's iteration, and proved afterwards. The discs
 * of radius d |F(z_i)| / |a_d prod (z_i - z_j)| hold all the roots, one each if they are disjoint.
 */
public final class DoubleRoots {
  private static final int ROUNDS = 60;

  /** Sizes between this and its inverse are safe from overflow and underflow. */
  private static final double SMALL = 0x1p-400;

  private final int degree;

  /** For each power of y, the parts of the coefficients in x, and a bound on the error of each. */
  private final double[][] columns;

  private final double[] directions;

  public DoubleRoots(List<BallPolynomial> curve) {
    degree = curve.size() - 1;
    columns = new double[degree + 1][];
    directions = new double[2 * degree];
    for (int i = 0; i <= degree; i++) {
      columns[i] = new double[3 * curve.get(i).size()];
      for (int j = 0; j < curve.get(i).size(); j++) {
        ComplexBall c = curve.get(i).get(j);
        columns[i][3 * j] = c.approximation().re(0);
        columns[i][3 * j + 1] = c.approximation().im(0);
        columns[i][3 * j + 2] = c.upper().scaled(-50).plus(c.radius()).toDouble(0);
      }
    }
    for (int i = 0; i < degree; i++) {
      directions[2 * i] = StrictMath.cos(0.7 + 2 * Math.PI * i / degree);
      directions[2 * i + 1] = StrictMath.sin(0.7 + 2 * Math.PI * i / degree);
    }
  }

  /** Writes the roots in any order, each with its error, unless it returns false. */
  public boolean solve(double re, double im, double[] out) {
    double[] p = new double[3 * degree + 3];
    for (int i = 0; i <= degree; i++) {
      horner(columns[i], re, im, p, 3 * i);
    }
    double leading = abs(p[3 * degree], p[3 * degree + 1]);
    double start = Math.pow(abs(p[0], p[1]) / leading, 1.0 / degree);
    for (int i = 0; i < degree; i++) {
      out[3 * i] = start * directions[2 * i];
      out[3 * i + 1] = start * directions[2 * i + 1];
      // This entry will hold the error of the root. During the iteration it is a flag: 1 while the
      // root still moves.
      out[3 * i + 2] = 1;
    }
    iterate(p, out);
    return bound(p, leading * (1 - 4 * UNIT) - p[3 * degree + 2], out);
  }

  private void iterate(double[] p, double[] out) {
    boolean moving = true;
    for (int round = 0; round < ROUNDS && moving; round++) {
      moving = false;
      for (int i = 0; i < degree; i++) {
        if (out[3 * i + 2] > 0 && improve(p, out, i)) {
          moving = true;
        } else {
          out[3 * i + 2] = 0;
        }
      }
    }
  }

  /** One step for root i; whether it was so long that another is needed. */
  private boolean improve(double[] p, double[] z, int i) {
    double re = z[3 * i];
    double im = z[3 * i + 1];
    double vre = 0;
    double vim = 0;
    double dre = 0;
    double dim = 0;
    for (int k = 3 * degree; k >= 0; k -= 3) {
      double slope = productRe(dre, dim, re, im) + vre;
      dim = productIm(dre, dim, re, im) + vim;
      dre = slope;
      double value = productRe(vre, vim, re, im) + p[k];
      vim = productIm(vre, vim, re, im) + p[k + 1];
      vre = value;
    }
    for (int j = 0; j < degree; j++) {
      double a = re - z[3 * j];
      double b = im - z[3 * j + 1];
      double weight = j == i ? 0 : 1 / norm(a, b);
      dre -= (vre * a + vim * b) * weight;
      dim -= (vim * a - vre * b) * weight;
    }
    double weight = 1 / norm(dre, dim);
    double sre = (vre * dre + vim * dim) * weight;
    double sim = (vim * dre - vre * dim) * weight;
    z[3 * i] -= sre;
    z[3 * i + 1] -= sim;
    return norm(sre, sim) > 1e-14 * norm(re, im);
  }

  /** Writes the radii; whether the discs are disjoint. A comparison with NaN refuses. */
  private boolean bound(double[] p, double leading, double[] z) {
    double[] value = new double[3];
    for (int i = 0; i < degree; i++) {
      double product = leading;
      double nearest = Double.MAX_VALUE;
      boolean safe = leading > SMALL;
      for (int j = 0; j < degree; j++) {
        if (j != i) {
          double distance = abs(z[3 * i] - z[3 * j], z[3 * i + 1] - z[3 * j + 1]);
          product *= distance;
          nearest = Math.min(nearest, distance);
          safe &= distance > SMALL && product > SMALL && product < 1 / SMALL;
        }
      }
      horner(p, z[3 * i], z[3 * i + 1], value, 0);
      double residual = Math.abs(value[0]) + Math.abs(value[1]) + value[2];
      z[3 * i + 2] = 1.01 * degree * residual / product + Double.MIN_NORMAL;
      if (!(safe && product < 1 / SMALL && z[3 * i + 2] < 0.49 * nearest)) {
        return false;
      }
    }
    return true;
  }

  /** The value with a running bound: sqrt(5) units for a product, 1 for a sum, and underflow. */
  private static void horner(double[] p, double re, double im, double[] out, int at) {
    double size = abs(re, im) + SMALL;
    double vre = 0;
    double vim = 0;
    double error = 0;
    for (int k = p.length - 3; k >= 0; k -= 3) {
      error = (error + 2.3 * UNIT * (Math.abs(vre) + Math.abs(vim))) * size;
      double value = productRe(vre, vim, re, im) + p[k];
      vim = productIm(vre, vim, re, im) + p[k + 1];
      vre = value;
      error += p[k + 2] + UNIT * (Math.abs(vre) + Math.abs(vim)) + Double.MIN_NORMAL;
    }
    out[at] = vre;
    out[at + 1] = vim;
    out[at + 2] = 1.01 * error;
  }
}
