package org.puiseux.internal.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Rational;

/** Every operation holds the exact rational result, in both arithmetics. */
@PropertyDefaults(tries = 600, shrinking = ShrinkingMode.OFF)
class ArithmeticTest {
  @Property(seed = "1")
  void sumsAndProducts(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    Sample a = Sample.any(arithmetic, random);
    Sample b = Sample.any(arithmetic, random);
    Sample c = Sample.any(arithmetic, random);
    Gaussian product = a.member().times(b.member());
    assertTrue(a.member().isIn(arithmetic.round(a.ball())));
    assertTrue(a.member().plus(b.member()).isIn(arithmetic.add(a.ball(), b.ball())));
    assertTrue(product.isIn(arithmetic.multiply(a.ball(), b.ball())));
    assertTrue(product.plus(c.member()).isIn(arithmetic.multiplyAdd(a.ball(), b.ball(), c.ball())));
    assertTrue(a.member().pow(3).isIn(arithmetic.pow(a.ball(), 3)));
  }

  /** Long midpoints take other routes through the kernel. */
  @Property(seed = "9", tries = 40)
  void productsAndValuesAtHighPrecision(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 800 + random.nextInt(2000));
    Sample z = Sample.near(arithmetic, random, 0);
    List<Sample> line = Sample.series(arithmetic, random, 2, 0);
    Gaussian product = line.get(1).member().times(z.member());
    assertTrue(product.isIn(arithmetic.multiply(line.get(1).ball(), z.ball())));
    assertTrue(
        product
            .plus(line.get(0).member())
            .isIn(arithmetic.evaluate(Sample.polynomial(line), z.ball())));
  }

  @Property(seed = "2")
  void quotients(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    Sample a = Sample.any(arithmetic, random);
    Sample b = Sample.any(arithmetic, random);
    if (b.ball().excludesZero()) {
      assertTrue(
          a.member().times(b.member().inverse()).isIn(arithmetic.divide(a.ball(), b.ball())));
    } else {
      assertThrows(
          InsufficientPrecisionException.class, () -> arithmetic.divide(a.ball(), b.ball()));
    }
  }

  @Property(seed = "3")
  void boundsOnTheSize(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Sample a = Sample.any(Sample.arithmetic(kind, random), random);
    Rational lower = Gaussian.of(a.ball().lower());
    assertTrue(a.member().isWithin(Gaussian.ZERO, Gaussian.of(a.ball().upper())));
    assertTrue(lower.multiply(lower).compareTo(a.member().norm()) <= 0);
  }

  @Property(seed = "4")
  void valuesOfPolynomials(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    int scale = random.nextInt(8) == 0 ? random.nextInt(-400, 400) : random.nextInt(-3, 3);
    Sample z = Sample.near(arithmetic, random, scale);
    List<Sample> p =
        Sample.series(arithmetic, random, 1 + random.nextInt(5), random.nextBoolean() ? -scale : 0);
    Gaussian value = Gaussian.ZERO;
    Gaussian slope = Gaussian.ZERO;
    for (int k = p.size() - 1; k >= 0; k--) {
      slope = slope.times(z.member()).plus(value);
      value = value.times(z.member()).plus(p.get(k).member());
    }
    BallPolynomial polynomial = Sample.polynomial(p);
    BallPolynomial shifted = polynomial.shifted(arithmetic, z.ball(), 2);
    assertTrue(value.isIn(arithmetic.evaluate(polynomial, z.ball())));
    assertTrue(
        slope.isIn(arithmetic.evaluate(polynomial.taylorDerivative(arithmetic, 1), z.ball())));
    assertTrue(value.isIn(shifted.get(0)) && slope.isIn(shifted.get(1)));
  }

  @Property(seed = "12", tries = 25)
  void valuesOfSparsePolynomials(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 4 + random.nextInt(40));
    Arithmetic exact = arithmetic.withBits(100_000);
    ComplexBall z = Sample.near(arithmetic, random, 0).ball().midpoint();
    ComplexBall[] terms = new ComplexBall[300];
    Arrays.fill(terms, ComplexBall.ZERO);
    for (int k : new int[] {random.nextInt(3), random.nextInt(299), 299}) {
      terms[k] = Sample.near(arithmetic, random, 0).ball().midpoint();
    }
    ComplexBall value = ComplexBall.ZERO;
    for (int k = terms.length - 1; k >= 0; k--) {
      value = exact.multiplyAdd(value, z, terms[k]);
    }
    assertFalse(
        exact.subtract(arithmetic.evaluate(BallPolynomial.of(terms), z), value).excludesZero());
  }

  @Property(seed = "5", tries = 24)
  void productsOfLongSeries(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(kind, 8 + random.nextInt(60));
    double slope = random.nextDouble(-2.5, 2.5);
    List<Sample> a = Sample.series(arithmetic, random, 40 + random.nextInt(50), slope);
    List<Sample> b = Sample.series(arithmetic, random, 45, random.nextBoolean() ? slope : -slope);
    BallPolynomial product = arithmetic.multiply(Sample.polynomial(a), Sample.polynomial(b), 0, 85);
    for (int k = 0; k < 85; k += 1 + k / 4) {
      Gaussian sum = Gaussian.ZERO;
      for (int i = Math.max(0, k - b.size() + 1); i <= Math.min(k, a.size() - 1); i++) {
        sum = sum.plus(a.get(i).member().times(b.get(k - i).member()));
      }
      assertTrue(sum.isIn(product.get(k)), "coefficient " + k);
    }
  }

  @ParameterizedTest
  @EnumSource(ArithmeticKind.class)
  void longSeriesThatVanishesToTheOrderHasProductZero(ArithmeticKind kind) {
    Arithmetic arithmetic = Arithmetic.of(kind, 128);
    BallPolynomial ones = BallPolynomial.of(50, k -> ComplexBall.ONE);
    assertEquals(0, arithmetic.multiply(ones, ones.raised(60), 0, 60).size());
  }

  @Property(seed = "6", tries = 200)
  void rootsOfPowers(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(kind, 30 + random.nextInt(300));
    int n = 2 + random.nextInt(5);
    // The argument is below 1/2, so that this is the principal root of its power.
    Gaussian root =
        new Gaussian(
                Rational.of(200 + random.nextInt(99), 7), Rational.of(random.nextInt(-99, 99), 7))
            .times(Gaussian.of(Magnitude.powerOfTwo(random.nextInt(-600, 600))));
    Gaussian power = root.pow(n);
    Gaussian nudged = power.times(Rational.of(1000 + random.nextInt(2), 1000));
    ComplexBall z = ball(arithmetic, nudged);
    z = nudged.equals(power) ? z : z.widened(z.upper().times(0.001));
    assertTrue(root.isIn(Radicals.root(arithmetic, z, n)));
  }

  /** With few bits and a high index, the neighbouring roots are only a few roundings away. */
  @Property(seed = "10", tries = 300)
  void rootIsPrincipalOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 2 + random.nextInt(70));
    int n = 2 + random.nextInt(1 << random.nextInt(30));
    double angle = random.nextDouble(-Math.PI, Math.PI);
    ComplexBall z = arithmetic.of(WideComplex.polar(random.nextInt(-9, 9), angle));
    try {
      assertEquals(angle, n * Radicals.root(arithmetic, z, n).approximation().arg(), 1);
    } catch (InsufficientPrecisionException refused) {
      assertTrue(arithmetic.bits() < 12 + 2 * Math.log(n) / Math.log(2), "refused for n = " + n);
    }
  }

  @Property(seed = "7")
  void decimalsHoldTheBall(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    Sample a = Sample.any(arithmetic, random);
    Magnitude tolerance =
        a.ball()
            .radius()
            .scaled(4)
            .max(a.ball().upper().scaled(-random.nextInt(200)))
            .max(Magnitude.powerOfTwo(-2000));
    Ball printed = Decimals.toBall(a.ball(), tolerance);
    assertTrue(a.member().isIn(printed));
    assertTrue(Rational.of(printed.rad()).compareTo(Gaussian.of(tolerance.scaled(-2))) <= 0);
    assertTrue(a.member().isIn(Decimals.fromBall(arithmetic, printed)));
    Magnitude size = a.ball().upper();
    assertTrue(Rational.of(Decimals.roundedDown(size, 6)).compareTo(Gaussian.of(size)) <= 0);
    assertTrue(Rational.of(Decimals.roundedUp(size)).compareTo(Gaussian.of(size)) >= 0);
  }

  @Property(seed = "8")
  void magnitudesRoundTheWayTheySay(@ForAll long seed) {
    Random random = new Random(seed);
    Magnitude a =
        Magnitude.of(random.nextDouble(), random.nextInt(-40, 40) * (long) random.nextInt(40));
    Magnitude b = Magnitude.of(random.nextDouble(), random.nextInt(-40, 40));
    Rational u = Gaussian.of(a);
    Rational v = Gaussian.of(b);
    assertBetween(a.timesDown(b), u.multiply(v), a.times(b));
    assertBetween(a.dividedByDown(b), u.divide(v), a.dividedBy(b));
    assertBetween(a, u.add(v), a.plus(b));
    assertBetween(
        a.max(b).minusDown(a.min(b)), u.compareTo(v) > 0 ? u.subtract(v) : v.subtract(u), a.max(b));
    Rational low = Gaussian.of(a.rootDown(3));
    Rational high = Gaussian.of(a.root(3));
    assertTrue(low.multiply(low).multiply(low).compareTo(u) <= 0);
    assertTrue(high.multiply(high).multiply(high).compareTo(u) >= 0);
  }

  @ParameterizedTest
  @EnumSource(ArithmeticKind.class)
  void exactRootsStayExact(ArithmeticKind kind) {
    Arithmetic arithmetic = Arithmetic.of(kind, 128);
    ComplexBall root = Radicals.root(arithmetic, arithmetic.of(-16), 2);
    assertTrue(root.isExact());
    assertEquals(new Gaussian(Rational.ZERO, Rational.of(4)), Gaussian.of(root.dyadic()));
  }

  @ParameterizedTest
  @EnumSource(ArithmeticKind.class)
  void ballAcrossTheCutHasOneRoot(ArithmeticKind kind) {
    Arithmetic arithmetic = Arithmetic.of(kind, 128);
    ComplexBall below = arithmetic.of(WideComplex.of(-9, -0x1p-50, 0));
    Gaussian threeI = new Gaussian(Rational.ZERO, Rational.of(3));
    assertTrue(threeI.isIn(Radicals.root(arithmetic, below.widened(Magnitude.powerOfTwo(-49)), 2)));
    assertEquals(-1, Radicals.root(arithmetic, below, 2).dyadic().im().signum());
  }

  private static ComplexBall ball(Arithmetic arithmetic, Gaussian z) {
    return arithmetic.multiplyAdd(
        arithmetic.of(z.im()), arithmetic.of(WideComplex.of(0, 1, 0)), arithmetic.of(z.re()));
  }

  private static void assertBetween(Magnitude low, Rational exact, Magnitude high) {
    assertTrue(Gaussian.of(low).compareTo(exact) <= 0 && exact.compareTo(Gaussian.of(high)) <= 0);
  }
}
