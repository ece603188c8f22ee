package org.puiseux.model;

import java.util.List;

/**
 * The monodromy representation of a curve, as a covering of the x-sphere.
 *
 * @param base the base point, which is not critical
 * @param fiber the values of y there, in disjoint balls: sheet i is {@code fiber.get(i - 1)}
 * @param loops one for each finite critical point, and last the one for infinity; following them in
 *     this order gives the identity
 * @param tree a minimal spanning tree of the finite critical points and the base point
 * @param group the group that the loops generate
 * @param genera for each orbit of the group, the genus of its component of the curve
 */
public record Monodromy(
    Ball base,
    List<Ball> fiber,
    List<Loop> loops,
    List<Edge> tree,
    PermutationGroup group,
    List<Integer> genera) {
  /** Copies the lists. */
  public Monodromy {
    fiber = List.copyOf(fiber);
    loops = List.copyOf(loops);
    tree = List.copyOf(tree);
    genera = List.copyOf(genera);
  }

  /**
   * A loop from the base point, once counter-clockwise about one point of the sphere and about no
   * other. The loop about infinity thus runs clockwise about all the finite points.
   *
   * @param x the point
   * @param permutation where the loop takes each sheet
   * @param path the loop as a closed polyline, from the midpoint of the base point's ball
   */
  public record Loop(Value x, Permutation permutation, List<PlanePoint> path) {
    /** Copies the list. */
    public Loop {
      path = List.copyOf(path);
    }
  }

  /**
   * An edge of the tree.
   *
   * @param from the end that leads to the base point: that point, or the x of a loop
   * @param to the x of a loop
   */
  public record Edge(Ball from, Ball to) {}
}
