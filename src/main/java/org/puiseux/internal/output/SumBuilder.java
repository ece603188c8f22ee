package org.puiseux.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.Rational;

/** Builds a sum of coefficients times monomials, with no term 0 and no factor 1. */
public final class SumBuilder {
  private final List<Formula> terms = new ArrayList<>();

  /** A rational number, with a fraction bar in LaTeX. */
  public static Formula fraction(Rational number) {
    Formula size = Formula.number(number.signum() < 0 ? number.negate() : number);
    size = number.isInteger() ? size : new Formula(Formula.Kind.FRACTION, "", size.operands());
    return number.signum() < 0 ? size.negate() : size;
  }

  /** The error term of a series in a variable that is known below an order. */
  public static Formula bigO(Notation notation, Formula variable, long order) {
    if (notation == Notation.MATHEMATICA) {
      Formula power = Formula.number(Long.toString(order));
      return order > 0
          ? Formula.call("O", variable).power(order)
          : Formula.call(
              "SeriesData",
              variable,
              Formula.ZERO,
              Formula.symbol("{}"),
              power,
              power,
              Formula.ONE);
    }
    // These two systems learn the variable of the series from the term.
    boolean named = order == 0 && (notation == Notation.SAGE || notation == Notation.GP);
    return Formula.call("O", named ? variable.power(Formula.ZERO) : variable.power(order));
  }

  /** Adds a formula. If it is a sum, its terms are added one by one. */
  public SumBuilder add(Formula summand) {
    if (summand.kind() == Formula.Kind.SUM) {
      terms.addAll(summand.operands());
    } else if (!summand.isZero()) {
      terms.add(summand);
    }
    return this;
  }

  public SumBuilder add(Formula coefficient, Formula monomial) {
    if (coefficient.isZero() || monomial.isOne()) {
      return add(coefficient);
    }
    terms.add(factor(coefficient).times(monomial));
    return this;
  }

  public SumBuilder subtract(Formula term) {
    return add(term.isZero() ? term : factor(term).negate());
  }

  public Formula formula() {
    return Formula.sum(terms);
  }

  /** The text of a formula that is to be followed by another factor. */
  public static String asFactor(Formula formula, Notation notation) {
    String text = formula.toString(notation);
    if (!holdsSum(formula)) {
      return text;
    }
    return notation == Notation.LATEX ? "\\left(" + text + "\\right)" : "(" + text + ")";
  }

  /** A formula with a sum anywhere in it becomes a sum itself, and so gets brackets as a factor. */
  private static Formula factor(Formula formula) {
    return formula.kind() != Formula.Kind.SUM && holdsSum(formula)
        ? new Formula(Formula.Kind.SUM, "", List.of(formula))
        : formula;
  }

  private static boolean holdsSum(Formula formula) {
    for (Formula operand : formula.operands()) {
      if (holdsSum(operand)) {
        return true;
      }
    }
    return formula.kind() == Formula.Kind.SUM;
  }
}
