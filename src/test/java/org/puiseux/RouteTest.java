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
  @CsvSource({"1e-40,1", "-1e-40,-1"})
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
    assertMeets("point 0.25,", "x*y^2-y+1", Route.polyline(List.of("I", "1", "1/4")));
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

  private static void assertMeets(String name, String curve, Route route) {
    String message =
        assertThrows(InvalidInputException.class, () -> of(curve).along(route)).getMessage();
    assertTrue(message.contains(name), message);
  }
}
