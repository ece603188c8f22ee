package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @TempDir Path folder;

  static Set<String> commands() {
    return Commands.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasExamplesThatRun(String name) throws IOException {
    String help = Cli.run(name, "--help").text();
    assertEquals(help, Cli.run("help", name).text());
    assertTrue(Cli.run("--help").text().contains("\n  " + name + " "));
    assertTrue(help.contains("Examples:\n  puiseux " + name + " "), help);
    Path curves = Files.writeString(folder.resolve("curves.txt"), "y^2-x\ny^2-x^3\n");
    for (String example : Commands.named(name).usage().examples()) {
      List<String> words = Rehearsal.words(example);
      words.replaceAll(word -> word.equals("curves.txt") ? curves.toString() : word);
      int output = words.indexOf("--output") + 1;
      if (output > 0) {
        words.set(output, folder.resolve(words.get(output)).toString());
      }
      byte[] requests = "{\"args\": [\"genus\", \"y\"]}".getBytes(StandardCharsets.UTF_8);
      String result = Cli.runWithInput(requests, words.toArray(String[]::new)).text();
      assertFalse((output > 0 ? Files.readString(Path.of(words.get(output))) : result).isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2 | exapnd y-x | did you mean expand?",
        "2 | y^2-x | start with one of expand",
        "2 | expand --digts 5 y-x | did you mean --digits?",
        "2 | expand -digits 5 y-x | did you mean --digits?",
        "2 | expand --frobnicate y-x | --help lists",
        "2 | tree --order 2 y-x | an option of expand, rational",
        "2 | expand --digits 40-10 y-x | whole number",
        "2 | expand --digits 2^-1 y-x | whole number",
        "2 | expand --order 2^(1/2) y-x | needs a number",
        "3 | prime --check 9^9^9^9 y-x | limit",
        "3 | prime --strategy monte-carlo --epsilon 1e-400 y-x | too small",
        "2 | batch eval --file - | eval needs points",
        "2 | batch eval --from a.json --x 1 --file - | its own curve",
        "2 | batch eval --points - --file - | name a file",
        "2 | batch accuracy --family dense --file - | either a curve",
        "2 | batch monodromy --paths --local --file - | cannot be used together",
        "2 | batch genus --field a^2-4@2 --file - | reducible",
        "2 | expand --format jsno y-x | did you mean json?",
        "2 | expand y-x --digits | --digits needs a value",
        "2 | expand --at --singular y-x | --at needs a value",
        "2 | expand --singular=yes y-x | takes no value",
        "2 | expand --at 0 --at 1 y-x | more than once",
        "2 | expand --at 0 --near 1 y-x | --at and --near cannot",
        "2 | expand --order 2 --singular y-x | cannot be used together",
        "2 | expand --digits many y-x | whole number",
        "2 | expand --digits 0 y-x | at least 1",
        "2 | expand --order 1/0 y-x | divides by zero",
        "2 | expand --order 1,5 y-x | needs a number",
        "2 | expand --timeout -1 y-x | positive",
        "2 | expand --seed 99999999999999999999 y-x | --seed",
        "2 | expand --epsilon 0.1 y-x | needs --strategy monte-carlo",
        "2 | expand --vars x y-x | two names",
        "2 | expand | no curve",
        "2 | expand y - x | put quotes",
        "2 | expand --file a.txt y-x | not both",
        "2 | expand --file no/such.txt | no/such.txt",
        "2 | expand --output no/such/file y-x | there is no folder",
        "2 | expand y^2+*x | ^",
        "3 | expand --digits 99999999999 y-x | limit of 100000",
        "3 | expand --max-precision 1e30 y-x | limit of 100000000",
        "3 | expand --threads 1e30 y-x | limit of 1024",
        "3 | expand --width 1e30 y-x | limit of 2147483647",
        "3 | asymptotics --check 1e30 y-x | --check 1e30 is past the limit of 100000",
        "3 | rational --mod 7^99999999999 y-x | limit of 200",
        "3 | accuracy --precisions 1e30 y^2-x | limit of 2000",
        "3 | expand --order 1e99999999 y-x | between -10000 and 10000",
        "3 | expand --max-precision 20 y^2-x^2+2 | precision"
      })
  void refusesWithTheCause(int status, String commandLine, String words) {
    Cli.run(commandLine.split(" ")).assertRefused(status, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "prime --check 2^61-1 | prime --check 2305843009213693951",
        "prime --strategy monte-carlo --epsilon 2**-10 | prime --strategy monte-carlo --epsilon"
            + " 1/1024",
        "eval --segment 1 2 1e1 | eval --segment 1 2 10",
        "eval --along [1,i,Sqrt[2]] | eval --along 1,i,sqrt(2)",
        "eval --along {1;i} | eval --along 1,i",
        "eval --along [1+i]/2,2*[1-i] | eval --along 0.5+0.5i,2-2i",
        "rational --mod 2^7-1 | rational --mod 127",
        "rational --mod (2^3-1)**2 | rational --mod 7^2"
      })
  void spellingsOfAValueAgree(String spelled, String plain) {
    assertEquals(
        Cli.run((plain + " y^2-3*x").split(" ")).text(),
        Cli.run((spelled + " y^2-3*x").split(" ")).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "genus --file",
        "eval y-x --points",
        "eval y-x --along",
        "eval --x 1 --from",
        "batch eval --file - --points"
      })
  void theOutputNeverReplacesAnInput(String start) throws IOException {
    Path file = Files.writeString(folder.resolve("input.txt"), "1\n2\n");
    List<String> words = new ArrayList<>(List.of(start.split(" ")));
    words.addAll(List.of(file.toString(), "--output", file.toString()));
    Cli.run(words.toArray(String[]::new)).assertRefused(2, "would replace the input");
    assertEquals("1\n2\n", Files.readString(file));
  }

  @Test
  void aFileInPlaceOfTheCurveIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("curve.txt"), "y^2-x");
    Cli.run("genus", file.toString()).assertRefused(2, "write --file");
  }

  @Test
  void noArgumentsGiveTheHelpAsAnError() {
    Cli.run().assertRefused(2, "Commands:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-x+y^2", "-x=-y^2", "-1*x + y^2"})
  void aLeadingMinusNeedsNoDashes(String curve) {
    JsonNode json = Cli.run("expand", "--at", "-1", curve, "--format", "json").json();
    assertEquals("y^2 - x", json.get("curve").asText());
    assertEquals("-1", json.at("/points/0/x/re").asText());
  }

  @Test
  void givesItsVersion() {
    assertTrue(Cli.run("--version").text().matches("puiseux \\S+\n"));
  }

  @ParameterizedTest
  @CsvSource({"exp, expand", "expand --ari, --arithmetic", "expand --format lat, latex"})
  void bashCompletes(String typed, String expected) {
    String script =
        Cli.run("completion").text()
            + "COMP_LINE='puiseux %s'; COMP_WORDS=($COMP_LINE)\n".formatted(typed)
            + "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_puiseux; echo ${COMPREPLY[@]}\n";
    assertEquals(expected + "\n", External.run(folder, script, "bash").text());
  }

  @Test
  void hintsNameOnlyOptionsOfTheCommand() {
    String genus =
        Failure.of(new OutOfMemoryError(), Commands.named("genus").usage()::listed).message();
    assertTrue(genus.contains("ask for less (--threads), or allow more"), genus);
  }
}
