package org.puiseux.internal.input.curves;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Vocabulary;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;

/** Gives values to parameters. */
public final class Parameters {
  private Parameters() {}

  /**
   * A field with further parameters.
   *
   * @param values the text of an exact number for each name, which may use the names before it
   */
  public static GivenField define(GivenField given, Map<String, String> values) {
    GivenField defined = given;
    for (Map.Entry<String, String> value : values.entrySet()) {
      defined = define(defined, value.getKey(), value.getValue());
    }
    return defined;
  }

  /** A field with further parameters that have no values. Each is read as a generator would be. */
  static GivenField symbolic(GivenField given, List<String> names) {
    GivenField defined = given;
    for (String name : names) {
      Vocabulary itself =
          new Vocabulary(Map.of(name, Kind.GENERATOR), false, Message.of(name), Map.of());
      defined = with(defined, name, new Vocabulary.Value(new Source("the name", name), itself));
    }
    return defined;
  }

  private static GivenField define(GivenField given, String name, String text) {
    Source source = new Source("the value of " + Source.abridged(name), text);
    // A bad value is refused even if no text uses it.
    Parallel.onDeepStack(() -> Numbers.parse(source, given));
    return with(given, name, new Vocabulary.Value(source, Numbers.vocabulary(given)));
  }

  private static GivenField with(GivenField given, String name, Vocabulary.Value value) {
    if (name.equals(given.name())) {
      throw new InvalidInputException(
          name + " cannot be both a parameter and the field's generator");
    }
    Map<String, Vocabulary.Value> parameters = new HashMap<>(given.parameters());
    if (parameters.put(name, value) != null) {
      throw twice(name);
    }
    return new GivenField(given.field(), given.name(), given.generator(), Map.copyOf(parameters));
  }

  /** The plain spelling of a name that a user gives to a parameter. */
  public static String name(String text) {
    String name = Words.name(text);
    if (name.equals("I")) {
      throw new InvalidInputException("I is the imaginary unit, and cannot be a parameter");
    }
    return name;
  }

  /** The refusal of a parameter that is named a second time. */
  public static InvalidInputException twice(String name) {
    return new InvalidInputException("the parameter " + Source.abridged(name) + " is given twice");
  }
}
