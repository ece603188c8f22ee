package org.puiseux.internal.surface;

import java.util.Arrays;

/**
 * Polynomials p_i(s) that follow the sheets along a step, with a bound on F(x(s), p_i(s)). How good
 * they are does not matter to the bound.
 */
final class Predictor {
  private static final int ORDER = TaylorModels.ORDER;
  private static final int NEWTON_STEPS = 3;

  /** Row m holds the coefficients of s^m. */
  final ComplexVector[] series;

  private final TaylorModels curve;
  private final int degree;

  /** The stages T_k = a_k + p T_(k+1) of Horner's rule, modulo s^ORDER. */
  private final ComplexVector[][] stages;

  /** The derivative of each stage by p, at s = 0. */
  private final ComplexVector[] slopes;

  private final ComplexVector inverse;

  /** Entry m holds, for each sheet, a bound on the terms of p from s^m on. */
  private final double[][] tails;

  private final double[] powers = new double[ORDER + 1];

  Predictor(TaylorModels curve) {
    this.curve = curve;
    degree = curve.terms.length - 1;
    series = ComplexVector.several(ORDER, degree);
    stages = new ComplexVector[degree + 1][];
    Arrays.setAll(stages, unused -> ComplexVector.several(ORDER, degree));
    slopes = ComplexVector.several(degree + 1, degree);
    inverse = new ComplexVector(degree);
    tails = new double[ORDER + 1][degree];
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
      horner(m, m);
      series[m].fill(0, 0);
      series[m].addProduct(stages[0][m], inverse);
      for (int k = 0; k < degree; k++) {
        stages[k][m].addProduct(series[m], slopes[k]);
      }
    }
  }

  private void constantTerms() {
    horner(0, 1);
    for (int k = degree - 1; k >= 0; k--) {
      slopes[k].set(stages[k + 1][0]);
      slopes[k].addProduct(slopes[k + 1], series[0]);
    }
    inverse.setNegatedInverse(slopes[0]);
  }

  /** The coefficient of s^m in every stage, from the first terms of the series. */
  private void horner(int m, int terms) {
    for (int k = degree; k >= 0; k--) {
      ComplexVector stage = stages[k][m];
      stage.fill(curve.terms[k].re[m], curve.terms[k].im[m]);
      for (int l = 0; l < terms && k < degree; l++) {
        stage.addProduct(stages[k + 1][m - l], series[l]);
      }
    }
  }

  /** Makes the bounds below hold for 0 &lt;= s &lt;= length, which is at most 1. */
  void restrict(double length) {
    powers[0] = 1;
    for (int m = 1; m <= ORDER; m++) {
      powers[m] = powers[m - 1] * length;
    }
    for (int m = ORDER - 1; m >= 0; m--) {
      for (int i = 0; i < degree; i++) {
        tails[m][i] = tails[m + 1][i] + series[m].size(i) * powers[m] + ComplexVector.UNDERFLOW;
      }
    }
  }

  /** A bound on p_i. */
  double size(int i) {
    return tails[0][i];
  }

  /** Bounds on F(x(s), p_i(s)): what Horner's rule leaves, what it drops, and what it rounds. */
  void residuals(double[] bounds) {
    // A monomial is rounded ORDER + 4 times in a stage, which counts in what is left and dropped.
    double error = curve.error() + (degree + 1) * (ORDER + 4) * 0x1p-51;
    Arrays.fill(bounds, 0);
    for (int k = degree; k >= 0; k--) {
      double own = curve.remainder[k] * powers[ORDER] + error * curve.majorant[k];
      for (int i = 0; i < degree; i++) {
        bounds[i] = bounds[i] * tails[0][i] + own;
      }
      for (int m = 1; m < ORDER && k < degree; m++) {
        addSizes(bounds, stages[k + 1][m], powers[m], tails[ORDER - m]);
      }
    }
    for (int m = 0; m < ORDER; m++) {
      for (int i = 0; i < degree; i++) {
        bounds[i] += (Math.abs(stages[0][m].re[i]) + Math.abs(stages[0][m].im[i])) * powers[m];
      }
    }
  }

  private static void addSizes(double[] sums, ComplexVector row, double power, double[] factors) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (Math.abs(row.re[i]) + Math.abs(row.im[i])) * factors[i] * power;
    }
  }

  /** A lower bound on the leading coefficient; it may be negative. */
  double leading() {
    ComplexVector terms = curve.terms[degree];
    double change =
        curve.remainder[degree] * powers[ORDER] + curve.error() * curve.majorant[degree];
    for (int m = 1; m < ORDER; m++) {
      change += terms.size(m) * powers[m];
    }
    return ComplexVector.sizeDown(terms.re[0], terms.im[0]) - change;
  }

  /** A lower bound on p_i - p_j; it may be negative. */
  double distance(int i, int j) {
    double start = series[0].distanceDown(i, series[0], j);
    double change = tails[1][i] + tails[1][j];
    if (change < start / 8) {
      return start - change;
    }
    change = 0;
    for (int m = 1; m < ORDER; m++) {
      change += series[m].distance(i, series[m], j) * powers[m];
    }
    return start - change;
  }

  /** The values at the end of the restricted step, to within 2^-48 of {@link #size}. */
  void evaluate(ComplexVector values) {
    values.fill(0, 0);
    for (int m = ORDER - 1; m >= 0; m--) {
      values.scaleAndAdd(powers[1], series[m]);
    }
  }
}
