package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.ClosedForms.assertValue;
import static org.puiseux.ClosedForms.number;
import static org.puiseux.ClosedForms.turn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;

class RouteTest {
  private static List<Evaluation> along(Evaluator f, Route route) {
    List<Evaluation> rows = new ArrayList<>();
    f.along(route).forEach(rows::add);
    return rows;
  }

  private static Evaluator of(String curve) {
    return Evaluator.of(Curve.parse(curve));
  }

  private static Apcomplex value(Evaluation at, int sheet) {
    Ball ball = (Ball) at.values().get(sheet);
    return number(ball.re().toString(), ball.im().toString());
  }

  /** Asserts that each sheet ends at its start times a factor. */
  private static void assertTurned(Apcomplex factor, Evaluation start, Evaluation end) {
    for (int sheet = 0; sheet < start.values().size(); sheet++) {
      Apcomplex ratio = value(end, sheet).divide(value(start, sheet));
      assertTrue(ApcomplexMath.abs(ratio.subtract(factor)).doubleValue() < 1e-25, "ratio " + ratio);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7, 600})
  void cubeRootTurnsAThirdAsFast(int count) {
    List<Evaluation> rows = along(of("y^3-x"), Route.circle("0", "8", count));
    assertEquals(count, rows.size());
    for (int k = 0; k < count; k += 1 + count / 20) {
      assertValue(number(2).multiply(turn(k, 3 * count)), rows.get(k).values().get(0), 30);
    }
    assertTurned(turn(count - 1, 3 * count), rows.get(0), rows.get(count - 1));
  }

