package org.puiseux.model;

import java.util.List;

/**
 * How far one cycle of Puiseux series truly converges.
 *
 * @param radius in x - x0, or in 1/x at infinity; infinity if the series converges everywhere
 * @param limitedBy the points on that circle where the series is singular, and those that the
 *     digits do not tell from it; by real part, then by imaginary part
 */
public record Convergence(Value radius, List<Ball> limitedBy) {
  /** Copies the list. */
  public Convergence {
    limitedBy = List.copyOf(limitedBy);
  }
}
