package org.puiseux.internal.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.output.Json;

/**
 * One line of the input of {@code serve}: a request, a cancellation, or something that is refused.
 */
final class RequestLine {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();
  private static final String EXAMPLE = "as in {\"id\": 1, \"args\": [\"genus\", \"y^2-x^3+x\"]}";

  private Id id = Id.NONE;
  private @Nullable Id cancelled;
  private final List<String> args = new ArrayList<>();
  private String input = "";
  private boolean withText;
  private @Nullable String refusal;

  /** What a client calls a request: a number as it was written, a string, or null. */
  record Id(String text, boolean isString) {
    static final Id NONE = new Id("null", false);

    void write(Json json) throws IOException {
      if (isString) {
        json.string(text);
      } else {
        json.verbatim(text);
      }
    }
  }

  /** Reads a line in UTF-8. It never fails: a line that is no request gets a {@link #refusal}. */
  RequestLine(byte[] line) {
    try (JsonParser parser = FACTORY.createParser(line)) {
      read(parser);
    } catch (JsonProcessingException e) {
      refusal =
          "the line is not valid JSON: "
              + e.getOriginalMessage().replaceFirst("(?s)(: |\n| \\().*", "");
    } catch (IOException e) {
      refusal = "the line cannot be read: " + e.getMessage();
    }
  }

  /** A line that could not be read at all. */
  RequestLine(String refusal) {
    this.refusal = refusal;
  }

  Id id() {
    return id;
  }

  /** The request that this line stops, if it is a cancellation. */
  Optional<Id> cancelled() {
    return refusal == null ? Optional.ofNullable(cancelled) : Optional.empty();
  }

  /** The command, then its options and its curve. */
  List<String> args() {
    return args;
  }

  /** What the command finds on its standard input. */
  String input() {
    return input;
  }

  /** Whether the text for a reader is wanted beside the JSON. */
  boolean withText() {
    return withText;
  }

  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** Reading goes on after a fault, since the id may come later. */
  private void read(JsonParser parser) throws IOException {
    if (!require(
        parser.nextToken() == JsonToken.START_OBJECT, "a request is an object, " + EXAMPLE)) {
      return;
    }
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      member(key, parser);
      parser.skipChildren();
    }
    require(parser.nextToken() == null, "a line holds one request");
    require(cancelled == null || args.isEmpty(), "a line has either \"args\" or \"cancel\"");
    require(cancelled != null || !args.isEmpty(), "a request needs \"args\", " + EXAMPLE);
  }

  private void member(String key, JsonParser parser) throws IOException {
    JsonToken value = parser.currentToken();
    switch (key) {
      case "id" -> id = readId(parser);
      case "cancel" -> cancelled = readId(parser);
      case "args" -> readArgs(parser);
      case "input" ->
          input =
              require(value == JsonToken.VALUE_STRING, "\"input\" is a string")
                  ? parser.getText()
                  : "";
      case "text" ->
          withText =
              require(value.isBoolean(), "\"text\" is true or false") && parser.getBooleanValue();
      default ->
          require(
              false,
              "unknown key \""
                  + Source.abridged(key)
                  + "\": a request has id, args, input and text");
    }
  }

  private Id readId(JsonParser parser) throws IOException {
    JsonToken value = parser.currentToken();
    return require(value.isScalarValue(), "an id is a number or a string")
        ? new Id(parser.getText(), value == JsonToken.VALUE_STRING)
        : Id.NONE;
  }

  /** A bare number is refused: the program that wrote it may have rounded it. */
  private void readArgs(JsonParser parser) throws IOException {
    String rule = "\"args\" is an array of strings, " + EXAMPLE;
    if (require(parser.hasToken(JsonToken.START_ARRAY), rule)) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        require(parser.hasToken(JsonToken.VALUE_STRING), rule);
        args.add(parser.getText());
        parser.skipChildren();
      }
    }
  }

  /** Keeps the first cause for a refusal, and returns the condition. */
  private boolean require(boolean condition, String cause) {
    if (!condition && refusal == null) {
      refusal = cause;
    }
    return condition;
  }
}
