package org.puiseux.internal.ball;

import java.math.BigInteger;

/**
 * A midpoint in machine words: the sum of digit k times 2^(29 (low + k)). A digit is a Gaussian
 * integer, with its real part in the upper half of a long. No part exceeds 2^28 in size, so that a
 * long holds over a hundred of their products, and the digits below any place add up to hardly more
 * than half of that place.
 */
public final class Limbs implements Midpoint {
  public static final int BITS = 29;
  public static final long HALF = 1L << (BITS - 1);
  static final Limbs ZERO = new Limbs(new long[0], 0);

  private static final long MASK = (1L << BITS) - 1;

  /** The first and the last are not zero. They are never changed. */
  final long[] digits;

  final long low;

  /** The number is at most size * 2^exponent, and not much less; the size is below 2. */
  final double size;

  final long exponent;

  private Limbs(long[] digits, long low, double size, long exponent) {
    this.digits = digits;
    this.low = low;
    this.size = size;
    this.exponent = exponent;
  }

  private Limbs(long[] digits, long low) {
    this.digits = digits;
    this.low = low;
    if (digits.length == 0) {
      size = 0;
      exponent = Magnitude.ZERO.exponent();
    } else {
      long first = digits[digits.length - 1];
      long second = digits.length > 1 ? digits[digits.length - 2] : 0;
      double re = (double) (((first >> Integer.SIZE) << BITS) + (second >> Integer.SIZE));
      double im = (double) (((long) (int) first << BITS) + (int) second);
      // The later digits add less than 1, to a number of at least 2^28.
      double bound = Math.sqrt(re * re + im * im) * (digits.length > 2 ? 1 + 0x1p-28 : 1 + 0x1p-50);
      int shift = (int) (Double.doubleToRawLongBits(bound) >> 52) - Double.MAX_EXPONENT;
      size = bound * Magnitude.twoTo(-shift);
      exponent = (low + digits.length - 2) * BITS + shift;
    }
  }

  /**
   * The number whose digits lie in a range of an array.
   *
   * @param place the place of the array's entry 0
   */
  static Limbs of(long[] digits, int from, int to, long place) {
    int first = from;
    int end = to;
    while (end > first && digits[end - 1] == 0) {
      end--;
    }
    while (first < end && digits[first] == 0) {
      first++;
    }
    if (first == end) {
      return ZERO;
    }
    // For so few words, a loop is quicker than a call.
    long[] kept = new long[end - first];
    for (int k = 0; k < kept.length; k++) {
      kept[k] = digits[first + k];
    }
    return new Limbs(kept, place + first);
  }

  static Limbs of(Dyadic z) {
    long low = place(z.exponent());
    int shift = (int) (z.exponent() - low * BITS);
    long[] digits = new long[(z.bitLength() + shift) / BITS + 2];
    split(z.re(), shift, digits, Integer.SIZE);
    split(z.im(), shift, digits, 0);
    return of(digits, 0, digits.length, low);
  }

  /** The number (re + im i) 2^exponent, for parts below 2^62 in size. */
  static Limbs of(long re, long im, long exponent) {
    long[] digits = {digit(lowest(re), lowest(im)), 0, 0};
    digits[1] = digit(lowest(carry(re)), lowest(carry(im)));
    digits[2] = digit(carry(carry(re)), carry(carry(im)));
    return shifted(digits, exponent);
  }

  /** The place of the digit that holds a bit. The quick compiler divides longs by a slow call. */
  static long place(long bit) {
    return bit == (int) bit ? Math.floorDiv((int) bit, BITS) : Math.floorDiv(bit, BITS);
  }

  /** The place of the highest digit. */
  long top() {
    return low + digits.length - 1;
  }

  static long digit(long re, long im) {
    return (re << Integer.SIZE) | (im & 0xffffffffL);
  }

  /** What a column passes on to the next. */
  static long carry(long column) {
    return (column + HALF) >> BITS;
  }

