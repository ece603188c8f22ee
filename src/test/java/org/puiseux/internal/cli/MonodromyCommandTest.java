package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonodromyCommandTest {
  @Test
  void textOfACubeRoot() {
    assertEquals(
        """
        y^3 - x = 0

        base point x = -1
          sheet 1: y = -1
          sheet 2: y = 0.5 - 0.866i
          sheet 3: y = 0.5 + 0.866i

        loops, counter-clockwise; in this order their product is the identity
          x = 0: (1,2,3)
          x = infinity: (1,3,2)

        group: cyclic C3, of order 3
        orbit {1,2,3}: genus 0
        """,
        Cli.run("monodromy", "y^3-x").text().replaceAll("0\\.866\\d+", "0.866"));
  }

  @Test
  void jsonNamesTheGroupAndLeavesPathsOut() {
    JsonNode result = Cli.run("monodromy", "--format", "json", "--base", "0", "y^4-y-x").json();
    assertEquals("0", result.get("base").get("x").get("re").asText());
    assertEquals("S4", result.get("group_name").asText());
    assertEquals("symmetric", result.get("group_family").asText());
    assertEquals("[[1,2,3,4]]", result.get("orbits").toString());
    assertEquals("[0]", result.get("genera").toString());
    assertFalse(result.get("loops").get(0).has("path"));
  }

  @Test
  void localDataOfAPoleAndTwoBranchPoints() {
    JsonNode points =
        Cli.run("monodromy", "--local", "--format", "json", "x*y^2-y+1").json().get("points");
    assertEquals("[[1,1], [2], [2]]", points.findValues("cycle_type").toString());
    assertEquals(0.25, points.get(1).get("radius").asDouble(), 1e-5);
    assertEquals(2, points.get(0).get("connections").size());
    assertTrue(Cli.run("monodromy", "--local", "x*y^2-y+1").text().contains("cycle type: 1 1\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "0, x*y^2-y+1, is a critical point",
    "0.25, x*y^2-y+1, is a critical point",
    "-sqrt(2), y^2-x^2+2, is a critical point",
    "I, y^3-x^2-1, is a critical point",
    "infinity, y^2-x, must be finite"
  })
  void badBasePoints(String base, String curve, String words) {
    Cli.run("monodromy", "--base=" + base, curve).assertRefused(2, words);
  }

  @Test
  void aBasePointMayBeTheConjugateOfACriticalOne() {
    assertTrue(Cli.run("monodromy", "--base=-sqrt(2)", "y^2-x+sqrt(2)").text().contains("C2"));
  }

  @Test
  void optionsThatDoNotFit() {
    Cli.run("monodromy", "--local", "--paths", "y^2-x").assertRefused(2, "--paths");
    Cli.run("monodromy", "--local", "--format", "gap", "y^2-x").assertRefused(2, "text or json");
  }

  @Test
  void programsForGapAndSage() {
    assertTrue(
        Cli.run("monodromy", "--format", "gap", "y^2-x")
            .text()
            .endsWith(
                "loops := [\n"
                    + "  (1,2),  # x = 0\n"
                    + "  (1,2)  # x = infinity\n"
                    + "];;\n"
                    + "G := Group(loops);;\n"));
    assertTrue(
        Cli.run("monodromy", "--format", "sage", "y^2-x")
            .text()
            .contains("  S('(1,2)'),  # x = 0\n"));
  }

  @Test
  void thePictureHasEveryLoop() {
    String svg = Cli.run("monodromy", "--format", "svg", "y^2-x^3+x").text();
    assertEquals(3, svg.split("<title>loop ", -1).length - 1, svg);
  }
}
