package org.puiseux.internal.surface.tracking;

import java.util.Arrays;
import org.puiseux.internal.ball.ComplexDoubles;

/**
 * Polynomials p_i(s) that follow the sheets along a step, in the coordinates of a {@link
 * NewtonBasis}, with a bound on F(x(s), p_i(s)). How good they are does not matter to the bound.
 *
 * <p>Horner's rule has the stages T_k = w_k c_k + f_k T_(k+1), where w_k is a weight and f_k =
 * offset + slope p is a factor of the basis. T_0 is F. Each stage is kept modulo s^ORDER, so that F
 * is the kept T_0, plus what each stage drops times the factors below it.
 *
 * <p>Rounding is counted in units of 2^-53. A computed coefficient is a sum of monomials in the
 * inputs, each with a relative error of its own. In one stage a monomial meets the error of the
 * factor (17 units, and 1 for the sum offset + slope p), one complex product (3), and at most ORDER
 * + 2 additions; weights and slopes are powers of two, and cost nothing. One that holds the newest
 * term of p runs through the derivatives instead, at the same cost, and takes one more product and
 * sum (4). That is ORDER + 27 units a stage. So all errors together are below (d + 1)(ORDER + 27)
 * units of the majorant, which is Horner's rule on the sizes of all inputs. They count once in T_0
 * and once in what is dropped, and a third time covers their products with each other.
 */
final class Predictor {
  private static final int ORDER = TaylorModels.ORDER;
  private static final int NEWTON_STEPS = 2;

  /** The relative error of one stage, as derived above. */
  private static final double STAGE_ERROR = 3 * (ORDER + 27) * ComplexDoubles.UNIT;

  /** The relative error of one factor, or of the difference of two sheets: at most 20 units. */
  private static final double FACTOR_ERROR = 32 * ComplexDoubles.UNIT;

  /**
   * Covers in each stage what underflow takes: at most 2^-1074 in an operation, which only a
   * coefficient of p, below 2^100, multiplies within the stage. It also covers a weight that is
   * zero.
   */
  private static final double UNDERFLOW = 0x1p-900;

  /** Vector m holds the coefficients of s^m. */
  final ComplexVector[] series;

  private final TaylorModels curve;
  private final NewtonBasis basis;
  private final double[][] weights;
  private final int degree;

  /** The stages, modulo s^ORDER. */
  private final ComplexVector[][] stages;

  /** The factor of each stage at s = 0, and a bound on its size; just one where all are equal. */
  private final ComplexVector[] factors;

  private final double[][] factorSizes;

  /** The derivative of each stage by p, at s = 0. */
  private final ComplexVector[] derivatives;

  private final ComplexVector inverse;
  private final ComplexVector zero;

  /** Entry m holds, for each sheet, a bound on the terms of p from s^m on. */
  private final double[][] tails;

  private final double[] powers = new double[ORDER + 1];
  private final double[] dropped;
  private final double[] majorant;

  Predictor(NewtonForm form, TaylorModels curve) {
    this.curve = curve;
    basis = form.basis;
    weights = form.weights();
    degree = basis.degree();
    series = ComplexVector.several(ORDER, degree);
    stages = new ComplexVector[degree + 1][];
    Arrays.setAll(stages, unused -> ComplexVector.several(ORDER, degree));
    factors = ComplexVector.several(basis.isPowers ? 1 : degree, degree);
    factorSizes = new double[factors.length][degree];
    derivatives = ComplexVector.several(degree + 1, degree);
    inverse = new ComplexVector(degree);
    zero = new ComplexVector(degree);
    tails = new double[ORDER + 1][degree];
    dropped = new double[degree];
    majorant = new double[degree];
  }

