package org.puiseux.internal.ball.functions;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Gaussian;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Sample;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/** Pi, exp, log and Gamma hold apfloat's values, which are taken with far more digits. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class ElementaryTest {
  private static final int DIGITS = 220;

  @Property(seed = "1")
  void pi(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Arithmetic arithmetic = Sample.arithmetic(kind, new Random(seed));
    assertSharp(ApfloatMath.pi(DIGITS), Elementary.pi(arithmetic), arithmetic);
  }

  @Property(seed = "2")
  void exponentials(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    Sample z = Sample.near(arithmetic, random, random.nextInt(-12, 9));
    if (Magnitude.ONE.isLessThan(z.ball().radius())) {
      assertThrows(
          InsufficientPrecisionException.class, () -> Elementary.exp(arithmetic, z.ball()));
    } else {
      assertImage(
          ApcomplexMath.exp(of(z.member())), Elementary.exp(arithmetic, z.ball()), z, arithmetic);
    }
  }

  @Property(seed = "3")
  void logarithms(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Sample.arithmetic(kind, random);
    Sample z = Sample.any(arithmetic, random);
    boolean narrow = z.ball().radius().scaled(1).isLessThan(z.ball().lower());
    ComplexBall height = arithmetic.subtract(z.ball(), z.ball().conjugate());
    if (narrow && (z.ball().isExact() || z.member().re().signum() > 0 || height.excludesZero())) {
      assertImage(
          ApcomplexMath.log(of(z.member())), Elementary.log(arithmetic, z.ball()), z, arithmetic);
    }
  }

  @Property(seed = "4", tries = 16)
  void gammaAtRationals(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(kind, 4 + random.nextInt(120));
    Rational s = Rational.of(random.nextInt(-60, 60), random.nextInt(1, 9));
    if (s.isInteger() && s.signum() <= 0) {
      assertThrows(ArithmeticException.class, () -> Gamma.of(arithmetic, s));
    } else {
      Apfloat truth = ApfloatMath.gamma(of(s).precision(70));
      assertTrue(exact(truth).isIn(Gamma.of(arithmetic, s).widened(size(truth).scaled(-200))));
      assertNarrow(Gamma.of(arithmetic, s), arithmetic);
    }
  }

  @Test
  void logarithmsNearOneOnTheCutAndOfWideBalls() {
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 100);
    ComplexBall nearOne = arithmetic.add(ComplexBall.ONE, ComplexBall.ONE.scaled(-90));
    assertSharp(
        ApcomplexMath.log(of(Gaussian.of(nearOne.dyadic()))),
        Elementary.log(arithmetic, nearOne),
        arithmetic);
    ComplexBall onCut = ComplexBall.ONE.negate().widened(Magnitude.powerOfTwo(-110));
    assertSharp(
        new Apcomplex(Apfloat.ZERO, ApfloatMath.pi(DIGITS)),
        Elementary.log(arithmetic, onCut),
        arithmetic);
    ComplexBall wide = ComplexBall.ONE.widened(Magnitude.of(0.25));
    assertTrue(
        exact(ApfloatMath.log(of(Rational.of(3, 4)))).isIn(Elementary.log(arithmetic, wide)));
    assertThrows(
        InsufficientPrecisionException.class, () -> Elementary.log(arithmetic, ComplexBall.ZERO));
  }

  /** Gamma(1/3) Gamma(2/3) = 2 pi / sqrt(3), with apfloat's pi and root. */
  @Test
  void twoThousandDigits() {
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 6650);
    Apfloat pi = ApfloatMath.pi(2200);
    assertSharp(pi, Elementary.pi(arithmetic), arithmetic);
    assertSharp(
        pi.add(pi).divide(ApfloatMath.sqrt(new Apfloat(3, 2200))),
        arithmetic.multiply(
            Gamma.of(arithmetic, Rational.of(1, 3)), Gamma.of(arithmetic, Rational.of(2, 3))),
        arithmetic);
  }

  /** The image of a ball holds that of its member, and is sharp if the ball is exact. */
  private static void assertImage(
      Apcomplex truth, ComplexBall image, Sample z, Arithmetic arithmetic) {
    assertTrue(exact(truth).isIn(image), image + " misses " + truth);
    if (z.ball().isExact()) {
      assertNarrow(image, arithmetic);
    }
  }

  private static void assertSharp(Apcomplex truth, ComplexBall ball, Arithmetic arithmetic) {
    assertTrue(exact(truth).isIn(ball), ball + " misses " + truth);
    assertNarrow(ball, arithmetic);
  }

  private static void assertNarrow(ComplexBall ball, Arithmetic arithmetic) {
    Magnitude allowed = ball.midpointSize().scaled(6L - arithmetic.bits());
    assertTrue(ball.radius().compareTo(allowed) <= 0, ball + " at " + arithmetic.bits() + " bits");
  }

  private static Magnitude size(Apfloat number) {
    return Magnitude.of(Math.abs(number.doubleValue()));
  }

  private static Apcomplex of(Gaussian z) {
    return new Apcomplex(of(z.re()), of(z.im()));
  }

  private static Apfloat of(Rational number) {
    return new Apfloat(number.numerator(), DIGITS).divide(new Apfloat(number.denominator()));
  }

  private static Gaussian exact(Apcomplex z) {
    return new Gaussian(
        Rational.of(new BigDecimal(z.real().toString())),
        Rational.of(new BigDecimal(z.imag().toString())));
  }
}
