package org.puiseux.internal.surface.tracking;

import java.util.List;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.ComplexBall;

/**
 * The values of y above a point that is not critical.
 *
 * @param values disjoint balls, one for each root, in any order
 */
public record Fibre(RefinablePoint x, List<ComplexBall> values) {
  /** Copies the list. */
  public Fibre {
    values = List.copyOf(values);
  }
}
