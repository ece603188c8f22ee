package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Trees, components and genus of the reference cases, which come from SageMath and Singular. */
class ExactCasesTest {
  private static final List<List<String>> STRATEGIES =
      List.of(
          List.of(),
          List.of("--strategy", "las-vegas"),
          List.of("--strategy", "monte-carlo", "--epsilon", "1"));

  private static JsonNode run(String command, JsonNode reference, List<String> options) {
    List<String> words = new ArrayList<>(List.of(command, "--format", "json"));
    words.addAll(options);
    if (reference.hasNonNull("field")) {
      words.add("--field=" + reference.get("field").asText());
    }
    words.addAll(List.of("--", reference.get("curve").asText()));
    return Cli.run(words.toArray(new String[0])).json();
  }

  /** The tree as text that does not depend on the order of siblings. */
  private static String canonical(JsonNode tree) {
    StringBuilder text = new StringBuilder(tree.get("polygon").toString());
    for (JsonNode edge : tree.get("edges")) {
      List<String> children = new ArrayList<>();
      for (int k = 0; k < edge.get("partition").size(); k++) {
        children.add(edge.get("partition").get(k) + canonical(edge.get("children").get(k)));
      }
      text.append(children.stream().sorted().toList());
    }
    return text.toString();
  }

  @ParameterizedTest
  @MethodSource("org.puiseux.Cases#files")
  void treesAreTheReferenceOnes(Path file) throws IOException {
    JsonNode reference = Cli.parse(Files.readString(file));
    Map<String, Integer> expected = new TreeMap<>();
    reference.get("points").forEach(p -> expected.merge(canonical(p.get("tree")), 1, Integer::sum));
    for (List<String> strategy : STRATEGIES) {
      Map<String, Integer> found = new TreeMap<>();
      for (JsonNode group : run("tree", reference, strategy).get("groups")) {
        found.put(canonical(group.get("tree")), group.get("count").asInt());
      }
      assertEquals(expected, found, strategy.toString());
    }
  }

  @ParameterizedTest
  @MethodSource("org.puiseux.Cases#files")
  void genusIsTheReferenceOne(Path file) throws IOException {
    JsonNode reference = Cli.parse(Files.readString(file));
    JsonNode result = run("genus", reference, List.of());
    for (String key : List.of("components", "genus")) {
      if (reference.has(key)) {
        assertEquals(reference.get(key), result.get(key), key);
      }
    }
    assertEquals(result.get("components").asInt() > 1, result.get("genus").isNull());
  }
}
