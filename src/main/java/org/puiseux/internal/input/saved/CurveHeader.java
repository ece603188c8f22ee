package org.puiseux.internal.input.saved;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** What a file says about how its curve is to be read. */
public interface CurveHeader {
  /** The text that defines the generator of the field, if there is one. */
  Optional<String> field();

  /** The names of x and y, or none if the file does not give them. */
  List<String> variables();

  /** Names the two variables in a syntax. */
  interface VariableSetter<S> {
    S apply(S syntax, String x, String y);
  }

  /**
   * The syntax of the curve. Its class lies in a later layer, so the caller passes its methods.
   *
   * @param defaults the syntax of a file that names neither a field nor the variables
   */
  default <S> S syntax(
      S defaults, BiFunction<S, String, S> withField, VariableSetter<S> withVariables) {
    S syntax = field().isEmpty() ? defaults : withField.apply(defaults, field().get());
    List<String> names = variables();
    return names.isEmpty() ? syntax : withVariables.apply(syntax, names.get(0), names.get(1));
  }
}
