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
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpandCommandTest {
  private static final String CATALAN = "x*y^2-y+1";

  /** Poles, complex points, a tower of cusps and a tiny coefficient. */
  private static final List<String> PASTED =
      List.of("x^2*y^3-3*y+x^2+I", "(y^2-x^3)^2-4*x^5*y-x^7", "y^2-x/10^8-1");

  @TempDir Path folder;

  @Test
  void textShowsTheCurveThenEachPoint() {
    // With t^2 = x - 1/4, y = 2/(1 - 2it).
    String text = Cli.run("expand", "--at", "1/4", "--order", "3/2", CATALAN).text();
    assertEquals(
        """
        x*y^2 - y + 1 = 0

        x = 0.25  (radius R)
          y = 2 + 4i*t - 8*t^2 + O(t^3),  t^2 = x - 0.25
        """,
        text.replaceFirst("radius 0\\.2[45]\\d*", "radius R"));
  }

  @Test
  void textKeepsTheNamesOfTheVariables() {
    assertEquals(
        """
        w^2 - t^3 = 0

        t = 0  (radius infinity)
          w = s^3 + O(s^4),  s^2 = t

        t = infinity  (radius infinity)
          w = s^(-3) + O(s^4),  s^2 = 1/t
        """,
        Cli.run("expand", "--vars", "t,w", "--order", "2", "-t^3+w^2").text());
  }

  @Test
  void jsonHasTheHeaderAndTheCatalanNumbers() {
    JsonNode json = Cli.run("expand", "--at=0", "--order=6", "--format=json", "--", CATALAN).json();
    assertEquals(1, json.get("schema").asInt());
    assertEquals("x*y^2 - y + 1", json.get("curve").asText());
    assertEquals(2, json.get("degree_y").asInt());
    assertEquals(0.25, json.at("/points/0/radius").asDouble(), 0.01);
    assertEquals(
        List.of("1", "1", "2", "5", "14", "42"),
        json.at("/points/0/branches/0/terms").findValuesAsText("re"));
  }

  @Test
  void bytesDoNotDependOnThreadsOrLocale() {
    String[] words = {"expand", "--format=json", "--threads=1", "y^4-3*x*y^2+x^4+y-2"};
    String expected = Cli.run(words).text();
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      words[2] = "--threads=5";
      assertEquals(expected, Cli.run(words).text());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/commands.md", "docs/json.md"})
  void theManualShowsTheRealOutput(String page) throws IOException {
    List<MatchResult> sessions =
        Pattern.compile("(?s)```\n\\$ puiseux (.*?)\n(.*?)```")
            .matcher(Files.readString(Path.of(page)))
            .results()
            .toList();
    assertFalse(sessions.isEmpty());
    for (MatchResult session : sessions) {
      String[] words = Rehearsal.words(session.group(1)).toArray(String[]::new);
      assertEquals(session.group(2), Cli.run(words).text());
    }
  }

  @Test
  void readsFilesAndStandardInput() throws IOException {
    byte[] bytes = "# Catalan\r\nx*y^2\r\n - y + 1\r\n".getBytes(StandardCharsets.UTF_16);
    Path file = Files.write(folder.resolve("a curve.txt"), bytes);
    String expected = Cli.run("expand", CATALAN).text();
    assertEquals(expected, Cli.run("expand", "--file", file.toString()).text());
    assertEquals(expected, Cli.runWithInput(bytes, "expand", "--file", "-").text());
  }

  @Test
  void notesGoToStandardError() {
    Cli run = Cli.run("expand", "--format=json", "--squarefree", "(y^2-x)^2");
    assertEquals(2, run.json().get("degree_y").asInt());
    assertTrue(run.err().startsWith("note: "), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "latex | y &= t^{-1} + O(t), & t^{2} &= x_{1} + 0.1 \\, i",
        "maple | [-0.1*I + t^2, t^(-1) + O(t)]",
        "mathematica | {-0.1`33*I + t^2, t^(-1) + O[t]}"
      })
  void writesForOtherSystems(String format, String line) {
    String text =
        Cli.run(
                "expand",
                "--format=" + format,
                "--vars=x1,y",
                "--at=-I/10",
                "--order=1/2",
                "(x1+I/10)*y^2-1")
            .text();
    assertTrue(text.contains(line), text);
  }

  @Test
  void gpFindsThatTheSeriesSolveTheCurve() {
    StringBuilder script = new StringBuilder();
    for (String curve : PASTED) {
      script.append(Cli.run("expand", "--format=gp", "--order=4", curve).text());
      script.append("r = [substvec(" + curve + ", [x, y], b) | b <- branches];\n");
      script.append("print(#r > 1 && normlp([Vec(s + 0) | s <- r, s != 0]) < 1e-20)\n");
    }
    Cli gp = External.run(folder, script.toString(), "gp", "-q", "-f");
    assertEquals("1\n".repeat(PASTED.size()), gp.text(), gp.err());
  }

  @Test
  void sageFindsThatTheSeriesSolveTheCurve() throws IOException {
    StringBuilder script = new StringBuilder();
    for (String curve : PASTED) {
      script.append(Cli.run("expand", "--format=sage", "--order=4", curve).text());
      script.append("r = [" + curve.replace("I", "CF.gen()") + " for x, y in branches]\n");
      script.append("print(len(r) > 1 and all(abs(c) < 1e-20 for s in r for c in s.list()))\n");
    }
    Path file = Files.writeString(folder.resolve("check.sage"), script);
    Cli sage = External.run(folder, "", "sage", file.toString());
    assertEquals("True\n".repeat(PASTED.size()), sage.text(), sage.err());
  }
}
