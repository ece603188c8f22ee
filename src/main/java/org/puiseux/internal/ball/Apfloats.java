package org.puiseux.internal.ball;

import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * Exact steps on apfloats of radix 2 and infinite precision, for which apfloat rounds nothing. Its
 * own {@code precision()} is an estimate, and is never relied on.
 */
final class Apfloats {
  static final Apfloat ZERO = new Apfloat(0, Apfloat.INFINITE, 2);
  private static final Apfloat HALF = new Apfloat("0.1", Apfloat.INFINITE, 2);

  private Apfloats() {}

  static Apfloat of(BigInteger integer, long exponent) {
    return scaled(new Apfloat(integer.toString(2), Apfloat.INFINITE, 2), exponent);
  }

  /** The number times 2^shift. */
  static Apfloat scaled(Apfloat x, long shift) {
    return x.signum() == 0 ? ZERO : ApfloatMath.scale(x, shift);
  }

  /** The size of the number is below 2^top. */
  static long top(Apfloat x) {
    return x.signum() == 0 ? Magnitude.ZERO.exponent() : x.scale();
  }

  /** The number is a multiple of 2^bottom. */
  static long bottom(Apfloat x) {
    return x.signum() == 0 ? Long.MAX_VALUE : x.scale() - x.size();
  }

  /** The nearest multiple of 2^unit. */
  static Apfloat nearest(Apfloat x, long unit) {
    if (bottom(x) >= unit) {
      return x;
    }
    return top(x) < unit ? ZERO : scaled(scaled(x, -unit).add(HALF).floor(), unit);
  }
}
