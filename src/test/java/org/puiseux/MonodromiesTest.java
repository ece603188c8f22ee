package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;
import org.puiseux.model.Permutation;
import org.puiseux.model.PlanePoint;
import org.puiseux.model.Value;

class MonodromiesTest {
  private static String name(Monodromy monodromy) {
    return monodromy.group().name().map(Object::toString).orElse("none");
  }

  private static List<Integer> cycleType(Permutation permutation) {
    return permutation.cycles().stream().map(List::size).sorted(Comparator.reverseOrder()).toList();
  }

  @ParameterizedTest
  @MethodSource("org.puiseux.Cases#files")
  void referenceCases(Path file) throws IOException {
    JsonNode reference = Cases.read(file);
    Monodromy monodromy = Monodromies.of(Cases.curve(reference));
    assertEquals(reference.get("points").size(), monodromy.loops().size());
    for (JsonNode point : reference.get("points")) {
      List<Integer> expected = new ArrayList<>();
      point.get("branches").forEach(branch -> expected.add(branch.get("ramification").asInt()));
      expected.sort(Comparator.reverseOrder());
      assertEquals(List.of(expected), cycleTypesAt(monodromy, point.get("x")));
    }
    assertTrue(
        monodromy.loops().stream()
            .map(Monodromy.Loop::permutation)
            .reduce(Permutation::andThen)
            .orElseThrow()
            .isIdentity());
    assertAgrees(reference.path("group_order"), monodromy.group().order());
    assertAgrees(reference.path("components"), monodromy.group().orbits().size());
    assertAgrees(reference.path("genus"), monodromy.genera().get(0));
  }

  private static List<List<Integer>> cycleTypesAt(Monodromy monodromy, JsonNode x) {
    Predicate<Value> matches = value -> value instanceof Infinity;
    if (x.isObject()) {
      Ball near =
          Series.near(
              new BigDecimal(x.get("re").asText()), new BigDecimal(x.get("im").asText()), 55);
      matches = value -> value instanceof Ball ball && ball.overlaps(near);
    }
    List<List<Integer>> types = new ArrayList<>();
    for (Monodromy.Loop loop : monodromy.loops()) {
      if (matches.test(loop.x())) {
        types.add(cycleType(loop.permutation()));
      }
    }
    return types;
  }

