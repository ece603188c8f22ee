package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.internal.cli.AccuracyCommandTest.json;
import static org.puiseux.internal.cli.AccuracyCommandTest.rows;
import static org.puiseux.internal.cli.AccuracyCommandTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The experiments flatter no method, and a reader can check them. */
class AccuracyFairnessTest {
  private static final String MIGNOTTE = "--family mignotte --precisions 16 --parameter ";

  /** The side from (0, 1) to (3, 0) has no root 0, however much its constant term has cancelled. */
  @Test
  void aSmallRootIsKeptWhereTheTreeRulesOutZero() {
    JsonNode summary = json(MIGNOTTE + "28 --near 0.1000001 --methods guided,svd").get("summary");
    assertEquals(2, summary.size());
    for (JsonNode row : summary) {
      assertEquals(0, row.get("failed").asInt());
      assertEquals(1.5, row.get("correct").asDouble(), 1, row::toString);
    }
  }

  /** At x = I + h, the constant term -x^2 - 1 keeps its imaginary part -2 h, however small. */
  @Test
  void eachPartOfANumberHasItsOwnExponent() {
    String request = "--approach --at I --precisions 16 --methods direct,companion y^2-x^2-1";
    for (JsonNode row : json(request).get("summary")) {
      assertTrue(
          row.get("correct").asDouble() > (row.get("decade").asInt() < 18 ? 8 : 15), row::toString);
    }
  }

  /** NumPy 1.24 keeps the small root of both curves down to h = 10^-30. */
  @ParameterizedTest
  @CsvSource({"--at 0 y^2-y+x, 15", "--at I y^3-y+x^2+1, 8"})
  void theCompanionMatrixKeepsWhatNumPyKeeps(String request, int digits) {
    for (JsonNode row : json("--approach --methods companion " + request).get("summary")) {
      assertEquals(0, row.get("failed").asInt());
      assertTrue(
          row.get("decade").asInt() > 30 || row.get("correct").asDouble() > digits, row::toString);
    }
  }

