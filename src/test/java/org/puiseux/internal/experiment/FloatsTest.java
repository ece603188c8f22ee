package org.puiseux.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Gaussian;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.experiment.floating.Floats;
import org.puiseux.internal.experiment.floating.Laguerre;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Rational;

/** The floating point of the uncertified methods, which at 53 bits is that of the hardware. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class FloatsTest {
  private static final Floats FLOATS = new Floats(53);
  private static final Doubles DOUBLES = new Doubles();
  private static final Arithmetic HIGH = Arithmetic.of(ArithmeticKind.AUTO, 600);

  @Property(seed = "1", tries = 1000)
  void everyOperationIsThatOfDoubles(@ForAll long seed) {
    Random random = new Random(seed);
    Complex a = complex(random);
    Complex b = complex(random);
    Complex c = complex(random);
    int n = 1 + random.nextInt(7);
    assertSame(a, ball(a));
    assertSame(a.add(b), FLOATS.add(ball(a), ball(b)));
    assertSame(a.subtract(b), FLOATS.subtract(ball(a), ball(b)));
    assertSame(a.multiply(b).add(c), FLOATS.multiplyAdd(ball(a), ball(b), ball(c)));
    assertSame(a.divide(b), FLOATS.divide(ball(a), ball(b)));
    assertSame(DOUBLES.root(a, n), FLOATS.root(ball(a), n));
    assertSame(a, FLOATS.of(FLOATS.approximation(ball(a))));
  }

  @Property(seed = "2", tries = 30)
  void aWholeRootFindingIsThatOfDoubles(@ForAll long seed) {
    Random random = new Random(seed);
    List<Complex> p =
        Stream.generate(() -> new Complex(random.nextGaussian(), random.nextGaussian()))
            .limit(7)
            .toList();
    List<Complex> expected = new Laguerre<>(DOUBLES).roots(p);
    List<ComplexBall> found =
        new Laguerre<>(FLOATS).roots(p.stream().map(FloatsTest::ball).toList());
    for (int k = 0; k < expected.size(); k++) {
      assertSame(expected.get(k), found.get(k));
    }
  }

  @Property(seed = "3", tries = 300)
  void eachPartOfAnInputIsItsNearestDouble(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal re = BigDecimal.valueOf(random.nextLong(), random.nextInt(60));
    BigDecimal im = BigDecimal.valueOf(random.nextLong(), random.nextInt(60));
    ComplexBall narrow = Decimals.fromBall(HIGH, new Ball(re, im, BigDecimal.ZERO));
    Complex nearest =
        new Complex(Double.parseDouble(re.toString()), Double.parseDouble(im.toString()));
    assertEquals(nearest, DOUBLES.of(narrow));
    assertSame(nearest, FLOATS.of(narrow));
    assertTrue(new Gaussian(Rational.of(re), Rational.of(im)).isIn(FLOATS.enclosure(narrow)));
  }

  @Test
  void noiseBelowTheRadiusIsNoImaginaryPart() {
    Dyadic noisy = new Dyadic(BigInteger.valueOf(3).shiftLeft(300), BigInteger.valueOf(-1), -300);
    assertSame(new Complex(3), FLOATS.of(new ComplexBall(noisy, Magnitude.powerOfTwo(-299))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-90, 7e250, -3e-300, 2})
  void aRootLosesNothingAtLargeExponents(double radicand) {
    double root = DOUBLES.root(new Complex(radicand), 3).abs();
    BigDecimal ratio =
        new BigDecimal(root).pow(3).divide(new BigDecimal(radicand).abs(), MathContext.DECIMAL128);
    assertEquals(0, ratio.subtract(BigDecimal.ONE).doubleValue(), 1e-15);
  }

  private static Complex complex(Random random) {
    return new Complex(part(random), random.nextInt(5) == 0 ? 0 : part(random));
  }

  private static double part(Random random) {
    return Math.scalb(random.nextGaussian(), random.nextBoolean() ? 0 : random.nextInt(-90, 90));
  }

  private static ComplexBall ball(Complex z) {
    return DOUBLES.ball(z);
  }

  private static void assertSame(Complex expected, ComplexBall actual) {
    assertEquals(
        Gaussian.of(expected.getReal(), expected.getImaginary()), Gaussian.of(actual.dyadic()));
  }
}