  /** What a column keeps. */
  static long lowest(long column) {
    return ((column + HALF) & MASK) - HALF;
  }

  /** Writes the digits of the integer times 2^shift into one half of each long. */
  private static void split(BigInteger integer, int shift, long[] digits, int half) {
    if (integer.signum() == 0) {
      return;
    }
    byte[] bytes = integer.toByteArray();
    int sign = bytes[0] < 0 ? 0xff : 0;
    int next = bytes.length - 1;
    long window = 0;
    int filled = shift;
    long column = 0;
    for (int k = 0; k < digits.length; k++) {
      for (; filled < BITS; filled += Byte.SIZE) {
        window |= (long) (next >= 0 ? bytes[next--] & 0xff : sign) << filled;
      }
      column = (window & MASK) + carry(column);
      digits[k] |= (lowest(column) & 0xffffffffL) << half;
      window >>>= BITS;
      filled -= BITS;
    }
  }

  /** The digits, with the first in the place 0, times 2^exponent. */
  private static Limbs shifted(long[] digits, long exponent) {
    long low = place(exponent);
    int shift = (int) (exponent - low * BITS);
    long[] moved = new long[digits.length + 1];
    long re = 0;
    long im = 0;
    for (int k = 0; k < digits.length; k++) {
      re = ((digits[k] >> Integer.SIZE) << shift) + carry(re);
      im = ((long) (int) digits[k] << shift) + carry(im);
      moved[k] = digit(lowest(re), lowest(im));
    }
    moved[digits.length] = digit(carry(re), carry(im));
    return of(moved, 0, moved.length, low);
  }

  @Override
  public Dyadic dyadic() {
    return new Dyadic(join(Integer.SIZE), join(0), low * BITS).stripped();
  }

  @Override
  public Limbs negate() {
    return withSigns(-1, -1);
  }

  @Override
  public Limbs conjugate() {
    return withSigns(1, -1);
  }

  @Override
  public Limbs realPart() {
    return withSigns(1, 0);
  }

  private Limbs withSigns(long re, long im) {
    long[] signed = new long[digits.length];
    for (int k = 0; k < signed.length; k++) {
      signed[k] = digit(re * (digits[k] >> Integer.SIZE), im * (int) digits[k]);
    }
    return im == 0 ? of(signed, 0, signed.length, low) : new Limbs(signed, low, size, exponent);
  }

  @Override
  public Limbs scaled(long shift) {
    return shifted(digits, low * BITS + shift);
  }

  @Override
  public WideComplex approximation() {
    return isZero()
        ? WideComplex.ZERO
        : WideComplex.of(leading(Integer.SIZE), leading(0), (low + digits.length - 1) * BITS);
  }

  /**
   * One part of the three highest digits, over the highest place. There the number is at least 0.49
   * in size, so the inner sum errs by 2^-54 of it and the later digits are below 2^-57 of it.
   */
  private double leading(int half) {
    int last = digits.length - 1;
    double second = last < 1 ? 0 : (int) (digits[last - 1] >> half);
    double third = last < 2 ? 0 : (int) (digits[last - 2] >> half);
    return (int) (digits[last] >> half) + (second + third * 0x1p-29) * 0x1p-29;
  }

  @Override
  public boolean isZero() {
    return digits.length == 0;
  }

  private BigInteger join(int half) {
    byte[] bytes = new byte[digits.length * BITS / Byte.SIZE + 2];
    long window = 0;
    int filled = 0;
    int next = 0;
    for (int b = bytes.length - 1; b >= 0; b--) {
      if (filled < Byte.SIZE && next < digits.length) {
        window += (long) (int) (digits[next++] >> half) << filled;
        filled += BITS;
      }
      bytes[b] = (byte) window;
      window >>= Byte.SIZE;
      filled -= Byte.SIZE;
    }
    return new BigInteger(bytes);
  }
}
