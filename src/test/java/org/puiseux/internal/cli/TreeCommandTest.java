package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeCommandTest {
  private static final String EXAMPLE_27 = "(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)";
  private static final String MIXED = "(y^3-(x^2-2))*((y-10)^2-(x^2-3)^2)";

  private static JsonNode groups(String... words) {
    Stream<String> all = Stream.concat(Stream.of("tree", "--format", "json"), Stream.of(words));
    return Cli.run(all.toArray(String[]::new)).json().get("groups");
  }

  private static String labels(JsonNode edge) {
    List<String> labels = new ArrayList<>();
    edge.get("roots").forEach(root -> labels.add("(" + root.get("k") + "," + root.get("f") + ")"));
    return String.join("", labels);
  }

  @Test
  void example27IsFigure3() {
    String expected =
        """
        above x = 0
          polygon [(0,0) (7,0)]
            side [(0,0) (7,0)]: partition (7)
              (k,f) = (7,1): polygon [(0,5) (4,1) (7,0)]
                side [(0,5) (4,1)]: partition (2 1^2)
                  (k,f) = (2,1): polygon [(0,1) (2,0)]
                    side [(0,1) (2,0)]: partition (1)
                      (k,f) = (1,1): leaf
                  (k,f) = (1,2): leaf
                side [(4,1) (7,0)]: partition (1)
                  (k,f) = (1,1): leaf
        """;
    String text = Cli.run("tree", "--rational", "--at", "0", EXAMPLE_27).text();
    assertEquals(expected, text.substring(text.indexOf("above")));
    assertTrue(Cli.run("tree", "--at", "0", EXAMPLE_27).text().contains("k = 1, 2 times: leaf"));
  }

  @Test
  void example27SplitsOverItsResidueField() {
    JsonNode groups = groups("--rational", "--at", "0", "--field", "a^2-2@1.4", EXAMPLE_27);
    assertEquals("(2,1)(1,1)(1,1)", labels(groups.at("/0/tree/edges/0/roots/0/child/edges/0")));
  }

  /** Above roots of high degree, primes prove that the simple roots are conjugate, or cannot. */
  @ParameterizedTest
  @CsvSource({
    "y^3-x*y-1, '(1,3)'",
    "(y^2-x)*(y^3-x*y-1), '(1,2)(1,3)'",
    "y^2-x^7-x, '(1,2)'",
    "y^2-(x+1), '(1,1)(1,1)'",
    "y^4-10*y^2+x^6-x, '(1,4)'"
  })
  void rationalTreeAboveRootsOfHighDegree(String curve, String expected) {
    JsonNode groups = groups("--rational", "--at-root", "x^6-x-1", curve);
    assertEquals(expected, labels(groups.at("/0/tree/edges/0")));
    assertEquals(6, groups.at("/0/count").asInt());
  }

  @Test
  void mixedRootsAreNamedByBalls() {
    JsonNode groups = groups("--at-root", "(x^2-2)*(x^2-3)*(x-5)", MIXED);
    Map<String, Double> places = new TreeMap<>();
    for (JsonNode group : groups) {
      JsonNode first = group.at("/places/0");
      JsonNode x = first.get("balls").isEmpty() ? first.get("exact") : first.at("/balls/1/re");
      places.put(group.at("/tree/edges/0/partition").toString(), x.asDouble());
    }
    assertEquals(
        Map.of("[3,1,1]", Math.sqrt(2), "[2,1,1,1]", Math.sqrt(3), "[1,1,1,1,1]", 5.0), places);
  }

  @Test
  void onePointAmongItsConjugates() {
    for (JsonNode groups :
        List.of(groups("--rational", "--near", "1.4", MIXED), groups("--at", "sqrt(2)", MIXED))) {
      assertEquals("x^2 - 2", groups.at("/0/places/0/polynomial").asText());
      assertEquals(Math.sqrt(2), groups.at("/0/places/0/balls/0/re").asDouble());
      assertEquals("[3,1,1]", groups.at("/0/tree/edges/0/partition").toString());
    }
    JsonNode node = groups("--near", "1.7", MIXED);
    assertEquals("[2,1,1,1]", node.at("/0/tree/edges/0/partition").toString());
  }

  @Test
  void dotHasANodeForEachPolygonAndPartition() {
    String dot = Cli.run("tree", "--format", "dot", "--at", "0", EXAMPLE_27).text();
    assertEquals(7, dot.lines().filter(line -> line.contains("shape=box")).count());
    assertEquals(4, dot.lines().filter(line -> line.contains("shape=oval")).count());
    assertEquals(10, dot.lines().filter(line -> line.contains(" -> ")).count());
  }

  @Test
  void deepTreeIsWritten() {
    String text = Cli.run("tree", "--at", "0", "y^2-x^2001").text();
    assertEquals(1000, text.lines().filter(line -> line.endsWith("[(0,2) (2,0)]")).count());
  }
}
