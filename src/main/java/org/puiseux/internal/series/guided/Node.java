package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/** One call of CNPuiseux in balls: its polynomial H, and what the calls below it have found. */
final class Node {
  final LocalPolynomial h;
  final SingularPart path;

  /** The number I(H) of series that vanish at 0; for the first call, the degree d. */
  private final int multiplicity;

  private final List<Node> leaves = new ArrayList<>();
  private final List<PolygonTree.Edge> edges = new ArrayList<>();

  Node(LocalPolynomial h, SingularPart path, int multiplicity) {
    this.h = h;
    this.path = path;
    this.multiplicity = multiplicity;
  }

  static Node root(LocalPolynomial f, int degree) {
    return new Node(f, SingularPart.IDENTITY, degree);
  }

  /** The polygon of the coefficients that are proved not to be zero: on or above the true one. */
  List<Vertex> polygon() {
    int[] valuations = h.valuations(multiplicity);
    boolean first = path.earlier() == null;
    if (first ? valuations[multiplicity] == NewtonPolygon.ABSENT : valuations[multiplicity] != 0) {
      throw new InsufficientPrecisionException("the end of a Newton polygon is not seen");
    }
    return first ? NewtonPolygon.exceptional(valuations) : NewtonPolygon.generic(valuations);
  }

  /**
   * Adds the next side.
   *
   * @param children the finished calls for its roots
   */
  void addSide(List<Node> children) {
    PolygonTree.Edge edge =
        new PolygonTree.Edge(
            children.stream().map(child -> child.multiplicity).toList(),
            children.stream().map(Node::tree).toList());
    edges.add(edge);
    // The edge has sorted its subtrees; the leaves follow them.
    children.stream()
        .sorted(Comparator.comparingInt(child -> edge.children().indexOf(child.tree())))
        .forEach(child -> leaves.addAll(child.edges.isEmpty() ? List.of(child) : child.leaves));
  }

  PolygonTree tree() {
    return edges.isEmpty() ? PolygonTree.LEAF : new PolygonTree(polygon(), edges);
  }

  /** The calls below this one at which I(H) = 1, in the order of the tree: one for each cycle. */
  List<Node> leaves() {
    return leaves;
  }

  /** The terms of a leaf that the tree has given, with no lifting. */
  Cycle singularPart() {
    return path.complete(BallPolynomial.ZERO, 1);
  }

  /** The series of a leaf, as far as its H is known. */
  Cycle lift(Arithmetic arithmetic) {
    return path.complete(SeriesLifting.solve(arithmetic, h), h.known());
  }
}
