package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.Factor;
import org.puiseux.internal.algebra.Polynomials;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;

/** Reads the polygon trees off the calls of RNPuiseux. */
final class Trees {
  private Trees() {}

  /** T(F), by Proposition 30: an edge labelled (k, f) stands for f edges labelled k. */
  static <E> PolygonTree classical(RnPuiseux.Call<E> call) {
    List<PolygonTree.Edge> edges = new ArrayList<>();
    for (RnPuiseux.Edge<E> edge : call.edges()) {
      int simple = edge.simple().size() - 1;
      List<Integer> partition = new ArrayList<>(Collections.nCopies(simple, 1));
      List<PolygonTree> children = new ArrayList<>(Collections.nCopies(simple, PolygonTree.LEAF));
      for (RnPuiseux.Root<E, ?> root : edge.repeated()) {
        int f = root.factor().degree();
        partition.addAll(Collections.nCopies(f, root.factor().multiplicity()));
        children.addAll(Collections.nCopies(f, classical(root.call())));
      }
      edges.add(new PolygonTree.Edge(partition, children));
    }
    return new PolygonTree(call.polygon(), edges);
  }

  /** RT(L, F), which needs the degrees of the simple roots too. */
  static <E> RationalTree rational(RnPuiseux.Call<E> call) {
    List<RationalTree.Edge> edges = new ArrayList<>();
    for (RnPuiseux.Edge<E> edge : call.edges()) {
      List<RationalTree.Root> roots = new ArrayList<>();
      for (RnPuiseux.Root<E, ?> root : edge.repeated()) {
        Factor<E> factor = root.factor();
        roots.add(
            new RationalTree.Root(factor.multiplicity(), factor.degree(), rational(root.call())));
      }
      for (Factor<E> factor : Polynomials.factor(call.h().field(), edge.simple())) {
        roots.add(new RationalTree.Root(1, factor.degree(), RationalTree.LEAF));
      }
      edges.add(new RationalTree.Edge(roots));
    }
    return new RationalTree(call.polygon(), edges);
  }
}
