package org.puiseux.internal.euclid;

import java.math.BigInteger;

/**
 * Euclid's algorithm in less than quadratic time. The leading bits of a pair decide its next
 * quotients, so their matrix is found on shorter numbers: in words (Lehmer), or by recursion (Knuth
 * and Schoenhage). Every matrix is unimodular, so a wrong quotient costs only time.
 */
public final class Euclid {
  /** Below this many bits, the binary gcd of BigInteger is quicker. */
  private static final int SHORT = 400;

  /** A recursive call removes at least this many bits. */
  private static final int LEAST_CHUNK = 300;

  /** So many bits of the leading parts are left over, to outweigh the bits that were cut off. */
  private static final int GUARD = 64;

  private Euclid() {}

  /** The greatest common divisor, which is not negative. */
  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (Math.max(a.bitLength(), b.bitLength()) < Long.SIZE - 1) {
      return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
    }
    if (Math.min(a.bitLength(), b.bitLength()) < SHORT) {
      return a.gcd(b);
    }
    BigInteger[] pair = {a.abs().max(b.abs()), a.abs().min(b.abs())};
    reduce(new BigInteger[][] {pair}, 2 * GUARD);
    return pair[0].gcd(pair[1]);
  }

  /** The same in words. */
  public static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  /** The denominator of the first fraction for a residue whose numerator has this many bits. */
  public static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[][] pairs = {{modulus, residue.mod(modulus)}, cofactors};
    reduce(pairs, bits + 2 * GUARD);
    while (pairs[0][1].bitLength() > bits) {
      divide(pairs);
    }
    return cofactors[1].abs();
  }

  /**
   * Works in place on the first pair, of falling natural numbers, until its second number has at
   * most so many bits, and perhaps a word less. The other pairs undergo the same steps.
   */
  private static void reduce(BigInteger[][] pairs, int bits) {
    BigInteger[] pair = pairs[0];
    int chunk = (pair[0].bitLength() - bits) / 2;
    while (pair[1].bitLength() > bits) {
      int length = pair[0].bitLength();
      int removed = Math.min(Math.min(chunk, length / 3), length - bits - GUARD);
      if (removed >= LEAST_CHUNK) {
        recurse(pairs, removed);
      } else {
        inWords(pairs);
      }
      if (pair[0].bitLength() == length && pair[1].bitLength() > bits) {
        divide(pairs);
      }
    }
  }

  /** One step of Euclid's. */
  private static void divide(BigInteger[][] pairs) {
    BigInteger quotient = pairs[0][0].divide(pairs[0][1]);
    for (BigInteger[] each : pairs) {
      BigInteger rest = each[0].subtract(quotient.multiply(each[1]));
      each[0] = each[1];
      each[1] = rest;
    }
  }

  /**
   * Shortens the pair by about {@code removed} bits, with the matrix that halves its leading parts.
   */
  private static void recurse(BigInteger[][] pairs, int removed) {
    int shift = pairs[0][0].bitLength() - 2 * removed - GUARD;
    BigInteger[] leading = {pairs[0][0].shiftRight(shift), pairs[0][1].shiftRight(shift)};
    BigInteger[] left = {BigInteger.ONE, BigInteger.ZERO};
    BigInteger[] right = {BigInteger.ZERO, BigInteger.ONE};
    reduce(new BigInteger[][] {leading, left, right}, removed + GUARD);
    transform(pairs, left[0], right[0], left[1], right[1]);
  }

  /** The steps that the leading 62 bits allow. The matrix stays below 2^30. */
  private static void inWords(BigInteger[][] pairs) {
    int shift = pairs[0][0].bitLength() - 62;
    long x = pairs[0][0].shiftRight(shift).longValue();
    long y = pairs[0][1].shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y > 0) {
      long quotient = x / y;
      long rest = x - quotient * y;
      if (rest < 1L << 32) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      a = c;
      b = d;
      c = nextC;
      d = nextD;
      x = y;
      y = rest;
    }
    transform(
        pairs,
        BigInteger.valueOf(a),
        BigInteger.valueOf(b),
        BigInteger.valueOf(c),
        BigInteger.valueOf(d));
  }

  /** Applies (a b; c d), and then makes the first pair natural and falling again. */
  private static void transform(
      BigInteger[][] pairs, BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    for (BigInteger[] each : pairs) {
      BigInteger first = a.multiply(each[0]).add(b.multiply(each[1]));
      each[1] = c.multiply(each[0]).add(d.multiply(each[1]));
      each[0] = first;
    }
    BigInteger[] pair = pairs[0];
    int larger = pair[0].abs().compareTo(pair[1].abs()) < 0 ? 1 : 0;
    boolean[] negative = {pair[0].signum() < 0, pair[1].signum() < 0};
    for (BigInteger[] each : pairs) {
      BigInteger first = negative[larger] ? each[larger].negate() : each[larger];
      each[1] = negative[1 - larger] ? each[1 - larger].negate() : each[1 - larger];
      each[0] = first;
    }
  }
}
