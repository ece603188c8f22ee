package org.puiseux.internal.input.curves.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.model.Formula;

/** Keeps an expression as it was typed, as a {@link Formula}. Nothing is computed. */
record FormulaAlgebra(Variables variables) implements Algebra<Formula> {
  @Override
  public Formula atom(Token token) {
    return switch (token.kind()) {
      case X -> Formula.symbol(variables.x());
      case Y -> Formula.symbol(variables.y());
      case Z -> Formula.ONE;
      case UNIT -> Formula.I;
      case GENERATOR -> Formula.symbol(token.text());
      case SLOT -> Formula.symbol("_Z");
      default -> Formula.number(token.text().toLowerCase(Locale.ROOT));
    };
  }

  @Override
  public Formula negate(Formula value) {
    return value.negate();
  }

  @Override
  public Formula add(Formula left, Formula right, Token at) {
    List<Formula> terms =
        new ArrayList<>(left.kind() == Formula.Kind.SUM ? left.operands() : List.of(left));
    terms.add(right);
    return Formula.sum(terms);
  }

  @Override
  public Formula multiply(Formula left, Formula right, Token at) {
    return left.times(right);
  }

  @Override
  public Formula divide(Formula left, Formula right, Token at) {
    return left.over(right);
  }

  @Override
  public Formula power(Formula base, Formula exponent, Token at) {
    return base.power(exponent);
  }

  @Override
  public Formula root(Formula radicand, Formula index, Token at) {
    return switch (index.toString()) {
      case "2" -> Formula.call("sqrt", radicand);
      case "3" -> Formula.call("cbrt", radicand);
      default -> Formula.call(isOdd(index) ? "surd" : "root", radicand, index);
    };
  }

  @Override
  public Formula abs(Formula value, Token at) {
    return Formula.call("abs", value);
  }

  @Override
  public Formula rootOf(Formula polynomial, String selector, Token at) {
    return Formula.call("RootOf", polynomial);
  }

  @Override
  public Formula determinant(List<List<Formula>> rows, Token at) {
    return Formula.call(
        "det",
        rows.stream()
            .map(row -> Formula.call("row", row.toArray(Formula[]::new)))
            .toArray(Formula[]::new));
  }

  /** An odd root sign is the real root, which root(c, n) would not read back as. */
  private static boolean isOdd(Formula index) {
    return index.kind() != Formula.Kind.NUMBER
        || "13579".indexOf(index.text().charAt(index.text().length() - 1)) >= 0;
  }
}