  /** Finds the series for the curve's present step, from guesses at the roots at its start. */
  void expand(ComplexVector guesses) {
    series[0].set(guesses);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      constantTerms();
      series[0].addProduct(stages[0][0], inverse);
    }
    constantTerms();
    for (int m = 1; m < ORDER; m++) {
      // The stages are affine in the new term: run without it, choose it, and add its share.
      horner(m);
      series[m].set(zero);
      series[m].addProduct(stages[0][m], inverse);
      for (int k = 0; k < degree; k++) {
        stages[k][m].addProduct(series[m], derivatives[k]);
      }
    }
    for (int k = 0; k < factors.length; k++) {
      for (int i = 0; i < degree; i++) {
        factorSizes[k][i] = factors[k].size(i);
      }
    }
  }

  private double[] slopes(int k) {
    return basis.slopes[basis.order[k]];
  }

  private void constantTerms() {
    for (int k = 0; k < factors.length; k++) {
      factors[k].setScaledSum(slopes(k), series[0], basis.offsets[basis.order[k]]);
    }
    horner(0);
    for (int k = degree - 1; k >= 0; k--) {
      derivatives[k].setScaledSum(slopes(k), stages[k + 1][0], zero);
      derivatives[k].addProduct(derivatives[k + 1], factors[k % factors.length]);
    }
    inverse.setNegatedInverse(derivatives[0]);
  }

  /** The coefficient of s^m in every stage, from the earlier terms of the series. */
  private void horner(int m) {
    stages[degree][m].fill(curve.terms[degree].re[m], curve.terms[degree].im[m]);
    for (int k = degree - 1; k >= 0; k--) {
      ComplexVector stage = stages[k][m];
      double re = curve.terms[k].re[m];
      double im = curve.terms[k].im[m];
      // The slopes multiply only the sum below.
      boolean scales = m > 1 && !basis.isPowers;
      if (scales) {
        stage.set(zero);
      } else {
        stage.fill(weights[k], re, im);
      }
      for (int l = 1; l < m; l++) {
        stage.addProduct(stages[k + 1][m - l], series[l]);
      }
      if (scales) {
        stage.scaleAndAdd(slopes(k), weights[k], re, im);
      }
      stage.addProduct(stages[k + 1][m], factors[k % factors.length]);
    }
  }

  /**
   * Makes the bounds below hold for 0 &lt;= s &lt;= length, which is at most 1. Says whether all
   * terms are within the reach of the basis; else there are no bounds.
   */
  boolean restrict(double length) {
    powers[0] = 1;
    for (int m = 1; m <= ORDER; m++) {
      powers[m] = powers[m - 1] * length;
    }
    boolean inReach = true;
    for (int m = ORDER - 1; m >= 0; m--) {
      for (int i = 0; i < degree; i++) {
        double size = series[m].size(i);
        tails[m][i] = tails[m + 1][i] + size * powers[m] + ComplexVector.UNDERFLOW;
        inReach &= size < NewtonBasis.REACH / ORDER;
      }
    }
    return inReach;
  }

  /** A bound on p_i. */
  double size(int i) {
    return tails[0][i];
  }

  /** Bounds on F(x(s), p_i(s)): what Horner's rule leaves, what it drops, and what it rounds. */
  void residuals(double[] bounds) {
    Arrays.fill(bounds, uncertainty(degree));
    Arrays.fill(majorant, curve.majorant[degree]);
    for (int k = degree - 1; k >= 0; k--) {
      System.arraycopy(zero.re, 0, dropped, 0, degree);
      for (int m = 1; m < ORDER; m++) {
        addSizes(dropped, stages[k + 1][m], powers[m], tails[ORDER - m]);
      }
      descend(k, bounds);
    }
    for (int i = 0; i < degree; i++) {
      bounds[i] += (degree + 1) * STAGE_ERROR * majorant[i];
      for (int m = 0; m < ORDER; m++) {
        bounds[i] += stages[0][m].sum(i) * powers[m];
      }
    }
  }

  /** Carries the bounds and the majorant from stage k + 1 to stage k. */
  private void descend(int k, double[] bounds) {
    double[] slopes = slopes(k);
    double[] offsets = basis.offsetSizes[basis.order[k]];
    double[] sizes = factorSizes[k % factors.length];
    double[] weight = weights[k];
    double[] whole = tails[0];
    double[] change = tails[1];
    double own = curve.majorant[k];
    double uncertainty = uncertainty(k);
    double underflow = UNDERFLOW * (1 + own + uncertainty);
    for (int i = 0; i < degree; i++) {
      double parts = offsets[i] + slopes[i] * whole[i];
      double factor = sizes[i] + slopes[i] * change[i] + FACTOR_ERROR * parts;
      bounds[i] = bounds[i] * factor + weight[i] * uncertainty + slopes[i] * dropped[i] + underflow;
      majorant[i] = majorant[i] * parts + weight[i] * own;
    }
  }

  /** How far c_k may be from the sum of its terms. */
  private double uncertainty(int k) {
    return curve.remainder[k] * powers[ORDER] + curve.error[k];
  }

  private static void addSizes(double[] sums, ComplexVector terms, double power, double[] factors) {
    double[] re = terms.re;
    double[] im = terms.im;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (Math.abs(re[i]) + Math.abs(im[i])) * factors[i] * power;
    }
  }

  /** A lower bound on the leading coefficient; it may be negative. */
  double leading() {
    ComplexVector terms = curve.terms[degree];
    double change = uncertainty(degree);
    for (int m = 1; m < ORDER; m++) {
      change += terms.size(m) * powers[m];
    }
    return ComplexVector.sizeDown(terms.re[0], terms.im[0]) - change;
  }

  /**
   * A lower bound on the distance between the curves of sheets i and j, over 2^e_ij; it may be
   * negative.
   */
  double distance(int i, int j) {
    double a = basis.slopes[j][i];
    double b = basis.slopes[i][j];
    double change = a * tails[1][i] + b * tails[1][j];
    double start = distanceAtStart(series[0], i, j) - FACTOR_ERROR * change;
    if (change < start / 8) {
      return start - change;
    }
    change = 0;
    for (int m = 1; m < ORDER; m++) {
      ComplexVector terms = series[m];
      change +=
          ComplexVector.size(a * terms.re[i] - b * terms.re[j], a * terms.im[i] - b * terms.im[j])
              * powers[m];
    }
    return start - change;
  }

  /** The same from a point in the coordinate of sheet i to the start of curve j. */
  double distanceAtStart(ComplexVector points, int i, int j) {
    double a = basis.slopes[j][i];
    double b = basis.slopes[i][j];
    double re = basis.offsets[j].re[i] + a * points.re[i] - b * series[0].re[j];
    double im = basis.offsets[j].im[i] + a * points.im[i] - b * series[0].im[j];
    double parts = basis.offsetSizes[j][i] + a * points.sum(i) + b * series[0].sum(j);
    return ComplexVector.sizeDown(re, im) - FACTOR_ERROR * parts;
  }
}
