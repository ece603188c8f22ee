package org.puiseux.internal.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.LaneHorner.Lane;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;

/** Horner's rule on many points at once, against exact fractions and the scalar kernel. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LaneHornerTest {
  /** With few terms the bounds are nearly attained, so that a missing error term shows. */
  @Property(seed = "1", tries = 400)
  void eachLaneHoldsTheExactValue(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 4 + random.nextInt(120));
    int scale = random.nextInt(-40, 40);
    List<Sample> coefficients = Sample.series(arithmetic, random, 2 + random.nextInt(4), -scale);
    BallPolynomial p = Sample.polynomial(coefficients);
    List<Sample> points = new ArrayList<>(Sample.series(arithmetic, random, 4, 0));
    points.replaceAll(
        z ->
            new Sample(
                z.ball().scaled(scale),
                z.member().times(Gaussian.of(Magnitude.powerOfTwo(scale)))));
    points.removeIf(z -> z.ball().dyadic().isZero());
    points.sort(Comparator.comparing(z -> z.ball().upper()));
    if (p.size() < 2 || points.isEmpty()) {
      return;
    }
    List<Lane> lanes = points.stream().map(z -> Lane.of(p, z.ball())).toList();
    ComplexBall[] values = LaneHorner.evaluate(p, lanes, arithmetic.bits());
    for (int l = 0; l < values.length; l++) {
      assertTrue(valueOf(coefficients, points.get(l).member()).isIn(values[l]), "lane " + l);
    }
  }

  /** The points are of all sizes, and some are zero or short, so that they fall into batches. */
  @Property(seed = "2", tries = 60)
  void valuesAgreeWithTheScalarKernel(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 30 + random.nextInt(771));
    int scale = random.nextInt(4) == 0 ? random.nextInt(-3000, 3000) : 0;
    int spread = 1 << random.nextInt(7);
    BallPolynomial sampled =
        Sample.polynomial(Sample.series(arithmetic, random, 10 + random.nextInt(30), -scale));
    BallPolynomial p =
        random.nextBoolean()
            ? sampled
            : BallPolynomial.of(sampled.size(), k -> sampled.get(k).midpoint());
    List<ComplexBall> points = new ArrayList<>();
    for (int count = 30 + random.nextInt(60); count > 0; count--) {
      points.add(Sample.near(arithmetic, random, scale + random.nextInt(-spread, spread)).ball());
    }
    List<ComplexBall> values = arithmetic.evaluateAt(p, points);
    List<ComplexBall> shared = arithmetic.evaluateAt(p, points, Work.sequential().withThreads(3));
    for (int i = 0; i < points.size(); i++) {
      assertAgrees(arithmetic, p, points.get(i), values.get(i));
      assertEquals(values.get(i).dyadic(), shared.get(i).dyadic());
      assertEquals(values.get(i).radius(), shared.get(i).radius());
    }
  }

  /** All digits are as large as they can be, at the highest precision. */
  @Test
  void noColumnOverflows() {
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, LaneHorner.MAX_BITS);
    BigInteger digits = BigInteger.ZERO;
    for (int k = 0; k < 50; k++) {
      digits = digits.shiftLeft(Limbs.BITS).add(BigInteger.valueOf(Limbs.HALF - 1));
    }
    ComplexBall z = arithmetic.of(new Dyadic(digits, digits, -50L * Limbs.BITS));
    BallPolynomial p = BallPolynomial.of(30, k -> z);
    List<ComplexBall> points = IntStream.range(0, 20).mapToObj(k -> z.scaled(k % 4)).toList();
    List<ComplexBall> values = arithmetic.evaluateAt(p, points);
    for (int i = 0; i < points.size(); i++) {
      assertAgrees(arithmetic, p, points.get(i), values.get(i));
    }
  }

  @Property(seed = "3", tries = 40)
  void polynomialsThatShareTheirPowersHoldTheExactValues(@ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 4 + random.nextInt(60));
    Sample z = Sample.near(arithmetic, random, random.nextInt(-5, 5));
    List<List<Sample>> all =
        Stream.generate(() -> Sample.series(arithmetic, random, random.nextInt(6), 0))
            .limit(30)
            .toList();
    List<ComplexBall> values =
        arithmetic.evaluateEach(all.stream().map(Sample::polynomial).toList(), z.ball());
    for (int i = 0; i < all.size(); i++) {
      assertTrue(valueOf(all.get(i), z.member()).isIn(values.get(i)), "polynomial " + i);
    }
  }

  /** The value holds that of a far finer scalar run, and is about as narrow as a scalar one. */
  private static void assertAgrees(
      Arithmetic arithmetic, BallPolynomial p, ComplexBall z, ComplexBall value) {
    Arithmetic fine = arithmetic.withBits(arithmetic.bits() + 300);
    ComplexBall reference =
        fine.evaluate(BallPolynomial.of(p.size(), k -> p.get(k).midpoint()), z.midpoint());
    Magnitude distance = fine.subtract(reference, value.midpoint()).lower();
    assertTrue(distance.compareTo(value.radius()) <= 0, "the value is outside the ball");
    Magnitude rounding = p.upper(z.upper()).scaled(10 - arithmetic.bits());
    Magnitude allowed = arithmetic.evaluate(p, z).radius().scaled(4).plus(rounding);
    assertTrue(value.radius().compareTo(allowed) <= 0, "the ball is too wide");
  }

  private static Gaussian valueOf(List<Sample> coefficients, Gaussian z) {
    Gaussian value = Gaussian.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      value = value.times(z).plus(coefficients.get(k).member());
    }
    return value;
  }
}
