package org.puiseux.model;

import java.math.BigInteger;
import java.util.List;

/**
 * A symplectic basis of the homology of a curve of genus g, as sums of closed paths on its Riemann
 * surface.
 *
 * @param points the finite critical points, which the paths avoid
 * @param paths 2g closed paths
 * @param cycles a_1 .. a_g, b_1 .. b_g: for each, how many times it takes each of the paths
 */
public record Homology(List<Ball> points, List<ClosedPath> paths, List<List<BigInteger>> cycles) {
  /** Copies the lists. */
  public Homology {
    points = List.copyOf(points);
    paths = List.copyOf(paths);
    cycles = cycles.stream().map(List::copyOf).toList();
  }

  /**
   * A closed polyline in the x-plane, and a sheet above it that returns to itself.
   *
   * @param vertices the corners; the last is the first again
   * @param y the sheet's value above the first corner; the ball holds no other value of y
   */
  public record ClosedPath(List<PlanePoint> vertices, Ball y) {
    /** Copies the list. */
    public ClosedPath {
      vertices = List.copyOf(vertices);
    }
  }
}
