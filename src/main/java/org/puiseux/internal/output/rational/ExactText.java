package org.puiseux.internal.output.rational;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.output.Latex;
import org.puiseux.internal.output.Notation;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;

/** Formulas in the generators of an exact field. */
record ExactText(Notation notation, List<ExactField.Generator> generators, List<String> names) {
  /** With the generators' own names. */
  static ExactText of(Notation notation, ExactField field) {
    List<String> names = new ArrayList<>();
    for (ExactField.Generator generator : field.generators()) {
      names.add(notation == Notation.LATEX ? Latex.formula(generator.name()) : generator.name());
    }
    return new ExactText(notation, field.generators(), names);
  }

  /** An element, as a polynomial in the generators, highest powers first. */
  String element(FieldElement element) {
    SumBuilder sum = new SumBuilder(notation);
    for (int k = element.coordinates().size() - 1; k >= 0; k--) {
      sum.add(notation.fraction(element.coordinates().get(k)), monomial(k));
    }
    return sum.toString();
  }

  private String monomial(int position) {
    String monomial = "";
    int rest = position;
    for (int i = 0; i < generators.size(); i++) {
      String power = notation.power(names.get(i), rest % generators.get(i).degree());
      rest /= generators.get(i).degree();
      monomial =
          monomial.isEmpty() || power.isEmpty()
              ? monomial + power
              : notation.product(monomial, power);
    }
    return monomial;
  }

  /** The minimal polynomial of one generator, in its own name. */
  String relation(int generator) {
    return relation(generator, names.get(generator));
  }

  String relation(int generator, String variable) {
    List<FieldElement> coefficients = generators.get(generator).minimalPolynomial();
    SumBuilder sum = new SumBuilder(notation);
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      sum.add(element(coefficients.get(k)), notation.power(variable, k));
    }
    return sum.toString();
  }

  /** The function x(T): x0 + gamma T^e, or its inverse at infinity. */
  String abscissa(RationalExpansion point, RationalBranch branch, String parameter) {
    SumBuilder sum = new SumBuilder(notation);
    String gamma = element(branch.gamma());
    if (point.x().isEmpty() && gamma.equals("1")) {
      return notation.power(parameter, -branch.ramification());
    }
    point.x().ifPresent(x -> sum.add(element(x), ""));
    sum.add(gamma, notation.power(parameter, branch.ramification()));
    return point.x().isPresent() ? sum.toString() : "1/" + notation.bracketed(sum.toString());
  }

  /** The series y(T), with its error term. */
  String ordinate(RationalBranch branch, String parameter) {
    SumBuilder sum = new SumBuilder(notation);
    branch.terms().forEach((k, beta) -> sum.add(element(beta), notation.power(parameter, k)));
    return sum.add(notation.bigO(parameter, branch.order())).toString();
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
