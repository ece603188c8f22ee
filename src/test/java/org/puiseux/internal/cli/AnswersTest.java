package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.model.Ball;

/**
 * Asks the questions of data/answers. An answer is a pattern for the JSON, or a status with a
 * regular expression for standard error. In a pattern, an object needs only the keys that it names,
 * a list matches in any order, {"has": [...]} matches a longer list too, and {"re", "im"} must lie
 * in a ball of 25 digits or more.
 */
class AnswersTest {
  private static final BigDecimal REFERENCE_ERROR = new BigDecimal("1e-38");

  static List<Object[]> questions() throws IOException {
    List<Object[]> questions = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("data", "answers"))) {
      for (Path file : files.sorted().toList()) {
        for (JsonNode question : Cli.parse(Files.readString(file))) {
          questions.add(new Object[] {question.get("name").asText(), question});
        }
      }
    }
    return questions;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("questions")
  void isAnswered(String name, JsonNode question, @TempDir Path folder) throws IOException {
    for (Map.Entry<String, JsonNode> file : question.path("files").properties()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().asText());
    }
    List<String> words = new ArrayList<>();
    for (JsonNode argument : question.get("args")) {
      String word = argument.asText();
      words.add(word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
    }
    words.add(1, "--format=json");
    Cli run = Cli.run(words.toArray(String[]::new));
    assertEquals(question.path("status").asInt(), run.status(), name + ": " + run.err());
    assertTrue(
        Pattern.compile(question.path("says").asText()).matcher(run.err()).find(), run.err());
    assertTrue(!question.has("json") || fits(run.json(), question.get("json")), run.out());
  }

  private static boolean fits(JsonNode ours, JsonNode pattern) {
    if (pattern.isArray()) {
      return ours.size() == pattern.size() && hasAll(ours, pattern);
    }
    if (!pattern.isObject()) {
      return ours.equals(pattern);
    }
    if (pattern.has("has")) {
      return hasAll(ours, pattern.get("has"));
    }
    return (!pattern.has("re") || holds(ours, pattern))
        && pattern.properties().stream()
            .filter(member -> !List.of("re", "im").contains(member.getKey()))
            .allMatch(
                member ->
                    ours.has(member.getKey())
                        && fits(ours.get(member.getKey()), member.getValue()));
  }

  private static boolean hasAll(JsonNode ours, JsonNode patterns) {
    return ours.isArray() && matches(ours, patterns, 0, new BitSet());
  }

  /** Gives each pattern from this one on an element of its own. */
  private static boolean matches(JsonNode ours, JsonNode patterns, int next, BitSet taken) {
    if (next == patterns.size()) {
      return true;
    }
    for (int i = taken.nextClearBit(0); i < ours.size(); i = taken.nextClearBit(i + 1)) {
      if (fits(ours.get(i), patterns.get(next))) {
        taken.set(i);
        if (matches(ours, patterns, next + 1, taken)) {
          return true;
        }
        taken.clear(i);
      }
    }
    return false;
  }

  private static boolean holds(JsonNode ours, JsonNode reference) {
    if (!ours.has("rad")) {
      return false;
    }
    Ball ball = new Ball(part(ours, "re"), part(ours, "im"), part(ours, "rad"));
    BigDecimal re = part(reference, "re");
    BigDecimal im = part(reference, "im");
    BigDecimal size = re.abs().max(im.abs());
    BigDecimal scale = ball.containsZero() ? BigDecimal.ONE : size;
    return ball.rad().movePointRight(25).compareTo(scale) <= 0
        && ball.overlaps(new Ball(re, im, size.multiply(REFERENCE_ERROR)));
  }

  private static BigDecimal part(JsonNode number, String key) {
    return new BigDecimal(number.get(key).asText());
  }
}
