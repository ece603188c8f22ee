package org.puiseux.internal.surface;

import java.util.Arrays;

/**
 * Rouche's test on a whole step. With W_j = F(x, p_j) / (a(x) prod (p_j - p_k)), Lagrange's formula
 * gives F / (a prod (y - p_j)) = 1 + sum W_j / (y - p_j). Let r_j be half the least distance from
 * p_j to the others. If the sum of all |W_j| / r_j is below 1 for every s, then each of the
 * disjoint discs |y - p_j(s)| &lt; r_j holds one root for every s, so that no sheet leaves its
 * tube.
 */
final class RoucheTest {
  /** The largest sum that is accepted. The rest is room for the rounding of the bounds. */
  static final double LIMIT = 0.125;

  private static final double RANGE = 0x1p900;

  private final Predictor predictor;
  private final double[] weights;
  private final double[] products;
  private final double[] gaps;

  RoucheTest(Predictor predictor, int degree) {
    this.predictor = predictor;
    weights = new double[degree];
    products = new double[degree];
    gaps = new double[degree];
  }

  /** A bound on the sum for 0 &lt;= s &lt;= length; infinite if there is none. */
  double load(double length) {
    predictor.restrict(length);
    Arrays.fill(products, predictor.leading());
    Arrays.fill(gaps, RANGE);
    for (int i = 0; i < gaps.length; i++) {
      for (int j = 0; j < i; j++) {
        double distance = predictor.distance(i, j);
        if (!(distance > 0 && multiply(i, distance) && multiply(j, distance))) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    predictor.residuals(weights);
    double sum = 0;
    for (int i = 0; i < gaps.length; i++) {
      weights[i] = weights[i] / products[i] + Double.MIN_NORMAL;
      sum += 2 * weights[i] / gaps[i];
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /** After a load within the limit: a root y in tube i has |W_i| / |y - p_i| above 1 - LIMIT. */
  double radius(int i) {
    return 1.25 * weights[i];
  }

  /** Whether the product is still positive and clear of underflow. */
  private boolean multiply(int i, double distance) {
    double product = products[i] * distance;
    products[i] = product > RANGE ? RANGE : product;
    gaps[i] = distance < gaps[i] ? distance : gaps[i];
    return product > 1 / RANGE;
  }
}
