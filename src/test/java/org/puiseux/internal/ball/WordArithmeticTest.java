package org.puiseux.internal.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/** Midpoints in machine words, against exact fractions. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class WordArithmeticTest {
  /** Results are in words, and samples are not: so each result becomes a factor of later ones. */
  @Property(seed = "1", tries = 150)
  void chainsOfOperationsHoldTheExactResult(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 4 + random.nextInt(200));
    List<Sample> known = new ArrayList<>(Sample.series(arithmetic, random, 3, 0));
    for (int step = 0; step < 6; step++) {
      Sample a = known.get(random.nextInt(known.size()));
      Sample b = known.get(random.nextInt(3));
      Sample c = known.get(known.size() - 1);
      int shift = random.nextInt(-70, 70);
      Sample next =
          new Sample(
              arithmetic.multiplyAdd(a.ball(), b.ball(), c.ball()).negate().scaled(shift),
              a.member()
                  .times(b.member())
                  .plus(c.member())
                  .times(Gaussian.of(Magnitude.powerOfTwo(shift)).negate()));
      assertTrue(next.member().isIn(next.ball()), "step " + step);
      assertTrue(next.member().isWithin(Gaussian.ZERO, Gaussian.of(next.ball().upper())));
      known.add(next);
    }
  }

  @Property(seed = "2")
  void wordsKeepTheNumberAndBoundItsSize(@ForAll long seed) {
    Random random = new Random(seed);
    Dyadic z = awkward(random);
    Limbs words = Limbs.of(z);
    assertEquals(Gaussian.of(z), Gaussian.of(words.dyadic()));
    assertEquals(Gaussian.of(z.conjugate()), Gaussian.of(words.conjugate().dyadic()));
    assertEquals(Gaussian.of(z.realPart()), Gaussian.of(words.realPart().dyadic()));
    Rational size = Gaussian.of(Magnitude.of(words.size, words.exponent));
    assertTrue(Gaussian.of(z).isWithin(Gaussian.ZERO, size));
    assertTrue(
        Gaussian.of(z)
            .isWithin(
                Gaussian.of(Dyadic.of(words.approximation())),
                Gaussian.of(Magnitude.of(words.size, words.exponent - 52))));
  }

  @Property(seed = "3")
  void whatFitsIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    Dyadic a = awkward(random);
    Dyadic b = awkward(random);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 2 + a.bitLength() + b.bitLength());
    ComplexBall product = arithmetic.multiply(arithmetic.of(a), arithmetic.of(b));
    assertTrue(product.isExact());
    assertEquals(Gaussian.of(a).times(Gaussian.of(b)), Gaussian.of(product.dyadic()));
  }

  @Property(seed = "4")
  void quotientsHaveTheWholePrecision(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 20 + random.nextInt(450));
    ComplexBall divisor = arithmetic.of(Rational.of(1 + 3L * random.nextInt(1 << 30), 3));
    ComplexBall quotient = arithmetic.divide(arithmetic.of(awkward(random)), divisor);
    assertTrue(
        quotient.radius().scaled(arithmetic.bits() - 4).compareTo(quotient.midpointSize()) <= 0);
  }

  /** Runs of ones and of zeros bring the digits to the ends of their range. */
  private static Dyadic awkward(Random random) {
    return new Dyadic(runs(random), runs(random), random.nextInt(-100, 100));
  }

  private static BigInteger runs(Random random) {
    BigInteger integer = BigInteger.ZERO;
    for (int count = random.nextInt(6); count > 0; count--) {
      int length = random.nextBoolean() ? Limbs.BITS : random.nextInt(60);
      integer = integer.shiftLeft(length).add(BigInteger.valueOf(random.nextInt(-2, 3)));
    }
    return integer;
  }
}
