package org.puiseux.internal.experiment.floating;

import java.math.BigInteger;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * Floating point of any precision: the midpoints of the strict arithmetic, in which the certified
 * method runs too. At 53 bits every result is that of {@link Doubles}, within their range.
 */
public final class Floats implements Scalars<ComplexBall> {
  private final Arithmetic arithmetic;

  public Floats(int bits) {
    this.arithmetic = Arithmetic.strict(bits);
  }

  /**
   * A ball of the working precision around a far narrower one. The bits that the radius leaves in
   * doubt are dropped first, so that a part that is zero becomes exactly zero, and the midpoint
   * does not depend on how precisely the number was computed.
   */
  public ComplexBall enclosure(ComplexBall narrow) {
    if (narrow.isExact()) {
      return arithmetic.round(narrow);
    }
    long unit = narrow.radius().exponent() + 2;
    return arithmetic.round(
        arithmetic.of(narrow.dyadic().nearest(unit)).widened(Magnitude.powerOfTwo(unit + 1)));
  }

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
    return enclosure(ball).midpoint();
  }

  /** The parts are converted one by one, so that the smaller keeps its bits. */
  @Override
  public ComplexBall of(WideComplex guess) {
    return of(guess.re(), guess.im()).scaled(guess.isZero() ? 0 : guess.exponent());
  }

  /** The number re + im i, rounded. */
  ComplexBall of(double re, double im) {
    ComplexBall real = arithmetic.of(WideComplex.of(re, 0, 0));
    return of(arithmetic.add(real, arithmetic.of(WideComplex.of(0, im, 0))).midpoint());
  }

  @Override
  public ComplexBall ball(ComplexBall a) {
    return a;
  }

  @Override
  public WideComplex approximation(ComplexBall a) {
    return real(a).plus(imaginary(a));
  }

  /** The real part, to 53 bits of its own. */
  static WideComplex real(ComplexBall a) {
    return a.dyadic().realPart().approximation();
  }

  /** The imaginary part times i, to 53 bits of its own. */
  static WideComplex imaginary(ComplexBall a) {
    return new Dyadic(BigInteger.ZERO, a.dyadic().im(), a.dyadic().exponent()).approximation();
  }

  @Override
  public ComplexBall negate(ComplexBall a) {
    return a.negate();
  }

  @Override
  public ComplexBall multiplyAdd(ComplexBall a, ComplexBall b, ComplexBall c) {
    return arithmetic.multiplyAdd(a, b, c).midpoint();
  }

  @Override
  public ComplexBall divide(ComplexBall a, ComplexBall b) {
    if (b.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return a.isZero() ? a : arithmetic.guessQuotient(a, b);
  }
}
