package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.puiseux.internal.cli.streams.Messages;
import org.puiseux.internal.cli.streams.Streams;

/**
 * One run of the command line, in this process.
 *
 * @param status the exit status
 * @param out standard output
 * @param err standard error
 */
public record Cli(int status, String out, String err) {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
              .build());

  /** Runs with empty standard input. */
  public static Cli run(String... words) {
    return runWithInput(new byte[0], words);
  }

  /** Runs with these bytes on standard input. */
  public static Cli runWithInput(byte[] input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Messages messages = new Messages(new PrintStream(err, true, StandardCharsets.UTF_8), false);
    int status =
        Main.run(List.of(words), new Streams(new ByteArrayInputStream(input), out, messages));
    return new Cli(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Reads JSON of any depth. */
  public static JsonNode parse(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Standard output of a run that must have succeeded. */
  public String text() {
    assertEquals(0, status, err);
    return out;
  }

  /** The JSON of a run that must have succeeded. */
  public JsonNode json() {
    return parse(text());
  }

  /** Asserts a refusal: this status, no result, and a message that holds these words. */
  public void assertRefused(int expectedStatus, String words) {
    assertEquals(expectedStatus, status, err);
    assertEquals("", out);
    assertTrue(err.contains(words), err);
  }
}
