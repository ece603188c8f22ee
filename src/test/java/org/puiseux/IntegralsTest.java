package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.ClosedForms.assertValue;
import static org.puiseux.ClosedForms.number;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Integral;
import org.puiseux.model.InvalidInputException;

class IntegralsTest {
  private static final Apcomplex PI = ApfloatMath.pi(ClosedForms.DIGITS);
  private static final Options OPTIONS = Options.defaults().withDigits(20);
  private static final List<String> CURVES =
      List.of(
          "x*y^2-y+1",
          "y^3-(x^2-2)^2",
          "x^3+y^3-3*x*y",
          "(x^2+1)*y^3-x*y+2",
          "y^2-(x-I)^3*(x-sqrt(2))",
          "(y^2-x)*(y-x+1)");

  /** Vertices are separated by spaces, and "circle C R" is a circle. */
  private static Route route(String path) {
    List<String> words = List.of(path.split(" "));
    return words.get(0).equals("circle")
        ? Route.circle(words.get(1), words.get(2))
        : Route.polyline(words);
  }

  private static Ball value(String curve, String integrand, String path, String x, String y) {
    return Integrals.through(Curve.parse(curve), integrand, route(path), x, y, OPTIONS)
        .value()
        .orElseThrow();
  }

  /** The value is (re + im i) pi. */
  @ParameterizedTest
  @CsvSource({
    "y^2-x, 1/(y*(1+x)), 0 1 infinity, 1, 1, 1, 0", // from a branch point to infinity
    "x*y^2-1, y/(1+x), infinity 2 1 0, 1, 1, -1, 0", // into a pole of y
    "y-x, 1/(1+y^2), infinity 0 1 infinity, 0, 0, 1, 0",
    "y^2+x^2+2*x, I/y, -2 0, -1, 1, 0, 1", // a number that is not in the curve's field
    "y^2-x, 1/(y-2), circle 4 1, 5, 2, 0, 8",
    "y^2-x-3, 1/(y-2), circle 0 1+1e-40, I, 2, 0, 8", // the pole is just inside, at the start
    "y^2-x^2*(1+x), 1/(2*x-1), circle 1/2 1/2, 1, 1, 0, 1" // the circle crosses a node
  })
  void multipleOfPi(String curve, String f, String path, String x, String y, String re, String im) {
    assertValue(PI.multiply(number(re, im)), value(curve, f, path, x, y), 20);
  }

  /** The values of y add up to 3 x, so the integrals add up to that of 3 x. */
  @Test
  void allSheetsRunBetweenTwoCriticalPointsOfHighDegree() {
    Curve curve = Curve.parse("y^5-3*x*y^4+x^6+x*y-2");
    List<Integral> all = Integrals.of(curve, "y", route("near(-1+I) near(1+2*I)"), OPTIONS);
    Apcomplex from = critical(curve, "-1+I");
    Apcomplex to = critical(curve, "1+2*I");
    Apcomplex rest = to.multiply(to).subtract(from.multiply(from)).multiply(number("1.5", "0"));
    for (Integral integral : all) {
      rest = rest.subtract(integral.value().orElseThrow().midpoint(40));
    }
    assertEquals(0, ApcomplexMath.abs(rest).doubleValue(), 1e-18);
  }

  private static Apcomplex critical(Curve curve, String near) {
    return Puiseux.expand(curve, Points.near(near), OPTIONS).get(0).x().toBall().midpoint(40);
  }

  /** With x = y + 1/y, the integral of y^n dx is y^(n+1) / (n+1) - y^(n-1) / (n-1). */
  @ParameterizedTest
  @CsvSource({"120", "400"})
  void tinySheetGetsItsOwnDigits(int n) {
    List<Integral> both =
        Integrals.of(Curve.parse("y^2-x*y+1"), "y^" + n, route("10.1 20.05"), OPTIONS);
    assertValue(
        antiderivative("0.05", n).subtract(antiderivative("0.1", n)),
        both.get(0).value().orElseThrow(),
        20);
    assertValue(
        antiderivative("20", n).subtract(antiderivative("10", n)),
        both.get(1).value().orElseThrow(),
        20);
  }

