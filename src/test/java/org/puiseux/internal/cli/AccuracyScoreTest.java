package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.Cases;

/** {@code accuracy --score}, which also holds the reference against those of other programs. */
class AccuracyScoreTest {
  private static final String CATALAN = "x*y^2-y+1";

  /**
   * The series of these cases are from SageMath and Arb, and the values from PARI, to 60 digits.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "catalan",
        "mignotte",
        "mixed-siblings",
        "over-cubic-field",
        "paper-intro",
        "poles-four"
      })
  void theReferenceAgreesWithOtherPrograms(String name) throws IOException {
    JsonNode known = Cases.named(name);
    JsonNode series = score(known.toString(), "--precisions=60").json().at("/summary/0");
    assertEquals(known.get("points").size(), series.get("points").asInt());
    assertTrue(series.get("overall_correct").asDouble() > 57, series::toString);

    StringBuilder table = new StringBuilder("x_re,x_im,y_re,y_im\n");
    assertEquals("0.37-1.21*I", known.at("/evaluations/0/x").asText());
    for (JsonNode y : known.at("/evaluations/0/values")) {
      table.append("0.37,-1.21," + y.get("re").asText() + "," + y.get("im").asText() + "\n");
    }
    String field =
        known.hasNonNull("field") ? "--field=" + known.get("field").asText() : "--squarefree";
    JsonNode values = score(table.toString(), field, known.get("curve").asText()).json();
    assertTrue(values.at("/summary/0/overall_correct").asDouble() > 57, values::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "expand --format=json --digits=20",
        "eval --format=json --digits=20 --x=0.3+I --x=0 --x=1/4",
        "eval --format=csv --digits=20 --x=0.3+I --x=0"
      })
  void ourOwnBallsHoldTheReference(String command) {
    String curve = "x*y^3-y+1";
    JsonNode row =
        score(Cli.run((command + " " + curve).split(" ")).text(), curve).json().at("/summary/0");
    assertTrue(row.get("overall_correct").asDouble() >= 20, row::toString);
    assertTrue(row.get("balls").asInt() > 0);
    assertEquals(row.get("balls"), row.get("contained"));
  }

  /** Above 1/4, y = 2 + 4i t - 8 t^2; here with t turned to -t, and an error in the last term. */
  @Test
  void aTableOfTermsIsMeasuredAtTheBestConjugate() {
    String table =
        "My series\n\nx;ramification;k;re;im;rad\n0,25;2;0;2;0;0\n0,25;2;1;0;-4;0\n0,25;2;2;-8,0008;0;1e-6\n";
    JsonNode result = score(table, CATALAN).json();
    assertEquals(
        List.of("16.0", "16.0", "4.0"), result.get("measurements").findValuesAsText("correct"));
    assertEquals(2, result.at("/summary/0/contained").asInt());
    assertEquals(-2.9, result.at("/summary/0/min_overstatement").asDouble());
  }

  @Test
  void aRoundedCriticalPointStandsForTheTrueOne() {
    String table = "x,ramification,k,re\n1.41421356,2,1,1.6817928\n";
    assertEquals(7.7, score(table, "y^2-x^2+2").json().at("/summary/0/correct").asDouble());
    JsonNode regular = score(table, "--at=1.41421356", "y^2-x^2+2").json();
    assertEquals(1, regular.at("/summary/0/wrong_ramification").asInt());
  }

  /**
   * Each row is a term of sqrt(x), or of sqrt(x - 1), at a regular point close to the branch point.
   */
  @ParameterizedTest
  @CsvSource({
    "y^2-x, 1e-7, 3.162277660168379e-4, 1581.138830084190",
    "y^2-x+1, 1.00000001, 1e-4, 5000"
  })
  void aTaylorSeriesCloseToACriticalPointIsMeasuredAtItsOwnPoint(
      String curve, String x, String value, String slope) {
    String table = "x,ramification,k,re\n" + x + ",1,0," + value + "\n" + x + ",1,1," + slope;
    JsonNode result = score(table, curve).json();
    assertEquals(Double.parseDouble(x), Double.parseDouble(result.at("/runs/0/point").asText()));
    assertTrue(result.at("/summary/0/correct").asDouble() > 15, result::toString);
  }

  /** A ramified series, and the two series of a node, at an x that is 0 but for rounding. */
  @ParameterizedTest
  @CsvSource({"y^2-x, 2", "y^2-x^2-x^3, 1"})
  void roundingNoiseStandsForTheCriticalPointZero(String curve, int ramification) {
    JsonNode result = score("x,ramification,k,re\n3e-17," + ramification + ",1,1\n", curve).json();
    assertEquals("0", result.at("/runs/0/point").asText());
    assertEquals(16, result.at("/summary/0/correct").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b/1,2 | no header with x",
        "x,y | no series and no finite values",
        "x,y/1,two | line 2",
        "x,y/1,2,3 | more cells",
        "x,y/1,2/1,3/1,4 | the curve only 2",
        "x,k,re/0,1,1 | no ramification",
        "x,e,k,re/0,1,1,1/0,1,1,2 | same power",
        "{\"points\": [{\"x\": \"infinity\"}]} | branches",
        "{\"points\": [ | cut short"
      })
  void badFilesAreRefused(String file, String words) {
    score(file.replace('/', '\n'), CATALAN).assertRefused(2, words);
  }

  private static Cli score(String file, String... more) {
    Stream<String> words =
        Stream.concat(Stream.of("accuracy", "--format=json", "--score=-"), Stream.of(more));
    return Cli.runWithInput(file.getBytes(StandardCharsets.UTF_8), words.toArray(String[]::new));
  }
}
