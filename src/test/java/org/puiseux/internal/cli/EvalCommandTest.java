package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
  private static Cli eval(String words) {
    return evalWith("", words);
  }

  private static Cli evalWith(String input, String words) {
    return Cli.runWithInput(input.getBytes(StandardCharsets.UTF_8), ("eval " + words).split(" "));
  }

  private static List<String> parts(JsonNode result, String part) {
    return result.get("values").findValuesAsText(part);
  }

  private static String saved(String words) {
    return Cli.run(("expand --format json " + words).split(" ")).text();
  }

  @Test
  void textNamesSeriesAndMultiplicities() {
    assertEquals(
        """
        x*y^2 - y + 1 = 0

        x = 0.25  (series at 0.25)
          y[1] = 2  (cycle 1, conjugate 0, multiplicity 2)
          y[2] = 2  (cycle 1, conjugate 1, multiplicity 2)

        x = 0  (series at 0)
          y[1] = 1  (cycle 1, conjugate 0)
          y[2] = infinity  (cycle 2, conjugate 0)

        x = 0.5
          y[1] = 1 - i
          y[2] = 1 + i
        """,
        eval("--x 1/4 --x 0 --x 0.5 x*y^2-y+1").text());
  }

  @Test
  void jsonKeepsTheOrderOfPointsAndOffsets() {
    JsonNode results =
        eval("--format json --at 1 --x 5 --offset 1e-300 --x=-3 y^2-x+1").json().get("results");
    assertEquals(List.of("2", "-2"), parts(results.get(0), "re"));
    assertEquals(List.of("1e-150", "-1e-150"), parts(results.get(1), "re"));
    assertEquals("1e-300", results.at("/1/offset/re").asText());
    assertEquals("1", results.at("/1/point/re").asText());
    assertEquals(1, results.at("/1/series/1/conjugate").asInt());
    assertEquals(List.of("2", "-2"), parts(results.get(2), "im"));
  }

  @Test
  void csvHasOneRowForEachPoint() {
    assertEquals(
        """
        x_re,x_im,x_rad,y1_re,y1_im,y1_rad,point_re,point_im,point_rad,y1_cycle,y1_conjugate,line
        0,0,0,inf,0,0,0,0,0,1,0,2
        inf,0,0,0,0,0,inf,0,0,1,0,3
        """,
        evalWith("x\n0\noo\n", "--points - --format csv x*y-1").text());
  }

  @Test
  void badRowIsNamedAndTheOthersAreAnswered() {
    Cli run = evalWith("4\nfour\n9\n", "--points - --format json y^2-x");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("line 2"), run.err());
    JsonNode json = Cli.parse(run.out());
    assertEquals(List.of("1", "3"), json.get("results").findValuesAsText("line"));
    assertEquals(List.of("3", "-3"), parts(json.at("/results/1"), "re"));
    assertEquals(2, json.at("/errors/0/line").asInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--branch 2", "--branch 1:1", "--start -1.9"})
  void chosenSheetIsFollowedRoundTheLoop(String choice) {
    JsonNode results =
        eval("--format json --along 4,4i,-4,-4i,4 " + choice + " y^2-x").json().get("results");
    assertEquals(List.of("-2"), parts(results.get(0), "re"));
    assertEquals(List.of("-2"), parts(results.get(2), "im"));
    assertEquals(List.of("2"), parts(results.get(4), "re"));
    assertEquals(2, results.at("/4/sheet").asInt());
  }

  @Test
  void polylineFromAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a,b.csv"), "re,im\n4,0\n0,4\n-4,0\n");
    assertEquals(
        eval("--along 4,4i,-4 y^2-x").text(),
        Cli.run("eval", "--along", file.toString(), "y^2-x").text());
    evalWith("4\nfour\n9\n", "--along - y^2-x").assertRefused(2, "line 2");
    assertEquals(
        eval("--along near(1),4,5,inf --through 4,2 y^2-x").text(),
        evalWith("near(1)\n4\n5\ninf\n", "--along - --through 4,2 y^2-x").text());
  }

  @Test
  void pathFromEdgeToEdgeNamesItsPlaces() {
    String request = "--segment -2 2 5 --through 0,-I y^2-x*y+1 --format ";
    JsonNode results = eval(request + "json").json().get("results");
    assertEquals(List.of("-1"), parts(results.get(2), "im"));
    assertEquals("[-2,#1]", results.at("/0/places/0").asText());
    assertEquals("[2,#1]", results.at("/4/places/0").asText());
    List<String> rows = eval(request + "csv").text().lines().toList();
    assertEquals(6, rows.size());
    assertEquals("2,0,0,1,0,0,2,0,0,1,1", rows.get(5));
    evalWith("", "--segment -2 2 5 y^2-x*y+1").assertRefused(2, "--through");
  }

  @Test
  void startMayBeBesideAPoleOfAnotherSheet() {
    JsonNode results =
        eval("--format json --along 0,3/16 --start 1 x*y^2-y+1").json().get("results");
    assertEquals(List.of("1"), parts(results.get(0), "re"));
    assertTrue(parts(results.get(1), "re").get(0).startsWith("1.33333"));
  }

  @Test
  void threadsDoNotChangeTheBytes() {
    String words = " --circle 0.1 0.4 530 --digits 12 --format csv y^3-y-x";
    assertEquals(eval("--threads 1" + words).text(), eval("--threads 3" + words).text());
  }

  @Test
  void savedSeriesAnswerWhereTheySuffice() {
    String file = saved("--digits 40 --order 12 y^2-x^2+2");
    for (String points :
        List.of(
            "--x 1.4142", "--near 1.4 --offset 1e-300", "--at sqrt(2) --x 1.41421", "--x 1e5")) {
      Cli run = evalWith(file, "--from - --digits 20 --format json " + points);
      assertEquals("", run.err());
      JsonNode direct = eval("--digits 20 --format json y^2-x^2+2 " + points).json();
      assertEquals(direct.at("/results/0/series"), run.json().at("/results/0/series"));
      assertEquals(parts(direct.at("/results/0"), "re"), parts(run.json().at("/results/0"), "re"));
      assertEquals(parts(direct.at("/results/0"), "im"), parts(run.json().at("/results/0"), "im"));
    }
  }

  @Test
  void savedSeriesThatFallShortAreComputedAgain() {
    String points = "--x 1.5 --x 0 --x sqrt(2)";
    Cli run = evalWith(saved("y^2-x^2+2"), "--from - " + points);
    assertEquals(eval(points + " y^2-x^2+2").text(), run.text());
    assertEquals(1, run.err().lines().filter(line -> line.contains("saved series")).count());
  }

  @Test
  void savedSeriesOfAnotherCurveAreRefused() {
    String file = saved("--at 0 y^2-x").replace("y^2 - x", "y^2 - 4*x");
    evalWith(file, "--from - --x 1e-40").assertRefused(2, "do not solve");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y^2-x | needs points",
        "--offset 1 y^2-x | need a centre",
        "--x 1 --x nope y^2-x | nope",
        "--x 1 --segment 1 2 3 y^2-x | cannot be used together",
        "--segment -1 1 4 --format csv y^2-x | critical point 0,",
        "--segment 1 2 1 y^2-x | at least 2 points",
        "--segment 1 oo 3 y^2-x | must be finite",
        "--circle 0 -1 4 y^2-x | real and positive",
        "--x 1 --branch 3 y^2-x | from 1 to 2",
        "--x 1 --branch 2:0 y^2-x | they have 1:0, 1:1",
        "--x 0.5 --branch 1:0 x*y^2-y+1 | do not come from series",
        "--segment 1 2 2 --start I y^2-x | equally near",
        "--x 1 --start 1 y^2-x | needs a path",
        "--points missing.csv --format csv y^2-x | missing.csv",
        "--points - --file - | only once",
        "--from - --x 1 y^2-x | its own curve",
        "--near 1 y-x | no finite critical point"
      })
  void refusals(String words, String cause) {
    eval(words).assertRefused(2, cause);
  }
}
