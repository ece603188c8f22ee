package org.puiseux.model;

import java.io.Serializable;
import java.util.List;

/**
 * Something that the caller can do, as part of a {@link Message}. Each front end has its own words
 * for it.
 *
 * @param kind what to do
 * @param values with what, if the message suggests any values
 */
public record Remedy(Kind kind, List<String> values) implements Serializable {
  /** The things that a caller can do. Later releases may add some. */
  public enum Kind {
    /** Defining a generator of the number field. */
    FIELD("Syntax.withField"),
    /** Naming the variable and the function. */
    VARIABLES("Syntax.withVariables"),
    /** Naming the function alone. */
    FUNCTION("Syntax.withFunction"),
    /** Giving a parameter a value. */
    PARAMETER("Syntax.withParameter"),
    /** Keeping a repeated factor once. */
    SQUAREFREE("Syntax.withSquarefree"),
    /** Reading a matrix in place of a curve. */
    MATRIX("Curve.parseMatrix"),
    /** Reading each of several curves by itself. */
    MANY_CURVES("one call of Curve.parse for each"),
    /** Choosing one exact point. */
    AT("Points.at"),
    /** Choosing the critical point nearest to a number. */
    NEAR("Points.near"),
    /** Asking for the series above one point. */
    SERIES_AT("Puiseux.expand with Points.at"),
    /** Asking for the series modulo a prime. */
    MODULO("RationalPuiseux.expandModulo"),
    /** Saving series as JSON. */
    SAVED_SERIES("Printout.ofExpansions"),
    /** Choosing a sheet by a point on it. */
    THROUGH("through"),
    /** Integrating a function of x and y on a curve. */
    INTEGRAND("Integrals.of"),
    /** Integrating a closed form as it was typed. */
    FORMULA("ClosedForm.integral"),
    /** Choosing a series by its first coefficients. */
    START("Curve.asymptotics"),
    /** Setting how many multiples of a divisor are tried. */
    MAX_ORDER("maxOrder"),
    /** Naming the place that a normal form takes to infinity. */
    PLACE("the place of NormalForms"),
    /** Setting the cap on the working precision. */
    MAX_PRECISION("Options.withMaxPrecision"),
    /** Setting the seed of the random choices. */
    SEED("Options.withSeed");

    private final String inJava;

    Kind(String inJava) {
      this.inJava = inJava;
    }

    /** This remedy, with some values. */
    public Remedy with(String... values) {
      return new Remedy(this, List.of(values));
    }
  }

  /** Copies the list. */
  public Remedy {
    values = List.copyOf(values);
  }

  /** The remedy in the words of this library, such as {@code Syntax.withVariables("z", "w")}. */
  @Override
  public String toString() {
    return kind.inJava + (values.isEmpty() ? "" : "(\"" + String.join("\", \"", values) + "\")");
  }
}
