package org.puiseux.model;

import java.util.List;

/**
 * How far one cycle of Puiseux series truly converges.
 *
 * @param radius in x - x0, or in 1/x at infinity; infinity if the series converges everywhere
 * @param limitedBy the points on that circle where the series is singular; by real part, then by
 *     imaginary part
 * @param unprovedTie whether a proof that these points are equally far was out of reach. Then they
 *     include all on the circle, but some may lie just beyond it.
 */
public record Convergence(Value radius, List<Ball> limitedBy, boolean unprovedTie) {
  /** Copies the list. */
  public Convergence {
    limitedBy = List.copyOf(limitedBy);
  }

  /** With points that all lie on the circle. */
  public Convergence(Value radius, List<Ball> limitedBy) {
    this(radius, limitedBy, false);
  }
}
