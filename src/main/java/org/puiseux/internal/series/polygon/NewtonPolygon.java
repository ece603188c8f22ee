package org.puiseux.internal.series.polygon;

import java.util.ArrayList;
import java.util.List;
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
    hull.add(new Vertex(0, start));
    for (int i = 1; i <= end; i++) {
      if (valuations[i] != ABSENT) {
        Vertex next = new Vertex(i, valuations[i]);
        while (hull.size() > 1
            && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(next);
      }
    }
    return List.copyOf(hull);
  }

  private static boolean turnsLeft(Vertex a, Vertex b, Vertex c) {
    return (long) (b.i() - a.i()) * (c.j() - a.j()) > (long) (b.j() - a.j()) * (c.i() - a.i());
  }
}
