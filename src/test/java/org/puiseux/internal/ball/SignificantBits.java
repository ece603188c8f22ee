package org.puiseux.internal.ball;

import java.math.BigInteger;

/** The precision that it takes to hold a midpoint as a pair of floating-point numbers. */
public final class SignificantBits {
  private SignificantBits() {}

  public static int of(ComplexBall z) {
    return Math.max(of(z.dyadic().re()), of(z.dyadic().im()));
  }

  private static int of(BigInteger part) {
    return part.signum() == 0 ? 0 : part.abs().bitLength() - part.getLowestSetBit();
  }
}
