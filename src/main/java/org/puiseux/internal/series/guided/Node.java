package org.puiseux.internal.series.guided;

import java.util.List;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.Vertex;

/**
 * One call of CNPuiseux in balls.
 *
 * @param multiplicity the number I(H) of series that vanish at 0; for the first call, the degree d
 */
record Node(LocalPolynomial h, SingularPart path, int multiplicity) {
  static Node root(LocalPolynomial f, int degree) {
    return new Node(f, SingularPart.IDENTITY, degree);
  }

  /** The polygon of the coefficients that are proved not to be zero: on or above the true one. */
  List<Vertex> visiblePolygon() {
    int[] valuations = h.valuations(multiplicity);
    boolean first = path.earlier() == null;
    if (first ? valuations[multiplicity] == NewtonPolygon.ABSENT : valuations[multiplicity] != 0) {
      throw new InsufficientPrecisionException("the end of a Newton polygon is not seen");
    }
    return first ? NewtonPolygon.exceptional(valuations) : NewtonPolygon.generic(valuations);
  }

  /** The node with the coefficients under its true polygon set to zero. */
  Node above(List<Side> sides) {
    return new Node(h.above(sides), path, multiplicity);
  }
}
