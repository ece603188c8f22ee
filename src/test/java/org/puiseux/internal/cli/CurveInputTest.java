package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

class CurveInputTest {
  @TempDir private Path folder;

  @Test
  void matrixComesFromAnArgumentOrAFile() throws IOException {
    String matrix = "{{x, 1}, {1, -x}}";
    String file = Files.writeString(folder.resolve("m.txt"), matrix).toString();
    for (Cli run :
        List.of(
            Cli.run("genus", "--format=json", "--matrix", matrix),
            Cli.run("genus", "--format=json", "--matrix", file),
            Cli.run("genus", "--format=json", "--matrix", "--file", file),
            Cli.run("batch", "genus", "--file", file, "--matrix"))) {
      assertEquals("y^2 - x^2 - 1", run.json().get("curve").asText());
    }
    Cli.run("genus", "--matrix", matrix, "y-x").assertRefused(2, "give only one");
    Cli.run("genus", "--matrix", file, "--output", file).assertRefused(2, "replace the input");
  }

  @Test
  void notesAreThoseOfTheCurveThatTheCommandTakes() {
    JsonNode series = Cli.run("expand", "--format=json", "x*(y^2-x)").json();
    assertEquals("y^2 - x", series.get("curve").asText());
    assertTrue(series.get("notes").get(0).asText().startsWith("removed the factor x"));
    JsonNode points = Cli.run("singularities", "--format=json", "--at=0", "x*(y^2-x)").json();
    assertEquals("x*y^2 - x^2", points.get("curve").asText());
    assertFalse(points.has("notes"));
    assertEquals("[]", points.at("/singularities/0/branches/1/series_characteristic").toString());
    assertTrue(Cli.run("report", "x*(y^2-x)").text().contains("<dt>components</dt><dd>2</dd>"));
  }

  @Test
  void theHeaderOfAPointFileIsReadBeforeAnythingIsPrinted() {
    String[] words = {"eval", "--format=json", "--points", "-", "y-x"};
    JsonNode result =
        Cli.runWithInput("x,weight\n1,2\n".getBytes(StandardCharsets.UTF_8), words).json();
    assertTrue(result.get("notes").get(0).asText().contains("taking the column x as the point"));
    Cli.runWithInput("r,theta\n1,2\n".getBytes(StandardCharsets.UTF_8), words)
        .assertRefused(2, "theta");
  }

  @Test
  void batchKeepsNotesAndDoesNotSkipAnErrorValue() {
    byte[] curves = "w^2 - z\n#DIV/0!\n".getBytes(StandardCharsets.UTF_8);
    List<String> lines =
        Cli.runWithInput(curves, "batch", "genus", "--file", "-").out().lines().toList();
    assertTrue(Cli.parse(lines.get(0)).get("notes").get(0).asText().contains("--vars w,z"));
    assertTrue(Cli.parse(lines.get(1)).get("error").asText().contains("spreadsheet"));
  }

  @ParameterizedTest
  @CsvSource({"--format, tex, latex", "--terms, 5, --order", "--precision, 50, --digits"})
  void anotherProgramsWordIsNamed(String option, String value, String ours) {
    Cli.run("expand", option, value, "y^2-x").assertRefused(2, "did you mean " + ours + "?");
  }

  @Test
  void textInAJsonFileGetsANote() {
    String file = folder.resolve("x.json").toString();
    assertTrue(Cli.run("genus", "--output", file, "y^2-x").err().contains("--format json"));
    assertEquals("", Cli.run("genus", "--output", file, "--format=json", "y^2-x").err());
  }

  @Test
  void roundedCoefficientsGetANoteOnlyNearACriticalPoint() {
    String rounded = "y^2 - 2*1.4142135623730951*y + 2 - x";
    assertTrue(Cli.run("expand", "--at=0", rounded).err().contains("sqrt(2)"));
    assertTrue(Cli.run("expand", rounded + "^2").err().contains("sqrt(2)"));
    assertEquals("", Cli.run("expand", "--at=1", rounded).err());
    assertEquals("", Cli.run("expand", "--at=0", "y^2 - x - 1/10^16").err());
  }
}
