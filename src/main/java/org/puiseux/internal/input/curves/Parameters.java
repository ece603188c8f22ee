package org.puiseux.internal.input.curves;

import java.util.HashMap;
import java.util.Map;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Vocabulary;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.InvalidInputException;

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

  private static GivenField define(GivenField given, String name, String text) {
    if (name.equals(given.name())) {
      throw new InvalidInputException(
          name + " cannot be both a parameter and the field's generator");
    }
    if (given.parameters().containsKey(name)) {
      throw twice(name);
    }
    Source source = new Source("the value of " + Source.abridged(name), text);
    // A bad value is refused even if no text uses it.
    Parallel.onDeepStack(() -> Numbers.parse(source, given));
    Map<String, Vocabulary.Value> parameters = new HashMap<>(given.parameters());
    parameters.put(name, new Vocabulary.Value(source, Numbers.vocabulary(given)));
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
