package org.puiseux.internal.input.curves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.puiseux.internal.input.curves.grammar.DegreeBound;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.Expression.Form;
import org.puiseux.internal.input.curves.grammar.TextSummary;
import org.puiseux.internal.input.curves.naming.Naming;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.model.Formula;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * A text with generic parameters, read far enough to draw values for them.
 *
 * <p>Let M be the {@link DegreeBound} of the text, and at least 2. The values at which the trees or
 * the components differ from the generic ones are roots of one polynomial of degree at most 16 M^4:
 * see docs/trees.md. By the lemma of Schwartz and Zippel, integers that are drawn from a range 2^66
 * times as long are such a root with a chance of at most 2^-66.
 *
 * @param parameters their names
 * @param text the left side of the equation, as it was typed, in the plain syntax
 * @param bits each value is drawn from at least 2^bits integers
 */
public record ParsedFamily(List<String> parameters, String text, int bits) {
  private static final int SAFETY_BITS = 66;

  /**
   * Reads a curve or a matrix, and expands nothing.
   *
   * @param parameters the names that have no values
   */
  public static ParsedFamily of(
      String typed,
      boolean matrix,
      GivenField given,
      Conventions conventions,
      List<String> parameters) {
    GivenField symbolic = Parameters.symbolic(given, parameters);
    StrippedText stripped =
        StrippedText.of(new Source(matrix ? "the matrix" : "the curve", typed), symbolic);
    if (matrix) {
      StrippedText rows = MatrixTable.listed(stripped, new ArrayList<>());
      return of(new Naming(rows, symbolic, conventions, true), Form.MATRIX, parameters);
    }
    try {
      return of(new Naming(stripped, symbolic, conventions, false), Form.EQUATION, parameters);
    } catch (InvalidInputException e) {
      if (Systems.explain(stripped, e).equals(e)) {
        throw e;
      }
      throw new InvalidInputException(
          Message.of(
              "generic parameters need a single equation; for a system, give them values with ",
              Remedy.Kind.PARAMETER));
    }
  }

  private static ParsedFamily of(Naming naming, Form written, List<String> parameters) {
    TextSummary summary = naming.expression().summary(written);
    if (naming.adaptTo(summary)) {
      summary = naming.expression().summary(written);
    }
    Form form = summary.isValue() ? Form.FUNCTION : written;
    Expression expression = naming.expression();
    double degree = Math.max(2, DegreeBound.of(expression, form, Set.copyOf(parameters)));
    int degreeBits = Math.getExponent(degree) + 1;
    return new ParsedFamily(
        List.copyOf(parameters),
        withLists(expression.formula(form, naming.variables())).toString(),
        4 + 4 * degreeBits + SAFETY_BITS);
  }

  /** The same formula with the rows of each determinant in square brackets, as they are typed. */
  private static Formula withLists(Formula formula) {
    List<Formula> parts = formula.operands().stream().map(ParsedFamily::withLists).toList();
    if (formula.kind() == Formula.Kind.CALL && formula.text().equals("det")) {
      return Formula.call("det", list(parts.stream().map(row -> list(row.operands())).toList()));
    }
    return new Formula(formula.kind(), formula.text(), parts);
  }

  private static Formula list(List<Formula> entries) {
    return Formula.symbol(
        entries.stream().map(Formula::toString).collect(Collectors.joining(", ", "[", "]")));
  }

  /**
   * A value for each parameter. The stream is split off, to be independent of that of the prime.
   */
  public List<BigInteger> draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    List<BigInteger> values = new ArrayList<>();
    byte[] bytes = new byte[(bits + Byte.SIZE - 1) / Byte.SIZE];
    while (values.size() < parameters.size()) {
      random.nextBytes(bytes);
      values.add(new BigInteger(1, bytes));
    }
    return values;
  }
}
