package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrateCommandTest {
  private static Cli integrate(String words) {
    return Cli.run(("integrate " + words).split(" "));
  }

  @Test
  void statusIsTwoOnlyIfNoSheetHasAValue() {
    JsonNode some = integrate("--format json --of 1/(y+1) --along 1/4,4 y^2-x").json();
    assertTrue(some.at("/integrals/0/value").isNull());
    assertTrue(some.at("/integrals/0/error").asText().contains("pole"));
    assertEquals("0.5", some.at("/integrals/1/through/y/re").asText());
    assertTrue(some.at("/integrals/1/value/re").asText().startsWith("1.6137056388801093811"));

    Cli none = integrate("--format json --of 1/x --along 0,1 y^2-x");
    assertEquals(2, none.status());
    assertEquals(2, Cli.parse(none.out()).findValues("error").size());
    assertTrue(none.err().contains("diverges"), none.err());
  }

  @Test
  void printedPointNamesItsSheet() {
    String request = "--format json --of y --along 0,I,near(2) x^3+y^3-3*x*y";
    for (JsonNode sheet : integrate(request).json().get("integrals")) {
      String through = number(sheet.at("/through/x")) + "," + number(sheet.at("/through/y"));
      JsonNode alone = integrate(request + " --through " + through).json();
      assertEquals(
          sheet.at("/value/re").asDouble(), alone.at("/integrals/0/value/re").asDouble(), 1e-14);
    }
  }

  @Test
  void integrandMayUseTheGeneratorAndTheCurvesNames() {
    // With w = sqrt(a z) and a^3 = 2, the integral of a^(5/2) w dz from 0 to 9 is 36.
    JsonNode result =
        integrate(
                "--format json --field a^3-2@1.26 --vars z,w --of a^2*sqrt(a)*w --along 0,9 --through 1,1 w^2-a*z")
            .json();
    assertEquals("36", result.at("/integrals/0/value/re").asText());
  }

  @Test
  void textShowsTheBoundOfAnIntegralThatMayBeZero() {
    String text = integrate("--of y --circle 0 1 y^2-x-3").text();
    assertTrue(text.matches("(?s).*\\|integral\\| <= [0-9.]+e-1[3-9][0-9] \\(it may.*"), text);
    assertFalse(text.contains("integral = 0"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1.41421356 | use near(1.41421356)",
        "-1.4142,0 | use near(-1.4142)",
        "0,1.4 |",
        "0,sqrt(2) |",
        "0,near(1.41421356) |",
        "0,near(1.4)-1e-9 |",
        "0,1.41421356,1 |"
      })
  void onlyAnEndThatIsARoundedCriticalPointGetsANote(String path, String advice) {
    Cli run = integrate("--of y --digits 5 --along " + path + " y^2+x^2-2");
    assertEquals(0, run.status());
    assertTrue(advice == null ? run.err().isEmpty() : run.err().contains(advice), run.err());
  }

  @Test
  void batchGivesAValueOrAnErrorForEachCurve() {
    byte[] curves = "y^2-x\ny-x\n".getBytes(StandardCharsets.UTF_8);
    String[] words = "batch integrate --of 1/y --along 0,4 --through 4,2 --file -".split(" ");
    List<JsonNode> lines = Cli.runWithInput(curves, words).text().lines().map(Cli::parse).toList();
    assertEquals("4", lines.get(0).at("/integrals/0/value/re").asText());
    assertEquals(2, lines.get(1).get("status").asInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--along 0,1 | give --of",
        "--of y | give --along or --circle",
        "--of y --along 0,1 --circle 0 1 | cannot be used together",
        "--of y --along I,infinity | needs a direction",
        "--of y --along 0,0 | never leaves its first point",
        "--of y --circle 0 -1 | real and positive",
        "--of y --along 1,2 --through 1 | an x and a y",
        "--of y --along 1,2 --through 1,infinity | must be finite",
        "--of z --along 1,2 | unknown name z"
      })
  void refusalNamesItsCause(String words, String cause) {
    integrate(words + " y^2-x").assertRefused(2, cause);
  }

  private static String number(JsonNode ball) {
    return ball.get("re").asText() + "+(" + ball.get("im").asText() + ")*I";
  }
}
