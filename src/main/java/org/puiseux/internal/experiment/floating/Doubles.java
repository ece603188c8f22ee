package org.puiseux.internal.experiment.floating;

import org.apache.commons.math3.complex.Complex;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.WideComplex;

/** Hardware doubles, which overflow and underflow. */
public final class Doubles implements Scalars<Complex> {
  /** The working precision of doubles, in digits. */
  public static final int DIGITS = 16;

  private static final int BITS = 53;

  private final Floats floats = new Floats(BITS);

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
    ComplexBall rounded = floats.of(ball);
    return new Complex(Floats.real(rounded).re(0), Floats.imaginary(rounded).im(0));
  }

  @Override
  public Complex of(WideComplex guess) {
    return new Complex(guess.re(0), guess.im(0));
  }

  @Override
  public ComplexBall ball(Complex a) {
    return floats.of(a.getReal(), a.getImaginary());
  }

  @Override
  public WideComplex approximation(Complex a) {
    // Adding 0 drops the sign of a zero, which would choose the side of a branch cut.
    return WideComplex.of(a.getReal() + 0.0, a.getImaginary() + 0.0, 0);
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
}
