package org.puiseux.internal.ball;

import java.math.BigInteger;
import org.apfloat.Apfloat;

/** A ball of the reference arithmetic: two exact apfloats of radix 2. */
final class ApfloatBall extends ComplexBall {
  final Apfloat re;
  final Apfloat im;

  ApfloatBall(Apfloat re, Apfloat im, Magnitude radius) {
    super(radius);
    this.re = re;
    this.im = im;
  }

  static ApfloatBall of(ComplexBall ball) {
    if (ball instanceof ApfloatBall own) {
      return own;
    }
    Dyadic midpoint = ball.dyadic();
    return Apfloats.confined(
        () ->
            new ApfloatBall(
                Apfloats.of(midpoint.re(), midpoint.exponent()),
                Apfloats.of(midpoint.im(), midpoint.exponent()),
                ball.radius()));
  }

  /** Both parts of the midpoint are below 2^top in size. */
  long top() {
    return Math.max(Apfloats.top(re), Apfloats.top(im));
  }

  @Override
  public Dyadic dyadic() {
    if (hasZeroMidpoint()) {
      return Dyadic.ZERO;
    }
    long unit = Math.min(Apfloats.bottom(re), Apfloats.bottom(im));
    return Apfloats.confined(() -> new Dyadic(integer(re, unit), integer(im, unit), unit));
  }

  private static BigInteger integer(Apfloat part, long unit) {
    return Apfloats.scaled(part, -unit).truncate().toBigInteger();
  }

  @Override
  public ComplexBall withRadius(Magnitude radius) {
    return new ApfloatBall(re, im, radius);
  }

  @Override
  public ComplexBall negate() {
    return new ApfloatBall(re.negate(), im.negate(), radius());
  }

  @Override
  public ComplexBall conjugate() {
    return new ApfloatBall(re, im.negate(), radius());
  }

  @Override
  public ComplexBall realPart() {
    return new ApfloatBall(re, Apfloats.ZERO, radius());
  }

  @Override
  public ComplexBall scaled(long shift) {
    return Apfloats.confined(
        () ->
            new ApfloatBall(
                Apfloats.scaled(re, shift), Apfloats.scaled(im, shift), radius().scaled(shift)));
  }

  @Override
  WideComplex approximate() {
    long unit = top() - 62;
    return hasZeroMidpoint()
        ? WideComplex.ZERO
        : Apfloats.confined(() -> WideComplex.of(leading(re, unit), leading(im, unit), unit));
  }

  private static double leading(Apfloat part, long unit) {
    return (double) Apfloats.scaled(part, -unit).truncate().longValue();
  }

  @Override
  boolean hasZeroMidpoint() {
    return re.signum() == 0 && im.signum() == 0;
  }
}
