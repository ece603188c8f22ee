package org.puiseux.internal.output.rational;

import java.util.List;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;

/** Formulas in the generators of an exact field, which are written as the given symbols. */
public record ExactText(
    Notation notation, List<ExactField.Generator> generators, List<Formula> symbols) {
  /** With the generators' own names. */
  static ExactText of(Notation notation, ExactField field) {
    return new ExactText(
        notation,
        field.generators(),
        field.generators().stream().map(ExactField.Generator::formula).toList());
  }

  /** The symbols of the generators, as text. */
  public List<String> names() {
    return symbols.stream().map(symbol -> symbol.toString(notation)).toList();
  }

  /** An element, as a polynomial in the generators, highest powers first. */
  public Formula element(FieldElement element) {
    SumBuilder sum = new SumBuilder();
    for (int k = element.coordinates().size() - 1; k >= 0; k--) {
      sum.add(SumBuilder.fraction(element.coordinates().get(k)), monomial(k));
    }
    return sum.formula();
  }

  private Formula monomial(int position) {
    Formula monomial = Formula.ONE;
    int rest = position;
    for (int i = 0; i < generators.size(); i++) {
      monomial = monomial.times(symbols.get(i).power(rest % generators.get(i).degree()));
      rest /= generators.get(i).degree();
    }
    return monomial;
  }

  /** The minimal polynomial of one generator, in its own name. */
  String relation(int generator) {
    return relation(generator, symbols.get(generator));
  }

  public String relation(int generator, String variable) {
    return relation(generator, Formula.symbol(variable));
  }

  private String relation(int generator, Formula variable) {
    List<FieldElement> coefficients = generators.get(generator).minimalPolynomial();
    SumBuilder sum = new SumBuilder();
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      sum.add(element(coefficients.get(k)), variable.power(k));
    }
    return sum.formula().toString(notation);
  }

  /** The point x0, or "infinity". */
  String point(RationalExpansion point) {
    return point.x().map(x -> element(x).toString(notation)).orElse("infinity");
  }

  /** The function x(T): x0 + gamma T^e, or its inverse at infinity. */
  String abscissa(RationalExpansion point, RationalBranch branch, String parameter) {
    Formula t = Formula.symbol(parameter);
    Formula gamma = element(branch.gamma());
    if (point.x().isEmpty() && gamma.isOne()) {
      return t.power(-branch.ramification()).toString(notation);
    }
    SumBuilder sum = new SumBuilder();
    point.x().ifPresent(x -> sum.add(element(x)));
    Formula local = sum.add(gamma, t.power(branch.ramification())).formula();
    return (point.x().isPresent() ? local : Formula.ONE.over(local)).toString(notation);
  }

  /** The series y(T), with its error term. */
  String ordinate(RationalBranch branch, String parameter) {
    Formula t = Formula.symbol(parameter);
    SumBuilder sum = new SumBuilder();
    branch.terms().forEach((k, beta) -> sum.add(element(beta), t.power(k)));
    return sum.add(SumBuilder.bigO(notation, t, branch.order())).formula().toString(notation);
  }

  /** Q or F_p, with the generators in brackets. */
  static String name(ExactField field) {
    String prime = field.characteristic().signum() == 0 ? "Q" : "F_" + field.characteristic();
    List<String> names = of(Notation.TEXT, field).names();
    return names.isEmpty() ? prime : prime + "(" + String.join(", ", names) + ")";
  }

  /** The labels of a branch. */
  static String indices(RationalBranch branch) {
    return "e = "
        + branch.ramification()
        + ", f = "
        + branch.residueDegree()
        + ", r = "
        + branch.regularity();
  }
}