  @Test
  void tinyCircleAroundAnIrrationalPoint() {
    Evaluator f = of("y^3-x^2+2").centredOn(Points.near("1.4"));
    for (int count : new int[] {2, 12}) {
      List<Evaluation> rows = along(f, Route.circle("0", "1e-60", count).relative());
      assertTurned(turn(count - 1, 3 * count), rows.get(0), rows.get(count - 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5,1", "1.5,2", "3,3", "1e9,3"})
  void loopCountsTheBranchPointsInside(String size, int inside) {
    List<String> square =
        Stream.of("1+I", "I-1", "-1-I", "1-I", "1+I").map(z -> size + "*(" + z + ")").toList();
    List<Evaluation> rows = along(of("y^5-x*(x-1)*(x+2*I)"), Route.polyline(square));
    assertTurned(turn(inside, 5), rows.get(0), rows.get(4));
  }

  @Test
  void seriesAtInfinityFollowAClockwiseLoop() {
    List<String> octagon =
        List.of("99", "70-70i", "-99i", "-70-70i", "-99", "-70+70i", "99i", "70+70i", "99");
    List<Evaluation> rows = along(of("y^5-x*(x-1)"), Route.polyline(octagon));
    assertEquals(Optional.of(Infinity.INSTANCE), rows.get(3).centre());
    assertTurned(turn(-2, 5), rows.get(0), rows.get(8));
  }

  /** The samples are the same to 40 digits: only the side of the branch point differs. */
  @ParameterizedTest
  @CsvSource({"1e-40,1", "-1e-40,-1", "1e-1000,1", "-1e-1000,-1"})
  void segmentThatGrazesABranchPoint(String height, int side) {
    Route route = Route.segment("2+(" + height + ")*I", "1+(" + height + ")*I", 2);
    List<Evaluation> rows = along(of("y^2-x^2+2"), route);
    Apcomplex factor = turn(side, 4).divide(ApcomplexMath.sqrt(number(2)));
    assertTurned(factor, rows.get(0), rows.get(1));
  }

  /** The branch point lies between the circle and its chord, or just outside the circle. */
  @ParameterizedTest
  @CsvSource({"1-1e-20,1", "1+1e-20,-1"})
  void circleIsNotReplacedByItsChords(String size, int sign) {
    List<Evaluation> rows = along(of("y^2-x+(" + size + ")*(3+4*I)/5"), Route.circle("0", "1", 4));
    // From x = 1 to x = I, x - c goes from (2 - 4i)/5 to (-3 + i)/5: the way is 225 or -135
    // degrees.
    Apcomplex ratio = value(rows.get(1), 0).divide(value(rows.get(0), 0));
    assertEquals(sign, ratio.imag().signum());
  }

  @Test
  void pathThroughACriticalPointNamesIt() {
    assertMeets("1.41421356", "y^2-x^2+2", Route.segment("0", "2", 2));
    assertMeets("1.41421356", "y^2-x^2-2", Route.segment("I", "3*I", 5));
    assertMeets("1.41421356", "y^2-x^2+2", Route.segment("sqrt(2)-I", "sqrt(2)+I/3", 2));
    assertMeets("0.70710678", "y^2-x^4-1", Route.segment("0", "1+I", 9));
    assertMeets("0.86602540", "y^2-x^2-x-1", Route.circle("0", "1", 5));
    assertMeets("point 0.25,", "x*y^2-y+1", Route.polyline(List.of("I", "1", "1/4", "I")));
    assertMeets("point 0,", "x*y-1", Route.polyline(List.of("0")));
  }

  @Test
  void pathInLineWithACriticalPointMayStopShortOfIt() {
    assertEquals(3, along(of("y^2-x^2+2"), Route.segment("0", "1.414213562373", 3)).size());
    assertEquals(2, along(of("y^2-x^2-2"), Route.polyline(List.of("I", "I"))).size());
  }

  @Test
  void pathMayStandStill() {
    List<Evaluation> rows = along(of("y^2-x^2+2"), Route.polyline(List.of("I/3", "2*I/6", "I/3")));
    assertTurned(number(1), rows.get(0), rows.get(1));
    assertEquals(3, along(of("y^2-x^2+2"), Route.segment("0.1", "0.1", 3)).size());
  }

  /** The semicircle law is -Im G / pi, for the root of G^2 - x G + 1 with Im G &lt; 0. */
  @Test
  void stieltjesDensityFromEdgeToEdge() {
    int k = -4;
    for (Evaluation at : of("y^2-x*y+1").along(Route.segment("near(-3)", "2", 9), "0", "-I")) {
      Apcomplex x = number(k++).divide(number(2));
      Apcomplex root = ApcomplexMath.sqrt(number(4).subtract(x.multiply(x)));
      assertValue(x.subtract(Apcomplex.I.multiply(root)).divide(number(2)), at.values().get(0), 30);
      assertEquals(Math.abs(k - 1) == 4, !at.places().isEmpty());
    }
    assertEquals(5, k);
  }

  @Test
  void vertexMayLieBesideACriticalPoint() {
    List<Evaluation> rows = new ArrayList<>();
    Route route = Route.polyline(List.of("0", "near(1.4) - 1e-60"));
    of("y^2+x^2-2").along(route, "0", "1").forEach(rows::add);
    Apcomplex h = number("1e-60", "0");
    Apcomplex square = h.multiply(ApcomplexMath.sqrt(number(8)).subtract(h));
    assertValue(ApcomplexMath.sqrt(square), rows.get(1).values().get(0), 30);
    assertRefused("is no vertex", () -> of("y^2-x").along(Route.polyline(List.of("near(1)*2"))));
  }

  @Test
  void sheetsSayWhichPlaceTheyReach() {
    // At x = -1 the values are -1.618 and 0.618; the second is the Catalan series.
    List<Evaluation> rows = along(of("x*y^2-y+1"), Route.polyline(List.of("-1", "0")));
    assertEquals(Infinity.INSTANCE, rows.get(1).values().get(0));
    assertValue(number(1), rows.get(1).values().get(1), 30);
    assertEquals(List.of("[0,#2]", "[0,#1]"), rows.get(1).places());
  }

  /** The sheet y = sqrt(x) has the principal t, whose argument turns with the path. */
  @ParameterizedTest
  @CsvSource({"1,0", "I,0", "-1,0", "-1-I,1"})
  void conjugateAtTheEndBelongsToTheLastSegment(String last, int conjugate) {
    Route route = Route.polyline(List.of("1", "I", last, "0"));
    List<Evaluation> rows = new ArrayList<>();
    of("y^2-x").along(route, "1", "1").forEach(rows::add);
    assertEquals(conjugate, rows.get(3).labels().get(0).conjugate());
  }

  @Test
  void analyticSheetPassesANode() {
    Evaluator f = of("y^2-x^2*(1+x)");
    for (Route route :
        List.of(
            Route.segment("3", "-3/4", 2), // between two points
            Route.segment("3", "-3/4", 6), // at one of them
            Route.polyline(List.of("3", "I", "0", "0", "-3/4")))) {
      List<Evaluation> rows = new ArrayList<>();
      f.along(route, first -> 1).forEach(rows::add);
      assertValue(number(6), rows.get(0).values().get(0), 30);
      assertValue(number("-0.375", "0"), rows.get(rows.size() - 1).values().get(0), 30);
    }
  }

  /** The circle meets the nodes exp(2 pi i / 3) and exp(-2 pi i / 3), on an arc or at a point. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6})
  void analyticSheetFollowsACircleThroughNodes(int count) {
    int k = 0;
    for (Evaluation at :
        of("(y-2)^2-(x^2+x+1)^2").along(Route.circle("0", "1", count), "5+I", "5")) {
      Apcomplex x = turn(k++, count);
      assertValue(x.multiply(x).add(x).add(number(3)), at.values().get(0), 30);
    }
    assertEquals(count, k);
  }

  @Test
  void sheetIsRefusedWhereItIsNotAnalytic() {
    Evaluator f = of("x*y^2-y+1");
    Route route = Route.segment("-1", "1/8", 3);
    assertEquals(2, f.along(route, "1/8", "1").number());
    assertRefused("point 0, where the sheet has a pole", () -> f.along(route, "1/8", "7"));
    assertRefused(
        "0.25, where the sheet has a branch point",
        () -> f.along(Route.segment("-1", "1", 3), "-1", "1"));
    assertRefused("give an X at which the path is regular", () -> f.along(route, "I", "1"));
    assertRefused("equally near", () -> f.along(route, "-1", "-1/2+I"));
  }

  /** The sheets are 1 / sqrt(1 - 1/x^2) and its negative, all along a ray above the cut. */
  @Test
  void rayReachesAPlaceAtInfinity() {
    Evaluator f = of("(x^2-1)*y^2-x^2");
    List<Evaluation> rows = along(f, Route.polyline(List.of("3+I", "2+I", "infinity")));
    for (int sheet = 0; sheet < 2; sheet++) {
      int sign = value(rows.get(0), sheet).real().signum();
      assertValue(number(sign), rows.get(2).values().get(sheet), 30);
    }
    assertRefused("against its sign", () -> f.along(Route.polyline(List.of("2", "3", "-inf"))));
    assertRefused("needs a direction", () -> f.along(Route.polyline(List.of("2+I", "infinity"))));
    assertRefused(
        "first or the last", () -> f.along(Route.polyline(List.of("2", "3", "infinity", "4"))));
  }

  private static void assertRefused(String cause, Executable request) {
    String message = assertThrows(InvalidInputException.class, request).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static void assertMeets(String name, String curve, Route route) {
    assertRefused(name, () -> of(curve).along(route));
  }
}
