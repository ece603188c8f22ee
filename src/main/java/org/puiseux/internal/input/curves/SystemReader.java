package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.curve.systems.AlgebraicSeries;
import org.puiseux.internal.curve.systems.FixedPointIteration;
import org.puiseux.internal.curve.systems.LaurentBranch;
import org.puiseux.internal.curve.systems.MultivariateFraction;
import org.puiseux.internal.curve.systems.SystemCurve;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.Expression.Form;
import org.puiseux.internal.input.curves.grammar.TextSummary;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.systems.Definition;
import org.puiseux.internal.input.curves.systems.ReversionInterpreter;
import org.puiseux.internal.input.curves.systems.SystemInterpreter;
import org.puiseux.internal.input.curves.systems.SystemNames;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * Takes a text that defines one power series to the curve of that series. The text is a system such
 * as {@code {A = 1 + x*A*B, B = x + A^2}}, or a single equation such as {@code y = serreverse(f)}.
 */
final class SystemReader {
  private final List<Definition> definitions;
  private final GivenField given;
  private final SystemNames names;
  private final RadicalField numbers;
  private final String function;

  SystemReader(List<Definition> definitions, GivenField given, Conventions conventions) {
    this.definitions = definitions;
    this.given = given;
    names = new SystemNames(definitions, given, conventions);
    numbers = new RadicalField(given);
    Variables declared = conventions.variables();
    function =
        declared != null
            ? declared.y()
            : Objects.requireNonNullElse(conventions.function(), names.unknowns().get(0));
    if (!names.unknowns().contains(function)) {
      throw new InvalidInputException(
          Source.abridged(function)
              + " cannot be the function: the text defines  "
              + Source.abridged(String.join(", ", names.unknowns())));
    }
  }

  ParsedCurve read() {
    Set<Message> notes = new LinkedHashSet<>();
    int decimalDigits = 0;
    for (Definition definition : definitions) {
      TextSummary summary = names.rightSide(definition).summary(Form.VALUE);
      summary.notes().forEach(note -> notes.add(Message.of(note)));
      decimalDigits = Math.max(decimalDigits, summary.decimalDigits());
    }
    AlgebraicSeries series = definitions.size() == 1 ? ofReversion() : ofSystem();
    Variables variables = new Variables(names.variable(), printedName());
    notes.add(note(variables));
    return new CurveAssembly(
            given, variables, numbers.basis(), ParsedCurve.Origin.of(series, decimalDigits))
        .of(series.curve(), ExactPolynomials.one(numbers.field()), List.copyOf(notes));
  }

  private AlgebraicSeries ofSystem() {
    List<String> unknowns = names.unknowns();
    return SystemCurve.of(
        new FixedPointIteration(unknowns, rightSides()).limit(unknowns.indexOf(function)));
  }

  private AlgebraicSeries ofReversion() {
    Expression side = names.rightSide(definitions.get(0));
    LaurentBranch series =
        ReversionInterpreter.series(
            side.value(Form.VALUE, () -> new ReversionInterpreter(numbers)));
    if (!series.isZero() && series.valuation() < 0) {
      throw new InvalidInputException(
          "an expression with a reversion must be a power series, and this has a pole of order "
              + -series.valuation()
              + " at 0");
    }
    return series.powerSeries();
  }

  private Message note(Variables variables) {
    String roles =
        function
            + (variables.y().equals(function) ? "" : ", here called " + variables.y())
            + ", with "
            + variables.x()
            + " as the variable";
    Optional<String> other = names.unknowns().stream().filter(u -> !u.equals(function)).findFirst();
    return other.isEmpty()
        ? Message.of("taking the curve of the series " + roles)
        : Message.of(
            "taking the curve of the system's unknown " + roles + "; ",
            Remedy.Kind.FUNCTION.with(other.get()),
            " takes another");
  }

  /** All are read again whenever a radical makes the field grow. */
  private List<MultivariateFraction> rightSides() {
    NumberField field;
    List<MultivariateFraction> sides = new ArrayList<>();
    do {
      field = numbers.field();
      sides.clear();
      for (Definition definition : definitions) {
        Expression side = names.rightSide(definition);
        sides.add(side.value(Form.VALUE, () -> new SystemInterpreter(numbers, names.unknowns())));
      }
    } while (field.degree() < numbers.field().degree());
    return sides;
  }

  /** In the text of a curve, a name such as I or pi would be read as a number. */
  private String printedName() {
    if (!function.equals("I") && (function.equals("E") || !Words.isRefused(function))) {
      return function;
    }
    return Stream.of("y", "w", "u")
        .filter(name -> !name.equals(names.variable()) && !name.equals(given.name()))
        .findFirst()
        .orElseThrow();
  }
}
