package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/**
 * CNPuiseux in balls, guided by polygon trees. It works on a group of nodes whose trees are known
 * as a multiset, and finds out by {@link Matching} which node has which.
 */
final class GuidedPuiseux {
  private final Arithmetic arithmetic;
  private final Truncation truncation;

  GuidedPuiseux(Arithmetic arithmetic, Truncation truncation) {
    this.arithmetic = arithmetic;
    this.truncation = truncation;
  }

  /** The subtree of each node, in the order of the nodes. The trees come in any order. */
  List<Subtree> expand(List<Node> nodes, List<PolygonTree> trees) {
    if (trees.get(0).isLeaf()) {
      return nodes.stream().map(this::lift).toList();
    }
    List<List<Vertex>> seen = nodes.stream().map(Node::visiblePolygon).toList();
    Matching.require(seen, trees.stream().map(PolygonTree::polygon).toList(), "Newton polygons");
    Subtree[] results = new Subtree[nodes.size()];
    for (Map.Entry<List<Vertex>, List<Integer>> alike : Matching.positions(seen).entrySet()) {
      List<Vertex> polygon = alike.getKey();
      List<Side> sides = Side.of(polygon);
      List<Node> group = alike.getValue().stream().map(n -> nodes.get(n).above(sides)).toList();
      List<List<List<Subtree.Child>>> bySide = new ArrayList<>();
      for (int s = 0; s < sides.size(); s++) {
        bySide.add(descend(group, sides.get(s), edges(trees, polygon, s)));
      }
      for (int n = 0; n < group.size(); n++) {
        int node = n;
        results[alike.getValue().get(n)] =
            Subtree.join(polygon, bySide.stream().map(side -> side.get(node)).toList());
      }
    }
    return List.of(results);
  }

  private static List<PolygonTree.Edge> edges(
      List<PolygonTree> trees, List<Vertex> polygon, int side) {
    return trees.stream()
        .filter(tree -> tree.polygon().equals(polygon))
        .map(tree -> tree.edges().get(side))
        .toList();
  }

  /** For each node, the children of one side. Children of one multiplicity form the next group. */
  private List<List<Subtree.Child>> descend(
      List<Node> nodes, Side side, List<PolygonTree.Edge> edges) {
    List<List<CharacteristicRoots.Root>> roots = roots(nodes, side, edges);
    List<List<Subtree.Child>> children = new ArrayList<>();
    nodes.forEach(unused -> children.add(new ArrayList<>()));
    for (Map.Entry<Integer, List<PolygonTree>> group : subtrees(edges).entrySet()) {
      int multiplicity = group.getKey();
      List<Node> next = new ArrayList<>();
      List<Integer> parents = new ArrayList<>();
      for (int n = 0; n < nodes.size(); n++) {
        next.addAll(substitute(nodes.get(n), side, roots.get(n), multiplicity, group.getValue()));
        parents.addAll(Collections.nCopies(next.size() - parents.size(), n));
      }
      List<Subtree> found = expand(next, group.getValue());
      for (int c = 0; c < found.size(); c++) {
        children.get(parents.get(c)).add(new Subtree.Child(multiplicity, found.get(c)));
      }
    }
    return children;
  }

  private List<List<CharacteristicRoots.Root>> roots(
      List<Node> nodes, Side side, List<PolygonTree.Edge> edges) {
    List<List<Integer>> expected = edges.stream().map(PolygonTree.Edge::partition).toList();
    int most = 0;
    int fewest = side.degree();
    for (List<Integer> partition : expected) {
      most = Math.max(most, partition.size());
      fewest = Math.min(fewest, partition.size());
    }
    List<CharacteristicRoots> clusters = new ArrayList<>();
    for (Node node : nodes) {
      clusters.add(new CharacteristicRoots(arithmetic, node, side, most, fewest == side.degree()));
    }
    Matching.require(
        clusters.stream().map(CharacteristicRoots::partition).toList(), expected, "multiplicities");
    return clusters.stream().map(CharacteristicRoots::refined).toList();
  }

  private static Map<Integer, List<PolygonTree>> subtrees(List<PolygonTree.Edge> edges) {
    Map<Integer, List<PolygonTree>> byMultiplicity = new LinkedHashMap<>();
    for (PolygonTree.Edge edge : edges) {
      for (int c = 0; c < edge.children().size(); c++) {
        byMultiplicity
            .computeIfAbsent(edge.partition().get(c), unused -> new ArrayList<>())
            .add(edge.children().get(c));
      }
    }
    return byMultiplicity;
  }

  /** H(X^q, X^m (alpha + Y)) / X^l for the roots of one multiplicity, as far as the trees need. */
  private List<Node> substitute(
      Node node,
      Side side,
      List<CharacteristicRoots.Root> roots,
      int multiplicity,
      List<PolygonTree> trees) {
    List<SingularPart> paths = new ArrayList<>();
    List<ComplexBall> alphas = new ArrayList<>();
    for (CharacteristicRoots.Root root : roots) {
      if (root.multiplicity() == multiplicity) {
        paths.add(node.path().then(side, root.alpha(), root.gap()));
        alphas.add(root.alpha());
      }
    }
    List<Node> children = new ArrayList<>();
    if (!paths.isEmpty()) {
      int length = truncation.rows(trees, paths.get(0).e(), paths.get(0).r());
      for (LocalPolynomial h :
          node.h().along(side, length).shifted(arithmetic, alphas, multiplicity, length)) {
        children.add(new Node(h, paths.get(children.size()), multiplicity));
      }
    }
    return children;
  }

  private Subtree lift(Node leaf) {
    Cycle cycle = leaf.path().complete(Lifting.solve(arithmetic, leaf.h()), leaf.h().known());
    return new Subtree(PolygonTree.LEAF, List.of(cycle));
  }
}
