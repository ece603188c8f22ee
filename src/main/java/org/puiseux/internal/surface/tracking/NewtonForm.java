package org.puiseux.internal.surface.tracking;

import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.ComplexDoubles;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * The curve in doubles: F = sum over k of 2^scale_k c_k(X) times the first k factors y - b_j of a
 * {@link NewtonBasis}, where x = origin + 2^xScale X. Each coefficient of a c_k has a radius.
 */
public final class NewtonForm {
  /** Covers what underflow takes from a coefficient, of which the largest is about 1. */
  private static final double SMALLEST = 0x1p-900;

  /** Covers the error of {@link ComplexBall#approximation}. */
  private static final double CONVERSION = 0x1p-49;

  public final NewtonBasis basis;
  public final ComplexBall origin;
  public final long xScale;
  public final ComplexVector[] coefficients;
  public final double[][] radii;
  public final long[] scales;

  /**
   * The curve in a basis.
   *
   * @param polynomials the coefficient of each member of the basis, in powers of x - origin
   */
  public NewtonForm(
      NewtonBasis basis, ComplexBall origin, long xScale, List<BallPolynomial> polynomials) {
    this.basis = basis;
    this.origin = origin;
    this.xScale = xScale;
    coefficients = new ComplexVector[polynomials.size()];
    radii = new double[polynomials.size()][];
    scales = new long[polynomials.size()];
    for (int k = 0; k < scales.length; k++) {
      BallPolynomial polynomial = polynomials.get(k);
      scales[k] = Magnitude.ZERO.exponent();
      for (int m = 0; m < polynomial.size(); m++) {
        scales[k] = Math.max(scales[k], polynomial.get(m).upper().exponent() + m * xScale);
      }
      coefficients[k] = new ComplexVector(polynomial.size());
      radii[k] = new double[polynomial.size()];
      for (int m = 0; m < polynomial.size(); m++) {
        ComplexBall coefficient = polynomial.get(m);
        long shift = m * xScale - scales[k];
        coefficients[k].re[m] = coefficient.approximation().re(shift);
        coefficients[k].im[m] = coefficient.approximation().im(shift);
        radii[k][m] =
            coefficient.radius().toDouble(shift) + CONVERSION * coefficients[k].sum(m) + SMALLEST;
      }
    }
  }

  /**
   * The form with given values at the nodes, by Newton's divided differences.
   *
   * @param values F(x, b_j) for the nodes in the order of the basis, and last the leading
   *     coefficient
   */
  static NewtonForm through(
      NewtonBasis basis, ComplexBall origin, long xScale, List<BallPolynomial> values) {
    NewtonForm form = new NewtonForm(basis, origin, xScale, values);
    int d = basis.degree();
    // Entry [k][j] is 2^scale_j over the product of b_j - b_l, for the other l up to k.
    WideComplex[][] weights = new WideComplex[d][d];
    for (int j = 0; j < d; j++) {
      WideComplex product = WideComplex.of(1, 0, -form.scales[j]);
      for (int k = 0; k < d; k++) {
        product =
            k == j ? product : product.times(basis.difference(basis.order[j], basis.order[k]));
        weights[k][j] = k < j ? WideComplex.ZERO : product.inverse();
      }
    }
    for (int k = d - 1; k >= 0; k--) {
      form.combine(k, weights[k]);
    }
    return form;
  }

  /**
   * Replaces polynomial k by a weighted sum of those up to k. In units of 2^-53, each of the k
   * differences in a weight costs 9 and its product 4, the inverse 3, the product with a
   * coefficient 3, and each addition 1: together less than 16 (k + 1).
   */
  private void combine(int k, WideComplex[] weights) {
    int length = Arrays.stream(radii, 0, k + 1).mapToInt(each -> each.length).max().orElseThrow();
    long scale = Arrays.stream(weights).mapToLong(WideComplex::exponent).max().orElseThrow();
    double rounding = 16 * (k + 1) * ComplexDoubles.UNIT;
    ComplexVector sum = new ComplexVector(length);
    double[] errors = new double[length];
    for (int j = 0; j <= k; j++) {
      double re = weights[j].re(-scale);
      double im = weights[j].im(-scale);
      double size = Math.abs(re) + Math.abs(im);
      ComplexVector terms = coefficients[j];
      for (int m = 0; m < radii[j].length; m++) {
        sum.re[m] += ComplexDoubles.productRe(re, im, terms.re[m], terms.im[m]);
        sum.im[m] += ComplexDoubles.productIm(re, im, terms.re[m], terms.im[m]);
        errors[m] += size * (radii[j][m] * (1 + 2 * rounding) + rounding * terms.sum(m)) + SMALLEST;
      }
    }
    coefficients[k] = sum;
    radii[k] = errors;
    scales[k] = scale;
  }

  /**
   * For each sheet, the power of two by which c_k enters F over the sheet's own scale: that of c_d
   * times all its 2^e_ij. A weight that is too small for a double is zero, and one that is too
   * large is infinite.
   */
  double[][] weights() {
    int d = basis.degree();
    double[][] weights = new double[d + 1][d];
    for (int i = 0; i < d; i++) {
      long rest = scales[d];
      weights[d][i] = 1;
      for (int k = d - 1; k >= 0; k--) {
        rest += basis.exponent(i, basis.order[k]);
        long power = scales[k] - rest;
        weights[k][i] = power < -1000 ? 0 : ComplexDoubles.twoTo((int) Math.min(power, 1024));
      }
    }
    return weights;
  }
}
