package org.puiseux.internal.ball;

import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.puiseux.internal.confinement.ApfloatConfinement;

/** A midpoint of the reference arithmetic: two exact apfloats of radix 2. */
record ApfloatMidpoint(Apfloat re, Apfloat im) implements Midpoint {
  static ApfloatMidpoint of(Midpoint midpoint) {
    if (midpoint instanceof ApfloatMidpoint own) {
      return own;
    }
    Dyadic z = midpoint.dyadic();
    return ApfloatConfinement.confined(
        () ->
            new ApfloatMidpoint(
                Apfloats.of(z.re(), z.exponent()), Apfloats.of(z.im(), z.exponent())));
  }

  /** Both parts are below 2^top in size. */
  long top() {
    return Math.max(Apfloats.top(re), Apfloats.top(im));
  }

  @Override
  public Dyadic dyadic() {
    if (isZero()) {
      return Dyadic.ZERO;
    }
    long unit = Math.min(Apfloats.bottom(re), Apfloats.bottom(im));
    return ApfloatConfinement.confined(
        () -> new Dyadic(units(re, unit).toBigInteger(), units(im, unit).toBigInteger(), unit));
  }

  @Override
  public Midpoint negate() {
    return new ApfloatMidpoint(re.negate(), im.negate());
  }

  @Override
  public Midpoint conjugate() {
    return new ApfloatMidpoint(re, im.negate());
  }

  @Override
  public Midpoint realPart() {
    return new ApfloatMidpoint(re, Apfloats.ZERO);
  }

  @Override
  public Midpoint scaled(long shift) {
    return ApfloatConfinement.confined(
        () -> new ApfloatMidpoint(Apfloats.scaled(re, shift), Apfloats.scaled(im, shift)));
  }

  @Override
  public WideComplex approximation() {
    if (isZero()) {
      return WideComplex.ZERO;
    }
    long unit = top() - 62;
    return ApfloatConfinement.confined(
        () ->
            WideComplex.of(
                (double) units(re, unit).longValue(), (double) units(im, unit).longValue(), unit));
  }

  @Override
  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** How many whole times 2^unit goes into a part. */
  private static Apint units(Apfloat part, long unit) {
    return Apfloats.scaled(part, -unit).truncate();
  }
}
