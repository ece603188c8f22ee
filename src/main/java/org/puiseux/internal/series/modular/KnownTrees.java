package org.puiseux.internal.series.modular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Nodes;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/** The trees that the multiplicity of a point in the resultant settles without any prime. */
public final class KnownTrees {
  private static final Vertex ORIGIN = new Vertex(0, 0);

  private KnownTrees() {}

  /** The tree above a point with d distinct finite values. */
  public static PolygonTree regular(int d) {
    return new PolygonTree(List.of(ORIGIN, new Vertex(d, 0)), List.of(simpleRoots(d)));
  }

  /** The tree above every point of the group; null if it takes RNPuiseux to find them. */
  static @Nullable PolygonTree of(Chart chart, Chart.Group group) {
    int d = chart.curve().degreeY();
    boolean pole = group.fibreDegree() < d;
    if (group.multiplicity() == 0) {
      return regular(d);
    }
    if (pole) {
      return group.multiplicity() == 1 ? simplePole(d) : null;
    }
    if (group.multiplicity() == 1 || ramifiesAtZero(chart.curve(), group)) {
      return oneRepeatedRoot(d, group.multiplicity() + 1, 1);
    }
    // One point needs no factoring, so that RNPuiseux is as quick as the test for nodes.
    boolean nodes =
        group.multiplicity() == 2
            && group.polynomial().degree() > 1
            && Nodes.provedAbove(chart.locus(), group.polynomial());
    return nodes ? oneRepeatedRoot(d, 2, 2) : null;
  }

  /**
   * A root of F(x0, y) of multiplicity e adds at least e - 1 to the multiplicity of x0 in the
   * resultant, and just that only if it is one smooth cycle. So if y = 0 is a root that accounts
   * for all of it, there is nothing else. This spares y^d = f(x) the factoring of f.
   */
  private static boolean ramifiesAtZero(BivariatePolynomial curve, Chart.Group group) {
    boolean divides = group.multiplicity() < curve.degreeY();
    for (int i = 0; divides && i <= group.multiplicity(); i++) {
      divides =
          ExactPolynomials.gcd(curve.coefficients().get(i), group.polynomial()).degree()
              == group.polynomial().degree();
    }
    return divides;
  }

  static PolygonTree simplePole(int d) {
    return d == 1
        ? new PolygonTree(List.of(ORIGIN, new Vertex(1, 1)), List.of(simpleRoots(1)))
        : new PolygonTree(
            List.of(ORIGIN, new Vertex(d - 1, 0), new Vertex(d, 1)),
            List.of(simpleRoots(d - 1), simpleRoots(1)));
  }

  /** The series of y^e = x^k, for k = 1 or k = e, and d - e others that are apart. */
  static PolygonTree oneRepeatedRoot(int d, int e, int k) {
    List<Integer> partition = new ArrayList<>(Collections.nCopies(d - e + 1, 1));
    List<PolygonTree> children = new ArrayList<>(Collections.nCopies(d - e + 1, PolygonTree.LEAF));
    partition.set(0, e);
    children.set(
        0, new PolygonTree(List.of(new Vertex(0, k), new Vertex(e, 0)), List.of(simpleRoots(k))));
    return new PolygonTree(
        List.of(ORIGIN, new Vertex(d, 0)), List.of(new PolygonTree.Edge(partition, children)));
  }

  private static PolygonTree.Edge simpleRoots(int count) {
    return new PolygonTree.Edge(
        Collections.nCopies(count, 1), Collections.nCopies(count, PolygonTree.LEAF));
  }
}
