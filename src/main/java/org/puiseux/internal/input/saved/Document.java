package org.puiseux.internal.input.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * The JSON of {@code expand}, with its curve still as text.
 *
 * @param variables the independent variable and the function; empty if they are not named
 */
public record Document(
    String curve,
    int degreeY,
    Optional<String> field,
    List<String> variables,
    int digits,
    List<Expansion> points)
    implements CurveHeader {
  /** The version of the JSON of every command. It rises only if a key changes its meaning. */
  public static final int SCHEMA = 1;

  /** A level of a tree is four of JSON, and the deep stack holds this many with ease. */
  private static final int NESTING = 400_000;

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(NESTING)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  /** Reads UTF-8, UTF-16 or UTF-32. The schema is checked first, wherever it stands. */
  public static Document read(byte[] json) {
    try (JsonParser first = FACTORY.createParser(json);
        JsonParser second = FACTORY.createParser(json)) {
      requireSchema(first);
      second.nextToken();
      Document document = read(new JsonInput(second));
      if (second.nextToken() != null) {
        throw new InvalidInputException("there is more than one saved result: keep one line");
      }
      return document;
    } catch (StreamConstraintsException e) {
      throw new LimitExceededException("the saved result is nested too deeply, or has a huge part");
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(describe(e));
    } catch (CharConversionException e) {
      throw new InvalidInputException("this is not a saved result: it is not text");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Message describe(JsonProcessingException fault) {
    // After a colon, Jackson gives advice on its own settings.
    String cause = fault.getOriginalMessage().replaceFirst("(?s)(: |\n).*", "");
    if (cause.startsWith("Unexpected end-of-input")) {
      return Message.of("the saved result is cut short");
    }
    JsonLocation at = fault.getLocation();
    String place =
        at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
    return Message.of("this is not the JSON of ", Remedy.Kind.SAVED_SERIES, place + ": " + cause);
  }

  private static void requireSchema(JsonParser parser) throws IOException {
    if (parser.nextToken() == null) {
      throw new InvalidInputException("the saved result is empty");
    }
    JsonInput in = new JsonInput(parser);
    String key = in.firstKey();
    while (key != null && !key.equals("schema")) {
      key = in.nextKey();
    }
    in.required(key, "schema");
    if (!in.text().matches(SCHEMA + "(\\.0+)?")) {
      throw new InvalidInputException(
          "unknown schema "
              + in.text()
              + ": this version of puiseux reads schema "
              + SCHEMA
              + ". Use the version that wrote the result, or run expand again");
    }
  }

  private static Document read(JsonInput in) throws IOException {
    String curve = null;
    Integer degreeY = null;
    Integer digits = null;
    Optional<String> field = Optional.empty();
    List<String> variables = List.of();
    List<Expansion> points = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "curve" -> curve = in.string();
        case "degree_y" -> degreeY = in.integer();
        case "digits" -> digits = in.integer();
        case "field" -> field = in.isNull() ? Optional.empty() : Optional.of(in.string());
        case "variables" -> variables = in.list(in::string);
        case "points" -> points = in.list(new ExpansionReader(in)::expansion);
        case "error" -> throw new InvalidInputException("the saved run failed: " + in.string());
        default -> {}
      }
    }
    in.require(variables.isEmpty() || variables.size() == 2, "two variables");
    List<Expansion> expansions = in.required(points, "points");
    return new Document(
        in.required(curve, "curve"),
        in.required(degreeY, "degree_y"),
        field,
        variables,
        in.required(digits, "digits"),
        expansions);
  }
}
