package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.internal.cli.Cli;
import org.puiseux.model.PlanePoint;

/** Checks the polylines of {@code --paths} as they are printed. */
class MonodromyPathsTest {
  static Stream<Arguments> curves() {
    Random random = new Random(5);
    int[][] dense = new int[5][3];
    for (int[] row : dense) {
      Arrays.setAll(row, unused -> 1 + random.nextInt(9) - 10 * random.nextInt(2));
    }
    int[][] inLine = {{0, -4, 0, 5, 0, -1}, {-3}, {}, {1}};
    return Stream.of(
        Arguments.of(new int[][] {{0, -1}, {-1}, {}, {}, {}, {1}}, ""),
        Arguments.of(new int[][] {{0, -1}, {-1}, {}, {}, {}, {1}}, "0"),
        Arguments.of(new int[][] {{0, -1}, {}, {}, {}, {1}}, "1/3+I"),
        Arguments.of(new int[][] {{-1}, {}, {}, {}, {}, {0, 0, 0, 2}, {0, 0, 1}}, "sqrt(2)"),
        Arguments.of(new int[][] {{0, 0, 0, 0, 0, 0, 0, 1}, {}, {0, 0, 0, -2}, {}, {1}}, ""),
        Arguments.of(inLine, "0"),
        Arguments.of(dense, ""),
        Arguments.of(dense, "0.1-0.2*I"));
  }

  @ParameterizedTest
  @MethodSource("curves")
  void naiveTrackingGivesTheSamePermutations(int[][] coefficients, String base) {
    NaiveTracker tracker = new NaiveTracker(coefficients);
    JsonNode result = paths(tracker.curve(), base);
    List<Complex> fibre = numbers(result.get("base").get("fiber"));
    for (JsonNode loop : result.get("loops")) {
      List<Integer> images = new ArrayList<>();
      loop.get("permutation").forEach(image -> images.add(image.asInt()));
      assertEquals(
          tracker.follow(fibre, numbers(loop.get("path"))), images, "about " + loop.get("x"));
    }
    assertWindings(result);
  }

  @ParameterizedTest
  @CsvSource({
    "y^2-2, ''",
    "y^2-x, 1e-300",
    "y^2-(x-5-7*I), ''",
    "y^2-x*(x^2-1e-80)*(x-1)*((x-1)^2+1e-80), ''",
    "y^2-x*(x^2-1e-80)*(x-1)*((x-1)^2+1e-80), 1+1e-41",
    "y^2-(x-1e-200)*(x-2e-200)*(x-1)*(x-1e200*I)*(x+1e400), ''",
    "y^2-(x^3-x)*(x^3+x-I)*(x^4+4), 1/2",
    "y^2-x*(x-1)*(x-2)*(x-3)*(x-4)*(x-5), 2.5",
    "y^2-x*(x^6-1), ''",
    "y^2-(x^2+1)*(x^2+4)*x, 7"
  })
  void eachPathWindsAboutItsOwnPointAlone(String curve, String base) {
    assertWindings(paths(curve, base));
  }

  private static JsonNode paths(String curve, String base) {
    List<String> words = new ArrayList<>(List.of("monodromy", "--paths", "--format", "json"));
    words.addAll(base.isEmpty() ? List.of(curve) : List.of("--base", base, curve));
    return Cli.run(words.toArray(new String[0])).json();
  }

  private static void assertWindings(JsonNode result) {
    JsonNode loops = result.get("loops");
    int last = loops.size() - 1;
    for (int own = 0; own <= last; own++) {
      JsonNode path = loops.get(own).get("path");
      assertEquals(point(result.get("base").get("x")), point(path.get(0)));
      assertEquals(path.get(0), path.get(path.size() - 1));
      for (int other = 0; other < last; other++) {
        int expected = own == last ? -1 : own == other ? 1 : 0;
        assertEquals(expected, winding(path, point(loops.get(other).get("x"))), own + ", " + other);
      }
    }
    assertEquals("infinity", loops.get(last).get("x").asText());
  }

  /** Counts, exactly, how the path crosses the ray to the right of a point. */
  private static int winding(JsonNode path, PlanePoint centre) {
    int winding = 0;
    for (int k = 1; k < path.size(); k++) {
      PlanePoint a = minus(point(path.get(k - 1)), centre);
      PlanePoint b = minus(point(path.get(k)), centre);
      int side = a.re().multiply(b.im()).compareTo(a.im().multiply(b.re()));
      int along = a.re().multiply(b.re()).add(a.im().multiply(b.im())).signum();
      assertTrue(side != 0 || along > 0, "the path meets " + centre);
      int rise = Boolean.compare(b.im().signum() > 0, a.im().signum() > 0);
      winding += rise == side ? rise : 0;
    }
    return winding;
  }

  private static PlanePoint minus(PlanePoint a, PlanePoint b) {
    return new PlanePoint(a.re().subtract(b.re()), a.im().subtract(b.im()));
  }

  private static PlanePoint point(JsonNode node) {
    return new PlanePoint(
        new BigDecimal(node.get("re").asText()), new BigDecimal(node.get("im").asText()));
  }

  private static List<Complex> numbers(JsonNode nodes) {
    List<Complex> numbers = new ArrayList<>();
    nodes.forEach(
        node -> numbers.add(new Complex(node.get("re").asDouble(), node.get("im").asDouble())));
    return numbers;
  }
}
