package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.RadicalQuotients.Quotient;
import org.puiseux.internal.formula.RadicalEquation;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.Expression.Form;
import org.puiseux.internal.input.curves.grammar.Size;
import org.puiseux.internal.input.curves.grammar.TextSummary;
import org.puiseux.internal.input.curves.naming.Naming;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.values.ClosedFormInterpreter;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.Interpreter;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.internal.input.curves.values.Reduction;
import org.puiseux.internal.input.curves.values.SubformulaAlgebra;
import org.puiseux.internal.work.Memo;
import org.puiseux.model.Message;

/** Takes the text of one curve through its stages: names, size, value and reduction. */
final class CurveReader {
  private final GivenField given;
  private final Conventions conventions;
  private final Naming naming;
  private final TextSummary summary;
  private final Form form;
  private final RadicalField numbers;
  private final List<Message> notes = new ArrayList<>();
  private Optional<RadicalEquation> equation = Optional.empty();
  private boolean mayHaveDependentRoots;

  /** Whether the curve is the norm of y - f(x), whose factor in x alone is a denominator of f. */
  private boolean solvedForY;

  CurveReader(StrippedText text, GivenField given, Conventions conventions, boolean matrix) {
    this.given = given;
    this.conventions = conventions;
    naming = new Naming(text, given, conventions, matrix);
    Form typed = matrix ? Form.MATRIX : Form.EQUATION;
    TextSummary first = naming.expression().summary(typed);
    summary = naming.adaptTo(first) ? naming.expression().summary(typed) : first;
    form = summary.isValue() ? Form.FUNCTION : typed;
    numbers = new RadicalField(given);
  }

  ParsedCurve read(List<String> earlierNotes) {
    note(earlierNotes);
    String homogenising = naming.homogenising(summary);
    Variables variables = naming.variables();
    int notesOnNames = notes.size();
    note(summary.notes());
    note(naming.checkCompositions(form));
    if (form == Form.FUNCTION) {
      notes.add(Message.of("taking the expression as the value of " + variables.y()));
    }
    Token radical = summary.radical();
    if (form == Form.EQUATION && radical != null && !summary.isEquation()) {
      notes.add(Message.of("taking the expression as equal to 0, since it has two variables"));
    }
    Fraction value = radical == null ? plainValue() : norm(radical);
    if (homogenising != null && !value.numerator().isZero()) {
      notes.add(Message.of(homogeneousNote(homogenising, value)));
    }
    Reduction reduction = new Reduction(variables, numbers.basis(), notes);
    Reduction.Split split = Reduction.split(reduction.numerator(value));
    BivariatePolynomial curve =
        radical == null
            ? reduction.squarefree(split.rest(), conventions.squarefree())
            : reduction.ofConjugates(
                split.rest(),
                equation.flatMap(RadicalEquation::solution).filter(y -> mayHaveDependentRoots));
    notes.addAll(notesOnNames, naming.notes(curve));
    Expression expression = naming.expression();
    ParsedCurve.Origin origin =
        new ParsedCurve.Origin(
            equation,
            summary.decimalDigits(),
            form == Form.MATRIX
                ? Optional.of(new Memo<>(() -> expression.matrix(variables)))
                : Optional.empty());
    return new CurveAssembly(given, variables, numbers.basis(), origin)
        .of(curve, solvedForY ? ExactPolynomials.one(curve.field()) : split.content(), notes);
  }

  private Fraction plainValue() {
    Set<Message> assumed = new LinkedHashSet<>();
    Fraction value = naming.expression().value(form, () -> new Interpreter(numbers, assumed));
    notes.addAll(assumed);
    return value;
  }

  private Fraction norm(Token radical) {
    List<ClosedFormInterpreter> attempts = new ArrayList<>();
    Quotient value =
        naming
            .expression()
            .value(
                form,
                () -> {
                  attempts.add(0, new ClosedFormInterpreter(numbers, radical));
                  return attempts.get(0);
                });
    ClosedFormInterpreter interpreter = attempts.get(0);
    notes.add(
        Message.of("removed the roots: the curve also holds the other values that they can take"));
    Fraction norm = interpreter.norm(value, radical);
    solvedForY = interpreter.isSolvedForY(value);
    mayHaveDependentRoots = interpreter.mayHaveDependentRoots();
    equation = SubformulaAlgebra.equation(naming.expression(), form, numbers);
    return norm;
  }

  private String homogeneousNote(String third, Fraction value) {
    String note = "the polynomial is homogeneous: setting " + third + " = 1";
    return Size.of(value.numerator()).degree() < summary.weight()
        ? note + ", which leaves out its component " + third + " = 0"
        : note;
  }

  private void note(Collection<String> texts) {
    for (String text : texts) {
      notes.add(Message.of(text));
    }
  }
}
