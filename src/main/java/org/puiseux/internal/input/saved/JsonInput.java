package org.puiseux.internal.input.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;

/** Steps through JSON of a known shape, and names the place where it has another. */
final class JsonInput {
  /** Far beyond any result, and small enough that no sum of two decimals is out of reach. */
  private static final int LARGEST_SCALE = 100_000_000;

  private final JsonParser parser;

  /** Reads the value at the current token. */
  interface Reader<T> {
    T read() throws IOException;
  }

  JsonInput(JsonParser parser) {
    this.parser = parser;
  }

  /** Requires an object, and moves to the value of its first member. Gives its name, if any. */
  @Nullable String firstKey() throws IOException {
    require(isObject(), "an object");
    return key();
  }

  /** Moves to the value of the next member, past what is unread of this one. */
  @Nullable String nextKey() throws IOException {
    parser.skipChildren();
    return key();
  }

  <T> List<T> list(Reader<T> item) throws IOException {
    require(parser.hasToken(JsonToken.START_ARRAY), "an array");
    List<T> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Work.checkpoint();
      items.add(item.read());
    }
    return items;
  }

  /** A whole number, which some tools write as 2.0. */
  int integer() throws IOException {
    boolean number = parser.currentToken().isNumeric();
    require(number && parser.getDoubleValue() == (int) parser.getDoubleValue(), "a whole number");
    return parser.getIntValue();
  }

  boolean bool() throws IOException {
    require(parser.currentToken().isBoolean(), "true or false");
    return parser.getBooleanValue();
  }

  String string() throws IOException {
    require(parser.hasToken(JsonToken.VALUE_STRING), "a string");
    return parser.getText();
  }

  /** A decimal in a string. A bare number is refused: the tool that wrote it may have rounded. */
  BigDecimal decimal() throws IOException {
    require(parser.hasToken(JsonToken.VALUE_STRING), "a string");
    return anyDecimal();
  }

  /** A decimal, in a string or bare. */
  BigDecimal anyDecimal() throws IOException {
    try {
      BigDecimal number = new BigDecimal(text());
      require(Math.abs((long) number.scale()) <= LARGEST_SCALE, "a smaller exponent");
      return number;
    } catch (NumberFormatException e) {
      throw unexpected("a decimal");
    }
  }

  boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  boolean isObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  boolean isInfinity() throws IOException {
    return parser.hasToken(JsonToken.VALUE_STRING) && parser.getText().equals("infinity");
  }

  /** The current token as it is written. */
  String text() throws IOException {
    return parser.getText();
  }

  /** A member that the object which has just ended must have had. */
  <T> T required(@Nullable T value, String key) {
    if (value == null) {
      throw unexpected("the key \"" + key + "\"");
    }
    return value;
  }

  void require(boolean condition, String expected) {
    if (!condition) {
      throw unexpected(expected);
    }
  }

  private InvalidInputException unexpected(String expected) {
    String place = parser.getParsingContext().pathAsPointer().toString();
    return new InvalidInputException(
        "this is not a saved result of expand: expected "
            + expected
            + (place.isEmpty() ? " at the top" : " at " + place));
  }

  private @Nullable String key() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }
}
