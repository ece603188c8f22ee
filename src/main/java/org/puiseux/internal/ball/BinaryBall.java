package org.puiseux.internal.ball;

import java.math.BigInteger;

/** A ball of the tuned kernel: two big integers with one binary exponent. */
final class BinaryBall extends ComplexBall {
  private final Dyadic midpoint;

  BinaryBall(Dyadic midpoint, Magnitude radius) {
    super(radius);
    this.midpoint = midpoint;
  }

  @Override
  public Dyadic dyadic() {
    return midpoint;
  }

  @Override
  public ComplexBall withRadius(Magnitude radius) {
    return new BinaryBall(midpoint, radius);
  }

  @Override
  public ComplexBall negate() {
    return with(midpoint.re().negate(), midpoint.im().negate());
  }

  @Override
  public ComplexBall conjugate() {
    return with(midpoint.re(), midpoint.im().negate());
  }

  @Override
  public ComplexBall realPart() {
    return with(midpoint.re(), BigInteger.ZERO);
  }

  @Override
  public ComplexBall scaled(long shift) {
    return new BinaryBall(
        new Dyadic(midpoint.re(), midpoint.im(), midpoint.exponent() + shift),
        radius().scaled(shift));
  }

  @Override
  WideComplex approximate() {
    return midpoint.approximation();
  }

  @Override
  boolean hasZeroMidpoint() {
    return midpoint.isZero();
  }

  private ComplexBall with(BigInteger re, BigInteger im) {
    return new BinaryBall(new Dyadic(re, im, midpoint.exponent()), radius());
  }
}
