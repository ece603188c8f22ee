package org.puiseux.internal.series.modular;

import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.model.PolygonTree;

/**
 * The trees above the roots of a squarefree polynomial.
 *
 * @param multiplicity that of each root in the resultant; 0 for regular points
 * @param trees one for each root, in no particular order
 */
public record TreeGroup(ExactPolynomial polynomial, int multiplicity, List<PolygonTree> trees) {
  /** Copies the list. */
  public TreeGroup {
    trees = List.copyOf(trees);
  }
}
