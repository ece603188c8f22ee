package org.puiseux.internal.ball;

import java.math.BigInteger;

/**
 * A complex number in base 2^29 with signed digits: the sum of (re[k] + im[k] i) 2^(29 (low + k)).
 * No digit exceeds 2^28 in size, so that a long holds over a hundred of their products, and the
 * digits below any place add up to hardly more than half of that place.
 */
final class Limbs {
  static final int BITS = 29;
  static final long HALF = 1L << (BITS - 1);
  private static final long MASK = (1L << BITS) - 1;

  final long[] re;
  final long[] im;
  long low;

  /** The digits in use; the last of them is not zero in both parts. */
  int length;

  Limbs(int capacity) {
    re = new long[capacity];
    im = new long[capacity];
  }

  /** The place of the digit that holds a bit. The quick compiler divides longs by a slow call. */
  static long place(long bit) {
    return bit == (int) bit ? Math.floorDiv((int) bit, BITS) : Math.floorDiv(bit, BITS);
  }

  static Limbs of(Dyadic z) {
    long low = place(z.exponent());
    int shift = (int) (z.exponent() - low * BITS);
    Limbs limbs = new Limbs((z.bitLength() + shift) / BITS + 2);
    limbs.low = low;
    split(z.re(), shift, limbs.re);
    split(z.im(), shift, limbs.im);
    limbs.length = limbs.re.length;
    limbs.append(0, 0);
    return limbs;
  }

  /** Writes the digits of the integer times 2^shift. */
  private static void split(BigInteger integer, int shift, long[] digits) {
    byte[] bytes = integer.toByteArray();
    int sign = bytes[0] < 0 ? 0xff : 0;
    int next = bytes.length - 1;
    long window = 0;
    int filled = shift;
    long carry = 0;
    for (int k = 0; k < digits.length; k++) {
      for (; filled < BITS; filled += Byte.SIZE) {
        window |= (long) (next >= 0 ? bytes[next--] & 0xff : sign) << filled;
      }
      long digit = (window & MASK) + carry;
      carry = (digit + HALF) >> BITS;
      digits[k] = digit - (carry << BITS);
      window >>>= BITS;
      filled -= BITS;
    }
  }

  /** Puts a carry above the digits in use, and drops leading zeros. */
  void append(long carryRe, long carryIm) {
    long restRe = carryRe;
    long restIm = carryIm;
    for (; restRe != 0 || restIm != 0; length++) {
      long nextRe = (restRe + HALF) >> BITS;
      long nextIm = (restIm + HALF) >> BITS;
      re[length] = restRe - (nextRe << BITS);
      im[length] = restIm - (nextIm << BITS);
      restRe = nextRe;
      restIm = nextIm;
    }
    while (length > 0 && re[length - 1] == 0 && im[length - 1] == 0) {
      length--;
    }
  }

  Dyadic toDyadic() {
    return length == 0 ? Dyadic.ZERO : new Dyadic(join(re), join(im), low * BITS);
  }

  private BigInteger join(long[] digits) {
    byte[] bytes = new byte[length * BITS / Byte.SIZE + 2];
    long window = 0;
    int filled = 0;
    int next = 0;
    for (int b = bytes.length - 1; b >= 0; b--) {
      if (filled < Byte.SIZE && next < length) {
        window += digits[next++] << filled;
        filled += BITS;
      }
      bytes[b] = (byte) window;
      window >>= Byte.SIZE;
      filled -= Byte.SIZE;
    }
    return new BigInteger(bytes);
  }
}
