package org.puiseux.internal.roots;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;

/**
 * A disc that is proved to hold a number of roots of a polynomial, counted with multiplicity.
 *
 * @param clearance every other root is at least this far from the disc's midpoint
 * @param guess an exact number, from which Newton's iteration can start
 * @param lostBits about how many bits of the working precision a simple root will lack
 */
public record Cluster(
    ComplexBall disc, int count, Magnitude clearance, ComplexBall guess, int lostBits) {
  /** Whether the only roots that a ball can hold are those of this cluster. */
  public boolean claims(Arithmetic arithmetic, ComplexBall ball) {
    return arithmetic.subtract(ball, disc.midpoint()).upper().isLessThan(clearance);
  }
}
