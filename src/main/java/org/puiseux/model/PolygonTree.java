package org.puiseux.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polygon tree T(F) above one point: the exact structure of its Puiseux series. Siblings are
 * kept in a canonical order, so that two trees are equal exactly if they are isomorphic.
 *
 * @param polygon the vertices, from left to right: of the exceptional Newton polygon at the root,
 *     and of the generic one below it
 * @param edges one for each side of the polygon, from left to right; none at a leaf
 */
public record PolygonTree(List<Vertex> polygon, List<Edge> edges) {
  /** The tree of a simple root: one series, which no longer needs a polygon. */
  public static final PolygonTree LEAF =
      new PolygonTree(List.of(new Vertex(0, 1), new Vertex(1, 0)), List.of());

  /** Copies the lists, and checks that they fit each other. */
  public PolygonTree {
    polygon = List.copyOf(polygon);
    edges = List.copyOf(edges);
    if (polygon.size() < 2 || !(edges.isEmpty() || edges.size() == polygon.size() - 1)) {
      throw new InvalidInputException("a polygon tree needs one edge for each side of its polygon");
    }
  }

  /** Whether the tree has no edges. */
  public boolean isLeaf() {
    return edges.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolygonTree that
        && polygon.equals(that.polygon)
        && edges.equals(that.edges);
  }

  @Override
  public int hashCode() {
    return 31 * polygon.hashCode() + edges.hashCode();
  }

  /**
   * What lies below one side of a polygon.
   *
   * @param partition the multiplicities of the characteristic polynomial's roots, largest first
   * @param children the subtree of each root, in the same order
   */
  public record Edge(List<Integer> partition, List<PolygonTree> children) {
    /** Takes the roots in any order, and sorts them. */
    public Edge {
      if (partition.size() != children.size()) {
        throw new InvalidInputException("an edge needs one subtree for each multiplicity");
      }
      List<Integer> order = TreeOrder.sortedPositions(partition, children);
      partition = TreeOrder.arranged(partition, order);
      children = TreeOrder.arranged(children, order);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Edge that
          && partition.equals(that.partition)
          && children.equals(that.children);
    }

    @Override
    public int hashCode() {
      return 31 * partition.hashCode() + children.hashCode();
    }
  }
}
