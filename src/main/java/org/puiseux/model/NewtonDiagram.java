package org.puiseux.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * The support of a polynomial H of the Newton-Puiseux recursion, and of those that come from it.
 * The first H is F(x0 + X, Y), or X^n F(1/X, Y) at infinity. A root alpha^q on a side q j + m i = l
 * leads to H(X^q, X^m (alpha + Y)) / X^l. A term below the order that is in neither list is proved
 * to be zero.
 *
 * @param tree the polygon of H, and the tree below it
 * @param support the terms whose coefficient is proved not to be zero, by rising power of X
 * @param undecided the terms whose coefficient is not told from zero at the working precision
 * @param order the first power of X that is not looked at; empty if all of H is
 * @param children one for each subtree of a repeated root, in the order of the tree
 */
public record NewtonDiagram(
    PolygonTree tree,
    List<Vertex> support,
    List<Vertex> undecided,
    OptionalInt order,
    List<NewtonDiagram> children) {
  /** Copies the lists. */
  public NewtonDiagram {
    support = List.copyOf(support);
    undecided = List.copyOf(undecided);
    children = List.copyOf(children);
  }
}
