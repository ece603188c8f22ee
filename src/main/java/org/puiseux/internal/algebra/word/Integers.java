package org.puiseux.internal.algebra.word;

import java.math.BigInteger;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.work.Work;

/**
 * The operations on integers that common denominators need, and that BigInteger lacks or does
 * slowly.
 */
public final class Integers {
  private Integers() {}

  /** The least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE) || a.equals(b)) {
      return a.max(b);
    }
    return a.multiply(b.divide(gcd(b, a)));
  }

  /** A running gcd, which is quick where the first number divides the others, as it mostly does. */
  public static BigInteger gcd(BigInteger first, BigInteger... others) {
    BigInteger common = first.abs();
    for (int k = 0; k < others.length && !common.equals(BigInteger.ONE); k++) {
      Work.checkpoint();
      common = Euclid.gcd(common, common.signum() == 0 ? others[k] : others[k].mod(common));
    }
    return common;
  }

  /** The numerator of a fraction over a multiple of its denominator. */
  public static BigInteger rescaled(
      BigInteger numerator, BigInteger denominator, BigInteger multiple) {
    return denominator.equals(multiple)
        ? numerator
        : numerator.multiply(multiple.divide(denominator));
  }

  /** A product that copies nothing if the factor is 1. */
  public static BigInteger times(BigInteger integer, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? integer : integer.multiply(factor);
  }

  /** A quotient that copies nothing if the divisor is 1. */
  public static BigInteger over(BigInteger integer, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? integer : integer.divide(divisor);
  }

  /** Newton's iteration from the root of the upper half: {@code BigInteger.sqrt} is quadratic. */
  public static BigInteger floorRoot(BigInteger n) {
    int shift = n.bitLength() / 4 - 1;
    if (shift < Long.SIZE) {
      return n.sqrt();
    }
    BigInteger guess = floorRoot(n.shiftRight(2 * shift)).shiftLeft(shift);
    BigInteger root = guess.add(n.divide(guess)).shiftRight(1);
    return root.pow(2).compareTo(n) > 0 ? root.subtract(BigInteger.ONE) : root;
  }

  /** The congruent integer of least size. */
  public static BigInteger balanced(BigInteger integer, BigInteger modulus) {
    BigInteger value = integer.mod(modulus);
    return value.shiftLeft(1).compareTo(modulus) > 0 ? value.subtract(modulus) : value;
  }
}
