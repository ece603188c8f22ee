package org.puiseux.internal.series.guided;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;

/**
 * One finished run of CNPuiseux above a point, before any series is lifted.
 *
 * @param leaves one for each cycle, in the order of the tree
 * @param mirrored whether the run was made above the conjugate point
 */
record Walk(List<Node> leaves, boolean mirrored) {
  Cycle singularPart(int cycle) {
    return oriented(leaves.get(cycle).singularPart());
  }

  /** The series of a cycle, lifted at a precision up to that of the run. */
  Cycle lift(Arithmetic arithmetic, int cycle) {
    return oriented(leaves.get(cycle).lift(arithmetic));
  }

  private Cycle oriented(Cycle cycle) {
    return mirrored ? cycle.conjugate() : cycle;
  }
}
