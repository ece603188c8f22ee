package org.puiseux.internal.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.ball.series.GaussianPolynomial;
import org.puiseux.internal.ball.series.SeriesBall;
import org.puiseux.model.ArithmeticKind;

/** Products by the Fourier transform equal those of big integers, and series balls hold them. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LongProductsTest {
  @Property(seed = "1", tries = 150)
  void polynomialProductsAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    GaussianPolynomial factor = polynomial(random);
    // The second product may find the transform of the first.
    for (int round = 0; round < 2; round++) {
      GaussianPolynomial a = polynomial(random);
      int length = 1 + random.nextInt(40);
      GaussianPolynomial product = a.times(factor, length);
      for (int k = 0; k < length; k++) {
        BigInteger re = BigInteger.ZERO;
        BigInteger im = BigInteger.ZERO;
        for (int i = 0; i <= k; i++) {
          Dyadic term = a.get(i, 0).timesByParts(factor.get(k - i, 0));
          re = re.add(term.re());
          im = im.add(term.im());
        }
        assertEquals(new Dyadic(re, im, 0), product.get(k, 0));
      }
    }
  }

  /** Equal digits of the largest size add up with no cancellation, the worst case for rounding. */
  @ParameterizedTest
  @ValueSource(ints = {13, 14, 15, 16, 17, 18, 19, 20, 21, 22})
  void largestDigitsAreMultipliedExactly(int digitBits) {
    BigInteger base = BigInteger.ONE.shiftLeft(digitBits);
    BigInteger ones = base.pow(8).divide(base.subtract(BigInteger.ONE));
    BigInteger part = ones.multiply(BigInteger.valueOf((1L << (digitBits - 1)) - 1));
    BigInteger[] parts = new BigInteger[1000];
    Arrays.fill(parts, part);
    GaussianPolynomial a = new GaussianPolynomial(parts, parts);
    GaussianPolynomial square = a.times(a, parts.length);
    for (int k = 0; k < parts.length; k++) {
      BigInteger im = part.multiply(part).multiply(BigInteger.valueOf(2L * k + 2));
      assertEquals(new Dyadic(BigInteger.ZERO, im, 0), square.get(k, 0));
    }
  }

  @Property(seed = "2", tries = 10)
  void longQuotientsHaveTheWorkingPrecision(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 2000 + random.nextInt(40_000);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, bits);
    Dyadic q = new Dyadic(integer(random, bits), integer(random, bits), -7);
    Dyadic b = new Dyadic(integer(random, bits), integer(random, bits), 5);
    ComplexBall quotient = arithmetic.divide(arithmetic.of(q.timesByParts(b)), arithmetic.of(b));
    assertTrue(!arithmetic.withBits(2 * bits).subtract(quotient, arithmetic.of(q)).excludesZero());
    assertTrue(quotient.radius().scaled(bits - 6).isLessThan(quotient.upper()));
  }

  /** Single terms on the rim of their balls make the bounds nearly sharp. */
  @Property(seed = "3", tries = 1500)
  void seriesBallsHoldTheExactResult(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(ArithmeticKind.AUTO, random);
    int size = random.nextBoolean() ? 1 : 1 + random.nextInt(4);
    List<Sample> a = Sample.series(arithmetic, random, size, 0);
    List<Sample> b = Sample.series(arithmetic, random, size, 0);
    List<Sample> c = Sample.series(arithmetic, random, random.nextInt(size + 1), 0);
    int bits = arithmetic.bits();
    SeriesBall first = SeriesBall.of(Sample.polynomial(a), bits + random.nextInt(40));
    SeriesBall second = SeriesBall.of(Sample.polynomial(b), bits + random.nextInt(40));
    SeriesBall result =
        first.multiplyAdd(second, SeriesBall.of(Sample.polynomial(c), bits + 40), size);
    for (int k = 0; k < size; k++) {
      Gaussian sum = k < c.size() ? c.get(k).member() : Gaussian.ZERO;
      for (int i = 0; i <= k; i++) {
        sum = sum.plus(a.get(i).member().times(b.get(k - i).member()));
      }
      assertTrue(a.get(k).member().isIn(first.get(k)));
      assertTrue(sum.isIn(result.get(k)));
      assertTrue(sum.isWithin(Gaussian.ZERO, Gaussian.of(result.upper())));
    }
  }

  private static GaussianPolynomial polynomial(Random random) {
    BigInteger[] re = new BigInteger[1 + random.nextInt(20)];
    BigInteger[] im = new BigInteger[re.length];
    int bits = random.nextInt(1 << random.nextInt(12));
    Arrays.setAll(re, k -> integer(random, bits));
    Arrays.setAll(im, k -> integer(random, random.nextInt(bits + 1)));
    return new GaussianPolynomial(re, im);
  }

  /** Now and then a power of two or its neighbour, where carries run far. */
  private static BigInteger integer(Random random, int bits) {
    BigInteger size =
        random.nextInt(4) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
            : new BigInteger(bits, random);
    return random.nextBoolean() ? size : size.negate();
  }
}
