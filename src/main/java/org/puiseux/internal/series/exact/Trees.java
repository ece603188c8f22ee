package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.Vertex;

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
      for (RnPuiseux.Child<E, ?> root : edge.repeated()) {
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
      for (RnPuiseux.Child<E, ?> root : edge.repeated()) {
        Factor<E> factor = root.factor();
        roots.add(
            new RationalTree.Root(factor.multiplicity(), factor.degree(), rational(root.call())));
      }
      for (Factor<E> factor : call.h().factors(edge.side(), edge.simple())) {
        roots.add(new RationalTree.Root(1, factor.degree(), RationalTree.LEAF));
      }
      edges.add(new RationalTree.Edge(roots));
    }
    return new RationalTree(call.polygon(), edges);
  }

  /**
   * T(F) without factoring, if there is no pole and F_x(x0, y) vanishes at no repeated root of
   * F(x0, y); else null. A root of multiplicity k is then one cycle, like that of y^k = x.
   */
  static <E> @Nullable PolygonTree ifSmooth(Germ<E> f) {
    Field<E> field = f.field();
    List<E> fibre = f.rows(2).getOrDefault(0, List.of());
    List<E> slope = f.rows(2).getOrDefault(1, List.of());
    if (fibre.size() <= f.degreeY() || slope.isEmpty()) {
      return null;
    }
    List<Integer> partition = new ArrayList<>();
    List<PolygonTree> children = new ArrayList<>();
    for (Factor<E> part : Squarefree.parts(field, fibre)) {
      int k = part.multiplicity();
      if (k > 1 && field.gcd(part.polynomial(), slope).common().size() > 1) {
        return null;
      }
      PolygonTree cycle =
          new PolygonTree(
              List.of(new Vertex(0, 1), new Vertex(k, 0)),
              List.of(new PolygonTree.Edge(List.of(1), List.of(PolygonTree.LEAF))));
      partition.addAll(Collections.nCopies(part.degree(), k));
      children.addAll(Collections.nCopies(part.degree(), k == 1 ? PolygonTree.LEAF : cycle));
    }
    return new PolygonTree(f.polygon(), List.of(new PolygonTree.Edge(partition, children)));
  }
}
