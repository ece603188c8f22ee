package org.puiseux.internal.series.modular;

import java.math.BigInteger;
import java.util.Random;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/** Finds and tests primes of any size. Beyond a word, a prime is one that passes the JDK's test. */
final class Primes {
  private static final int CERTAINTY = 128;

  /** A search for a prime of more bits than this takes longer than the trees do. */
  private static final int SEARCH_BITS = 3072;

  /** The exponents k above that size for which 2^k - 1 is prime, as far as they are usable. */
  private static final int[] MERSENNE = {
    3217, 4253, 4423, 9689, 9941, 11213, 19937, 21701, 23209, 44497
  };

  private Primes() {}

  static boolean isPrime(BigInteger n) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      return false;
    }
    return n.compareTo(BigInteger.valueOf(WordField.LIMIT)) < 0
        ? WordField.isPrime(n.longValue())
        : n.isProbablePrime(CERTAINTY);
  }

  /** The next prime; above a long bound, the next Mersenne prime, which needs no search. */
  static BigInteger above(BigInteger bound) {
    if (bound.bitLength() <= SEARCH_BITS) {
      return bound.nextProbablePrime();
    }
    for (int exponent : MERSENNE) {
      if (exponent > bound.bitLength()) {
        return BigInteger.ONE.shiftLeft(exponent).subtract(BigInteger.ONE);
      }
    }
    throw new LimitExceededException(
        "the deterministic prime would have over "
            + bound.bitLength()
            + " bits, and the limit is "
            + MERSENNE[MERSENNE.length - 1]
            + ": use another strategy, or ask for one point");
  }

  /** One of the primes in an interval that holds some, each with the same probability. */
  static BigInteger random(int low, BigInteger high, Random random) {
    while (true) {
      Work.checkpoint();
      BigInteger candidate = new BigInteger(high.bitLength(), random);
      if (candidate.compareTo(BigInteger.valueOf(low)) >= 0
          && candidate.compareTo(high) <= 0
          && isPrime(candidate)) {
        return candidate;
      }
    }
  }
}
