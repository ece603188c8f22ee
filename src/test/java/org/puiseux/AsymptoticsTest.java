package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.DominantSingularity.PowerOfN;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;

/** The growth of series whose coefficients are known in closed form. */
class AsymptoticsTest {
  private static final int DIGITS = 70;
  private static final Options OPTIONS = Options.defaults();
  private static final Curve CATALAN = Curve.parse("x*y^2 - y + 1");

  /** Stirling's series for binomial(2n, n) / (n + 1). */
  @ParameterizedTest
  @EnumSource(ArithmeticKind.class)
  void catalanNumbers(ArithmeticKind kind) {
    Options options = OPTIONS.withArithmetic(kind).withOrder(5).withDigits(60);
    CoefficientGrowth growth = Asymptotics.of(CATALAN, List.of(), List.of(300), options);
    long[][] series = {{1, 1}, {-9, 8}, {145, 128}, {-1155, 1024}, {36_939, 32_768}};
    List<PowerOfN> terms = growth.singularities().get(0).terms();
    assertEquals(series.length, terms.size());
    for (int k = 0; k < series.length; k++) {
      assertEquals(Rational.of(-3 - 2 * k, 2), terms.get(k).power());
      assertHolds(
          fraction(series[k][0], series[k][1]).divide(ApfloatMath.sqrt(ApfloatMath.pi(DIGITS))),
          terms.get(k).coefficient());
    }
    assertEquals(Optional.of(Rational.of(-13, 2)), growth.remainder());
    assertEquals(Optional.of("4*x - 1"), growth.singularities().get(0).minimalPolynomial());
    assertEquals("1,1,2,5,14,42,132,429,1430,4862", first(growth));
    BigInteger exact = BigInteger.ONE;
    for (int n = 0; n < 300; n++) {
      exact = exact.multiply(BigInteger.valueOf(4 * n + 2)).divide(BigInteger.valueOf(n + 2));
    }
    assertHolds(new Apfloat(exact, DIGITS), growth.checks().get(0).coefficient());
  }

  /** Coefficient 12 m is Catalan's number m, so each singularity has the constant sqrt(12 / pi). */
  @Test
  void aSeriesInAPowerOfX() {
    List<DominantSingularity> all = Asymptotics.of(Curve.parse("y = 1 + x^12*y^2")).singularities();
    assertEquals(12, all.size());
    Apfloat constant = ApfloatMath.sqrt(fraction(12, 1).divide(ApfloatMath.pi(DIGITS)));
    all.forEach(each -> assertHolds(constant, each.terms().get(0).coefficient()));
  }

  /** Each rotation of x turns y too. Coefficient 5 m + 1 is binomial(5 m, m) / (4 m + 1). */
  @Test
  void aSeriesWhoseRotationsTurnItsValues() {
    CoefficientGrowth growth =
        Asymptotics.of(Curve.parse("y = x*(1 + y^5)"), List.of(), List.of(501), OPTIONS);
    assertEquals(5, growth.singularities().size());
    assertEquals(1, growth.checks().get(0).ratio().orElseThrow().re().doubleValue(), 1e-6);
  }

  /** The other 59 sheets are one cycle. Coefficient n is binomial(60 n, n) / (59 n + 1). */
  @Test
  void oneOfManySheets() {
    CoefficientGrowth growth = Asymptotics.of(Curve.parse("y = 1 + x*y^60"));
    assertTrue(first(growth).startsWith("1,1,60,5370,"), first(growth));
    Apfloat radius = ApfloatMath.pow(fraction(59, 60), 59).divide(new Apfloat(60));
    assertHolds(radius, (Ball) growth.radius());
  }

  /** The coefficients of (1 - x)^a begin with n^(-a-1) / Gamma(-a). */
  @ParameterizedTest
  @CsvSource({"1,3", "2,3", "-5,4", "22,7", "-31,2"})
  void anyRationalExponent(int p, int q) {
    Curve curve = Curve.parse("y^" + q + " = (1-x)^(" + p + ")");
    DominantSingularity only = Asymptotics.of(curve, List.of("1"), OPTIONS).singularities().get(0);
    assertEquals(Rational.of(p, q), only.exponent());
    assertEquals(3, only.terms().size());
    assertHolds(
        Apfloat.ONE.divide(ApfloatMath.gamma(fraction(-p, q))), only.terms().get(0).coefficient());
  }

  /** The coefficients of (1 - x)^-5 are (n^4 + 10 n^3 + 35 n^2 + 50 n + 24) / 24. */
  @Test
  void aPoleGivesAPolynomial() {
    CoefficientGrowth growth =
        Asymptotics.of(Curve.parse("(1-x)^5*y = 1"), List.of(), OPTIONS.withOrder(9));
    List<PowerOfN> terms = growth.singularities().get(0).terms();
    int[] numerators = {1, 10, 35, 50, 24};
    assertEquals(numerators.length, terms.size());
    for (int k = 0; k < numerators.length; k++) {
      assertEquals(Rational.of(4 - k), terms.get(k).power());
      assertHolds(fraction(numerators[k], 24), terms.get(k).coefficient());
    }
    assertEquals(Optional.empty(), growth.remainder());
  }