  private static Apcomplex antiderivative(String y, int n) {
    Apcomplex higher = ApcomplexMath.pow(number(y, "0"), n + 1).divide(number("" + (n + 1), "0"));
    Apcomplex lower = ApcomplexMath.pow(number(y, "0"), n - 1).divide(number("" + (n - 1), "0"));
    return higher.subtract(lower);
  }

  /** The last two rows have the residue beside a small integrand, and beside a large one. */
  @ParameterizedTest
  @CsvSource({"y, 1e-40", "y, 1e-115", "1e-200*y, 1e-300", "1e200*y, 1e-100"})
  void tinyResidueIsFound(String holomorphic, String residue) {
    String f = holomorphic + "+" + residue + "/x";
    for (Integral integral :
        Integrals.of(Curve.parse("y^2-x-3"), f, route("circle 0 1"), OPTIONS)) {
      Apcomplex expected = PI.multiply(number("0", "2")).multiply(number(residue, "0"));
      assertValue(expected, integral.value().orElseThrow(), 20);
    }
  }

  @ParameterizedTest
  @CsvSource({"45", "70", "120", "200"})
  void loweredCapShortensTheSearchButStillGivesABallAroundZero(int cap) {
    Options options = OPTIONS.withMaxPrecision(cap);
    Integral zero =
        Integrals.through(Curve.parse("y^2-x-3"), "y", route("circle 0 1"), "1", "2", options);
    assertTrue(zero.value().orElseThrow().containsZero());
    assertTrue(zero.value().orElseThrow().rad().doubleValue() <= 1e-20);
  }

  /** With u = sqrt(x) the integral is 2 u + 2 log(u - 1), which gains -pi i above the pole. */
  @ParameterizedTest
  @CsvSource({"1e-40, -2", "-1e-40, 2"})
  void poleBesideThePathIsPassedOnItsSide(String height, int turns) {
    String shift = "+(" + height + ")*I";
    Ball value = value("y^2-x", "1/(y-1)", "1/4" + shift + " 4" + shift, "4", "2");
    Apcomplex real = number(3).add(ApcomplexMath.log(number(4)));
    Ball expected = ClosedForms.ball(real.add(PI.multiply(number("0", Integer.toString(turns)))));
    assertTrue(value.contains(expected), value.toString());
  }

  @Test
  void eachSheetHasItsValueOrItsReason() {
    // The sheets at x = 1/4 are -1/2, 1/4 and 1/2; the first passes y = -1, and y = x is a
    // component.
    List<Integral> integrals =
        Integrals.of(Curve.parse("(y^2-x)*(y-x)"), "y/((y+1)*(y-x))", route("1/4 4"), OPTIONS);
    assertTrue(integrals.get(0).error().orElseThrow().contains("where y = -1"));
    assertTrue(integrals.get(1).error().orElseThrow().contains("vanishes on the whole sheet"));
    assertTrue(integrals.get(2).error().orElseThrow().contains("where y = 1"));
    integrals = Integrals.of(Curve.parse("(y^2-x)*(y-x)"), "(x-1)/(y-x)", route("1/4 4"), OPTIONS);
    // On y^2 = x the integrand is -1 - 1/y.
    assertValue(number("-0.75", "0"), integrals.get(0).value().orElseThrow(), 20);
    assertTrue(integrals.get(1).value().isEmpty());
    assertValue(number("-6.75", "0"), integrals.get(2).value().orElseThrow(), 20);
  }

