package org.puiseux.internal.algebra;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Work;

/**
 * The operations on integers that common denominators need, and that BigInteger lacks or does
 * slowly.
 */
public final class Integers {
  /** From this many bits on, Lehmer's steps are quicker than the binary gcd of BigInteger. */
  private static final int LONG = 400;

  private Integers() {}

  /** The least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE) || a.equals(b)) {
      return a.max(b);
    }
    return a.multiply(b.divide(gcd(b, a)));
  }

  /** The greatest common divisor, which is not negative. */
  public static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  /** A running gcd, which is quick where the first number divides the others, as it mostly does. */
  public static BigInteger gcd(BigInteger first, BigInteger... others) {
    BigInteger common = first.abs();
    for (int k = 0; k < others.length && !common.equals(BigInteger.ONE); k++) {
      BigInteger rest = common.signum() == 0 ? others[k] : others[k].mod(common);
      if (common.signum() == 0 || rest.bitLength() < LONG) {
        common = common.gcd(rest);
      } else {
        BigInteger[] pair = {common, rest};
        euclid(pair, null, 0);
        common = pair[0];
      }
    }
    return common;
  }

  /** The numerator of a fraction over a multiple of its denominator. */
  static BigInteger rescaled(BigInteger numerator, BigInteger denominator, BigInteger multiple) {
    return denominator.equals(multiple)
        ? numerator
        : numerator.multiply(multiple.divide(denominator));
  }

  /** A product that copies nothing if the factor is 1. */
  static BigInteger times(BigInteger integer, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? integer : integer.multiply(factor);
  }

  /** Newton's iteration from the root of the upper half: {@code BigInteger.sqrt} is quadratic. */
  static BigInteger floorRoot(BigInteger n) {
    int shift = n.bitLength() / 4 - 1;
    if (shift < Long.SIZE) {
      return n.sqrt();
    }
    BigInteger guess = floorRoot(n.shiftRight(2 * shift)).shiftLeft(shift);
    BigInteger root = guess.add(n.divide(guess)).shiftRight(1);
    return root.pow(2).compareTo(n) > 0 ? root.subtract(BigInteger.ONE) : root;
  }

  /** The congruent integer of least size. */
  static BigInteger balanced(BigInteger integer, BigInteger modulus) {
    BigInteger value = integer.mod(modulus);
    return value.shiftLeft(1).compareTo(modulus) > 0 ? value.subtract(modulus) : value;
  }

  /**
   * Runs Euclid's algorithm in place on a falling pair of natural numbers, until the second has at
   * most so many bits.
   *
   * @param cofactors a second pair that undergoes the same steps, or null
   */
  static void euclid(BigInteger[] pair, BigInteger @Nullable [] cofactors, int bits) {
    while (pair[1].bitLength() > bits) {
      Work.checkpoint();
      long[] matrix = pair[1].bitLength() > bits + 2 * Long.SIZE ? leadingSteps(pair) : null;
      BigInteger quotient = matrix == null ? pair[0].divide(pair[1]) : BigInteger.ZERO;
      step(pair, matrix, quotient);
      if (cofactors != null) {
        step(cofactors, matrix, quotient);
      }
    }
  }

  /**
   * Lehmer's idea: the matrix of the steps that the leading 62 bits allow; null if there is none.
   * Its entries are at most 2^30 and the remainders at least 2^32, so the whole numbers stay
   * positive.
   */
  private static long @Nullable [] leadingSteps(BigInteger[] pair) {
    int shift = Math.max(pair[0].bitLength(), pair[1].bitLength()) - 62;
    long x = pair[0].shiftRight(shift).longValue();
    long y = pair[1].shiftRight(shift).longValue();
    long[] m = {1, 0, 0, 1};
    while (y > 0 && x % y >= 1L << 32) {
      long q = x / y;
      m = new long[] {m[2], m[3], m[0] - q * m[2], m[1] - q * m[3]};
      long rest = x - q * y;
      x = y;
      y = rest;
    }
    return m[1] == 0 ? null : m;
  }

  private static void step(BigInteger[] pair, long @Nullable [] matrix, BigInteger quotient) {
    BigInteger a = pair[0];
    BigInteger b = pair[1];
    pair[0] = matrix == null ? b : combination(a, matrix[0], b, matrix[1]);
    pair[1] =
        matrix == null ? a.subtract(quotient.multiply(b)) : combination(a, matrix[2], b, matrix[3]);
  }

  private static BigInteger combination(BigInteger a, long u, BigInteger b, long v) {
    return a.multiply(BigInteger.valueOf(u)).add(b.multiply(BigInteger.valueOf(v)));
  }
}
