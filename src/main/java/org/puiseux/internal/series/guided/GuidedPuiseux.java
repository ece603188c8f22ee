package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.series.guided.CharacteristicRoots.CharacteristicRoot;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PolygonTree.Edge;
import org.puiseux.model.Vertex;

/**
 * Poteaux and Rybowicz's CNPuiseux in balls: for each side of the Newton polygon of H, and each
 * root xi of its characteristic polynomial, go on with H(X^q, X^m (xi^(1/q) + Y)) / X^l.
 *
 * <p>The polygon trees say which polygons and multiplicities occur, but not in which call. So the
 * calls that they do not tell apart advance together as a group, and are checked by {@link
 * Matching}.
 */
record GuidedPuiseux(Arithmetic arithmetic, Truncation truncation, Arrangement arrangement) {
  /** Has the last word on the order of the roots of a side, and on their q-th roots. */
  interface Arrangement {
    /** Leaves both as the balls of this run suggest. */
    Arrangement AS_FOUND = (path, side, roots) -> roots;

    List<CharacteristicRoot> of(SingularPart path, Side side, List<CharacteristicRoot> roots);
  }

  /** Grows each node of a group into its tree. The trees come in any order. */
  void expand(List<Node> group, List<PolygonTree> trees) {
    if (trees.get(0).isLeaf()) {
      return;
    }
    List<List<Vertex>> polygons = group.stream().map(Node::polygon).toList();
    Matching.require(
        polygons, trees.stream().map(PolygonTree::polygon).toList(), "Newton polygons");
    for (List<Vertex> polygon : new LinkedHashSet<>(polygons)) {
      List<Node> nodes = group.stream().filter(node -> node.polygon().equals(polygon)).toList();
      List<PolygonTree> own = trees.stream().filter(t -> t.polygon().equals(polygon)).toList();
      List<Side> sides = Side.of(polygon);
      for (int s = 0; s < sides.size(); s++) {
        int side = s;
        descend(nodes, sides, sides.get(s), own.stream().map(t -> t.edges().get(side)).toList());
      }
    }
  }

  /** The calls for the roots of one side. Those of one multiplicity form the next group. */
  private void descend(List<Node> nodes, List<Side> sides, Side side, List<Edge> edges) {
    int most = edges.stream().mapToInt(edge -> edge.partition().size()).max().orElseThrow();
    boolean simple = edges.stream().allMatch(edge -> edge.partition().size() == side.degree());
    List<Descent> descents = new ArrayList<>();
    for (Node node : nodes) {
      LocalPolynomial h = node.h.above(sides);
      CharacteristicRoots roots = new CharacteristicRoots(arithmetic, h, side, most, simple);
      descents.add(new Descent(node, h, roots, new ArrayList<>()));
    }
    Matching.require(
        descents.stream().map(descent -> descent.roots.partition()).toList(),
        edges.stream().map(Edge::partition).toList(),
        "multiplicities");
    subtreesByMultiplicity(edges)
        .forEach(
            (multiplicity, subtrees) -> {
              List<Node> next = new ArrayList<>();
              for (Descent descent : descents) {
                List<Node> children = substitute(descent, side, multiplicity, subtrees);
                descent.children.addAll(children);
                next.addAll(children);
              }
              expand(next, subtrees);
            });
    descents.forEach(descent -> descent.node.addSide(descent.children));
  }

  private static Map<Integer, List<PolygonTree>> subtreesByMultiplicity(List<Edge> edges) {
    Map<Integer, List<PolygonTree>> subtrees = new LinkedHashMap<>();
    for (Edge edge : edges) {
      for (int c = 0; c < edge.children().size(); c++) {
        subtrees
            .computeIfAbsent(edge.partition().get(c), unused -> new ArrayList<>())
            .add(edge.children().get(c));
      }
    }
    return subtrees;
  }

  /** H(X^q, X^m (alpha + Y)) / X^l for the roots of one multiplicity, as far as the trees need. */
  private List<Node> substitute(
      Descent descent, Side side, int multiplicity, List<PolygonTree> trees) {
    List<CharacteristicRoot> roots =
        arrangement.of(descent.node.path, side, descent.roots.refined(multiplicity));
    List<SingularPart> paths =
        roots.stream().map(root -> descent.node.path.then(side, root.alpha(), root.gap())).toList();
    List<Node> children = new ArrayList<>();
    if (!roots.isEmpty()) {
      int length = truncation.rows(trees, paths.get(0).e(), paths.get(0).r());
      List<ComplexBall> alphas = roots.stream().map(CharacteristicRoot::alpha).toList();
      for (LocalPolynomial h :
          descent.h.along(side, length).shifted(arithmetic, alphas, multiplicity, length)) {
        children.add(new Node(h, paths.get(children.size()), multiplicity));
      }
    }
    return children;
  }

  /** A node on one side, with exact zeros in H under its polygon. */
  private record Descent(
      Node node, LocalPolynomial h, CharacteristicRoots roots, List<Node> children) {}
}
