package org.puiseux.internal.experiment.floating;

import org.apache.commons.math3.complex.Complex;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.model.ArithmeticKind;

/** Hardware doubles, which overflow and underflow. */
public final class Doubles implements Scalars<Complex> {
  /** The working precision of doubles, in digits. */
  public static final int DIGITS = 16;

  private static final int BITS = 53;

  private final Arithmetic exact = Arithmetic.of(ArithmeticKind.AUTO, BITS);

  @Override
  public int bits() {
    return BITS;
  }

  @Override
  public Complex zero() {
    return Complex.ZERO;
  }

  @Override
  public Complex one() {
    return Complex.ONE;
  }

  @Override
  public Complex of(ComplexBall ball) {
    return of(ball.approximation());
  }

  @Override
  public Complex of(WideComplex guess) {
    return new Complex(guess.re(0), guess.im(0));
  }

  @Override
  public ComplexBall ball(Complex a) {
    return exact.of(approximation(a));
  }

  @Override
  public WideComplex approximation(Complex a) {
    return WideComplex.of(a.getReal(), a.getImaginary(), 0);
  }

  @Override
  public Complex negate(Complex a) {
    return a.negate();
  }

  @Override
  public Complex multiplyAdd(Complex a, Complex b, Complex c) {
    return a.multiply(b).add(c);
  }

  @Override
  public Complex divide(Complex a, Complex b) {
    return a.divide(b);
  }

  @Override
  public Complex root(Complex a, int n) {
    return n == 1 ? a : a.nthRoot(n).get(0);
  }
}
