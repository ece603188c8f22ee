package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.internal.cli.Cli;
import org.puiseux.model.Genus;
import org.puiseux.model.Listener;
import org.puiseux.model.PolygonTree;

class UncheckedTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1);

  @ParameterizedTest
  @MethodSource("org.puiseux.Cases#files")
  void treesAndGenusAreThoseOfTheReferences(Path file) throws IOException {
    JsonNode reference = Cases.read(file);
    Curve curve = Cases.curve(reference);
    Map<PolygonTree, Integer> expected = new HashMap<>();
    for (JsonNode point : reference.get("points")) {
      expected.merge(Cases.tree(point.get("tree")), 1, Integer::sum);
    }
    Map<PolygonTree, Integer> found = new HashMap<>();
    Unchecked.trees(curve, 1e-6, OPTIONS).value().forEach(g -> found.put(g.tree(), g.count()));
    assertEquals(expected, found);
    if (reference.hasNonNull("components")) {
      Genus genus = Unchecked.genus(curve, 1e-30, OPTIONS).value();
      assertEquals(reference.get("components").asInt(), genus.components());
      assertEquals(reference.path("genus").asInt(-1), genus.genus().orElse(-1));
    }
  }

  @Test
  void theResultSaysThatItIsNotProved() {
    JsonNode genus =
        Cli.run("genus", "--unchecked", "--epsilon=1e-9", "--format=json", "x^3*y+y^3+x").json();
    assertEquals(3, genus.get("genus").asInt());
    assertFalse(genus.get("proved").asBoolean(true));
    assertEquals(1e-9, genus.get("epsilon").asDouble());
    String trees = Cli.run("tree", "--unchecked", "y^2-x^3+x").text();
    assertTrue(trees.contains("above 3 points\n"), trees);
    assertTrue(trees.endsWith("wrong with a chance below 1e-6\n"), trees);
    byte[] curves = "x*(y^2-x^5+1)\n".getBytes(StandardCharsets.UTF_8);
    JsonNode line = Cli.runWithInput(curves, "batch", "genus", "--unchecked", "--file=-").json();
    assertEquals(2, line.get("components").asInt());
    assertFalse(line.get("proved").asBoolean(true));
  }

  @ParameterizedTest
  @CsvSource({"1e-40, 5.5e-20, 1", "5.4e-20, 5.5e-20, 1", "5.5e-20, 5.5e-20, 0", "1e-19, 1e-19, 0"})
  void noChanceIsClaimedBelowThatOfOneSeed(double asked, double holds, int noteCount) {
    List<String> notes = new ArrayList<>();
    Options options =
        OPTIONS.withListener(
            new Listener() {
              @Override
              public void note(String message) {
                notes.add(message);
              }
            });
    Curve curve = Curve.parse("y^2-x^3+x");
    assertEquals(holds, Unchecked.genus(curve, asked, options).epsilon());
    assertEquals(noteCount, notes.size());
    assertEquals(holds, Unchecked.trees(curve, asked, options).epsilon());
    Cli run = Cli.run("genus", "--unchecked", "--epsilon=" + asked, "--format=json", "y^2-x^3+x");
    assertEquals(holds, run.json().get("epsilon").asDouble());
    assertEquals(noteCount == 1, run.err().contains("raised to 5.5e-20"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "--at=0, name the points",
    "--near=1, name the points",
    "--rational, --rational",
    "--format=svg, svg",
    "--prime=7, --prime",
    "--strategy=las-vegas, --strategy",
    "--epsilon=0, epsilon"
  })
  void whatOnePrimeCannotDoIsRefused(String option, String words) {
    Cli.run("tree", "--unchecked", option, "y^2-x").assertRefused(2, words);
  }
}
