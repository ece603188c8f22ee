package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

class CurveLimitsTest {
  static Stream<Arguments> tooLarge() {
    return Stream.of(
        Arguments.of("(x+1)^99999999", "degree in x"),
        Arguments.of("y-x^10001", "degree in x"),
        Arguments.of("y^1001-x", "degree in y"),
        Arguments.of("y-x^(10^100)", "exponent"),
        Arguments.of("y-1/x^6000-1/(x^6000+1)", "degree in x"),
        Arguments.of("9^9^9^9", "digits in a number"),
        Arguments.of("y-1e999999999999999999999", "digits in a number"),
        Arguments.of("y-1e-250001", "digits in a number"),
        Arguments.of("y-sqrt(2)^999999999", "digits in a number"),
        Arguments.of("y-(1+I)^999999999", "digits in a number"),
        Arguments.of("y-1^(2^40)", "exponent"),
        Arguments.of("(x+y+1)^1000", "digits in all terms"),
        Arguments.of("(x+y+1)^300*(x-y+1)^300", "limit"),
        Arguments.of("y-2^(1/65)", "index of a root"),
        Arguments.of("y-2^(1/9)-3^(1/8)", "degree of the number field"),
        Arguments.of("y-" + "7".repeat(250_001), "digits in a number"),
        Arguments.of("(".repeat(50_000) + "y" + ")".repeat(50_000), "nesting"),
        Arguments.of("y-" + "1^".repeat(50_000) + "1", "nesting"),
        Arguments.of("y-" + "√".repeat(50_000) + "1", "nesting"),
        Arguments.of("y" + " ".repeat(InputLimits.CHARACTERS), "characters"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("tooLarge")
  void refusesWhatIsPastALimit(String text, String limit) {
    String message =
        assertThrows(LimitExceededException.class, () -> Curve.parse(text)).getMessage();
    assertTrue(message.contains(limit), message);
  }

  /** Expanding would meet the division by zero first. */
  @Test
  void sizeIsCheckedBeforeAnythingIsExpanded() {
    assertThrows(LimitExceededException.class, () -> Curve.parse("y/(x-x) + (x+1)^99999999"));
  }

  @Test
  void readsUpToTheLimits() {
    assertEquals("y^1000 - x^10000", Curve.parse("y^1000-x^10000").toString());
    assertEquals("y", Curve.parse("(".repeat(5_000) + "y" + ")".repeat(5_000)).toString());
    assertEquals("y", Curve.parse("-".repeat(100_000) + "y").toString());
    assertEquals("y + 100000*x", Curve.parse("y" + "+x".repeat(100_000)).toString());
  }

  @Test
  void readsHugeIntegers() {
    BigInteger huge = BigInteger.valueOf(7).pow(120_000);
    assertEquals(
        NumberFieldElement.of(Rational.of(huge)),
        Curve.parse("y+" + huge).exact().coefficient(0, 0));
    assertEquals(
        NumberFieldElement.of(Rational.of(BigInteger.valueOf(7).pow(5_000))),
        Curve.parse("y+sqrt(7^10000)").exact().coefficient(0, 0));
  }

  @Test
  void expandsAHighPowerToBinomialCoefficients() {
    BivariatePolynomial curve = Curve.parse("y^200+(x+1)^2000").exact();
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k <= 2000; k++) {
      assertEquals(NumberFieldElement.of(Rational.of(binomial)), curve.coefficient(0, k));
      binomial = binomial.multiply(BigInteger.valueOf(2000 - k)).divide(BigInteger.valueOf(k + 1));
    }
  }

  @Test
  void interruptionStopsReading() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Curve.parse("y-x"));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
