package org.puiseux.internal.input.formulas;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.formula.RadicalFunction;
import org.puiseux.internal.input.curves.Conventions;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.Expression.Form;
import org.puiseux.internal.input.curves.grammar.TextSummary;
import org.puiseux.internal.input.curves.naming.Naming;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.systems.Definition;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Tokens;
import org.puiseux.internal.input.curves.values.SubformulaAlgebra;
import org.puiseux.model.Formula;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * A closed form as it was read.
 *
 * @param formula as it was typed
 * @param variable the name of its variable
 * @param name that of its value, which differs from the variable's
 * @param notes what was assumed
 */
public record ParsedFormula(
    RadicalFunction function, Formula formula, String variable, String name, List<Message> notes) {
  /** Reads an expression in one variable, or an equation that has y alone on its left. */
  public static ParsedFormula of(Source source, GivenField given, Conventions conventions) {
    StrippedText text = StrippedText.of(AbsoluteBars.rewritten(source), given);
    if (!Definition.ofSeries(text, given, conventions).isEmpty()) {
      throw new InvalidInputException(
          "a system or a reversion is read as a curve, and is no formula with principal roots");
    }
    Naming naming = new Naming(text, given, conventions, false);
    TextSummary first = naming.expression().summary(Form.EQUATION);
    TextSummary summary =
        naming.adaptTo(first) ? naming.expression().summary(Form.EQUATION) : first;
    Variables names = naming.variables();
    String third = naming.homogenising(summary);
    if (third != null) {
      throw notExplicit(new Variables(names.x(), third));
    }
    Expression expression = summary.isEquation() ? rightSide(naming) : naming.expression();
    Formula formula = expression.formula(Form.VALUE, names);
    boolean hasY = has(formula, names.y());
    if (hasY
        && (summary.isEquation() || has(formula, names.x()) || conventions.variables() != null)) {
      throw notExplicit(names);
    }
    List<Message> notes = new ArrayList<>(naming.notesOnSpelling());
    summary.notes().forEach(note -> notes.add(Message.of(note)));
    return new ParsedFormula(
        SubformulaAlgebra.function(expression, hasY ? Token.Kind.Y : Token.Kind.X, given),
        formula,
        hasY ? names.y() : names.x(),
        hasY ? nameBeside(names.y(), given) : names.y(),
        List.copyOf(notes));
  }

  /** Reads the integrand of a whole integral. The conventions must declare its variable. */
  public static ParsedFormula of(IntegralText integral, GivenField given, Conventions conventions) {
    Source source = integral.integrand();
    if (source.text().indexOf('=') >= 0) {
      throw source.invalid(source.text().indexOf('='), "unexpected =: give the integral alone");
    }
    ParsedFormula parsed = of(source, given, conventions);
    if (integral.isOneTerm() && parsed.formula.kind() == Formula.Kind.SUM) {
      throw new InvalidInputException(
          "ambiguous: the differential belongs to one term of a sum; write it after the whole"
              + " integrand");
    }
    return parsed;
  }

  /** A name for the value of a formula that is not taken. */
  public static String nameBeside(String variable, GivenField given) {
    String name = variable.equals("y") ? "f" : "y";
    while (given.defines(name)) {
      name += "1";
    }
    return name;
  }

  /** What follows y = or y(x) =. */
  private static Expression rightSide(Naming naming) {
    Expression whole = naming.expression();
    Tokens tokens = new Tokens(whole.source(), whole.offset(), whole.vocabulary());
    boolean isFunction = tokens.accept(Token.Kind.Y);
    if (whole.dialect().called() != null && tokens.accept(Token.Kind.OPEN)) {
      isFunction &= tokens.accept(Token.Kind.X) && tokens.accept(Token.Kind.CLOSE);
    }
    if (!isFunction || !tokens.take().equates()) {
      throw noFormula(
          ": the left side of an equation must be the function alone; for an integral on a curve give ");
    }
    return new Expression(
        whole.source(), tokens.peek().start(), whole.vocabulary(), whole.dialect());
  }

  private static InvalidInputException notExplicit(Variables names) {
    return noFormula(
        Message.of(
            ", since it has both "
                + names.x()
                + " and "
                + names.y()
                + "; give a parameter its value with ",
            Remedy.Kind.PARAMETER,
            ", or for an integral on a curve give "));
  }

  private static InvalidInputException noFormula(Object cause) {
    return new InvalidInputException(
        Message.of("the text is no formula in one variable", cause, Remedy.Kind.INTEGRAND));
  }

  private static boolean has(Formula formula, String symbol) {
    if (formula.text().equals("RootOf")) {
      // Its unknown is written as y, and it is refused later.
      return false;
    }
    return formula.kind() == Formula.Kind.SYMBOL
        ? formula.text().equals(symbol)
        : formula.operands().stream().anyMatch(operand -> has(operand, symbol));
  }
}
