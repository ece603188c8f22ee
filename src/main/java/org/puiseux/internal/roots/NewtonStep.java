package org.puiseux.internal.roots;

import java.util.Optional;
import org.puiseux.internal.ball.Magnitude;

/**
 * The proof that comes with one step of Newton's iteration on a polynomial p.
 *
 * <p>At a point z, p'/p is 1 / (z - root) plus a sum S over the other roots. So with the step s = p
 * / p', the root is exactly z - s / (1 - s S). If the other roots are at least a gap away from z,
 * then |S| is at most degree / gap. And if |s S| is below 1/2, the root is within 2 |s| |s S| of z
 * - s.
 */
final class NewtonStep {
  private NewtonStep() {}

  /**
   * A bound on the distance from z - s to the root, or empty if the step is too long to prove one.
   *
   * @param step a bound on |s|
   * @param gap a lower bound on the distance from z to all roots but one
   */
  static Optional<Magnitude> error(Magnitude step, int degree, Magnitude gap) {
    Magnitude reach = step.times(degree);
    return reach.scaled(1).isLessThan(gap)
        ? Optional.of(step.times(reach).scaled(1).dividedBy(gap))
        : Optional.empty();
  }
}