  @Test
  void aCubeRootOfATinyNumberCostsNoMethodADigit() {
    for (JsonNode row : json("--precisions 16 y^3-x/10^90").get("summary")) {
      assertTrue(row.get("correct").asDouble() > 15.5, row::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json"})
  void formatsThatShowConditionNumbersHaveThem(String format) {
    String request = "--at 1 --methods guided y^2-(x-1)*(x-1-1/10^9) --format " + format;
    assertTrue(run(request).text().matches("(?s).*[ ,:]9\\.60?\\b.*"));
  }

  @Test
  void digitsThatLeavePointsOutAreMarked() {
    String request = "--precisions 16 --methods certified y^2-(x-1)*(x-1-1/10^40)*x";
    JsonNode row = json(request).get("summary").get(0);
    assertEquals(2, row.get("refused").asInt());
    assertEquals(0, row.get("overall_correct").asDouble(-1));
    assertEquals(row.get("correct").asDouble() / 2, row.get("mean_correct").asDouble(), 0.5);
    assertTrue(run(request).text().contains("*" + row.get("correct").asText()));
  }

  /** Two close points are taken for one: y^3 = c (x - x0)^2 still has one cycle of three. */
  @Test
  void aSeriesThatStartsAtTheWrongPowerHasAWrongTree() {
    JsonNode result = json(MIGNOTTE + "32 --near 0.1000001 --methods guided,unguided");
    JsonNode row = rows(result.get("summary"), "unguided").get(0);
    assertEquals(1, row.get("wrong_tree").asInt());
    assertEquals(0, row.get("wrong_ramification").asInt());
    assertEquals(0, rows(result.get("summary"), "guided").get(0).get("wrong_tree").asInt());
    assertEquals("wrong_tree", rows(result.get("runs"), "unguided").get(0).get("outcome").asText());
  }

  /** Rounding 1 + h changes sqrt(h) by the rounding error over h: a digit for each decade. */
  @Test
  void offsetsHaveFullLengthAndTheOutputSaysWhoGetsThem() {
    JsonNode result = json("--approach --at 1 --methods direct,companion y^2-x+1");
    for (JsonNode row : result.get("summary")) {
      double expected = Math.max(0, row.get("precision").asInt() - row.get("decade").asInt());
      assertEquals(expected, row.get("correct").asDouble(), 1.6, row::toString);
    }
    assertEquals(1, rows(result.get("fits"), "direct").get(0).get("slope").asDouble(), 0.05);
    assertTrue(result.at("/given/direct").asText().contains("x0 + h"));
    assertEquals("0.01", result.at("/measurements/0/offset").asText());
  }

  @Test
  void nothingIsLostWhereTheSheetsMeetAtTheOrigin() {
    for (JsonNode row : json("--approach --at 0 --methods direct y^2-x").get("summary")) {
      assertEquals(32, row.get("correct").asDouble(), 1);
    }
  }

  @Test
  void aLossThatBendsGetsNoLine() {
    String request = "--family tower --parameter 1..5 --precisions 16 --methods guided";
    assertEquals(0, json(request).get("fits").size());
  }

  /** For y^2 = (x - 1)(x - 1 - d), the terms add up to 4 at x = 1, and the slope there is d. */
  @Test
  void theConditionNumberIsThatOfTheRoot() {
    JsonNode runs =
        json("--at 1 --precisions 32 --methods guided y^2-(x-1)*(x-1-1/10^9)").get("runs");
    assertEquals(Math.log10(4e9), runs.get(0).get("log_condition").asDouble(), 0.01);
    assertEquals(Math.log10(4e9), runs.get(0).get("log_resultant_condition").asDouble(), 0.01);
    assertEquals(9, runs.get(0).get("lost").asDouble(), 1.5);
    assertTrue(json("--at 0 y^2-x^3").at("/runs/0/log_condition").isNull());
  }

  /** The roots 1 to 15 of Wilkinson's polynomial have condition numbers up to about 10^10. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-I"})
  void theCompanionMatrixLosesWhatTheResultantCosts(String shift) {
    String product =
        IntStream.rangeClosed(1, 15)
            .mapToObj(k -> "(x-" + k + shift + ")")
            .collect(Collectors.joining("*"));
    JsonNode result = json("--methods companion y^2-" + product);
    assertEquals(15, result.get("runs").size());
    for (JsonNode run : result.get("runs")) {
      assertTrue(
          run.get("lost").asDouble() < run.get("log_resultant_condition").asDouble() + 2.5,
          run::toString);
    }
    assertEquals(7, result.at("/summary/0/correct").asDouble(), 2.5);
  }

  @Test
  void quartilesAreThoseOfTheSamples() {
    JsonNode result =
        json("--family dense --parameter 3 --samples 5 --precisions 16 --methods svd");
    double[] digits =
        result
            .get("summary")
            .valueStream()
            .mapToDouble(row -> row.get("overall_correct").asDouble())
            .sorted()
            .toArray();
    assertArrayEquals(
        digits,
        Stream.of("min", "lower_quartile", "median", "upper_quartile", "max")
            .mapToDouble(key -> result.at("/quartiles/0/" + key).asDouble())
            .toArray());
    assertEquals(5, Set.copyOf(result.get("curves").findValuesAsText("curve")).size());
  }

  @Test
  void secondsComeOnlyOnRequest() {
    assertTrue(json("--time --at 0 y^2-x").at("/summary/0/seconds").isNumber());
    assertFalse(run("--format json --at 0 y^2-x").text().contains("seconds"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--precisions 16,40 --methods certified,guided,svd,unguided,companion x*y^3-y+x^2/3",
        "--precisions 16 y^2-(x-1)*(x-1-1/10^40)*x",
        "--approach --near 1.4 (y-1)^3-x^2+2"
      })
  void anotherProgramRecountsTheSummary(String request, @TempDir Path folder) {
    String script = Path.of("scripts", "recount-digits").toAbsolutePath().toString();
    List<String> lines =
        External.run(folder, run("--format csv " + request).text(), "python3", script)
            .text()
            .lines()
            .toList();
    List<String> names = List.of(lines.get(0).split(","));
    JsonNode summary = json(request).get("summary");
    assertEquals(summary.size(), lines.size() - 1);
    for (int n = 0; n < summary.size(); n++) {
      String[] cells = lines.get(n + 1).split(",", -1);
      assertEquals(summary.get(n).get("method").asText(), cells[0]);
      for (int c = 1; c < cells.length; c++) {
        double recounted = cells[c].isEmpty() ? -1 : Double.parseDouble(cells[c]);
        assertEquals(
            summary.get(n).path(names.get(c)).asDouble(-1), recounted, 0.06, lines.get(n + 1));
      }
    }
  }
}
