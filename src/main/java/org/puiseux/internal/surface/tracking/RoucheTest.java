package org.puiseux.internal.surface.tracking;

import java.util.Arrays;

/**
 * Rouche's test on a whole step. With W_j = F(x, p_j) / (a(x) prod (p_j - p_k)), Lagrange's formula
 * gives F / (a prod (y - p_j)) = 1 + sum W_j / (y - p_j). Let r_j be half the least distance from
 * p_j to the others. If the sum of all |W_j| / r_j is below 1 for every s, then each of the
 * disjoint discs |y - p_j(s)| &lt; r_j holds one root for every s, so that no sheet leaves its
 * tube. W_j and r_j are counted in the unit of sheet j.
 */
final class RoucheTest {
  /** The largest sum that is accepted. The rest is room for the rounding of the bounds. */
  static final double LIMIT = 0.125;

  private static final double RANGE = 0x1p900;

  private final Predictor predictor;
  private final double[][] slopes;
  private final double[] weights;
  private final double[] products;
  private final double[] gaps;

  RoucheTest(Predictor predictor, NewtonBasis basis) {
    int degree = basis.degree();
    slopes = basis.slopes;
    this.predictor = predictor;
    weights = new double[degree];
    products = new double[degree];
    gaps = new double[degree];
  }

  /** A bound on the sum for 0 &lt;= s &lt;= length; infinite if there is none. */
  double load(double length) {
    // With several sheets, a bound that is not positive shows in the product for some pair. With
    // one sheet it must be checked here.
    if (!predictor.restrict(length) || !(predictor.leading() > 1 / RANGE)) {
      return Double.POSITIVE_INFINITY;
    }
    Arrays.fill(products, predictor.leading());
    Arrays.fill(gaps, RANGE);
    for (int i = 0; i < gaps.length; i++) {
      for (int j = 0; j < i; j++) {
        double distance = predictor.distance(i, j);
        if (!(distance > 0 && multiply(i, j, distance) && multiply(j, i, distance))) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    predictor.residuals(weights);
    double sum = 0;
    for (int i = 0; i < gaps.length; i++) {
      weights[i] = weights[i] / products[i] + Tube.ROUNDING * predictor.size(i);
      sum += 2 * weights[i] / gaps[i];
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /**
   * After a load within the limit, how far sheet i is from p_i, and from its value in doubles. A
   * root y in tube i has |W_i| / |y - p_i| above 1 - LIMIT.
   */
  double[] radii() {
    double[] radii = new double[weights.length];
    Arrays.setAll(radii, i -> 1.25 * weights[i]);
    return radii;
  }

  /** Whether the product is still positive and clear of underflow. */
  private boolean multiply(int i, int j, double distance) {
    double product = products[i] * distance;
    products[i] = product > RANGE ? RANGE : product;
    gaps[i] = distance < gaps[i] * slopes[j][i] ? distance / slopes[j][i] : gaps[i];
    return product > 1 / RANGE;
  }
}
