package org.puiseux.internal.algebra.word;

import java.util.Arrays;
import org.puiseux.internal.algebra.elimination.ResultantImage;
import org.puiseux.internal.work.Work;

/**
 * Res(f, f') modulo a prime below 2^26, for many polynomials f of one degree side by side. Each is
 * a lane of the same loops over doubles, which the compiler turns into vector instructions.
 *
 * <p>No rounding enters. A residue is an integer of size at most about p / 2, so a sum of seven
 * products and a residue is below 2^53, and exact. The quotient by p need not be the nearest one.
 */
public final class BatchedResultants {
  /** Every prime is below this. */
  public static final long LIMIT = 1L << 26;

  /** The most lanes at a time: more would not stay in the cache. */
  public static final int LANES = 1024;

  private static final int TERMS_PER_SUM = 7;

  /** Adding and subtracting this rounds to an integer. */
  private static final double ROUNDER = 0x1.8p52;

  private final WordField field;
  private final double p;
  private final double reciprocal;
  private final int lanes;

  public BatchedResultants(WordField field, int lanes) {
    this.field = field;
    this.p = (double) field.prime();
    this.reciprocal = 1 / p;
    this.lanes = lanes;
  }

  /** A residue in the form that the lanes hold. */
  public double balanced(long residue) {
    return (double) (2 * residue > field.prime() ? residue - field.prime() : residue);
  }

  /** The sum of coefficients[k] * monomials[positions[k]], in each lane. */
  public double[] dot(long[] coefficients, double[][] monomials, int[] positions) {
    double[] sum = new double[lanes];
    for (int k = 0; k < coefficients.length; k++) {
      addMultiple(sum, balanced(coefficients[k]), monomials[positions[k]]);
      if ((k + 1) % TERMS_PER_SUM == 0 || k + 1 == coefficients.length) {
        reduce(sum);
      }
    }
    return sum;
  }

  /**
   * Writes each resultant as a fraction, as {@link ResultantImage} finds it where every remainder
   * loses just one degree. In a lane where one loses more, the denominator is zero.
   *
   * @param f the lanes of each coefficient, which are overwritten
   */
  public void resultants(double[][] f, long[] numerators, long[] denominators, int offset) {
    double[][] a = f;
    double[][] b = new double[f.length - 1][lanes];
    for (int i = 1; i < f.length; i++) {
      addMultiple(b[i - 1], i, f[i]);
      reduce(b[i - 1]);
    }
    double[] zero = new double[lanes];
    double[] u = new double[lanes];
    double[] v = new double[lanes];
    double[] w = new double[lanes];
    double[] scale = new double[lanes];
    Arrays.fill(scale, 1);
    double[] denominator = scale.clone();
    for (int n = f.length - 2; n > 0; n--) {
      Work.checkpoint();
      // The remainder, times the square of b's leading coefficient, is u a - (v + w y) b.
      multiply(u, b[n], b[n]);
      multiply(w, a[n + 1], b[n]);
      System.arraycopy(a[n], 0, v, 0, lanes);
      combine(v, b[n], a[n + 1], b[n - 1], zero, zero);
      for (int k = 0; k < n; k++) {
        combine(a[k], u, v, b[k], w, k == 0 ? zero : b[k - 1]);
      }
      multiply(scale, scale, u);
      multiply(denominator, denominator, scale);
      double[][] remainder = a;
      a = b;
      b = remainder;
    }
    multiply(scale, scale, b[0]);
    for (int lane = 0; lane < lanes; lane++) {
      numerators[offset + lane] = field.of((long) scale[lane]);
      denominators[offset + lane] = field.of((long) denominator[lane]);
    }
  }

  /** Replaces a by u a - v b - w c. */
  private void combine(double[] a, double[] u, double[] v, double[] b, double[] w, double[] c) {
    for (int lane = 0; lane < a.length; lane++) {
      a[lane] = u[lane] * a[lane] - v[lane] * b[lane] - w[lane] * c[lane];
    }
    reduce(a);
  }

  private void multiply(double[] product, double[] a, double[] b) {
    for (int lane = 0; lane < product.length; lane++) {
      product[lane] = a[lane] * b[lane];
    }
    reduce(product);
  }

  private static void addMultiple(double[] sum, double factor, double[] a) {
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] += factor * a[lane];
    }
  }

  private void reduce(double[] a) {
    double prime = p;
    double inverse = reciprocal;
    for (int lane = 0; lane < a.length; lane++) {
      a[lane] -= (a[lane] * inverse + ROUNDER - ROUNDER) * prime;
    }
  }
}
