package org.puiseux.internal.experiment.floating;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.functions.Radicals;

/** The midpoints of the ball arithmetic, so that the methods are compared under one rounding. */
public record Floats(Arithmetic arithmetic) implements Scalars<ComplexBall> {
  @Override
  public int bits() {
    return arithmetic.bits();
  }

  @Override
  public ComplexBall zero() {
    return ComplexBall.ZERO;
  }

  @Override
  public ComplexBall one() {
    return ComplexBall.ONE;
  }

  @Override
  public ComplexBall of(ComplexBall ball) {
    return arithmetic.round(ball.midpoint()).midpoint();
  }

  @Override
  public ComplexBall of(WideComplex guess) {
    return of(arithmetic.of(guess));
  }

  @Override
  public ComplexBall ball(ComplexBall a) {
    return a;
  }

  @Override
  public WideComplex approximation(ComplexBall a) {
    return a.approximation();
  }

  @Override
  public ComplexBall negate(ComplexBall a) {
    return a.negate();
  }

  @Override
  public ComplexBall multiplyAdd(ComplexBall a, ComplexBall b, ComplexBall c) {
    return b.isZero() ? c : arithmetic.multiplyAdd(a, b, c).midpoint();
  }

  @Override
  public ComplexBall divide(ComplexBall a, ComplexBall b) {
    return arithmetic.divide(a, b).midpoint();
  }

  @Override
  public ComplexBall root(ComplexBall a, int n) {
    return Radicals.root(arithmetic, a, n).midpoint();
  }
}
