package org.puiseux.internal.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** The strict arithmetic rounds as hardware doubles do, and no result has a spare bit. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class StrictArithmeticTest {
  private static final Arithmetic DOUBLES = Arithmetic.strict(53);

  /** Lengths on both sides of those at which the tuned arithmetic changes its kernel. */
  private static final int[] LENGTHS = {2, 9, 50, 140};

  @Property(seed = "1", tries = 3000)
  void operationsAt53BitsAreThoseOfDoubles(@ForAll long seed) {
    Random random = new Random(seed);
    Complex a = complex(random);
    Complex b = complex(random);
    Complex c = random.nextInt(4) == 0 ? a.multiply(b).negate() : complex(random);
    assertSame(a.add(b), DOUBLES.add(ball(a), ball(b)));
    assertSame(a.subtract(b), DOUBLES.subtract(ball(a), ball(b)));
    assertSame(a.multiply(b), DOUBLES.multiply(ball(a), ball(b)));
    assertSame(a.multiply(b).add(c), DOUBLES.multiplyAdd(ball(a), ball(b), ball(c)));
    if (b.abs() > 0) {
      assertSame(a.divide(b), DOUBLES.divide(ball(a), ball(b)));
    }
  }

  /** A kernel that only rounded its result to 53 bits would fail here. */
  @Property(seed = "2", tries = 20)
  void polynomialsAt53BitsAreThePlainLoopsInDoubles(@ForAll long seed) {
    Random random = new Random(seed);
    int size = LENGTHS[random.nextInt(LENGTHS.length)];
    List<Complex> p = Stream.generate(() -> complex(random)).limit(size).toList();
    List<Complex> q = Stream.generate(() -> complex(random)).limit(size).toList();
    Complex z = new Complex(random.nextDouble(), random.nextDouble());
    BallPolynomial first = BallPolynomial.of(size, k -> ball(p.get(k)));
    BallPolynomial product =
        DOUBLES.multiply(first, BallPolynomial.of(size, k -> ball(q.get(k))), 0, size);
    Complex value = Complex.ZERO;
    for (int k = size - 1; k >= 0; k--) {
      value = value.multiply(z).add(p.get(k));
      Complex sum = Complex.ZERO;
      for (int i = 0; i <= k; i++) {
        sum = sum.add(p.get(i).multiply(q.get(k - i)));
      }
      assertSame(sum, product.get(k));
    }
    assertSame(value, DOUBLES.evaluate(first, ball(z)));
  }

  @Property(seed = "3", tries = 500)
  void fractionsAt53BitsAreTheNearestDoubles(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger integer = new BigInteger(50 + random.nextInt(20), random).negate();
    assertSame(new Complex(integer.doubleValue()), DOUBLES.of(integer));
    int numerator = random.nextInt();
    int denominator = 1 + random.nextInt(1000);
    assertSame(
        new Complex((double) numerator / denominator),
        DOUBLES.of(Rational.of(numerator, denominator)));
  }

  @Property(seed = "4", tries = 30)
  void noResultHasMoreBitsThanThePrecision(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = List.of(27, 53, 106, 500, 2500).get(random.nextInt(5));
    Arithmetic strict = Arithmetic.strict(bits);
    ComplexBall z = strict.of(Rational.of(1 + random.nextInt(99), 101));
    ComplexBall w = strict.multiplyAdd(z, ball(Complex.I), strict.of(Rational.of(1, 3)));
    int size = LENGTHS[random.nextInt(LENGTHS.length - (bits > 500 ? 1 : 0))];
    BallPolynomial p = BallPolynomial.of(size, k -> strict.divide(w, strict.of(k + 3L)));
    ComplexBall[] row = {z, w, p.get(0), p.get(1)};
    BallPolynomial product = strict.multiply(p, p, 0, size);
    for (ComplexBall result :
        List.of(
            z,
            strict.of(BigInteger.TEN.pow(bits)),
            strict.round(Arithmetic.strict(2 * bits).inverse(w)),
            strict.add(w, z.scaled(-9)),
            strict.subtract(w, z.scaled(-9)),
            strict.multiply(w, z),
            strict.multiplyAdd(w, z, w),
            strict.dot(row, row),
            strict.dot(row, 2),
            strict.divide(z, w),
            strict.guessQuotient(z, w),
            strict.inverse(w),
            strict.pow(w, -7),
            strict.evaluate(p, w),
            strict.evaluate(p.raised(200 * size), w),
            strict.evaluateAt(p, Collections.nCopies(64, w)).get(0),
            strict.evaluateAt(p, Collections.nCopies(64, w), Work.sequential()).get(63),
            strict.evaluateEach(Collections.nCopies(8, p), w).get(7),
            product.get(size / 2),
            product.get(size - 1))) {
      assertTrue(SignificantBits.of(result) <= bits, result + " at " + bits + " bits");
    }
  }

  /**
   * An operation that is added to {@link Arithmetic} must be added to the test above before it is
   * listed here. A tuned version of it belongs in {@link BinaryArithmetic}.
   */
  @Test
  void everyOperationIsTested() {
    assertEquals(Arithmetic.class, DOUBLES.withBits(200).getClass().getSuperclass());
    assertTrue(DOUBLES.withBits(200).isReference());
    assertEquals(
        Set.of(
            "of/1",
            "round/1",
            "add/2",
            "subtract/2",
            "multiply/2",
            "multiply/4",
            "multiplyAdd/3",
            "dot/2",
            "divide/2",
            "guessQuotient/2",
            "inverse/1",
            "pow/2",
            "evaluate/2",
            "evaluateAt/2",
            "evaluateAt/3",
            "evaluateEach/2"),
        Arrays.stream(Arithmetic.class.getDeclaredMethods())
            .filter(StrictArithmeticTest::isOperation)
            .map(method -> method.getName() + "/" + method.getParameterCount())
            .collect(Collectors.toSet()));
  }

  private static boolean isOperation(Method method) {
    return Modifier.isPublic(method.getModifiers())
        && !method.getReturnType().isPrimitive()
        && method.getReturnType() != Arithmetic.class;
  }

  private static Complex complex(Random random) {
    return new Complex(part(random), part(random));
  }

  /** Short significands make ties, and distant exponents make terms that count only by sign. */
  private static double part(Random random) {
    long significand = random.nextLong() >> (random.nextBoolean() ? 10 : random.nextInt(10, 64));
    int spread = random.nextInt(3) == 0 ? 100 : 4;
    return Math.scalb((double) significand, random.nextInt(-spread, spread) - 53);
  }

  private static ComplexBall ball(Complex z) {
    BigDecimal scale = new BigDecimal(BigInteger.ONE.shiftLeft(500));
    BigInteger re = new BigDecimal(z.getReal()).multiply(scale).toBigIntegerExact();
    BigInteger im = new BigDecimal(z.getImaginary()).multiply(scale).toBigIntegerExact();
    return DOUBLES.of(new Dyadic(re, im, -500).stripped());
  }

  private static void assertSame(Complex expected, ComplexBall actual) {
    assertEquals(
        Gaussian.of(expected.getReal(), expected.getImaginary()), Gaussian.of(actual.dyadic()));
  }
}
