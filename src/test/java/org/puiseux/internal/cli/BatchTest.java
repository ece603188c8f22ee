package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final String CURVES =
      "# a sweep\r\n"
          + "y^5-x^5+x*y+1\r\n\r\n"
          + "y^2+*x\r\n"
          + " -x+y² \r\n"
          + "x*(y^2-x^3)\r\n"
          + "(x+1)^99999999-y\r\n"
          + "y-x";

  @TempDir Path folder;
  private Path output;

  @BeforeEach
  void nameTheOutput() {
    output = folder.resolve("out.jsonl");
  }

  @Test
  void givesOneLineForEachCurveInOrder() {
    Cli run = batch("--threads=4");
    List<JsonNode> lines = run.text().lines().map(Cli::parse).toList();
    assertEquals(
        List.of(2, 4, 5, 6, 7, 8), lines.stream().map(line -> line.get("line").asInt()).toList());
    assertEquals(
        List.of(0, 2, 0, 0, 3, 0),
        lines.stream().map(line -> line.path("status").asInt()).toList());
    assertTrue(lines.get(1).get("error").asText().contains("^"));
    JsonNode alone = Cli.run("expand", "--order=1", "--format=json", "y^2-x").json();
    assertEquals(alone.get("points"), lines.get(2).get("points"));
    assertTrue(run.err().contains("note: line 6: "), run.err());
    assertTrue(run.err().contains("2 of 6 curves"), run.err());
    assertEquals(run, batch("--threads=1"));
  }

  @Test
  void aTimedOutCurveDoesNotStopTheRun() {
    byte[] curves = "y^5-y-x\ny\n".getBytes(StandardCharsets.UTF_8);
    String[] words = {"batch", "expand", "--file=-", "--at=0", "--order=30000", "--timeout=1e-3"};
    List<String> lines = Cli.runWithInput(curves, words).text().lines().toList();
    assertEquals(2, lines.size());
    assertTrue(Cli.parse(lines.get(0)).get("error").asText().contains("--timeout"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void shardsCoverEveryCurveOnce(int first) {
    List<String> lines = new ArrayList<>();
    for (int i = first; i < first + 4; i++) {
      lines.addAll(batch("--shard", i + "/4").text().lines().toList());
    }
    lines.sort(Comparator.naturalOrder());
    assertEquals(batch().text().lines().toList(), lines);
  }

  @Test
  void resumesFromWhereverARunWasKilled() throws IOException {
    byte[] whole = batch().text().getBytes(StandardCharsets.UTF_8);
    int firstEnd = batch().text().indexOf('\n');
    for (int cut : new int[] {0, 5, firstEnd, firstEnd + 1, firstEnd + 30, whole.length}) {
      Files.write(output, Arrays.copyOf(whole, cut));
      batch("--resume", "--output", output.toString()).text();
      assertArrayEquals(whole, Files.readAllBytes(output), "cut at " + cut);
    }
  }

  @Test
  void resumingKeepsTheAnswersThatAreThere() throws IOException {
    String marked = batch().text().replaceFirst("\"digits\"", "\"mark\":0,\"digits\"");
    Files.writeString(output, marked.substring(0, marked.length() - 9));
    batch("--resume", "--output", output.toString()).text();
    assertEquals(marked, Files.readString(output));
  }

  @Test
  void refusesToResumeAnotherRun() throws IOException {
    for (String other :
        List.of(batch("--digits=9").text(), batch("--shard=1/2").text(), "my notes", "a\nb\n")) {
      Files.writeString(output, other);
      batch("--resume", "--output", output.toString()).assertRefused(2, "not from this run");
      assertEquals(other, Files.readString(output));
    }
  }

  @Test
  void anOlderFileStaysUntilTheNewOneIsWhole() throws IOException {
    Files.writeString(output, "old\n");
    byte[] broken = (CURVES + "\n\0").getBytes(StandardCharsets.UTF_8);
    Cli.runWithInput(broken, "batch", "expand", "--order=1", "--file=-", "--output=" + output)
        .assertRefused(2, "not a text file");
    assertEquals("old\n", Files.readString(output));
    assertTrue(batch("--resume", "--output=" + output).err().contains("resuming after 6"));
    assertEquals(batch().text(), Files.readString(output));
    assertEquals(Set.of("out.jsonl"), EndingTest.names(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "batch | needs a command",
        "batch expnad --file - | did you mean expand?",
        "batch batch --file - | cannot run batch",
        "batch expand y-x | --file",
        "batch expand --file - --digits 0 | at least 1",
        "batch expand --file - --format text | can be json",
        "batch expand --file - --shard 5/4 | from 1 to N",
        "batch expand --file - --shard 3 | I/N",
        "batch expand --file - --resume | needs --output"
      })
  void refusesBadUsageOnce(String commandLine, String words) {
    Cli.run(commandLine.split(" ")).assertRefused(2, words);
  }

  private static Cli batch(String... options) {
    Stream<String> words = Stream.of("batch", "expand", "--order=1", "--file=-");
    return Cli.runWithInput(
        CURVES.getBytes(StandardCharsets.UTF_8),
        Stream.concat(words, Stream.of(options)).toArray(String[]::new));
  }

  @Test
  void retryRunsOnlyTheErrorsAgain(@TempDir Path place) throws IOException {
    Path curves =
        Files.writeString(place.resolve("curves"), "y^2-x\ny^2-x^3-1\ny^^\ny^2-x^5-1\ny-x\n");
    Path results = place.resolve("results");
    String[] words = {"batch", "genus", "--file=" + curves, "--output=" + results, "--resume"};
    Cli.run(words).text();
    List<String> right = Files.readAllLines(results);
    // The second curve has timed out, the fourth is marked, and the last is still to come.
    String late =
        right
            .get(1)
            .replaceFirst(
                ",\"curve\".*", ",\"curve\":\"y^2-x^3-1\",\"error\":\"late\",\"status\":3}");
    String marked = right.get(3).replace("\"genus\":2", "\"genus\":77");
    Files.write(results, List.of(right.get(0), late, right.get(2), marked));
    assertTrue(Cli.run(words).err().contains("after 4 curves: 2 kept lines are errors; --retry"));
    assertEquals(late, Files.readAllLines(results).get(1));
    words[4] = "--retry";
    Cli.run(words).text();
    assertEquals(
        List.of(right.get(0), right.get(1), right.get(2), marked, right.get(4)),
        Files.readAllLines(results));
  }
}