  /** A reference value is absent where the program that made it gave no answer. */
  private static void assertAgrees(JsonNode expected, Number actual) {
    if (!expected.isMissingNode() && !expected.isNull()) {
      assertEquals(expected.asText(), actual.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "y-x, C1, 1",
    "y^2-x, C2, 2",
    "y^7-x, C7, 7",
    "y^60-x, C60, 60",
    "16*y^5-20*y^3+5*y-x, D5, 10",
    "128*y^8-256*y^6+160*y^4-32*y^2+1-x, D8, 16",
    "y^3-y-x, S3, 6",
    "y^12-y-x, S12, 479001600",
    "y^3*(6*y^2-15*y+10)-x, A5, 60",
    "y^7-56*y^6+609*y^5+1190*y^4+6356*y^3+4536*y^2-6804*y-5832-x*y^3*(y+1), none, 168"
  })
  void knownGroups(String curve, String name, long order) {
    Monodromy monodromy = Monodromies.of(Curve.parse(curve));
    assertEquals(BigInteger.valueOf(order), monodromy.group().order());
    assertEquals(name, name(monodromy));
    assertEquals(List.of(0), monodromy.genera());
  }

  @Test
  void aHighDegreeInX() {
    assertEquals(List.of(49), Monodromies.of(Curve.parse("y^2-x^100+1")).genera());
  }

  /** Invertible changes of x and y keep the group of y^4 - y - x, and the genus. */
  @ParameterizedTest
  @CsvSource({
    "1e200*x, 1e-200*y",
    "1e-200*x, 1e200*y",
    "1e40*(x-sqrt(2)), y",
    "x, 1e40*(y-x^2)",
    "x-1e30, (x^2-3)*y",
    "x, (y-x^3)/(x^2-2)^5"
  })
  void changesOfVariablesKeepTheGroup(String x, String y) {
    Monodromy monodromy = Monodromies.of(Curve.parse("(" + y + ")^4-(" + y + ")-(" + x + ")"));
    assertEquals("S4", name(monodromy));
    assertEquals(List.of(0), monodromy.genera());
  }

  @Test
  void eachComponentHasItsOwnGenus() {
    Monodromy monodromy = Monodromies.of(Curve.parse("(y^2-x^5+1)*(y^3-x^3-2)*(y-7)"));
    Map<Integer, Integer> genusBySize = new HashMap<>();
    for (int k = 0; k < monodromy.genera().size(); k++) {
      genusBySize.put(monodromy.group().orbits().get(k).size(), monodromy.genera().get(k));
    }
    assertEquals(Map.of(1, 0, 2, 2, 3, 1), genusBySize);
    assertEquals("C6", name(monodromy));
  }

  @Test
  void theResultIsTheSameForAnyThreadsAndTheLoopsForAnyDigits() {
    Curve curve = Curve.parse("(y^3-x)*((y-1)^2-x)*(y-2-x^2)+x^2*y^5");
    Monodromy one = Monodromies.of(curve, Options.defaults().withThreads(1));
    assertEquals(one, Monodromies.of(curve, Options.defaults().withThreads(3)));
    for (Options options :
        List.of(
            Options.defaults().withDigits(1),
            Options.defaults().withDigits(100),
            Options.defaults().withArithmetic(ArithmeticKind.APFLOAT))) {
      assertEquals(
          one.loops().stream().map(Monodromy.Loop::permutation).toList(),
          Monodromies.of(curve, options).loops().stream()
              .map(Monodromy.Loop::permutation)
              .toList());
    }
  }

  @Test
  void theTreeIsMinimal() {
    Monodromy monodromy =
        Monodromies.of(Curve.parse("y^2-x*(x-3)*(x-3-4*I)*(x-10)"), "-1", Options.defaults());
    double length = 0;
    for (Monodromy.Edge edge : monodromy.tree()) {
      length +=
          Math.hypot(
              edge.to().re().subtract(edge.from().re()).doubleValue(),
              edge.to().im().subtract(edge.from().im()).doubleValue());
    }
    assertEquals(1 + 3 + 4 + 7, length, 1e-12);
  }

  /** The sheets are x^2 +- x^3 sqrt(x / (1 - x)), which part at the exponent 7/2. */
  @Test
  void theLocalOrderAndPointsSeparateTheSheets() {
    LocalMonodromy origin =
        Monodromies.local(Curve.parse("(1-x)*(y-x^2)^2-x^7"), Options.defaults()).get(0);
    assertEquals(List.of(2), origin.cycleType());
    assertEquals(1, origin.radius().orElseThrow().doubleValue(), 1e-5);
    assertEquals(5, origin.order());
    assertEquals(List.of(-1, 1), origin.connections().stream().map(x -> x.re().signum()).toList());
    for (PlanePoint point : origin.connections()) {
      double x = point.re().doubleValue();
      double exact = 1 / Math.sqrt(1 - x);
      assertTrue(Math.abs(exact - (1 + x / 2)) < exact / 8, "at " + x);
    }
  }

  @Test
  void permutationsComposeFromLeftToRightAndAreChecked() {
    Permutation swap = new Permutation(List.of(2, 1, 3));
    assertEquals("(1,3,2)", swap.andThen(new Permutation(List.of(1, 3, 2))).toString());
    assertEquals("()", swap.andThen(swap).toString());
    assertThrows(InvalidInputException.class, () -> new Permutation(List.of(1, 1)));
    assertThrows(InvalidInputException.class, () -> swap.apply(0));
  }

  /** The sheets agree to 50 digits, and are those of the plain curve, scaled and shifted. */
  @Test
  void aShiftAndAScaleOfYChangeOnlyTheFibre() {
    Monodromy plain = Monodromies.of(Curve.parse("y^7-7*y^2+3*y-x"));
    String y = "((y-10^20*(x+50))*10^30)";
    Monodromy moved = Monodromies.of(Curve.parse("y^7-7*y^2+3*y-x".replace("y", y)));
    assertEquals(plain.loops(), moved.loops());
    BigDecimal centre = plain.base().re().add(BigDecimal.valueOf(50)).scaleByPowerOfTen(20);
    for (int k = 0; k < 7; k++) {
      Ball expected = plain.fiber().get(k);
      Ball value = moved.fiber().get(k);
      assertTrue(
          expected.overlaps(
              new Ball(
                  value.re().subtract(centre).scaleByPowerOfTen(30),
                  value.im().scaleByPowerOfTen(30),
                  value.rad().scaleByPowerOfTen(30))));
      assertTrue(value.rad().doubleValue() < 1e-31);
    }
  }
}
