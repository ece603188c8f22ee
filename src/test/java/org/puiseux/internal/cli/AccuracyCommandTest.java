package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** {@code accuracy}, on curves whose loss of digits follows from their conditioning. */
class AccuracyCommandTest {
  /**
   * Two branch points lie a^(-n/2 - 1) apart, so p'(x0) cancels by log10(a)/2 digits for each n.
   */
  @Test
  void mignotteCoversLoseWhatTheirSeparationCosts() {
    JsonNode result =
        json(
            "--family mignotte --constant 100 --parameter 4..16:4 --precisions 50 --methods"
                + " certified,guided,unguided");
    assertEquals(4, result.get("curves").size());
    assertEquals(3, result.get("fits").size());
    for (JsonNode fit : result.get("fits")) {
      assertEquals("parameter", fit.get("variable").asText());
      assertEquals(1, fit.get("slope").asDouble(), 0.15, fit.toString());
    }
  }

  @Test
  void pointsMayBeNamedInXWhateverTheVariable() {
    String rest = "^2-2 --precisions 16 --methods certified w^2-z^2+2";
    assertEquals(json("--at-root z" + rest), json("--at-root x" + rest));
  }

  /** With y = 1 + h^(1/e), an error u in x moves y by u h^(1/e - 1), and at most by u^(1/e). */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void directRootsKeepOneEthOfTheDigitsAndSeriesKeepAll(int e) {
    JsonNode result = json("--approach --near 1.4 --precisions 48 (y-1)^" + e + "-x^2+2");
    JsonNode summary = result.get("summary");
    assertEquals(48.0 / e, summary.get(summary.size() - 1).get("correct").asDouble(), 1);
    for (JsonNode row : rows(summary, "series")) {
      assertEquals(48, row.get("correct").asDouble(), 2, row.toString());
    }
    assertEquals(0, rows(result.get("fits"), "series").get(0).get("slope").asDouble(), 0.02);
    assertEquals(
        1 - 1.0 / e, rows(result.get("fits"), "direct").get(0).get("slope").asDouble(), 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*y^2-y+1", "y*(y-x^30)*(y^2-x)", "y", "x^3*y^2-x-1"})
  void seriesKeepTheirDigitsAtZerosPolesAndInfinity(String curve) {
    List<JsonNode> rows =
        rows(json("--approach --precisions 20 " + curve).get("summary"), "series");
    assertEquals(17, rows.size());
    for (JsonNode row : rows) {
      assertEquals(0, row.get("refused").asInt());
      assertTrue(row.get("correct").asDouble() > 15, row.toString());
    }
  }

  /** Above 1, y^2 = (x - 1)(x - 1 - 10^-13) passes for a node unless 13 digits may cancel. */
  @Test
  void aThresholdTakesCloseBranchPointsForANode() {
    String strict = "--at 1 --methods unguided y^2-(x-1)*(x-1-1/10^13) --precisions 16,32";
    String request = strict + " --threshold 3/4";
    String report = "unguided, 16 digits, x = 1: (1 1) in place of (2)";
    assertTrue(run(request).text().contains(report));
    assertFalse(run(request).text().contains("unguided, 32 digits"));
    assertFalse(run(strict).text().contains(report));
    assertTrue(run(request + " --format csv").text().contains("wrong_ramification,,,,,,,2,1 1,"));
  }

  /** Taken for y^3 = (x - 1)^2, the curve has one cycle still, which parts at a later term. */
  @Test
  void theOrderAskedForDoesNotMakeARamificationWrong() {
    String request = "--at 1 --singular --threshold 3/4 --methods unguided --precisions 16";
    JsonNode row = json(request + " y^3-(x-1)*(x-1-1/10^14)").get("summary").get(0);
    assertEquals(0, row.get("wrong_ramification").asInt() + row.get("failed").asInt());
    assertEquals(0, row.get("correct").asDouble(-1));
  }

  @Test
  void doublesOverflowAndTheProofRefuses() {
    JsonNode huge = json("--at 0 --precisions 16 y^2-10^400*x-x^2").get("summary");
    assertEquals(1, rows(huge, "svd").get(0).get("failed").asInt());
    assertEquals(16, rows(huge, "guided").get(0).get("correct").asDouble(), 2);
    JsonNode close = json("--at 1 --precisions 16,64 y^2-(x-1)*(x-1-1/10^40)").get("summary");
    assertEquals(1, rows(close, "certified").get(0).get("refused").asInt());
    assertEquals(0, rows(close, "certified").get(1).get("refused").asInt());
  }

  @Test
  void csvHasEachCoefficient() {
    String csv =
        run("--at 0 --order 4 --methods guided --precisions 20 --format csv y*(1-x)-1").text();
    StringBuilder expected =
        new StringBuilder(
            "method,precision,point,outcome,cycle,ramification,k,correct,proved,overstatement,"
                + "expected,found,computed_re,computed_im,computed_rad,reference_re,reference_im,log_condition\n");
    for (int k = 0; k < 4; k++) {
      expected.append("guided,20,0,answered,1,1,").append(k).append(",20.00,,,,,1,0,,1,0,\n");
    }
    assertEquals(expected.toString(), csv);
  }

  @Test
  void theSeedDecidesAndTheThreadsDoNot() {
    String request = "--family dense --parameter 3 --precisions 16 --format json";
    String bytes = run(request + " --seed 5 --threads 1").text();
    assertEquals(bytes, run(request + " --seed 5 --threads 3").text());
    assertNotEquals(
        Cli.parse(bytes).get("measurements"),
        run(request + " --seed 6").json().get("measurements"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y^2-x^3-1/3",
        "--family tower --parameter 1,2",
        "--approach --at 0 y^2-x",
        "--family dense --parameter 2,3 --samples 3 --precisions 16 --time",
        "--at 1 --methods certified --precisions 16 y^2-(x-1)*(x-1-1/10^40)"
      })
  void plotsAreWellFormed(String request) throws Exception {
    String svg = run("--format svg " + request).text();
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals("svg", picture.getDocumentElement().getTagName());
    assertTrue(picture.getDocumentElement().getTextContent().contains("working digits"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | give either a curve | --precisions 16",
        "2 | give either a curve | --family tower y^2-x",
        "2 | mignotte, tower, dense | --family towers",
        "2 | need --family | --parameter 3 y^2-x",
        "2 | cannot be used together | --family tower --vars u,v",
        "2 | at least 3 | --family mignotte --parameter 2",
        "3 | at most 6 | --family tower --parameter 7",
        "2 | whole number | --family dense --constant 1/2",
        "2 | positive | --family tower --constant 0",
        "2 | rising range | --precisions 32..16 y^2-x",
        "2 | whole number | --precisions 16,,32 y^2-x",
        "3 | at most 1000 values | --precisions 8..2000000000 y^2-x",
        "2 | at least 8 digits | --precisions 4 y^2-x",
        "3 | at most 2000 digits | --precisions 5000 y^2-x",
        "2 | between 0 and 1 | --threshold 2 y^2-x",
        "2 | needs --family dense | --samples 3 y^2-x",
        "2 | between 1 and | --samples 0 --family dense",
        "2 | there is none | --methods companion y-x",
        "2 | series, direct | --approach --methods svd y^2-x",
        "2 | cannot be used together | --approach --order 5 y^2-x"
      })
  void badRequestsAreRefused(int status, String words, String request) {
    run(request).assertRefused(status, words);
  }

  static Cli run(String request) {
    return Cli.run(("accuracy " + request).split(" "));
  }

  static JsonNode json(String request) {
    return run("--format json " + request).json();
  }

  static List<JsonNode> rows(JsonNode table, String method) {
    return table.valueStream().filter(row -> row.get("method").asText().equals(method)).toList();
  }
}