  /** The coefficients of 3x / (1 - 3x)^2 are n 3^n: no ball can prove the constant term zero. */
  @Test
  void aTermThatMayBeZeroIsKept() {
    List<PowerOfN> terms =
        Asymptotics.of(Curve.parse("(1-3*x)^2*y = 3*x")).singularities().get(0).terms();
    assertHolds(Apfloat.ONE, terms.get(0).coefficient());
    assertTrue(terms.get(1).coefficient().containsZero());
    assertTrue(terms.get(1).coefficient().rad().doubleValue() <= 1e-30);
  }

  /**
   * The true coefficient comes from the series at 0 alone, and the formula from those at the
   * singularities. A wrong point, sheet or root of unity would spoil the first digit of the ratio.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Nodes on the ray; branch points and a pole of other sheets on it.
          y^2 = (1-x)*(1-2*x)^2*(1-3*x)^4                     | 1       | 1/2
          (y^2-1)^2 = 9*(1-x)                                 | 2       | 1/2
          (y^2-1+x)*(y^2-4+8*x)*((1-3*x)*y-5)                 | 1       | 1/2
          (y^2-1-I*x)*(y^2-4-8*I*x)*((1+3*I*x)*y-5)           | -1      | 1/2
          # Ties, also with a point of another sheet and with different exponents.
          y = 1 + x^5*y^3                                     | 1       | 1/2 1/2 1/2 1/2 1/2
          (y^2-1+x)*(y^2-4-4*x)                               | 2       | 1/2
          y^6*(1+x)^6 = (1-x)^3*(1+x^2)^2                     | 1       | -1 1/3 1/3 1/2
          # Whole exponents add nothing.
          (y-1-7*x-x^3)^2 = (1-x)^7                           | 2       | 7/2
          (y-(1-x)^2)^3 = (1-x)^10                            | 2       | 10/3
          # A pole with a branch point, and a cycle that ramifies twice.
          ((1-x)^3*y-1)^2 = (1-x)^7                           | 2       | -3
          (y^2-(1-x))^2 = (1-x)^3/4                           | sqrt(6)/2 | 1/2
          ((y-1)^2-(1-x))^2 = (1-x)^3*y^2/9                   | 5/3     | 1/2
          # Roots of all arguments, over number fields.
          y^5 = (1-(1+I)*x)^2                                 | 1       | 2/5
          y^3 = 1+2*x                                         | (-1+sqrt(-3))/2 | 1/3
          y^4*(1+sqrt(2)*I*x) = 1                             | I       | -1/4
          y = 1 + sqrt(2)*x*y^3                               | 1       | 1/2
          # Series that share many terms, and a pole beside them at 0.
          ((y-x)^2-x^24*(1-2*x))*(x*y-1)                      | 0,1,0,0,0,0,0,0,0,0,0,0,-1 | 1/2
          """)
  void theFormulaMeetsTheCoefficient(String curve, String start, String exponents) {
    CoefficientGrowth growth =
        Asymptotics.of(
            Curve.parse(curve),
            List.of(start.split(",")),
            List.of(380),
            OPTIONS.withOrder(8).withDigits(15));
    assertEquals(
        exponents,
        growth.singularities().stream()
            .map(s -> s.exponent().toString())
            .collect(Collectors.joining(" ")));
    Ball ratio = growth.checks().get(0).ratio().orElseThrow();
    assertTrue(
        new Ball(BigDecimal.ONE, BigDecimal.ZERO, new BigDecimal("1e-9")).contains(ratio),
        ratio::toString);
  }

  @Test
  void aTinyFirstSingularTermStillLeads() {
    Curve curve = Curve.parse("(y - (1-x)/10^90)^2 = (1-x)^2*(1/10^120 + (1-x))^2*(1-x)");
    List<String> start = List.of("1+1/10^90+1/10^120");
    PowerOfN leading = Asymptotics.of(curve, start, OPTIONS).singularities().get(0).terms().get(0);
    assertEquals(Rational.of(-5, 2), leading.power());
    assertHolds(
        ApfloatMath.scale(fraction(3, 4), -120).divide(ApfloatMath.sqrt(ApfloatMath.pi(DIGITS))),
        leading.coefficient());
  }

  @Test
  void aClosedFormMeansItsPrincipalRoots() {
    assertEquals(
        "1,1,2,5,14,42,132,429,1430,4862",
        first(Asymptotics.of(Curve.parse("y = (1-sqrt(1-4*x))/(2*x)"))));
    assertTrue(
        first(Asymptotics.of(Curve.parse("y = 1-sqrt(x^2-2*x^3)"))).startsWith("1,-1,1,1/2"));
    String message =
        assertThrows(
                InvalidInputException.class,
                () -> Asymptotics.of(Curve.parse("y = (1+sqrt(1-4*x))/(2*x)")))
            .getMessage();
    assertTrue(message.endsWith("Curve.asymptotics(\"1\", \"1\", \"2\", \"5\")"), message);
  }

  @Test
  void aPolynomialBesideOtherSheets() {
    Curve curve = Curve.parse("(y-1-x^3)*(y^2-1+x)");
    CoefficientGrowth polynomial = Asymptotics.of(curve, List.of("1", "0"), OPTIONS);
    assertEquals(Infinity.INSTANCE, polynomial.radius());
    assertEquals(List.of(), polynomial.singularities());
    assertEquals("1,0,0,1,0", first(polynomial));
    assertHolds(Apfloat.ONE, (Ball) Asymptotics.of(curve, List.of("1", "-1/2"), OPTIONS).radius());
  }

  @Test
  void exactTermsAreExactAndDecimalsHaveAUnit() {
    Curve curve = Curve.parse("y^2 = 2 - x");
    for (String start : List.of("sqrt(2)", "1.414", "1.415", "1e0", "1.4+0.1*I")) {
      CoefficientGrowth growth = Asymptotics.of(curve, List.of(start), OPTIONS);
      assertHolds(ApfloatMath.sqrt(fraction(2, 1)), growth.first().get(0).value());
      assertTrue(growth.real());
    }
    for (String start : List.of("1.413", "1", "1414/1000", "sqrt(2)+1/10^300", "1.4+0.2*I")) {
      assertRefused(curve, start, "a(0) is -1.41421");
    }
    assertRefused(CATALAN, "1,1,2+1/10^500", "a(2) is 2, not");
    assertFalse(Asymptotics.of(Curve.parse("y^2 = x - 1"), List.of("I"), OPTIONS).real());
  }

  /** The first coefficient is within 10^-90 of 1, but no fraction. */
  @Test
  void aCoefficientIsCalledAFractionOnlyWithProof() {
    Curve curve = Curve.parse("y^2 = 1 + 1/10^90 - x");
    assertEquals(
        Optional.empty(), Asymptotics.of(curve, List.of("1.0"), OPTIONS).first().get(0).exact());
  }

