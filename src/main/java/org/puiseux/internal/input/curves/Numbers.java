package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.grammar.Dialect;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;
import org.puiseux.internal.input.curves.tokens.Vocabulary;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** Reads exact complex numbers. */
public final class Numbers {
  private Numbers() {}

  /** Whether a text is a spelling of the point at infinity, which has no sign. */
  public static boolean isInfinity(String text) {
    String word = text.strip();
    boolean signed = !word.isEmpty() && "+-".indexOf(Characters.plain(word.charAt(0))) >= 0;
    return Words.isInfinity(signed ? word.substring(1) : word);
  }

  /** A number, which may use I, radicals, the generator of the field, and parameters. */
  public static ExactPoint parse(String text, GivenField given) {
    ExactPoint plain = clashesWithPlainNumbers(given) ? null : PlainNumber.parse(text);
    return plain != null
        ? plain
        : Parallel.onDeepStack(() -> parse(new Source("the number", text), given));
  }

  /** The names that a number may use. */
  static Vocabulary vocabulary(GivenField given) {
    String name = given.name();
    Message allowed =
        name == null
            ? Message.of(
                "a number may use I and roots, and a generator only if ",
                Remedy.Kind.FIELD,
                " gives one")
            : Message.of("a number may use I, roots, and the generator " + name);
    return given.vocabulary(given.constants(), false, allowed);
  }

  static ExactPoint parse(Source source, GivenField given) {
    Vocabulary vocabulary = vocabulary(given);
    RadicalField tower =
        new RadicalField(
            usesGenerator(new Tokens(source, 0, vocabulary)) ? given : GivenField.NONE);
    Fraction value = new Expression(source, 0, vocabulary, Dialect.PLAIN).value(tower, false);
    NumberFieldElement number = value.numerator().constantTerm();
    return new ExactPoint(number.isRational() ? NumberField.RATIONALS : tower.field(), number);
  }

  /** A point with its minimal polynomial over a field. */
  public static Selection.At at(ExactPoint point, NumberField over) {
    ExactPolynomial minimal = ExactPoints.minimalPolynomial(point, over);
    return new Selection.At(
        minimal.degree() == 1 ? new ExactPoint(over, minimal.coefficient(0).negate()) : point,
        minimal);
  }

  /**
   * A polynomial in x or the curve's name for it, not constant, with its coefficients in a field.
   */
  public static ExactPolynomial polynomial(
      String text, Variables names, GivenField given, NumberField over) {
    Set<String> variable =
        new TreeSet<>(List.of(names.x(), names.y().equals("x") ? names.x() : "x"));
    variable.removeAll(given.parameters().keySet());
    Map<String, Kind> symbols = given.constants();
    for (String spelling : variable) {
      symbols.put(spelling, Kind.X);
    }
    String allowed = "the one variable is " + String.join(" or ", variable);
    Source source = new Source("the polynomial", text);
    RadicalField tower = new RadicalField(given);
    Fraction value =
        new Expression(
                source, 0, given.vocabulary(symbols, true, Message.of(allowed)), Dialect.PLAIN)
            .value(tower, true);
    ExactPolynomial polynomial = value.numerator().dense().coefficients().get(0);
    if (!value.isPolynomial() || polynomial.degree() < 1) {
      throw new InvalidInputException(
          "'"
              + Source.abridged(text)
              + "' is constant or has a denominator: give a polynomial that has roots");
    }
    List<NumberFieldElement> coefficients = new ArrayList<>();
    for (NumberFieldElement coefficient : polynomial.coefficients()) {
      ExactPolynomial minimal =
          ExactPoints.minimalPolynomial(new ExactPoint(tower.field(), coefficient), over);
      if (minimal.degree() > 1) {
        throw new InvalidInputException(
            Message.of(
                "the coefficient "
                    + Source.abridged(tower.basis().formula(coefficient).toString())
                    + " is not in the curve's field; name a field that has it with ",
                Remedy.Kind.FIELD,
                ", or give the point itself with ",
                Remedy.Kind.AT));
      }
      coefficients.add(minimal.coefficient(0).negate());
    }
    return new ExactPolynomial(over, coefficients);
  }

  private static boolean usesGenerator(Tokens tokens) {
    for (Token token = tokens.take(); !token.is(Kind.END); token = tokens.take()) {
      if (token.is(Kind.GENERATOR)
          || (token.is(Kind.PARAMETER) && usesGenerator(tokens.valueOf(token)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a given name could be taken for a part of a plain number, as in 2j or 1e3. */
  private static boolean clashesWithPlainNumbers(GivenField given) {
    for (String parameter : given.parameters().keySet()) {
      if ("ijeE".indexOf(parameter.charAt(0)) >= 0) {
        return true;
      }
    }
    return given.name() != null && "jeE".indexOf(given.name().charAt(0)) >= 0;
  }
}
