package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * A polynomial in x and several unknowns, over a number field.
 *
 * @param terms the coefficients that are not zero, by their monomials
 */
public record MultivariatePolynomial(
    NumberField field, Map<PowerProduct, NumberFieldElement> terms) {
  /** The polynomial with one term, or none if the coefficient is zero. */
  public static MultivariatePolynomial term(
      NumberField field, NumberFieldElement coefficient, PowerProduct monomial) {
    return new MultivariatePolynomial(
        field, coefficient.isZero() ? Map.of() : Map.of(monomial, coefficient));
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public boolean isConstant() {
    return isZero() || (terms.size() == 1 && terms.containsKey(PowerProduct.ONE));
  }

  public NumberFieldElement constantTerm() {
    return terms.getOrDefault(PowerProduct.ONE, NumberFieldElement.ZERO);
  }

  /** The total degree in the unknowns. */
  public int degree() {
    return terms.keySet().stream().mapToInt(PowerProduct::degree).max().orElse(0);
  }

  public int degreeX() {
    return terms.keySet().stream().mapToInt(PowerProduct::x).max().orElse(0);
  }

  /** The highest power of x that divides a polynomial that is not zero. */
  public int valuation() {
    return terms.keySet().stream().mapToInt(PowerProduct::x).min().orElseThrow();
  }

  public MultivariatePolynomial add(MultivariatePolynomial other) {
    Map<PowerProduct, NumberFieldElement> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> addTerm(sum, monomial, coefficient));
    return new MultivariatePolynomial(field, sum);
  }

  public MultivariatePolynomial scale(NumberFieldElement factor) {
    return multiply(term(field, factor, PowerProduct.ONE));
  }

  public MultivariatePolynomial multiply(MultivariatePolynomial other) {
    Map<PowerProduct, NumberFieldElement> product = new LinkedHashMap<>();
    terms.forEach(
        (monomial, a) -> {
          Work.checkpoint();
          other.terms.forEach((m, b) -> addTerm(product, monomial.times(m), field.multiply(a, b)));
        });
    return new MultivariatePolynomial(field, product);
  }

  /** The quotient by a power of x that divides this polynomial. */
  public MultivariatePolynomial overPowerOfX(int exponent) {
    return multiply(term(field, NumberFieldElement.ONE, new PowerProduct(-exponent, List.of())));
  }

  /** The derivative by the unknown of an index. */
  MultivariatePolynomial derivative(int unknown) {
    Map<PowerProduct, NumberFieldElement> derivative = new LinkedHashMap<>();
    terms.forEach(
        (monomial, coefficient) -> {
          List<Integer> factors = new ArrayList<>(monomial.factors());
          int exponent = Collections.frequency(factors, unknown);
          if (factors.remove(Integer.valueOf(unknown))) {
            derivative.put(
                new PowerProduct(monomial.x(), factors), coefficient.scale(Rational.of(exponent)));
          }
        });
    return new MultivariatePolynomial(field, derivative);
  }

  /** The same polynomial, with each unknown numbered by its position in a list of their indices. */
  MultivariatePolynomial renumbered(List<Integer> unknowns) {
    Map<PowerProduct, NumberFieldElement> moved = new LinkedHashMap<>();
    terms.forEach(
        (monomial, coefficient) ->
            moved.put(
                new PowerProduct(
                    monomial.x(),
                    monomial.factors().stream().map(unknowns::indexOf).sorted().toList()),
                coefficient));
    return new MultivariatePolynomial(field, moved);
  }

  /**
   * The value at x = 0.
   *
   * @param in this polynomial's field, or a finite one to which its coefficients can be reduced
   * @param point the values of the unknowns
   */
  <E> E atZero(Field<E> in, List<E> point) {
    E sum = in.zero();
    for (Map.Entry<PowerProduct, NumberFieldElement> term : terms.entrySet()) {
      if (term.getKey().x() == 0) {
        Work.checkpoint();
        E product = in.element(term.getValue().coordinates());
        for (int unknown : term.getKey().factors()) {
          product = in.multiply(product, point.get(unknown));
        }
        sum = in.add(sum, product);
      }
    }
    return sum;
  }

  private static void addTerm(
      Map<PowerProduct, NumberFieldElement> sum, PowerProduct monomial, NumberFieldElement term) {
    if (sum.merge(monomial, term, NumberFieldElement::add).isZero()) {
      sum.remove(monomial);
    }
  }
}
