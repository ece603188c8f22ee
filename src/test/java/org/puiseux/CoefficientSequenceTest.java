package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Conjecture;
import org.puiseux.model.DifferentialEquation;
import org.puiseux.model.FieldElement;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;
import org.puiseux.model.Recurrence;

/** The expected values are classical, or follow from the binomial series. */
class CoefficientSequenceTest {
  private static final String CATALAN = "x*y^2 - y + 1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x*y^2 - y + 1 | [2, 10*x - 2, 4*x^2 - x]",
        // Cardano's y^3 + y = x, and Chebyshev's equation for y = cos(arccos(x)/5).
        "y^3 + y - x | [-3, 27*x, 27*x^2 + 4]",
        "16*y^5 - 20*y^3 + 5*y - x | [-1, 25*x, 25*x^2 - 25]",
        "y^12 - x^5 | [-5, 12*x]",
        "(y - x)*(y^2 - x) | [1, -x, 2*x^2]",
        "y^2 - 2 | [0, 1]",
        "y | [1]",
        "(1 - x)*y - x | [1, x^2 - x]",
        "(x + I)*y^2 - 1 | [1, 2*x + 2*I]",
        "y^2 - sqrt(2)*x - sqrt(3) | [-1, 2*x + sqrt(2)*sqrt(3)]"
      })
  void theEquationOfAllRootsHasTheLeastOrder(String curve, String coefficients) {
    DifferentialEquation equation =
        CoefficientSequence.equationOfAllRoots(Curve.parse(curve), Options.defaults());
    assertEquals(coefficients, equation.coefficients().toString());
  }

  /** The order and the degree are those that ore_algebra finds. */
  @Test
  void theEquationOfASexticDoesNotDependOnTheThreads() {
    Curve curve = Curve.parse("(y^3-x)*((y-1)^2-x)*(y-2-x^2)+x^2*y^5");
    DifferentialEquation equation =
        CoefficientSequence.equationOfAllRoots(curve, Options.defaults().withThreads(1));
    assertEquals(List.of(6, 120), List.of(equation.order(), equation.degree()));
    assertEquals(
        equation, CoefficientSequence.equationOfAllRoots(curve, Options.defaults().withThreads(3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x*y^2 - y + 1 | 1 | [n + 1, -4*n + 2] | [1]",
        "(1 - x - x^2)*y - 1 | 1 | [1, -1, -1] | [1]",
        // The right side takes the polynomial away.
        "(y - x^3)^2*(1 - 4*x) - 1 | 1 | [n, -4*n + 2] | [1, 2, 6, 21, 70]",
        "(y^2 - 1 - x)*(y - x) | -1 | [2*n, 2*n - 3] | [-1]",
        "y^2 - x^4*(1 + x) | 0,0,1 | [2*n - 4, 2*n - 7] | [0, 0, 1]",
        "y - x^2 - 1 | 1 | [1] | [1, 0, 1]",
        "y | 0 | [1] | []",
        "I*x*y^2 - y + 1 | 1 | [n + 1, -4*I*n + 2*I] | [1]",
        "y^2 - 8 + x | -2.8 | [16*n, -2*n + 3] | [-2*sqrt(2)]",
        "y^2 + 1 - x | I | [2*n, -2*n + 3] | [I]",
        "y^2 - y - 1 - x | 1.6 | [5*n, 4*n - 6] | [1/2 + 1/2*sqrt(5), 1/5*sqrt(5)]",
        "(y^2 - 2)^2 - 24*x^2 | 1.41,1.73 | [2*n, 2*sqrt(2)*sqrt(3)*n - 3*sqrt(2)*sqrt(3)] | [sqrt(2)]",
        "y^3 - 2 - x | 1.26 | [6*n, 3*n - 4] | [b]"
      })
  void theRecurrenceHasItsFewestInitialTerms(
      String curve, String start, String coefficients, String initial) {
    Recurrence recurrence = Curve.parse(curve).sequence(start.split(",")).recurrence();
    assertEquals(coefficients, recurrence.coefficients().toString());
    assertEquals(initial, texts(recurrence, recurrence.initial()));
  }

  @Test
  void theEquationOfASeriesIsThatOfItsFactorOverItsOwnField() {
    Curve curve = Curve.parse("(y - 1)^2 - 2*x^2");
    assertEquals(2, CoefficientSequence.equationOfAllRoots(curve, Options.defaults()).order());
    assertEquals(
        "[-2, 2*x + sqrt(2)]",
        curve.sequence("1", "1.4").differentialEquation().coefficients().toString());
  }

  @Test
  void aNewSymbolIsDefinedAsAFieldIs() {
    CoefficientSequence sequence = Curve.parse("y^3 - 2 - x").sequence("-0.63+1.09*I");
    Syntax field = Syntax.defaults().withField(sequence.extension().orElseThrow());
    CoefficientSequence again = Curve.parse("y^3 - b^3 - x", field).sequence("-0.63+1.09*I");
    assertEquals("[b, 1/6*b]", texts(sequence.recurrence(), sequence.terms(2)));
    assertEquals(sequence.terms(5), again.terms(5));
    assertEquals(Optional.empty(), again.extension());
    assertTrue(sequence.prove("6*b*n*a(n) = b*(4-3*n)*a(n-1)").holds());
  }

  @Test
  void farTermsAreExact() {
    int n = 3000;
    BigInteger central = binomial(2 * n, n);
    assertEquals(
        FieldElement.of(new Rational(central, BigInteger.valueOf(n + 1))),
        Curve.parse(CATALAN).sequence().term(n));
    assertEquals(
        FieldElement.of(new Rational(central, BigInteger.ONE.shiftLeft(2 * n))),
        Curve.parse("(1 - x)*y^2 - 1").sequence("1").term(n));
    // The power (1 + I)^3000 is (-4)^750.
    assertEquals(
        FieldElement.of(Rational.of(central.shiftLeft(1500))),
        Curve.parse("(1 - 4*(1 + I)*x)*y^2 - 1").sequence("1").term(n));
  }

  /** The central Delannoy number is the sum of binomial(n, k)^2 2^k. */
  @Test
  void aFarTermOfARecurrenceOfOrderTwoIsExact() {
    int n = 5000;
    BigInteger sum = BigInteger.ZERO;
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k <= n; k++) {
      sum = sum.add(binomial.pow(2).shiftLeft(k));
      binomial = binomial.multiply(BigInteger.valueOf(n - k)).divide(BigInteger.valueOf(k + 1));
    }
    assertEquals(
        FieldElement.of(Rational.of(sum)),
        Curve.parse("(1 - 6*x + x^2)*y^2 - 1").sequence("1").term(n));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x*y^2-y+1 | Conjecture: (n+1)*a(n) +2*(-2*n+1)*a(n-1)=0. - _A. Name_, Nov 14 2011 | 1",
        "x*y^2-y+1 | D-finite with recurrence a(n) = 2(2n-1)a(n-1)/(n+1) for n >= 1. | 1",
        "x*y^2-y+1 | a(0) = 1; for n > 0, (n+1)*A000108(n) = (4*n-2)*A000108(n-1) | 1",
        "x*y^2-y+1 | a(n+1) = (4n+2)/(n+2)*a(n) | 0",
        "x*y^2-y+1 | (n+1) a[n] == (4 n-2) a[-1+n] | 1",
        "x*y^2-y+1 | n*a(n-1) = (4*n-6)*a(n-2) | 2",
        "x*y^2-y+1 | n(n+1)a(n) = n(4n-2)a(n-1) | 0",
        "x*y^2-y+1 | (n+1)*a(n)/(n-7) = (4*n-2)*a(n-1)*(n-7)^(-1) | 8",
        "x*y^2-y+1 | (n+1)*a(n) = (4*n-2)*a(n-1) + 1 |",
        "x*y^2-y+1 | a(n) = 4*a(n-1) |",
        "y = 1/sqrt(1-4*x) | n*a(n) +(-3*n+1)*a(n-1) +2*(-2*n+3)*a(n-2)=0 | 0",
        "y = 1/sqrt(1-4*x)+x^200 | n*a(n) = (4*n-2)*a(n-1) | 202",
        "y = 1/sqrt(1-4*x)+x^200/(1-x) | n*a(n) = (4*n-2)*a(n-1) |",
        "y = 1/sqrt(1-4*x)+x^200/(1-x) | n*a(n) = (4*n-2)*a(n-1) + 2 - 3*n | 201",
        "y = x/((1-x)*(1-2*x)) | a(n+1) = 2*a(n) + 1 | 0",
        "y = x*(1+x)/(1-x)^3 | a(n+2) = (n+2)^2 | 0",
        "I*x*y^2-y+1 | (n+1)*a(n) = I*(4*n-2)*a(n-1) | 1",
        "I*x*y^2-y+1 | (n+1)*a(n) = -I*(4*n-2)*a(n-1) |"
      })
  void aConjectureIsDecided(String curve, String text, Integer from) {
    assertEquals(
        from == null ? OptionalInt.empty() : OptionalInt.of(from),
        Curve.parse(curve).sequence().prove(text).from());
  }

  @Test
  void aConjectureMayUseAGeneratorCalledA() {
    CoefficientSequence sequence =
        Curve.parse("a*x*y^2 - y + 1", Syntax.defaults().withField("a^2-2@1.4")).sequence();
    Conjecture verdict = sequence.prove("(n+1)*a(n) = a*(4*n-2)*a(n-1), with a(0) = 1");
    assertEquals(OptionalInt.of(1), verdict.from());
    assertTrue(verdict.notes().get(0).endsWith("left out: a(0) = 1"), verdict.notes().toString());
    assertFalse(sequence.prove("(n+1)*u(n) = (4*n-2)*u(n-1)").holds());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a(n) = a(n-1)*a(n-2) | linear",
        "a(n) = 1/a(n-1) | linear",
        "a(n)^2 = 1 | linear",
        "a(n) = 2^n | exponent",
        "a(n) = sqrt(n) | roots of numbers only",
        "a(2*n) = a(n) | n plus or minus an integer",
        "a(n) = b(n-1) | second sequence",
        "a(n) = x | unknown name x",
        "a(n) = sqrt(2) | not in the field",
        "a(n) = 0 if n is odd | can stand beside",
        "a(n) = 0 for n < 10 | can stand beside",
        "a(n) = 1,5*a(n-1) | can stand beside",
        "a(n) = (1 + a(n-1) | (",
        "n = 1 | no term"
      })
  void whatIsNoLinearRecurrenceIsRefused(String text, String cause) {
    CoefficientSequence sequence = Curve.parse(CATALAN).sequence();
    String message =
        assertThrows(InvalidInputException.class, () -> sequence.prove(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void requestsPastTheLimitsAreRefused() {
    CoefficientSequence catalan = Curve.parse(CATALAN).sequence();
    assertThrows(InvalidInputException.class, () -> catalan.term(-1));
    assertThrows(LimitExceededException.class, () -> catalan.terms(100_000));
    assertThrows(LimitExceededException.class, () -> catalan.term(10_000_000));
    assertThrows(LimitExceededException.class, () -> catalan.prove("a(n) = a(n-10001)"));
    assertThrows(LimitExceededException.class, () -> catalan.prove("n^201*a(n) = 0"));
    for (String curve : List.of("y^129 - x", "y^60 + y - x^9000")) {
      assertThrows(
          LimitExceededException.class,
          () -> CoefficientSequence.equationOfAllRoots(Curve.parse(curve), Options.defaults()));
    }
  }

  private static String texts(Recurrence recurrence, List<FieldElement> terms) {
    return terms.stream().map(recurrence::formula).toList().toString();
  }

  private static BigInteger binomial(int n, int k) {
    BigInteger binomial = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      binomial = binomial.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return binomial;
  }
}
