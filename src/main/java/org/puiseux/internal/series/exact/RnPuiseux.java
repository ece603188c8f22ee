package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.Vertex;

/**
 * Duval's algorithm RNPuiseux, as the tree of its calls. Simple roots are leaves: they stay in one
 * unfactored polynomial, until a caller needs their degrees or their series.
 */
final class RnPuiseux {
  private RnPuiseux() {}

  /** A call on H, with one edge for each side of its polygon. */
  record Call<E>(Germ<E> h, List<Vertex> polygon, List<Edge<E>> edges) {}

  /**
   * The roots of a characteristic polynomial.
   *
   * @param simple the polynomial of its simple roots
   */
  record Edge<E>(Side side, List<E> simple, List<Child<E, ?>> repeated) {}

  /** A class of conjugate roots, with the recursive call on one of them. */
  record Child<B, E>(Factor<B> factor, Substitution<B, E> h, Call<E> call) {}

  static <E> Call<E> run(Germ<E> h) {
    Field<E> field = h.field();
    List<Vertex> polygon = h.polygon();
    List<Edge<E>> edges = new ArrayList<>();
    for (Side side : Side.of(polygon)) {
      List<E> simple = List.of(field.one());
      List<Child<E, ?>> repeated = new ArrayList<>();
      for (Factor<E> part : Squarefree.parts(field, characteristic(h, side))) {
        if (part.multiplicity() == 1) {
          simple = part.polynomial();
          continue;
        }
        for (Factor<E> irreducible : h.factors(side, part.polynomial())) {
          Factor<E> root = new Factor<>(irreducible.polynomial(), part.multiplicity());
          repeated.add(descend(root, substitute(h, side, root)));
        }
      }
      edges.add(new Edge<>(side, simple, repeated));
    }
    return new Call<>(h, polygon, edges);
  }

  private static <B, E> Child<B, E> descend(Factor<B> root, Substitution<B, E> h) {
    return new Child<>(root, h, run(h));
  }

  /** The polynomial H' for one root of an irreducible factor. */
  static <E> Substitution<E, ?> substitute(Germ<E> h, Side side, Factor<E> root) {
    Extension<E, ?> extension = Extension.of(h.field(), root.polynomial());
    return new Substitution<>(h, side, extension, root.multiplicity());
  }

  /** The characteristic polynomial of a side. */
  static <E> List<E> characteristic(Germ<E> h, Side side) {
    List<E> phi = new ArrayList<>();
    for (int k = 0; k <= side.degree(); k++) {
      phi.add(h.coefficient(side.point(k)));
    }
    return phi;
  }
}
