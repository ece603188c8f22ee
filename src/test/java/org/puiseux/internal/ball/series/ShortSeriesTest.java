package org.puiseux.internal.ball.series;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Gaussian;
import org.puiseux.internal.ball.Limbs;
import org.puiseux.internal.ball.Sample;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/** Horner's rule and quotients on words hold the exact rational results. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ShortSeriesTest {
  private static final int LENGTH = 3;

  @Property(seed = "1", tries = 150)
  void valuesAtASeries(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    List<Sample> y = series(arithmetic, random);
    List<BallPolynomial> coefficients = new ArrayList<>();
    List<Gaussian> value = List.of();
    for (int k = random.nextInt(3); k >= 0; k--) {
      List<Sample> coefficient = series(arithmetic, random);
      coefficients.add(0, Sample.polynomial(coefficient));
      value = multiplyAdd(value, members(y), members(coefficient));
    }
    BallPolynomial found =
        new ShortSeries(arithmetic, coefficients).at(Sample.polynomial(y), LENGTH);
    assertHolds(value, found);
  }

  @Property(seed = "4", tries = 60)
  void aShiftedPolynomialHasTheSameValuesAndSlopes(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic =
        random.nextInt(8) == 0 ? Arithmetic.of(kind, 900) : Sample.arithmetic(kind, random);
    List<Sample> y = series(arithmetic.withBits(40), random);
    List<BallPolynomial> coefficients = new ArrayList<>();
    List<Gaussian> value = List.of();
    List<Gaussian> slope = List.of();
    for (int k = random.nextInt(5); k >= 0; k--) {
      List<Sample> coefficient = series(arithmetic.withBits(40), random);
      coefficients.add(0, Sample.polynomial(coefficient));
      slope = multiplyAdd(slope, members(y), value);
      value = multiplyAdd(value, members(y), members(coefficient));
    }
    ShortSeries shifted =
        new ShortSeries(arithmetic, coefficients).shifted(List.of(y.get(0).ball()), LENGTH).get(0);
    BallPolynomial rest = Sample.polynomial(y).slice(1, LENGTH).raised(1);
    assertHolds(value, shifted.at(rest, LENGTH));
    assertHolds(slope.subList(0, LENGTH - 1), shifted.derivative(LENGTH - 1).at(rest, LENGTH - 1));
  }

  @Property(seed = "5", tries = 60)
  void polynomialsAtOneSeries(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    List<Sample> x = series(arithmetic, random);
    List<List<Sample>> all = List.of(series(arithmetic, random), series(arithmetic, random));
    List<BallPolynomial> found =
        ShortSeries.substitute(
            arithmetic,
            all.stream().map(Sample::polynomial).toList(),
            Sample.polynomial(x),
            LENGTH);
    for (int i = 0; i < all.size(); i++) {
      List<Gaussian> value = List.of();
      for (int k = all.get(i).size() - 1; k >= 0; k--) {
        value = multiplyAdd(value, members(x), List.of(all.get(i).get(k).member()));
      }
      assertHolds(value, found.get(i));
    }
  }

  @Property(seed = "2", tries = 100)
  void quotients(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    List<Sample> a = Sample.series(arithmetic, random, 2, 0);
    List<Sample> b = Sample.series(arithmetic, random, 2, random.nextInt(-40, 40));
    if (b.get(0).ball().excludesZero()) {
      Gaussian inverse = b.get(0).member().inverse();
      Gaussian first = a.get(0).member().times(inverse);
      Gaussian rest = a.get(1).member().plus(first.times(b.get(1).member()).times(Rational.of(-1)));
      BallPolynomial found =
          ShortSeries.quotient(arithmetic, Sample.polynomial(a), Sample.polynomial(b), 2);
      assertTrue(first.isIn(found.get(0)) && rest.times(inverse).isIn(found.get(1)));
    }
  }

  /** All digits are as large as they can be, so that a column overflows unless it is carried. */
  @Property(seed = "3", tries = 6)
  void longSumsOfLongNumbersKeepTheirPrecision(@ForAll long seed) {
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 700 + new Random(seed).nextInt(101));
    BigInteger digits = BigInteger.ZERO;
    for (int k = 0; k < 30; k++) {
      digits = digits.shiftLeft(Limbs.BITS).add(BigInteger.valueOf(Limbs.HALF - 1));
    }
    Dyadic z = new Dyadic(digits, digits, 0);
    BallPolynomial series = BallPolynomial.of(20, k -> arithmetic.of(z));
    ComplexBall last =
        new ShortSeries(arithmetic, List.of(BallPolynomial.ZERO, series)).at(series, 20).get(19);
    assertTrue(Gaussian.of(z).pow(2).times(Rational.of(20)).isIn(last));
    assertTrue(last.radius().scaled(arithmetic.bits() - 8).isLessThan(last.lower()));
  }

  private static void assertHolds(List<Gaussian> terms, BallPolynomial found) {
    for (int m = 0; m < terms.size(); m++) {
      assertTrue(terms.get(m).isIn(found.get(m)), "coefficient " + m);
    }
  }

  private static List<Sample> series(Arithmetic arithmetic, Random random) {
    return Sample.series(arithmetic, random, 1 + random.nextInt(LENGTH), random.nextInt(-40, 40));
  }

  private static List<Gaussian> members(List<Sample> samples) {
    return samples.stream().map(Sample::member).toList();
  }

  private static List<Gaussian> multiplyAdd(List<Gaussian> a, List<Gaussian> b, List<Gaussian> c) {
    List<Gaussian> result = new ArrayList<>();
    for (int m = 0; m < LENGTH; m++) {
      Gaussian sum = m < c.size() ? c.get(m) : Gaussian.ZERO;
      for (int l = 0; l <= m && l < b.size() && !a.isEmpty(); l++) {
        sum = sum.plus(a.get(m - l).times(b.get(l)));
      }
      result.add(sum);
    }
    return result;
  }
}
