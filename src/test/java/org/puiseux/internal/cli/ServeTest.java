package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ServeTest {
  /** The periods of this request take many minutes. */
  private static final List<String> SLOW =
      List.of("periods", "--digits", "20000", "y^9+x^3*y^4+x^9+x*y+2");

  private static String request(Object id, List<String> args) {
    return new ObjectMapper().valueToTree(Map.of("id", id, "args", args)).toString();
  }

  private static List<JsonNode> serve(List<String> options, String... lines) {
    List<String> words = new ArrayList<>(List.of("serve"));
    words.addAll(options);
    Cli run =
        Cli.runWithInput(
            String.join("\n", lines).getBytes(StandardCharsets.UTF_8),
            words.toArray(String[]::new));
    assertEquals("", run.err());
    return run.text().lines().map(Cli::parse).toList();
  }

  static Stream<String> firstExamples() {
    return SchemaTest.firstExamples();
  }

  @ParameterizedTest
  @MethodSource("firstExamples")
  void eachCommandGivesItsOwnJsonAndTextAlsoFromAKeptCurve(String example) {
    List<String> words = Rehearsal.asJson(example);
    String line = request(1, words).replaceFirst("\\{", "{\"text\":true,");
    List<JsonNode> answers = serve(List.of("--threads", "1"), line, line);
    assertEquals(answers.get(0), answers.get(1));
    assertEquals(Cli.run(words.toArray(String[]::new)).json(), answers.get(0).get("result"));
    words.set(words.indexOf("json"), "text");
    assertEquals(Cli.run(words.toArray(String[]::new)).text(), answers.get(0).get("text").asText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "nonsense | not valid JSON",
        "[1] | is an object",
        "{\"id\":1} | needs \"args\"",
        "{\"args\":[\"genus\",0.1]} | array of strings",
        "{\"arg\":[]} | unknown key",
        "{\"id\":1,\"id\":2} | Duplicate",
        "{\"args\":[\"genus\",\"y\"]} {} | one request",
        "{\"args\":[\"serve\"]} | cannot run serve",
        "{\"args\":[\"genus\",\"y^^\"]} | column",
        "{\"args\":[\"genus\",\"--output=f\",\"y\"]} | no files"
      })
  void aBadRequestEndsAlone(String line, String cause) {
    List<JsonNode> answers =
        serve(List.of(), line, "", request("next", List.of("genus", "y^2-x^5+1")));
    assertEquals(2, answers.get(0).get("status").asInt());
    assertTrue(answers.get(0).get("error").asText().contains(cause), answers.toString());
    assertEquals("next", answers.get(1).get("id").asText());
    assertEquals(2, answers.get(1).at("/result/genus").asInt());
  }

  @Test
  void aCancelledOrLateRequestFreesItsThread() {
    List<String> late = new ArrayList<>(SLOW);
    late.addAll(List.of("--timeout", "0.2"));
    List<JsonNode> answers =
        serve(
            List.of("--threads", "1"),
            request(1, late),
            request(2, SLOW),
            "{\"cancel\":2}",
            "{\"cancel\":9}",
            request(3, List.of("genus", SLOW.get(3))));
    assertEquals(
        List.of(3, 3, 0), answers.stream().map(answer -> answer.path("status").asInt()).toList());
    assertEquals("the request was cancelled", answers.get(1).get("error").asText());
    assertEquals(28, answers.get(2).at("/result/genus").asInt());
  }

  @Test
  void theEndOfAnInteractiveInputCancelsTheRest() {
    assertEquals(3, serve(List.of("--interactive"), request(1, SLOW)).get(0).get("status").asInt());
  }

  @Test
  void aKeptCurveIsNotTakenForOneWithOtherOptions() {
    List<JsonNode> answers =
        serve(
            List.of(),
            request(1, List.of("genus", "w^2-z^3")),
            request(2, List.of("genus", "--vars", "w,z", "w^2-z^3")));
    assertEquals(
        List.of(2, 3),
        answers.stream().map(answer -> answer.at("/result/degree_y").asInt()).toList());
  }

  @Test
  void aKeptCurveIsNotTakenForOneWithOtherParameters() {
    List<JsonNode> answers =
        serve(
            List.of(),
            request(1, List.of("genus", "--let", "k=0", "y^2-x^3+k")),
            request(2, List.of("genus", "--let", "k=1", "y^2-x^3+k")));
    assertEquals(
        List.of(0, 1), answers.stream().map(answer -> answer.at("/result/genus").asInt()).toList());
  }

  @Test
  void inputOtherFormatsAndBadRows() {
    List<JsonNode> answers =
        serve(
            List.of(),
            "{\"args\":[\"eval\",\"--points\",\"-\",\"y-x^2\"],\"input\":\"3\\n1/0\"}",
            request(2, List.of("monodromy", "--format", "gap", "y^2-x")));
    assertEquals("9", answers.get(0).at("/result/results/0/values/0/re").asText());
    assertTrue(answers.get(0).get("error").asText().contains("line 2"));
    assertTrue(answers.get(1).at("/result/text").asText().contains("G := Group(loops)"));
  }
}
