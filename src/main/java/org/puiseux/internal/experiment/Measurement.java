package org.puiseux.internal.experiment;

import org.puiseux.internal.ball.ComplexBall;

/**
 * The accuracy of one coefficient, that of t^k in a cycle. A value or a point counts as a cycle of
 * one term. Digits lie between 0 and the working precision.
 *
 * @param cycle counts from 1, in the order of the reference
 * @param computed with a radius only if the method gives one
 * @param reference the coefficient of the conjugate series that fits the computed one best
 * @param proved the digits that the radius proves; NaN for a method without radii
 * @param overstatement log10 of the radius over the true error; NaN if either is zero
 * @param contained whether the computed ball meets the far smaller one of the reference
 */
public record Measurement(
    int cycle,
    int ramification,
    int k,
    ComplexBall computed,
    ComplexBall reference,
    double correct,
    double proved,
    double overstatement,
    boolean contained) {
  /** Whether the method gave a radius. */
  public boolean isBall() {
    return !Double.isNaN(proved);
  }
}
