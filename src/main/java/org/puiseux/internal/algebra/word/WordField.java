package org.puiseux.internal.algebra.word;

import java.math.BigInteger;
import org.puiseux.model.LimitExceededException;

/**
 * The integers modulo a prime p below 2^48, as longs from 0 to p - 1.
 *
 * <p>A sum s of up to three products is reduced without division. Doubles give s / p, which is
 * below 3 * 2^48, with a relative error below 6 * 2^-53, so off by less than 1. With q its integer
 * part, s - q p lies between -p and 2p, and the wrapping arithmetic of longs gives it exactly.
 */
public final class WordField {
  /** Every prime is below this. */
  public static final long LIMIT = 1L << 48;

  /** No composite number below 3.4 * 10^14 is a strong pseudoprime to all of these. */
  private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17};

  private final long p;
  private final double reciprocal;

  public WordField(long p) {
    this.p = p;
    this.reciprocal = 1.0 / (double) p;
  }

  /** The field of the largest prime below the bound that is 1 modulo the step. */
  public static WordField below(long bound, long step) {
    long candidate = (bound - 2) / step * step + 1;
    while (candidate > 1 && !isPrime(candidate)) {
      candidate -= step;
    }
    if (candidate <= 1) {
      throw new LimitExceededException("the curve needs more primes than fit a machine word");
    }
    return new WordField(candidate);
  }

  /** Whether a number from 2 to {@link #LIMIT} is prime; the answer is proved. */
  public static boolean isPrime(long n) {
    for (int witness : WITNESSES) {
      if (n % witness == 0) {
        return n == witness;
      }
    }
    WordField residues = new WordField(n);
    for (int witness : WITNESSES) {
      if (!residues.passesStrongTest(witness)) {
        return false;
      }
    }
    return true;
  }

  private boolean passesStrongTest(long witness) {
    int twos = Long.numberOfTrailingZeros(p - 1);
    long power = power(witness, (p - 1) >> twos);
    if (power == 1) {
      return true;
    }
    for (int k = 1; k < twos && power != p - 1; k++) {
      power = multiply(power, power);
    }
    return power == p - 1;
  }

  public long prime() {
    return p;
  }

  public long of(long integer) {
    return integer >= 0 && integer < p ? integer : Math.floorMod(integer, p);
  }

  public long of(BigInteger integer) {
    return of(
        (integer.bitLength() < 63 ? integer : integer.mod(BigInteger.valueOf(p))).longValue());
  }

  public long[] of(BigInteger[] integers) {
    long[] residues = new long[integers.length];
    for (int k = 0; k < residues.length; k++) {
      residues[k] = of(integers[k]);
    }
    return residues;
  }

  public long add(long a, long b) {
    return subtract(a + b, p);
  }

  public long subtract(long a, long b) {
    long difference = a - b;
    return difference + ((difference >> 63) & p);
  }

  public long negate(long a) {
    return subtract(0, a);
  }

  public long multiply(long a, long b) {
    return reduce(a * b, (double) a * (double) b * reciprocal);
  }

  /** Adds factor * source[k] to target[offset + k], for k below the count. */
  public void addMultiple(long[] target, int offset, long factor, long[] source, int count) {
    double ratio = (double) factor * reciprocal;
    for (int k = 0; k < count; k++) {
      long product = reduce(factor * source[k], ratio * (double) source[k]);
      target[offset + k] = add(target[offset + k], product);
    }
  }

  /** Replaces the first coefficients of the polynomial a by those of u a + (v + w y) b. */
  public void combine(long[] a, long u, long[] b, long v, long w, int count) {
    double ratioU = (double) u * reciprocal;
    double ratioV = (double) v * reciprocal;
    double ratioW = (double) w * reciprocal;
    long lower = 0;
    double lowerShare = 0;
    for (int k = 0; k < count; k++) {
      double entry = (double) b[k];
      double quotient = ratioU * (double) a[k] + ratioV * entry + lowerShare;
      a[k] = reduce(u * a[k] + v * b[k] + w * lower, quotient);
      lower = b[k];
      lowerShare = ratioW * entry;
    }
  }

  /** The sum of a[k] * b[positions[k]]. */
  public long dot(long[] a, long[] b, int[] positions) {
    long total = 0;
    for (int start = 0; start < a.length; start += 256) {
      long sum = total;
      double estimate = 0;
      for (int k = start; k < Math.min(start + 256, a.length); k++) {
        sum += a[k] * b[positions[k]];
        estimate += (double) a[k] * (double) b[positions[k]];
      }
      // The quotient is below 2^56 and off by less than 2^12, so the rest is from 0 to 2^14 p.
      long rest = sum - ((long) (estimate * reciprocal) - (1 << 13)) * p;
      total = reduce(rest, (double) rest * reciprocal);
    }
    return total;
  }

  private long reduce(long wrapped, double quotient) {
    long rest = wrapped - ((long) quotient) * p;
    return subtract(rest + ((rest >> 63) & p), p);
  }

  public long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 1 ? multiply(result, square) : result;
      square = multiply(square, square);
    }
    return result;
  }

  /** The inverse of a residue that is not zero. */
  public long inverse(long a) {
    long previous = p;
    long remainder = a;
    long previousCofactor = 0;
    long cofactor = 1;
    while (remainder != 1) {
      long quotient = previous / remainder;
      long next = previous - quotient * remainder;
      long nextCofactor = previousCofactor - quotient * cofactor;
      previous = remainder;
      previousCofactor = cofactor;
      remainder = next;
      cofactor = nextCofactor;
    }
    return of(cofactor);
  }
}
