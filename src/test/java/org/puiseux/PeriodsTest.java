package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.soak.PeriodLattices.WIDE;
import static org.puiseux.soak.PeriodLattices.matrix;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Elementary;
import org.puiseux.internal.ball.functions.Gamma;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.model.AbelImage;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Homology;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Rational;
import org.puiseux.soak.PeriodLattices;

class PeriodsTest {
  private static final Options OPTIONS = Options.defaults().withDigits(20);

  static List<Path> references() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("data", "periods"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("references")
  void periodsAndAbelsMapAgreeWithTheReferences(Path file) throws IOException {
    JsonNode reference = Cases.read(file);
    Curve curve = Cases.curve(reference);
    List<List<Ball>> rows = new ArrayList<>();
    reference.get("periods").forEach(row -> rows.add(balls(row)));
    PeriodLattices.assertEquivalent(matrix(rows), matrix(Periods.of(curve, OPTIONS).periods()));
    for (JsonNode divisor : reference.get("abel")) {
      AbelImage image = Periods.abel(curve, divisor.get("divisor").asText(), 1, OPTIONS);
      BallMatrix expected = matrix(List.of(balls(divisor.get("value"))));
      PeriodLattices.integers(
          matrix(rows), matrix(List.of(image.value())).minus(WIDE, expected).transpose());
    }
  }

  /**
   * The lattice of dx / 2y on y^2 = x^3 - x is square, and its side is Gamma(1/4)^2 / sqrt(8 pi).
   */
  @Test
  void theLemniscaticPeriodToManyDigits() {
    PeriodMatrix result = Periods.reduced(Curve.parse("y^2-x^3+x"), OPTIONS.withDigits(250));
    ComplexBall period = matrix(result.periods()).get(0, 0);
    ComplexBall square =
        WIDE.divide(WIDE.pow(Gamma.of(WIDE, Rational.of(1, 4)), 4), Elementary.pi(WIDE).scaled(3));
    assertFalse(WIDE.subtract(WIDE.multiply(period, period.conjugate()), square).excludesZero());
    assertTrue(period.radius().isLessThan(Magnitude.tenToMinus(250).times(period.upper())));
    Ball i = new Ball(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ZERO);
    assertTrue(result.riemannMatrix().get(0).get(0).contains(i));
  }

  /** On y^2 = x (x - 1) (x - m), for m near 0, tau = (i / pi) log(16 / m) + O(m). */
  @Test
  void branchPointsHundredsOfScalesApart() {
    PeriodMatrix result = Periods.reduced(Curve.parse("y^2-x*(x-1)*(x-1/10^300)"), OPTIONS);
    ComplexBall log = Elementary.log(WIDE, WIDE.pow(WIDE.of(10), 300).scaled(4));
    ComplexBall height = matrix(result.riemannMatrix()).imaginaryPart().get(0, 0);
    assertFalse(WIDE.subtract(WIDE.multiply(height, Elementary.pi(WIDE)), log).excludesZero());
  }

  /** The integrals along the printed paths, which avoid the places, must add up to the periods. */
  @Test
  void theClosedPathsAreTheCycles() {
    Curve curve = Curve.parse("y^3-x*(x-1)*(x-I)*(x+2)");
    Options coarse = OPTIONS.withDigits(5);
    PeriodMatrix result = Periods.reduced(curve, coarse);
    List<Ball> integrals = new ArrayList<>();
    for (Homology.ClosedPath path : result.homology().paths()) {
      List<String> corners = path.vertices().stream().map(z -> text(z.toBall())).toList();
      Route route = Route.polyline(corners);
      String integrand = result.differentials().get(1) + "/(3*y^2)";
      integrals.add(
          Integrals.through(curve, integrand, route, corners.get(0), text(path.y()), coarse)
              .value()
              .orElseThrow());
    }
    List<List<BigInteger>> cycles = result.homology().cycles();
    BallMatrix factors = BallMatrix.of(6, 6, (i, j) -> WIDE.of(cycles.get(j).get(i)));
    BallMatrix row = matrix(result.periods()).block(1, 0, 1, 6);
    assertTrue(matrix(List.of(integrals)).times(WIDE, factors).minus(WIDE, row).mayBeZero());
  }

  @ParameterizedTest
  @ValueSource(strings = {"y^3+2*x^3*y-x^7", "y^2-x^6+1"})
  void theReductionTakesTheRiemannMatrixToTheReducedOne(String text) {
    Curve curve = Curve.parse(text);
    PeriodMatrix plain = Periods.of(curve, OPTIONS);
    PeriodMatrix reduced = Periods.reduced(curve, OPTIONS);
    List<List<BigInteger>> integers = reduced.reduction().orElseThrow();
    assertEquals(reduced.reduction(), Periods.reduced(curve, OPTIONS.withDigits(3)).reduction());
    BallMatrix m = BallMatrix.of(4, 4, (i, j) -> WIDE.of(integers.get(i).get(j)));
    BallMatrix tau = matrix(plain.riemannMatrix());
    BallMatrix top = m.block(0, 0, 2, 2).times(WIDE, tau).plus(WIDE, m.block(0, 2, 2, 2));
    BallMatrix bottom = m.block(2, 0, 2, 2).times(WIDE, tau).plus(WIDE, m.block(2, 2, 2, 2));
    assertTrue(matrix(reduced.riemannMatrix()).times(WIDE, bottom).minus(WIDE, top).mayBeZero());
    PeriodLattices.assertEquivalent(matrix(plain.periods()), matrix(reduced.periods()));
  }

  @Test
  void theResultDoesNotDependOnTheThreadsAndBothArithmeticsAgree() {
    String text = "y^2-x^3+sqrt(2)*x-I";
    PeriodMatrix one = Periods.of(Curve.parse(text), OPTIONS.withThreads(1));
    assertEquals(one, Periods.of(Curve.parse(text), OPTIONS.withThreads(16)));
    PeriodMatrix other =
        Periods.of(Curve.parse(text), OPTIONS.withDigits(5).withArithmetic(ArithmeticKind.APFLOAT));
    PeriodLattices.assertEquivalent(matrix(one.periods()), matrix(other.periods()));
  }

  @Test
  void theCoordinatesGiveTheValueInThePeriods() {
    Curve curve = Curve.parse("y^2-x^5-1");
    AbelImage image = Periods.abel(curve, "1000000*[2,5.7]-1000000*[-1,0]", 1000, OPTIONS);
    BallMatrix sum =
        matrix(List.of(image.coordinates()))
            .times(WIDE, matrix(Periods.of(curve, OPTIONS).periods()).transpose());
    assertTrue(sum.minus(WIDE, matrix(List.of(image.value()))).mayBeZero());
    for (Ball coordinate : image.coordinates()) {
      assertTrue(Decimals.fromBall(WIDE, coordinate).upper().isLessThan(Magnitude.of(0.501)));
    }
    assertEquals(OptionalInt.empty(), image.order());
  }

  /** The point (5, 5) has order 5 on the curve 11a1, and (0, 0) has none on 37a1. */
  @Test
  void theOrderRespectsItsLimitAtAnyDigits() {
    Curve curve = Curve.parse("y^2+y-x^3+x^2+10*x+20");
    String divisor = "[5,5]-[infinity,infinity]";
    Options coarse = OPTIONS.withDigits(1);
    assertEquals(OptionalInt.empty(), Periods.abel(curve, divisor, 4, coarse).order());
    assertEquals(OptionalInt.of(5), Periods.abel(curve, divisor, 5, coarse).order());
    assertEquals(
        OptionalInt.empty(),
        Periods.abel(
                Curve.parse("y^2+y-x^3+x"), "[0,0]-[infinity,infinity]", Integer.MAX_VALUE, coarse)
            .order());
  }

  @Test
  void genusZeroHasNoPeriodsAndEveryDivisorIsPrincipal() {
    Curve curve = Curve.parse("y^2-x^3-x^2");
    assertEquals(List.of(), Periods.of(curve).riemannMatrix());
    assertEquals(OptionalInt.of(1), Periods.abel(curve, "[0,#1]-[0,#2]").order());
  }

  @Test
  void aFactorInXAloneIsDropped() {
    assertEquals(
        Periods.of(Curve.parse("y^2-x^3-1"), OPTIONS),
        Periods.of(Curve.parse("(x-5)*(y^2-x^3-1)"), OPTIONS));
  }

  @Test
  void aReducibleCurveIsRefusedWithItsComponents() {
    Curve curve = Curve.parse("x^3+y^3");
    String message =
        assertThrows(InvalidInputException.class, () -> Periods.of(curve)).getMessage();
    assertTrue(message.contains("3 components"), message);
  }

  @Test
  void theFactorYIsAComponentLikeAnyOther() {
    assertEquals(0, Periods.of(Curve.parse("y")).genus());
    Curve curve = Curve.parse("y*(y^2-x^3+1)");
    String message =
        assertThrows(InvalidInputException.class, () -> Periods.of(curve)).getMessage();
    assertTrue(message.contains("2 components"), message);
  }

  private static String text(Ball z) {
    return z.re().toPlainString() + "+(" + z.im().toPlainString() + ")*I";
  }

  /** The radius is far above the error of any reference, and far below what is asked for. */
  private static List<Ball> balls(JsonNode row) {
    List<Ball> balls = new ArrayList<>();
    for (JsonNode z : row) {
      BigDecimal re = new BigDecimal(z.get("re").asText());
      balls.add(new Ball(re, new BigDecimal(z.get("im").asText()), new BigDecimal("1e-28")));
    }
    return balls;
  }
}
