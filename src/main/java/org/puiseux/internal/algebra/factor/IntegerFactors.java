package org.puiseux.internal.algebra.factor;

import java.math.BigInteger;
import java.util.SortedSet;
import java.util.TreeSet;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.work.Work;

/**
 * The factors of an integer that a bounded search finds: trial division, square roots, and Brent's
 * form of Pollard's rho method. The routines of Rings cannot be interrupted, and take many seconds
 * for a product of two primes of 10 digits.
 *
 * @param primes probable primes, with an error below 2^-100
 * @param composites the factors that could not be split
 */
public record IntegerFactors(SortedSet<BigInteger> primes, SortedSet<BigInteger> composites) {
  private static final int TRIAL_DIVISORS = 1000;
  private static final int CERTAINTY = 100;

  /** The differences that are multiplied before one gcd is taken. */
  private static final int BATCH = 64;

  /**
   * The factors of an integer that is not zero, each once.
   *
   * @param steps of the rho method for each factor. They find primes up to about steps^2.
   */
  public static IntegerFactors of(BigInteger integer, int steps) {
    IntegerFactors factors = new IntegerFactors(new TreeSet<>(), new TreeSet<>());
    BigInteger rest = integer.abs();
    for (int divisor = 2; divisor < TRIAL_DIVISORS; divisor++) {
      BigInteger p = BigInteger.valueOf(divisor);
      while (rest.mod(p).signum() == 0) {
        factors.primes.add(p);
        rest = rest.divide(p);
      }
    }
    factors.split(rest, steps);
    return factors;
  }

  private void split(BigInteger given, int steps) {
    BigInteger n = given;
    for (BigInteger p : primes) {
      while (n.mod(p).signum() == 0) {
        n = n.divide(p);
      }
    }
    if (n.equals(BigInteger.ONE) || composites.contains(n)) {
      return;
    }
    if (n.isProbablePrime(CERTAINTY)) {
      primes.add(n);
      return;
    }
    BigInteger root = Integers.floorRoot(n);
    BigInteger factor = root.multiply(root).equals(n) ? root : n;
    for (int c = 1; factor.equals(n); c++) {
      factor = rho(n, BigInteger.valueOf(c), steps);
    }
    if (factor.equals(BigInteger.ONE)) {
      composites.add(n);
    } else {
      split(factor, steps);
      split(n.divide(factor), steps);
    }
  }

  /** A divisor of n from the orbit of z^2 + c. It is 1 if the steps run out, and may be n. */
  private static BigInteger rho(BigInteger n, BigInteger c, int steps) {
    BigInteger z = BigInteger.TWO;
    BigInteger saved = z;
    BigInteger product = BigInteger.ONE;
    for (int step = 1; step <= steps; step++) {
      z = z.multiply(z).add(c).mod(n);
      BigInteger next = product.multiply(z.subtract(saved)).mod(n);
      if (next.signum() == 0 || step % BATCH == 0) {
        Work.checkpoint();
        BigInteger divisor = n.gcd(next.signum() == 0 ? product : next);
        if (next.signum() == 0 || !divisor.equals(BigInteger.ONE)) {
          return divisor.equals(BigInteger.ONE) ? n : divisor;
        }
      }
      product = next;
      saved = Integer.bitCount(step) == 1 ? z : saved;
    }
    return BigInteger.ONE;
  }
}
