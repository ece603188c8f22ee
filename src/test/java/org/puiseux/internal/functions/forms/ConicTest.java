package org.puiseux.internal.functions.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.model.LimitExceededException;

class ConicTest {
  /** By Holzer's theorem, a soluble diagonal form this small has a zero within the search. */
  @Property(seed = "27", tries = 300, shrinking = ShrinkingMode.OFF)
  void findsAPointExactlyWhenASearchDoes(@ForAll long seed) {
    Random random = new Random(seed);
    long[] diagonal = random.longs(-12, 13).filter(n -> n != 0).limit(3).toArray();
    // A triangular change of the variables hides the diagonal, and adds squares to the determinant.
    long[][] change = new long[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        change[i][j] = 1 + random.nextInt(i == j ? 30 : 100_000);
      }
    }
    BigInteger[][] form = new BigInteger[3][3];
    for (int n = 0; n < 9; n++) {
      long sum = 0;
      for (int k = 0; k < 3; k++) {
        sum += diagonal[k] * change[k][n / 3] * change[k][n % 3];
      }
      form[n / 3][n % 3] = BigInteger.valueOf(sum);
    }
    Optional<List<BigInteger>> point = Conic.point(form);
    assertEquals(hasSmallZero(diagonal), point.isPresent());
    point.ifPresent(found -> assertIsZero(form, found));
  }

  @Test
  void factorsTheDeterminantOrSaysThatItCannot() {
    // Both primes are 1 modulo 4, so their product is a sum of two squares.
    BigInteger[][] form =
        circle(new BigInteger("1000000009").multiply(new BigInteger("10000000033")));
    assertIsZero(form, Conic.point(form).orElseThrow());
    BigInteger large = BigInteger.TEN.pow(100).add(BigInteger.valueOf(949));
    BigInteger[][] square = circle(large.multiply(large));
    assertIsZero(square, Conic.point(square).orElseThrow());
    BigInteger[][] hard =
        circle(large.pow(20).multiply(BigInteger.TEN.pow(100).add(BigInteger.valueOf(267))));
    assertThrows(LimitExceededException.class, () -> Conic.point(hard));
  }

  private static BigInteger[][] circle(BigInteger squaredRadius) {
    BigInteger one = BigInteger.ONE;
    BigInteger zero = BigInteger.ZERO;
    return new BigInteger[][] {
      {one, zero, zero}, {zero, one, zero}, {zero, zero, squaredRadius.negate()}
    };
  }

  private static boolean hasSmallZero(long[] diagonal) {
    for (int n = 1; n < 1 << 15; n++) {
      long x = n & 31;
      long y = n >> 5 & 31;
      long z = n >> 10;
      if (diagonal[0] * x * x + diagonal[1] * y * y + diagonal[2] * z * z == 0) {
        return true;
      }
    }
    return false;
  }

  private static void assertIsZero(BigInteger[][] form, List<BigInteger> point) {
    BigInteger value = BigInteger.ZERO;
    for (int n = 0; n < 9; n++) {
      value = value.add(form[n / 3][n % 3].multiply(point.get(n / 3)).multiply(point.get(n % 3)));
    }
    assertEquals(BigInteger.ZERO, value);
    assertTrue(point.stream().anyMatch(coordinate -> coordinate.signum() != 0));
  }
}
