package org.puiseux.internal.input.curves.grammar;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;
import org.puiseux.internal.input.curves.tokens.Vocabulary;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.Interpreter;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Formula;
import org.puiseux.model.Message;

/**
 * A text with the names that it may use.
 *
 * @param offset where the expression begins
 */
public record Expression(Source source, int offset, Vocabulary vocabulary, Dialect dialect) {
  /** What a whole text is. */
  public enum Form {
    /** An expression. */
    VALUE,
    /** An expression, or an equation, which gives its left side minus its right. */
    EQUATION,
    /** An expression f, which gives y - f. */
    FUNCTION,
    /** A matrix M, which gives det(y I - M). */
    MATRIX
  }

  /** A text in which only these variables and the given constants are names. */
  public static Expression of(Source source, GivenField given, Variables variables) {
    Map<String, Kind> symbols = given.constants();
    symbols.put(variables.x(), Kind.X);
    symbols.put(variables.y(), Kind.Y);
    String allowed = "the variables are " + variables.x() + " and " + variables.y();
    return new Expression(
        source, 0, given.vocabulary(symbols, false, Message.of(allowed)), Dialect.PLAIN);
  }

  /** The exact value of a text with no root of a variable. The field grows by its radicals. */
  public Fraction value(RadicalField radicals, boolean mayBeEquation) {
    Form form = mayBeEquation ? Form.EQUATION : Form.VALUE;
    Token radical = summary(form).radical();
    if (radical != null) {
      throw radical.invalid("a root or a fractional power of a variable is not allowed here");
    }
    return value(form, () -> new Interpreter(radicals, new HashSet<>()));
  }

  /** The first reading, which refuses what is malformed or too large. */
  public TextSummary summary(Form form) {
    FirstPass firstPass = new FirstPass();
    Parser<FirstPass.Estimate> parser = parser(firstPass);
    double weight = parser.parse(form).weight();
    Token radical = firstPass.radical();
    boolean isValue = parser.wasBare() && (radical != null || firstPass.hasDenominator());
    return new TextSummary(
        parser.wasEquation(), isValue, radical, weight, firstPass.decimalDigits(), parser.notes());
  }

  /** The second reading. It starts again with a new interpreter whenever the field grows. */
  public <T> T value(Form form, Supplier<Algebra<T>> interpreter) {
    while (true) {
      try {
        return parser(interpreter.get()).parse(form);
      } catch (RadicalField.Grown grown) {
        // The field has grown, so the text is read again. Each growth at least doubles its degree,
        // so there are few repeats.
        Work.checkpoint();
      }
    }
  }

  /** A reading of which only the effects on the algebra are wanted. */
  public <T> void read(Form form, Algebra<T> algebra) {
    parser(algebra).parse(form);
  }

  /** The whole text, as it was typed. */
  public Formula formula(Form form, Variables variables) {
    return parser(new FormulaAlgebra(variables)).parse(form);
  }

  /** The entries of a matrix, as they were typed. */
  public List<List<Formula>> matrix(Variables variables) {
    return parser(new FormulaAlgebra(variables)).matrix();
  }

  private <T> Parser<T> parser(Algebra<T> algebra) {
    return new Parser<>(new Tokens(source, offset, vocabulary), algebra, dialect);
  }
}