  @ParameterizedTest
  @CsvSource({
    "y^3 = 2 - x",
    "(y-x)^2 = x^14*(3-x)",
    "(y-1)^2 = 2/10^60*(1-x)",
    "y^2 = 3*10^40*I + x"
  })
  void everyListedStartNamesItsSeries(String text) {
    Curve curve = Curve.parse(text);
    Message message =
        assertThrows(InvalidInputException.class, () -> Asymptotics.of(curve)).message();
    assertEquals(
        curve.degreeY(),
        message.remedies().stream()
            .map(start -> Asymptotics.of(curve, start.values(), OPTIONS).first())
            .distinct()
            .count(),
        message.toString());
  }

  @Test
  void refusals() {
    assertRefused(CATALAN, "1,1,2,6,14", "after 1,1,2, a(3) is 5, not 6");
    assertRefused(Curve.parse("y^2 = x^4*(1+x)"), "0,0", "2 power series at 0 begin with 0,0");
    assertRefused(Curve.parse("(y^2-x)*(x*y-1)"), "0", "no branch at 0 is a power series");
    assertRefused(Curve.parse("((y-1)^2-x^3)*(y-2)"), "1,0", "a(0) is 2, not 1");
    assertThrows(
        InvalidInputException.class,
        () -> Asymptotics.of(CATALAN, List.of(), OPTIONS.withOrder(0)));
    assertThrows(
        InvalidInputException.class, () -> Asymptotics.of(CATALAN, List.of(), List.of(0), OPTIONS));
  }

  private static void assertRefused(Curve curve, String start, String words) {
    String message =
        assertThrows(
                InvalidInputException.class,
                () -> Asymptotics.of(curve, List.of(start.split(",")), OPTIONS))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  private static String first(CoefficientGrowth growth) {
    return growth.first().stream()
        .map(c -> c.exact().orElseThrow().toString())
        .collect(Collectors.joining(","));
  }

  private static Apfloat fraction(long numerator, long denominator) {
    return new Apfloat(numerator, DIGITS).divide(new Apfloat(denominator));
  }

  private static void assertHolds(Apfloat truth, Ball ball) {
    assertTrue(ball.overlaps(Series.near(truth, DIGITS - 4)), ball + " misses " + truth);
    assertTrue(ball.rad().compareTo(ball.re().abs().scaleByPowerOfTen(-30)) <= 0, ball::toString);
  }
}
