package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.internal.cli.options.Usage;

class SchemaTest {
  private static final Path SCHEMA = Path.of("docs", "schema.json");

  /** Shapes of output that the examples in the help may not reach. */
  private static final List<String> MORE =
      List.of(
          "genus --mod 7 'x^3*y+y^3+x'",
          "genus --generic a,b 'y^2-x^3-a*x-b'",
          "tree --generic a 'y^2-x^3-a'",
          "expand --vars z,w 'w^2 - 10^-400*z^3'",
          "tree --rational 'y^4-2*x^2*y^2+x^5-2*x^4'",
          "tree --near 1.4 'y^2-x^2+2'",
          "prime --strategy monte-carlo --field 'a^2-2@1.4' 'y^2-a*x'",
          "prime --check 5 'y^2-x^3*(5+x)'",
          "rational --mod 7^2 'y^3-x^2+3'",
          "singularities '(y-x^2)*(y^2-x^3)'",
          "accuracy --family dense --parameter 2 --samples 2 --time --precisions 16",
          "genus 'y^2-x^2'",
          "recurrence --start 1.26 --prove 'a(n)=0' 'y^3-2-x'",
          "eval --x infinity --branch 1 'y^2-x'",
          "monodromy 'y^2-x^2'");

  static Stream<String> commandLines() {
    Stream<String> examples = jsonCommands().flatMap(usage -> usage.examples().stream());
    return Stream.concat(examples, MORE.stream());
  }

  @ParameterizedTest
  @MethodSource("commandLines")
  void theSchemaDescribesEveryKey(String commandLine) throws IOException {
    List<String> words = Rehearsal.asJson(commandLine);
    JsonNode result = Cli.run(words.toArray(String[]::new)).json();
    assertEquals(List.of(), closed(words.get(0)).validate(result));
    assertEquals(List.of(), compiled(published()).validate(result));
  }

  /** The first example of each command that writes JSON. */
  static Stream<String> firstExamples() {
    return jsonCommands().map(usage -> usage.examples().get(0));
  }

  @ParameterizedTest
  @MethodSource("firstExamples")
  void batchGivesEachCommandsResultOrAnError(String example) throws IOException {
    List<String> words = Rehearsal.asJson(example);
    byte[] curves = (words.remove(words.size() - 1) + "\ny^^\n").getBytes(StandardCharsets.UTF_8);
    String command = words.get(0);
    words.add(0, "batch");
    words.addAll(List.of("--file", "-"));
    List<JsonNode> lines =
        Cli.runWithInput(curves, words.toArray(String[]::new))
            .text()
            .lines()
            .map(Cli::parse)
            .toList();
    assertEquals(List.of(), closed(command).validate(lines.get(0)));
    assertEquals(List.of(), closed("error").validate(lines.get(1)));
  }

  private static Stream<Usage> jsonCommands() {
    return Commands.all().values().stream()
        .filter(program -> program instanceof Command)
        .map(Program::usage)
        .filter(usage -> usage.format().choices().contains("json"));
  }

  @Test
  void theSchemaDescribesBadRows() throws IOException {
    byte[] rows = "1\nnonsense\n2\n".getBytes(StandardCharsets.UTF_8);
    JsonNode result =
        Cli.parse(Cli.runWithInput(rows, "eval", "--points=-", "--format=json", "y^2-x").out());
    assertEquals(1, result.get("errors").size());
    assertEquals(List.of(), closed("eval").validate(result));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"schema\":1 | \"schema\":2",
        "\"rad\":\"0\" | \"rad\":\"-1\"",
        "\"re\":\"0.5\" | \"re\":0.5",
        "\"children\" | \"offspring\""
      })
  void aSpoiledResultFails(String old, String replacement) throws IOException {
    String saved = Files.readString(Path.of("src/test/resources/saved/schema-1.json"));
    Schema schema = compiled(published());
    assertEquals(List.of(), schema.validate(Cli.parse(saved)));
    assertFalse(schema.validate(Cli.parse(saved.replace(old, replacement))).isEmpty());
  }

  /** One command's part of the schema, changed to refuse the keys that it does not name. */
  private static Schema closed(String command) throws IOException {
    ObjectNode schema = published();
    schema.remove("anyOf");
    close(schema.put("$ref", "#/$defs/" + command));
    return compiled(schema);
  }

  private static void close(JsonNode node) {
    node.forEach(SchemaTest::close);
    if (node instanceof ObjectNode object && node.has("properties") && node.has("type")) {
      object.put("unevaluatedProperties", false);
    }
  }

  private static ObjectNode published() throws IOException {
    return (ObjectNode) Cli.parse(Files.readString(SCHEMA));
  }

  private static Schema compiled(JsonNode schema) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(schema);
  }
}
