package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.cli.Cli;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.Ball;
import org.puiseux.model.Expansion;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;

class SavedExpansionsTest {
  /** Written by the first release. Every later one must read it. */
  private static final Path SCHEMA_1 = Path.of("src/test/resources/saved/schema-1.json");

  @Test
  void readsTheFirstSchema() throws IOException {
    SavedExpansions saved = SavedExpansions.read(SCHEMA_1);
    assertEquals("z*w^2 - a*w + 1", saved.curve().toString());
    assertEquals(Optional.of("a^2-2@-1.4"), saved.curve().syntax().field());
    assertEquals(12, saved.digits());
    assertEquals(Infinity.INSTANCE, saved.expansions().get(2).x());
    // The discriminant 2 - 4z vanishes at 1/2, where w = a.
    Expansion half = saved.expansions().get(1);
    assertTrue(((Ball) half.x()).contains(exact("0.5")));
    assertEquals(2, half.branches().get(0).ramification());
    assertTrue(half.branches().get(0).coefficient(0).contains(exact("-1.41421356237309504880")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y^2 - y + 1",
        "y^2 - x^3",
        "y^3 - sqrt(2)*x*y + I*x^2 - 1",
        "w^2 - 10^-400*z^3 - 10^400",
        "(y - x^300)*(y + x^300)"
      })
  void losesNothing(String text) {
    Curve curve = Curve.parse(text);
    SavedExpansions saved = SavedExpansions.parse(Cli.run("expand", "--format=json", text).text());
    assertEquals(curve.toString(), saved.curve().toString());
    List<Expansion> expected = Puiseux.expand(curve);
    assertTrue(Parallel.onDeepStack(() -> expected.equals(saved.expansions())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatOtherToolsHaveRewritten(String encoding) throws IOException {
    ObjectMapper mapper = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    String extended = Files.readString(SCHEMA_1).replace("\"tree\"", "\"mine\":[{}],\"tree\"");
    extended = extended.replaceAll("(:-?\\d+),", "$1.0,");
    String sorted =
        mapper
            .writerWithDefaultPrettyPrinter()
            .writeValueAsString(mapper.readValue(extended, Object.class));
    byte[] bytes = ("\ufeff" + sorted.replace("\n", "\r\n")).getBytes(encoding);
    assertEquals(
        SavedExpansions.read(SCHEMA_1).expansions(),
        SavedExpansions.read(new ByteArrayInputStream(bytes)).expansions());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"schema\":1 | \"points\":7,\"schema\":2 | unknown schema 2",
        "\"schema\":1 | \"scheme\":1 | the key \"schema\"",
        "\"points\" | \"loops\" | the key \"points\"",
        "\"degree_y\":2 | \"degree_y\":3 | does not fit",
        "\"ramification\":2 | \"ramification\":3 | does not fit",
        "\"k\":1 | \"k\":0 | rising k",
        "\"k\":1 | \"k\":1.5 | a whole number",
        "\"infinity\" | \"oo\" | a ball or",
        "\"re\":\"0.5\" | \"re\":0.5 | a string at /points/",
        "\"re\":\"0.5\" | \"re\":\"0,5\" | a decimal at /points/",
        "\"re\":\"0.5\" | \"re\":\"1e999999999\" | a smaller exponent",
        "\"rad\":\"0\" | \"rad\":\"-1\" | negative",
        "\"digits\":12 | \"digits\":12,\"digits\":13 | Duplicate",
        "\"digits\":12 | \"digits\":twelve | line 1, column"
      })
  void namesWhatIsWrong(String old, String replacement, String words) throws IOException {
    assertRefused(Files.readString(SCHEMA_1).replace(old, replacement), words);
  }

  @Test
  void refusesNoResultHalfAResultAndTwo() throws IOException {
    String json = Files.readString(SCHEMA_1);
    assertRefused("", "empty");
    assertRefused(json.substring(0, json.indexOf("\"tree\"")), "cut short");
    assertRefused(json + json, "more than one");
    for (int length = 1; length < json.strip().length(); length += 7) {
      assertRefused(json.substring(0, length), "");
    }
  }

  private static void assertRefused(String json, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> SavedExpansions.parse(json)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static Ball exact(String real) {
    return new Ball(new BigDecimal(real), BigDecimal.ZERO, BigDecimal.ZERO);
  }
}
