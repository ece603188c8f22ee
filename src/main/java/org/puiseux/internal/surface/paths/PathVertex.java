package org.puiseux.internal.surface.paths;

import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.model.Rational;

/**
 * A vertex of a path: a finite point, or the end of a ray.
 *
 * @param x the point; for infinity, the direction in which the ray leaves its finite end
 */
public record PathVertex(AlgebraicNumber x, boolean isInfinity) {
  /** Infinity as a user names it, with a sign or 0. A {@link Polyline} gives it its direction. */
  public static PathVertex infinity(int sign) {
    return new PathVertex(AlgebraicNumber.of(Rational.of(sign)), true);
  }

  public static PathVertex at(AlgebraicNumber x) {
    return new PathVertex(x, false);
  }
}
