package org.puiseux.internal.modular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.curve.Nodes;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/** The trees that the multiplicity of a point in the resultant settles without any prime. */
final class KnownTrees {
  private static final Vertex ORIGIN = new Vertex(0, 0);

  private KnownTrees() {}

  /** The tree above every point of the group; null if it takes RNPuiseux to find them. */
  static @Nullable PolygonTree of(Chart chart, Chart.Group group) {
    int d = chart.curve().degreeY();
    boolean pole = group.fibreDegree() < d;
    if (group.multiplicity() == 0) {
      return new PolygonTree(List.of(ORIGIN, new Vertex(d, 0)), List.of(simpleRoots(d)));
    }
    if (group.multiplicity() == 1) {
      return pole ? simplePole(d) : oneDoubleRoot(d, 1);
    }
    // One point needs no factoring, so that RNPuiseux is as quick as the test for nodes.
    boolean nodes =
        group.multiplicity() == 2
            && !pole
            && group.polynomial().degree() > 1
            && Nodes.provedAbove(chart.locus(), group.polynomial());
    return nodes ? oneDoubleRoot(d, 2) : null;
  }

  private static PolygonTree simplePole(int d) {
    return d == 1
        ? new PolygonTree(List.of(ORIGIN, new Vertex(1, 1)), List.of(simpleRoots(1)))
        : new PolygonTree(
            List.of(ORIGIN, new Vertex(d - 1, 0), new Vertex(d, 1)),
            List.of(simpleRoots(d - 1), simpleRoots(1)));
  }

  /** Two series like the roots of y^2 = x^k, for k = 1 or 2, and d - 2 others apart. */
  private static PolygonTree oneDoubleRoot(int d, int k) {
    List<Integer> partition = new ArrayList<>(Collections.nCopies(d - 1, 1));
    List<PolygonTree> children = new ArrayList<>(Collections.nCopies(d - 1, PolygonTree.LEAF));
    partition.set(0, 2);
    children.set(
        0, new PolygonTree(List.of(new Vertex(0, k), new Vertex(2, 0)), List.of(simpleRoots(k))));
    return new PolygonTree(
        List.of(ORIGIN, new Vertex(d, 0)), List.of(new PolygonTree.Edge(partition, children)));
  }

  private static PolygonTree.Edge simpleRoots(int count) {
    return new PolygonTree.Edge(
        Collections.nCopies(count, 1), Collections.nCopies(count, PolygonTree.LEAF));
  }
}
