package org.puiseux.internal.algebra.word;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** Word arithmetic against BigInteger. */
class WordFieldTest {
  private static final WordField LARGEST = WordField.below(WordField.LIMIT, 2);
  private static final long P = (1L << 48) - 59;

  private static long sumOfProducts(long... pairs) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < pairs.length; k += 2) {
      sum = sum.add(BigInteger.valueOf(pairs[k]).multiply(BigInteger.valueOf(pairs[k + 1])));
    }
    return sum.mod(BigInteger.valueOf(P)).longValue();
  }

  @Test
  void primesAreTheKnownOnes() {
    assertEquals(P, LARGEST.prime());
    for (long n = 2; n < 2000; n++) {
      assertEquals(BigInteger.valueOf(n).isProbablePrime(50), WordField.isPrime(n), "at " + n);
    }
    // The least strong pseudoprimes to the first four, five and six prime bases.
    for (long n : new long[] {3_215_031_751L, 2_152_302_898_747L, 3_474_749_660_383L}) {
      assertFalse(WordField.isPrime(n));
    }
  }

  @Property(seed = "1", tries = 2000)
  void productsAreExact(
      @ForAll @LongRange(min = 1, max = P - 1) long u,
      @ForAll @LongRange(min = 1, max = P - 1) long v) {
    long a = P - u;
    long b = P - v;
    assertEquals(sumOfProducts(a, b), LARGEST.multiply(a, b));
    assertEquals(1, sumOfProducts(u, LARGEST.inverse(u)));
    long[] combined = {a, b};
    LARGEST.combine(combined, a, new long[] {b, a}, b, P - 1, 2);
    assertEquals(sumOfProducts(a, b, b, a, P - 1, b), combined[1]);
  }

  @Test
  void longDotProductsAreExact() {
    long[] entries = new SplittableRandom(1).longs(1000, P - (1L << 30), P).toArray();
    long[] pairs = Arrays.stream(entries).flatMap(e -> Arrays.stream(new long[] {e, e})).toArray();
    int[] positions = IntStream.range(0, entries.length).toArray();
    assertEquals(sumOfProducts(pairs), LARGEST.dot(entries, entries, positions));
  }

  @Test
  void rootsAreThoseInTheField() {
    // (x - 2)^2 (x - 5) (x^2 + 1) modulo 7.
    long[] polynomial = {1, 3, 6, 4, 5, 1};
    assertArrayEquals(new long[] {2, 5}, new WordPolynomials(new WordField(7)).roots(polynomial));
  }
}
