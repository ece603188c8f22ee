package org.puiseux.internal.surface.tracking;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.roots.PairwiseDistances;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Permutations;

/**
 * For each of d distinct points y_i, the sum S_i of the unit vectors to it from the others. Each
 * unit vector is the gradient of a convex function, so S_i - S_k has a component of at least 2
 * along y_i - y_k. However the points cluster, an error below 1 in S_i therefore still names the
 * point.
 */
final class UnitVectorSums {
  private final double[] re;
  private final double[] im;

  UnitVectorSums(int count) {
    re = new double[count];
    im = new double[count];
  }

  /** Of balls whose radii are below 2^-24 of their distances: the error is below d 2^-22. */
  static UnitVectorSums of(Arithmetic arithmetic, List<ComplexBall> points) {
    UnitVectorSums sums = new UnitVectorSums(points.size());
    PairwiseDistances midpoints = new PairwiseDistances(arithmetic, points);
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        sums.add(i, j, midpoints.difference(i, j).arg());
      }
    }
    return sums;
  }

  /** Counts a pair, by the argument of y_i - y_j. */
  void add(int i, int j, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    re[i] += cos;
    im[i] += sin;
    re[j] -= cos;
    im[j] -= sin;
  }

  /** The position of each of these points among the same points in another order. */
  int[] positionsIn(UnitVectorSums other) {
    int[] positions = new int[re.length];
    for (int i = 0; i < re.length; i++) {
      double x = re[i];
      double y = im[i];
      positions[i] = Spacing.only(re.length, k -> Math.hypot(x - other.re[k], y - other.im[k]) < 1);
    }
    return Permutations.checked(positions);
  }
}
