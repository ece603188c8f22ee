package org.puiseux.internal.series.guided;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/** What CNPuiseux found below a node: its exact tree, and one cycle for each leaf, in order. */
record Subtree(PolygonTree tree, List<Cycle> cycles) {
  /** Joins the subtrees of the roots of each side, given in the order of the roots. */
  static Subtree join(List<Vertex> polygon, List<List<Child>> sides) {
    List<PolygonTree.Edge> edges = new ArrayList<>();
    List<Cycle> cycles = new ArrayList<>();
    for (List<Child> children : sides) {
      List<Integer> partition = new ArrayList<>();
      List<PolygonTree> trees = new ArrayList<>();
      IdentityHashMap<PolygonTree, Deque<Subtree>> byTree = new IdentityHashMap<>();
      for (Child child : children) {
        partition.add(child.multiplicity());
        trees.add(child.subtree().tree);
        byTree
            .computeIfAbsent(child.subtree().tree, unused -> new ArrayDeque<>())
            .add(child.subtree());
      }
      PolygonTree.Edge edge = new PolygonTree.Edge(partition, trees);
      edges.add(edge);
      // The edge has sorted its children; the cycles follow them.
      for (PolygonTree tree : edge.children()) {
        cycles.addAll(Objects.requireNonNull(byTree.get(tree)).remove().cycles);
      }
    }
    return new Subtree(new PolygonTree(polygon, edges), cycles);
  }

  /** The subtree of a root of a characteristic polynomial. */
  record Child(int multiplicity, Subtree subtree) {}
}
