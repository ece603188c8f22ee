package org.puiseux.internal.ball;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The lower convex hull of points (i, height), with one point or none above each integer i. */
public final class LowerHull {
  /** The height of a point that is absent. */
  public static final double ABSENT = Double.POSITIVE_INFINITY;

  private LowerHull() {}

  /**
   * The i of the hull's vertices, from left to right. Points inside a side are no vertices.
   *
   * <p>Slopes are compared as rounded quotients. For integer heights that is exact while a
   * difference of heights times the count stays below 2^52, since two different slopes then differ
   * by more than their rounding.
   *
   * @param count the points have an i from 0 to count - 1
   */
  public static int[] vertices(int count, IntToDoubleFunction height) {
    int[] hull = new int[count];
    double[] slopes = new double[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (height.applyAsDouble(i) != ABSENT) {
        while (size > 1 && slope(height, hull[size - 1], i) <= slopes[size - 1]) {
          size--;
        }
        slopes[size] = size == 0 ? 0 : slope(height, hull[size - 1], i);
        hull[size++] = i;
      }
    }
    return Arrays.copyOf(hull, size);
  }

  private static double slope(IntToDoubleFunction height, int left, int right) {
    return (height.applyAsDouble(right) - height.applyAsDouble(left)) / (right - left);
  }
}