  @ParameterizedTest
  @CsvSource({
    "y^2-x, 1/y^2, 1 0, 1, 1, diverges at the end",
    "y^2-x, 1/y, infinity 2 1, 1, 1, 'start of the path: the differential has a pole at the place [infinity,#1]'",
    "y^2-x^2*(1+x), 1/y, -1/2 1, 1, 1, pole on the path",
    "y^2-x^2*(1+x), (y-x)/(y+x), -1/2 1, 1, -1, pole on the path",
    "y-x, 1/(x^2+x+1), circle 0 1, 1, 1, pole on the path",
    "y^2-x, y, -1 1, 1, 1, branch point",
    // The field has the degree 8, and holds its own conjugate.
    "y^2-(x-I)^5+sqrt(2)*(x-I)+sqrt(3), 1/y, I 2+I, I, I, branch point",
    "x*y-1, 1/y, -1 1, 1, 1, the sheet has a pole",
    "y^2-x, y, 0 1, -1, 1, give an X at which the path is regular"
  })
  void refusalNamesItsCause(String curve, String f, String path, String x, String y, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> value(curve, f, path, x, y)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void tinyIntegralKeepsItsDigitsBesideALargeOne() {
    Ball tiny = value("(y-1)*(y-x/10^50)", "y", "1 3", "1", "0");
    assertValue(number("4e-50", "0"), tiny, 20);
  }

  @Test
  void resultDependsOnNeitherThreadsNorArithmetic() {
    Curve curve = Curve.parse("y^3-x*y-1");
    Route route = route("0 I near(2)");
    List<Integral> one = Integrals.of(curve, "x/y", route, OPTIONS.withThreads(1));
    assertEquals(one, Integrals.of(Curve.parse("y^3-x*y-1"), "x/y", route, OPTIONS.withThreads(3)));
    assertMeet(
        one, Integrals.of(curve, "x/y", route, OPTIONS.withArithmetic(ArithmeticKind.APFLOAT)));
  }

  @Property(seed = "14", tries = 8, shrinking = ShrinkingMode.OFF)
  void exactDifferentialGivesTheChangeOfItsFunction(@ForAll long seed) {
    Random random = new Random(seed);
    ExactDifferentials.check(
        Curve.parse(CURVES.get(random.nextInt(CURVES.size()))), random, OPTIONS);
  }

  @Property(seed = "15", tries = 4, shrinking = ShrinkingMode.OFF)
  void ballsMeetAtThreeTimesTheDigits(@ForAll long seed) {
    Random random = new Random(seed);
    Curve curve = Curve.parse(CURVES.get(random.nextInt(CURVES.size())));
    Route route = ExactDifferentials.route(curve, random, OPTIONS);
    String integrand = "(x+" + random.nextInt(9) + ")/(y+7/3*I)";
    int digits = random.nextInt(3, 16);
    List<Integral> fine = Integrals.of(curve, integrand, route, OPTIONS.withDigits(3 * digits));
    assertMeet(Integrals.of(curve, integrand, route, OPTIONS.withDigits(digits)), fine);
    fine.forEach(integral -> ClosedForms.assertTight(integral.value().orElseThrow(), 3 * digits));
  }

  /** Poles crowd on both sides of a circle or a square, and number k has the residue 2^k. */
  @Property(seed = "16", tries = 6, shrinking = ShrinkingMode.OFF)
  void loopCollectsTheResiduesInside(@ForAll long seed) {
    Random random = new Random(seed);
    boolean circle = random.nextBoolean();
    String angle = random.nextInt(-9, 10) + "/4*I";
    String onPath = circle ? "(1+" + angle + ")/(1-(" + angle + "))" : "(1+" + angle + "/3)*I";
    StringBuilder integrand = new StringBuilder("0");
    int inside = 0;
    for (int k = 0; k < 3; k++) {
      int side = random.nextBoolean() ? 1 : -1;
      String scale = "(1+(" + side + ")/" + (k + 2) + "^" + random.nextInt(4, 30) + ")";
      integrand.append("+" + (1 << k) + "/(x-" + scale + "*" + onPath + ")");
      inside += side < 0 ? 1 << k : 0;
    }
    String loop = circle ? "circle 0 1" : "1 1+I -1+I -1-I 1-I 1";
    Ball value = value("y-x", integrand.toString(), loop, random.nextInt(5) + "-I", "0");
    assertTrue(
        ClosedForms.holds(value, PI.multiply(number("0", "" + 2 * inside))),
        value + " for " + integrand);
  }

  private static void assertMeet(List<Integral> some, List<Integral> others) {
    assertEquals(some.size(), others.size());
    for (int k = 0; k < some.size(); k++) {
      assertTrue(some.get(k).value().orElseThrow().overlaps(others.get(k).value().orElseThrow()));
    }
  }
}
