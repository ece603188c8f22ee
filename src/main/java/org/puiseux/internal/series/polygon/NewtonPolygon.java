package org.puiseux.internal.series.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.puiseux.internal.ball.LowerHull;
import org.puiseux.model.Vertex;

/**
 * The polygons of H, from its valuations: entry i is the least power of x in the coefficient of
 * y^i, or {@link #ABSENT}. A polygon is the list of its vertices from left to right.
 */
public final class NewtonPolygon {
  /** The valuation of a coefficient in which no term is seen. */
  public static final int ABSENT = Integer.MAX_VALUE;

  private NewtonPolygon() {}

  /**
   * The generic polygon GN(H): the lower hull of the support and (0, min(i + j)), up to the first
   * point on the horizontal axis, which must exist. No side is steeper than -1.
   */
  public static List<Vertex> generic(int[] valuations) {
    int end = 0;
    int start = valuations[0];
    while (valuations[end] != 0) {
      end++;
      if (valuations[end] != ABSENT) {
        start = Math.min(start, end + valuations[end]);
      }
    }
    return lowerHull(start, valuations, end);
  }

  /**
   * The exceptional polygon EN(H): the lower hull of the support and (0, 0), up to the last
   * coefficient, which must not be absent. It is the horizontal side, then those of the poles.
   */
  public static List<Vertex> exceptional(int[] valuations) {
    return lowerHull(0, valuations, valuations.length - 1);
  }

  /** The lower hull of (0, start) and of the support in the columns 1 to end. */
  public static List<Vertex> lowerHull(int start, int[] valuations, int end) {
    List<Vertex> hull = new ArrayList<>();
    IntToDoubleFunction height =
        i -> i == 0 ? start : valuations[i] == ABSENT ? LowerHull.ABSENT : valuations[i];
    for (int i : LowerHull.vertices(end + 1, height)) {
      hull.add(new Vertex(i, i == 0 ? start : valuations[i]));
    }
    return List.copyOf(hull);
  }
}
