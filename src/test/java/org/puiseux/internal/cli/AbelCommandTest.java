package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbelCommandTest {
  private static final String CURVE = "y^2-x^3-17";

  @Test
  void placeThatIsFarFromTheCurveGetsANoteAndIsListed() {
    String divisor = "2*[4,100]-2*[infinity,infinity]";
    Cli run = Cli.run("abel", "--format", "json", "--divisor", divisor, CURVE);
    assertTrue(run.err().contains("[4,100] is far from the curve"), run.err());
    assertTrue(run.err().contains("[4,#2], where y = 9"), run.err());
    JsonNode places = run.json().get("places");
    assertEquals(2, places.size());
    assertEquals(2, places.at("/0/factor").asInt());
    assertEquals("4", places.at("/0/x/re").asText());
    assertEquals("9", places.at("/0/y/re").asText());
    assertEquals(2, places.at("/0/cycle").asInt());
    assertEquals(-2, places.at("/1/factor").asInt());
    assertEquals("infinity", places.at("/1/x").asText());
    assertEquals("infinity", places.at("/1/y").asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[4,-9]", "[0,4.1]", "[near(-2.6),0]", "[4,#1]"})
  void exactOrRoundedYGetsNoNote(String place) {
    Cli run = Cli.run("abel", "--digits", "1", "--divisor", place + "-[infinity,infinity]", CURVE);
    assertEquals(0, run.status());
    assertEquals("", run.err());
  }

  @Test
  void textShowsThePlacesEvenInGenusZero() {
    String text = Cli.run("abel", "--divisor", "[4,2]-[9,#1]", "y^2-x").text();
    assertTrue(
        text.contains("+1 at x = 4, y = 2 (cycle 2)\n  -1 at x = 9, y = -3 (cycle 1)"), text);
  }
}
