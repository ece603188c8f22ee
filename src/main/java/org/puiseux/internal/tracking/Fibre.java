package org.puiseux.internal.tracking;

import java.util.List;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.numeric.Location;

/**
 * The values of y above a point that is not critical.
 *
 * @param values disjoint balls, one for each root, in any order
 */
public record Fibre(Location x, List<ComplexBall> values) {
  /** Copies the list. */
  public Fibre {
    values = List.copyOf(values);
  }
}
