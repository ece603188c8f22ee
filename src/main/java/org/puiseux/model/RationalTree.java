package org.puiseux.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The polygon tree RT(L, F) above one point, in which conjugate roots of a characteristic
 * polynomial share one subtree. Siblings are kept in a canonical order, so that two trees are equal
 * exactly if they are isomorphic.
 *
 * @param polygon the vertices, from left to right
 * @param edges one for each side of the polygon, from left to right; none at a leaf
 */
public record RationalTree(List<Vertex> polygon, List<Edge> edges) {
  /** The tree of a simple root. */
  public static final RationalTree LEAF = new RationalTree(PolygonTree.LEAF.polygon(), List.of());

  /** Copies the lists, and checks that they fit each other. */
  public RationalTree {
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

  /** The tree T(F) over the algebraic closure, in which each root stands for itself. */
  public PolygonTree classical() {
    List<PolygonTree.Edge> split = new ArrayList<>();
    for (Edge edge : edges) {
      List<PolygonTree> children = new ArrayList<>();
      for (Root root : edge.roots()) {
        children.addAll(Collections.nCopies(root.degree(), root.child().classical()));
      }
      split.add(new PolygonTree.Edge(edge.partition(), children));
    }
    return new PolygonTree(polygon, split);
  }

  /**
   * What lies below one side of a polygon.
   *
   * @param roots one for each irreducible factor of the characteristic polynomial, by falling
   *     multiplicity and then by rising degree
   */
  public record Edge(List<Root> roots) {
    /** Takes the roots in any order, and sorts them. */
    public Edge {
      List<Root> sorted = new ArrayList<>(roots);
      sorted.sort(RationalTree::compareRoots);
      roots = List.copyOf(sorted);
    }

    /** The multiplicities of all roots of the characteristic polynomial, largest first. */
    public List<Integer> partition() {
      List<Integer> partition = new ArrayList<>();
      for (Root root : roots) {
        partition.addAll(Collections.nCopies(root.degree(), root.multiplicity()));
      }
      return List.copyOf(partition);
    }
  }

  /**
   * A class of conjugate roots of a characteristic polynomial, with its label (k, f).
   *
   * @param multiplicity k, the multiplicity of each root
   * @param degree f, the number of conjugates: the degree of the extension that one generates
   * @param child the subtree of one root
   */
  public record Root(int multiplicity, int degree, RationalTree child) {}

  private static int compareRoots(Root a, Root b) {
    int order = Integer.compare(b.multiplicity(), a.multiplicity());
    order = order != 0 ? order : Integer.compare(a.degree(), b.degree());
    order = order != 0 ? order : TreeOrder.comparePolygons(a.child().polygon, b.child().polygon);
    return order != 0
        ? order
        : TreeOrder.compareLists(a.child().edges, b.child().edges, RationalTree::compareEdges);
  }

  private static int compareEdges(Edge a, Edge b) {
    return TreeOrder.compareLists(a.roots(), b.roots(), RationalTree::compareRoots);
  }
}
