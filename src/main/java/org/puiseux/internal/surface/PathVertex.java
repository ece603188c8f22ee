package org.puiseux.internal.surface;

import org.puiseux.internal.algebra.AlgebraicNumber;

/**
 * A vertex of a path: a finite point, or the end of a ray.
 *
 * @param x the point; for infinity, the direction in which the ray leaves its finite end
 */
public record PathVertex(AlgebraicNumber x, boolean isInfinity) {
  /** Infinity as a user names it. A {@link Polyline} gives it its direction. */
  public static final PathVertex INFINITY = new PathVertex(AlgebraicNumber.ZERO, true);

  public static PathVertex at(AlgebraicNumber x) {
    return new PathVertex(x, false);
  }
}
