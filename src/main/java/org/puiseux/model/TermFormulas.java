package org.puiseux.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the terms of a polynomial, with each coefficient as a sum over the basis of its field. */
final class TermFormulas {
  private final List<String> variables;

  /** The members of the field's basis, by their position in a {@link FieldElement}. */
  private final List<Formula> basis = new ArrayList<>();

  /**
   * The positions with the shortest members first, so that the order of the radicals does not show.
   */
  private final List<Integer> order = new ArrayList<>();

  TermFormulas(ExactField field, List<String> variables) {
    this.variables = variables;
    for (int k = 0; k < field.degree(); k++) {
      basis.add(member(field, k));
      order.add(k);
    }
    if (basis.size() > 2) {
      List<String> texts = basis.stream().map(Formula::toString).toList();
      order
          .subList(1, order.size())
          .sort(
              Comparator.comparing((Integer k) -> texts.get(k).length()).thenComparing(texts::get));
    }
  }

  /** One summand for a term, or several for a constant that is itself a sum. */
  List<Formula> summands(Polynomial.Monomial term) {
    Formula powers = Formula.ONE;
    for (int k = 0; k < variables.size(); k++) {
      powers = powers.times(Formula.symbol(variables.get(k)).power(term.exponents().get(k)));
    }
    List<Rational> coordinates = term.coefficient().coordinates();
    List<Formula> parts = new ArrayList<>();
    for (int k : order) {
      if (k < coordinates.size() && coordinates.get(k).signum() != 0) {
        parts.add(Formula.number(coordinates.get(k)).times(basis.get(k)));
      }
    }
    if (powers.isOne()) {
      return parts;
    }
    if (parts.size() == 1) {
      return List.of(parts.get(0).times(powers));
    }
    boolean negative = parts.get(0).kind() == Formula.Kind.NEGATION;
    if (negative) {
      parts.replaceAll(Formula::negate);
    }
    Formula product = Formula.sum(parts).bracketed().times(powers);
    return List.of(negative ? product.negate() : product);
  }

  /** A product of powers of the generators, with its factors in alphabetical order. */
  private static Formula member(ExactField field, int position) {
    Map<String, Formula> factors = new TreeMap<>();
    int rest = position;
    for (ExactField.Generator generator : field.generators()) {
      Formula power = generator.power(rest % generator.degree());
      factors.put(power.toString(), power);
      rest /= generator.degree();
    }
    Formula product = Formula.ONE;
    for (Formula factor : factors.values()) {
      product = product.times(factor);
    }
    return product;
  }
}
