package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchLabelsTest {
  /** A file, and for each of its curves the label and the polynomial, or "error". */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      value = {
        "3\ty^2-x⏎4.\ty-x => 3: y^2 - x & 4: y - x",
        "3\t-y^2+x⏎A\t-y^2+x => 3: -y^2 + x & A: -y^2 + x",
        "k=2\ty^2-x⏎X_0(11)\ty-x\t0 => k=2: y^2 - x & X_0(11): y - x",
        "y^2-x\tparabola => parabola: y^2 - x",
        "3,y^2-x⏎cusp-1;y-x⏎11.a1 | y+x => 3: y^2 - x & cusp-1: y - x & 11.a1: y + x",
        "\"a, b\",\"y^2-x\",,⏎,,⏎\"\" => a, b: y^2 - x",
        "\"y^2-x\"⏎'y-x',⏎“y+x”⏎\"# a comment\" => y^2 - x & y - x & y + x",
        ",0⏎0,2*y^2-x⏎1,\"Eq(y, x)\" => 0: 2*y^2 - x & 1: y - x",
        "sep=;⏎n;Name;Curve;dual⏎7;line;y-x;y^2+x => line: y - x",
        "curve,genus⏎y^2-x-1,0 => y^2 - x - 1",
        "```csv⏎Plane curves⏎id,curve⏎1,y-x⏎``` => error & 1: y - x",
        "id,curve⏎1,y-1,5*x => error",
        "1,5*y-x⏎2,y-x => 1: 5*y - x & 2: y - x",
        "1,5*y-x⏎y-1,5⏎y^2-x, y-1 => error & error & error",
        "y^2-x\ty^3-x => error",
        "y^2\t-\tx⏎y\t-x⏎y^2\t= x\t# a, b => y^2 - x & y - x & y^2 - x",
        "y^2 - 2\\,x;⏎f(x,y) = y-x⏎(x, y) |--> y+x => y^2 - 2*x & y - x & y + x",
        "1. y^2-x⏎# a comment⏎2. y-x⏎3. -y+x⏎5. y+x => 1: y^2 - x & 2: y - x & 3: -y + x & 5: y + x",
        "(1) y^2-x⏎(2) y-x => 1: y^2 - x & 2: y - x",
        "0  y^2-x⏎1  y-x⏎2  y+x⏎2 y-x => 0: y^2 - x & 1: y - x & 2: y + x & error",
        "7) y-x⏎9: y+x⏎[1] \"y^2-x\" => 7: y - x & 9: y + x & 1: y^2 - x",
        "2. x^2 + y⏎3. x^2 + y⏎4. x^2 + y => y + 2*x^2 & y + 3*x^2 & y + 4*x^2",
        "1. x + y⏎2. x + y⏎5. x + y => y + x & y + 2*x & y + 5*x",
        "1. - y⏎2. - y⏎3. - y => -y + 1 & -y + 2 & -y + 3",
        "1 + y⏎2 + y⏎3 + y => y + 1 & y + 2 & y + 3"
      })
  void findsTheCurveAndItsLabel(String file, String expected) {
    assertEquals(expected, read(file));
  }

  @Test
  void aMatrixKeepsItsEntries() {
    assertEquals(
        "a: y^2 - x & y^2 - x & y^2 - x & 4: y^2 - x",
        read("a\t[[0,x],[1,0]]⏎0,x;1,0⏎0 x; 1 0⏎4,\"0,x;1,0\"", "--matrix"));
  }

  @Test
  void aShardSeesTheWholeList() {
    assertEquals("2: y - x", read("1. y+x⏎2. y-x⏎3. y^2-x", "--shard=2/3"));
  }

  @Test
  void aRunWithLabelsIsResumed(@TempDir Path folder) throws IOException {
    Path curves = Files.writeString(folder.resolve("in"), "id\tcurve\na\ty^^\nb\ty^2-x\n");
    Path results = folder.resolve("out");
    String[] words = {"batch", "genus", "--file=" + curves, "--output=" + results, "--retry"};
    Cli.run(words).text();
    List<String> whole = Files.readAllLines(results);
    assertEquals("a", Cli.parse(whole.get(0)).get("label").asText());
    Files.write(results, whole.subList(0, 1));
    Cli.run(words).text();
    assertEquals(whole, Files.readAllLines(results));
  }

  private static String read(String file, String... options) {
    String[] words =
        Stream.concat(Stream.of("batch", "genus", "--file=-"), Stream.of(options))
            .toArray(String[]::new);
    return Cli.runWithInput(file.replace('⏎', '\n').getBytes(StandardCharsets.UTF_8), words)
        .text()
        .lines()
        .map(line -> described(Cli.parse(line)))
        .collect(Collectors.joining(" & "));
  }

  private static String described(JsonNode line) {
    String label = line.has("label") ? line.get("label").asText() + ": " : "";
    return line.has("error") ? "error" : label + line.get("curve").asText();
  }
}
