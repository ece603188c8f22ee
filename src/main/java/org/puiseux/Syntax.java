package org.puiseux;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.Conventions;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Parameters;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.model.InvalidInputException;

/** Immutable settings for reading a curve. Start from {@link #defaults()}. */
public final class Syntax {
  private static final Syntax DEFAULTS = new Syntax(null, Map.of(), null, null, false, false);

  private final @Nullable String field;
  private final Map<String, String> parameters;
  private final @Nullable Variables variables;
  private final @Nullable String function;
  private final boolean squarefree;
  private final boolean leftSideIsFunction;

  private Syntax(
      @Nullable String field,
      Map<String, String> parameters,
      @Nullable Variables variables,
      @Nullable String function,
      boolean squarefree,
      boolean leftSideIsFunction) {
    this.field = field;
    this.parameters = parameters;
    this.variables = variables;
    this.function = function;
    this.squarefree = squarefree;
    this.leftSideIsFunction = leftSideIsFunction;
  }

  /** No field generator, variables found in the text, and a repeated factor refused. */
  public static Syntax defaults() {
    return DEFAULTS;
  }

  /**
   * Defines a generator that coefficients and points may use. The text is checked when a curve is
   * read.
   *
   * @param field its minimal polynomial over Q, an at sign, and a number near the root that is
   *     meant, as in <code>a^3-a-1&#64;-0.66+0.56*I</code>
   */
  public Syntax withField(String field) {
    return new Syntax(field, parameters, variables, function, squarefree, leftSideIsFunction);
  }

  /**
   * Gives a parameter a value. The curve, its points and the functions on it may then use the name.
   * The value is checked when a curve is read.
   *
   * @param name such as {@code k}
   * @param value an exact number, such as {@code 1/2} or {@code 1+sqrt(3)*I}; it may use the
   *     field's generator and earlier parameters
   * @throws InvalidInputException if the name is no name, or has a value already
   */
  public Syntax withParameter(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(parameters);
    if (more.put(Parameters.name(name), value) != null) {
      throw Parameters.twice(name);
    }
    return new Syntax(
        field,
        Collections.unmodifiableMap(more),
        variables,
        function,
        squarefree,
        leftSideIsFunction);
  }

  /**
   * Names the variables.
   *
   * @param x the independent variable
   * @param y the function
   */
  public Syntax withVariables(String x, String y) {
    return new Syntax(
        field, parameters, Variables.declared(x, y), function, squarefree, leftSideIsFunction);
  }

  /**
   * Names the function alone. The other name in the text is then the variable: with x as the
   * function, {@code x^3-x+epsilon} stands for the three roots x as functions of epsilon.
   *
   * @param name the function
   */
  public Syntax withFunction(String name) {
    return new Syntax(
        field, parameters, variables, Variables.name(name), squarefree, leftSideIsFunction);
  }

  /** Sets whether a repeated factor is kept once, with a note, instead of refused. */
  public Syntax withSquarefree(boolean squarefree) {
    return new Syntax(field, parameters, variables, function, squarefree, leftSideIsFunction);
  }

  /**
   * Sets whether a name alone on the left is the function, as C is in {@code C = 1 + z*C^2}, where
   * otherwise only the alphabet would decide. The command {@code asymptotics} reads with this set,
   * so set it to get the same series from {@link Curve#asymptotics}.
   */
  public Syntax withLeftSideAsFunction(boolean leftSideIsFunction) {
    return new Syntax(field, parameters, variables, function, squarefree, leftSideIsFunction);
  }

  /** The text that defines the generator, if there is one. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** The text of the value of each parameter, in the order in which they were given. */
  public Map<String, String> parameters() {
    return parameters;
  }

  GivenField constants() {
    return Parameters.define(GivenField.of(field()), parameters);
  }

  /** Whether the other has the same settings, so that both read every text alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Syntax that
        && field().equals(that.field())
        && List.copyOf(parameters.entrySet()).equals(List.copyOf(that.parameters.entrySet()))
        && conventions().equals(that.conventions());
  }

  @Override
  public int hashCode() {
    return field().hashCode();
  }

  Conventions conventions() {
    return new Conventions(variables, function, squarefree, leftSideIsFunction);
  }
}
