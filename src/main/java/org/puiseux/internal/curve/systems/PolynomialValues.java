package org.puiseux.internal.curve.systems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;

/** Substitutes quotients of polynomials in x, with one denominator, for the unknowns. */
final class PolynomialValues {
  private final List<ExactPolynomial> numerators;
  private final ExactPolynomial denominator;
  private final NumberField field;
  private final int length;
  private final Map<List<Integer>, ExactPolynomial> products = new HashMap<>();

  /**
   * A substitution.
   *
   * @param length all results are taken modulo this power of x
   */
  PolynomialValues(List<ExactPolynomial> numerators, ExactPolynomial denominator, int length) {
    this.numerators = numerators;
    this.denominator = denominator;
    this.field = denominator.field();
    this.length = length;
  }

  /** The value of a polynomial, times the power of the denominator that its degree says. */
  ExactPolynomial of(MultivariatePolynomial polynomial) {
    List<NumberFieldElement> sum = List.of();
    int highest = polynomial.degree();
    for (int degree = 0; degree <= highest; degree++) {
      sum = field.product(sum, denominator.coefficients(), length);
      for (Map.Entry<PowerProduct, NumberFieldElement> term : polynomial.terms().entrySet()) {
        PowerProduct monomial = term.getKey();
        if (monomial.degree() == degree && monomial.x() < length) {
          List<NumberFieldElement> coefficient =
              FieldPolynomials.inflated(field, List.of(term.getValue()), monomial.x(), 1);
          List<NumberFieldElement> value =
              field.product(coefficient, product(monomial.factors()).coefficients(), length);
          sum = FieldPolynomials.add(field, sum, value);
        }
      }
    }
    return denominator.with(sum);
  }

  private ExactPolynomial product(List<Integer> factors) {
    if (factors.size() < 2) {
      return factors.isEmpty() ? ExactPolynomials.one(field) : numerators.get(factors.get(0));
    }
    ExactPolynomial product = products.get(factors);
    if (product == null) {
      int half = factors.size() / 2;
      product =
          denominator.with(
              field.product(
                  product(factors.subList(0, half)).coefficients(),
                  product(factors.subList(half, factors.size())).coefficients(),
                  length));
      products.put(factors, product);
    }
    return product;
  }
}
