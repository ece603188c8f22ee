package org.puiseux.internal.ball;

import org.apfloat.Apfloat;
import org.puiseux.internal.confinement.ApfloatConfinement;

/** The reference arithmetic: exact products of apfloats, each rounded once. */
final class ApfloatArithmetic extends Arithmetic {
  ApfloatArithmetic(int bits) {
    super(bits);
  }

  @Override
  public Arithmetic withBits(int bits) {
    return new ApfloatArithmetic(bits);
  }

  @Override
  public ComplexBall of(Dyadic midpoint) {
    return new ComplexBall(ApfloatMidpoint.of(midpoint), Magnitude.ZERO);
  }

  @Override
  ComplexBall sumOfProducts(ComplexBall[] factors, int count) {
    ApfloatMidpoint[] own = new ApfloatMidpoint[2 * count];
    long top = Magnitude.ZERO.exponent();
    for (int k = 0; k < own.length; k += 2) {
      own[k] = ApfloatMidpoint.of(factors[k].centre());
      own[k + 1] = ApfloatMidpoint.of(factors[k + 1].centre());
      top = Math.max(top, own[k].top() + own[k + 1].top());
    }
    long unit = top - bits();
    return ApfloatConfinement.confined(() -> sum(own, unit));
  }

  private static ComplexBall sum(ApfloatMidpoint[] factors, long unit) {
    Apfloat re = Apfloats.ZERO;
    Apfloat im = Apfloats.ZERO;
    int rounded = 0;
    for (int k = 0; k < factors.length; k += 2) {
      ApfloatMidpoint a = factors[k];
      ApfloatMidpoint b = factors[k + 1];
      Apfloat productRe = a.re().multiply(b.re()).subtract(a.im().multiply(b.im()));
      Apfloat productIm = a.re().multiply(b.im()).add(a.im().multiply(b.re()));
      if (Math.min(Apfloats.bottom(productRe), Apfloats.bottom(productIm)) < unit) {
        rounded++;
      }
      re = re.add(Apfloats.nearest(productRe, unit));
      im = im.add(Apfloats.nearest(productIm, unit));
    }
    // Rounding moves each part by at most half a unit, so the product by less than one.
    return new ComplexBall(new ApfloatMidpoint(re, im), Magnitude.of(rounded, unit));
  }

  @Override
  public ComplexBall guessQuotient(ComplexBall dividend, ComplexBall divisor) {
    ApfloatMidpoint a = ApfloatMidpoint.of(dividend.centre());
    ApfloatMidpoint b = ApfloatMidpoint.of(divisor.centre());
    long unit = a.top() - b.top() - bits();
    return ApfloatConfinement.confined(
        () -> {
          Apfloat norm = b.re().multiply(b.re()).add(b.im().multiply(b.im()));
          Apfloat re = a.re().multiply(b.re()).add(a.im().multiply(b.im()));
          Apfloat im = a.im().multiply(b.re()).subtract(a.re().multiply(b.im()));
          return new ComplexBall(
              new ApfloatMidpoint(quotient(re, norm, unit), quotient(im, norm, unit)),
              Magnitude.ZERO);
        });
  }

  private Apfloat quotient(Apfloat dividend, Apfloat divisor, long unit) {
    if (dividend.signum() == 0) {
      return Apfloats.ZERO;
    }
    long digits = bits() + 32L;
    Apfloat quotient = dividend.precision(digits).divide(divisor.precision(digits));
    return Apfloats.nearest(quotient.precision(Apfloat.INFINITE), unit);
  }
}
