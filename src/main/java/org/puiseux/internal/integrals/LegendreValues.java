package org.puiseux.internal.integrals;

import java.math.BigInteger;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.work.Work;

/**
 * The polynomial p for which p(x^2) is Legendre's polynomial of an even degree n, and its
 * derivative, at numbers of one word in [0, 1). Horner's rule runs on the integer coefficients of
 * 2^n p, in fixed point and in place. A number is an array of words, the lowest first, of which
 * only the last has a sign.
 */
final class LegendreValues {
  /** The bits of a word, and of a point after the binary point. */
  static final int BITS = 56;

  private static final int BYTES = BITS / Byte.SIZE;
  private static final long MASK = (1L << BITS) - 1;

  /** With both factors shifted by this, the upper half of their product begins at the next word. */
  private static final int ALIGNMENT = (Long.SIZE - BITS) / 2;

  private final Arithmetic arithmetic;
  private final int n;
  private final int length;

  /** The binary exponent of the last place. */
  private final int unit;

  /** Entry k is the coefficient of t^(n/2 - k), in units. */
  private final long[][] coefficients;

  /** An exact point t, with balls for p(t) and p'(t). */
  record At(ComplexBall t, ComplexBall value, ComplexBall slope) {}

  /** The values will have radii of at most about n^2 2^-bits, for the bits of the arithmetic. */
  LegendreValues(Arithmetic arithmetic, int n) {
    this.arithmetic = arithmetic;
    this.n = n;
    unit = -Math.max(n, arithmetic.bits());
    // The coefficient of t^(n/2 - k) is (-1)^k C(n, k) C(2n - 2k, n) / 2^n.
    BigInteger c = BigInteger.ONE;
    for (int k = 1; k <= n; k++) {
      c = c.multiply(BigInteger.valueOf((long) n + k)).divide(BigInteger.valueOf(k));
    }
    // The coefficients add up to less than (1 + sqrt 2)^n in size. That bounds every sum of
    // Horner's rule, and n times that bounds those of the derivative.
    length = (int) ((1.28 * n + Integer.SIZE - unit) / BITS) + 1;
    coefficients = new long[n / 2 + 1][];
    for (int k = 0; 2 * k <= n; k++) {
      coefficients[k] = words(c.shiftLeft(-unit - n));
      c =
          c.multiply(BigInteger.valueOf(-(n - 2L * k) * (n - 2L * k - 1)))
              .divide(BigInteger.valueOf(2 * (k + 1L) * (2L * n - 2L * k - 1)));
    }
  }

  /**
   * The values at the last multiple of 2^-56 that does not exceed a number in [0, 1).
   *
   * <p>Each of n / 2 steps rounds each sum by less than a unit, and a product with t enlarges no
   * error. So the value errs by less than n units. The derivative adds up n / 2 such values, and
   * errs by less than n^2 units.
   */
  At at(double near) {
    Work.checkpoint();
    long t = (long) Math.scalb(near, BITS);
    long[] value = coefficients[0].clone();
    long[] slope = new long[length];
    for (int k = 1; k < coefficients.length; k++) {
      multiplyAdd(slope, t, value);
      multiplyAdd(value, t, coefficients[k]);
    }
    return new At(
        arithmetic.of(new Dyadic(BigInteger.valueOf(t), BigInteger.ZERO, -BITS)),
        ball(value).widened(Magnitude.of(n, unit)),
        ball(slope).widened(Magnitude.of((double) n * n, unit)));
  }

  /** Replaces a sum by sum t / 2^56, rounded downward, plus a term. */
  private static void multiplyAdd(long[] sum, long t, long[] term) {
    long aligned = t << ALIGNMENT;
    long carry = Math.multiplyHigh(sum[0] << ALIGNMENT, aligned);
    for (int i = 1; i < sum.length; i++) {
      long word = sum[i];
      long column = ((word * t) & MASK) + term[i - 1] + carry;
      sum[i - 1] = column & MASK;
      carry = (column >> BITS) + Math.multiplyHigh(word << ALIGNMENT, aligned);
    }
    sum[sum.length - 1] = carry + term[sum.length - 1];
  }

  private long[] words(BigInteger integer) {
    byte[] bytes = integer.toByteArray();
    long[] words = new long[length];
    for (int k = 0; k < length * BYTES; k++) {
      int next = k < bytes.length ? bytes[bytes.length - 1 - k] : bytes[0] >> Byte.SIZE;
      words[k / BYTES] |= (next & 0xffL) << (k % BYTES * Byte.SIZE);
    }
    words[length - 1] = words[length - 1] << -BITS >> -BITS;
    return words;
  }

  private ComplexBall ball(long[] words) {
    byte[] bytes = new byte[length * BYTES];
    for (int k = 0; k < bytes.length; k++) {
      bytes[bytes.length - 1 - k] = (byte) (words[k / BYTES] >> (k % BYTES * Byte.SIZE));
    }
    return arithmetic.of(new Dyadic(new BigInteger(bytes), BigInteger.ZERO, unit));
  }
}
