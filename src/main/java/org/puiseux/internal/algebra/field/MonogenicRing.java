package org.puiseux.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.word.Integers;

/**
 * The ring Z[g] in a number field Q(a), where g = s a is an algebraic integer. An element is the
 * array of its w integer coordinates on 1, g, g^2, ..., where w is the degree of the field.
 */
public final class MonogenicRing {
  private final NumberField field;
  private final BigInteger[] scales;
  private final BigInteger[] modulus;

  public MonogenicRing(NumberField field) {
    this.field = field;
    int w = field.degree();
    NumberFieldElement minimal = new NumberFieldElement(field.minimalPolynomial());
    BigInteger scale = minimal.denominator();
    scales = new BigInteger[w + 1];
    modulus = new BigInteger[w + 1];
    for (int k = 0; k <= w; k++) {
      scales[k] = scale.pow(k);
      modulus[w - k] = minimal.numerator(w - k).multiply(scales[k]).divide(scale);
    }
  }

  public NumberField field() {
    return field;
  }

  public int degree() {
    return field.degree();
  }

  /** The minimal polynomial of g: monic, constant term first. */
  public BigInteger[] modulus() {
    return modulus.clone();
  }

  /** The integer s. */
  public BigInteger scale() {
    return scales[1];
  }

  /** The least positive integer that multiplies all the coefficients into the ring. */
  public BigInteger denominator(List<ExactPolynomial> polynomials) {
    BigInteger common = BigInteger.ONE;
    for (ExactPolynomial polynomial : polynomials) {
      for (NumberFieldElement coefficient : polynomial.coefficients()) {
        common = Integers.lcm(common, inPowersOfG(coefficient).denominator());
      }
    }
    return common;
  }

  /** The coefficients times a multiple of their denominator. */
  public BigInteger[][] numerator(ExactPolynomial polynomial, BigInteger denominator) {
    BigInteger[][] numerator = new BigInteger[polynomial.degree() + 1][];
    for (int j = 0; j < numerator.length; j++) {
      numerator[j] =
          SimpleField.joined(
              List.of(inPowersOfG(polynomial.coefficient(j))), degree(), denominator);
    }
    return numerator;
  }

  /** The coefficients times their denominator. */
  public BigInteger[][] numerator(ExactPolynomial polynomial) {
    return numerator(polynomial, denominator(List.of(polynomial)));
  }

  /**
   * The sum of |c| u^k over all terms c g^k of the elements, where u is the sum of the sizes of the
   * lower coefficients of g's minimal polynomial. A product by g raises the sum of an element's |c|
   * by at most a factor u. So no conjugate of g exceeds u, and no conjugate of a sum of the
   * elements exceeds the result.
   */
  public BigInteger size(BigInteger[][] elements) {
    BigInteger growth = BigInteger.ZERO;
    for (int k = 0; k < degree(); k++) {
      growth = growth.add(modulus[k].abs());
    }
    BigInteger size = BigInteger.ZERO;
    for (int k = degree() - 1; k >= 0; k--) {
      size = size.multiply(growth);
      for (BigInteger[] element : elements) {
        size = size.add(element[k].abs());
      }
    }
    return size;
  }

  /** The polynomial with these coefficients. */
  public ExactPolynomial polynomial(BigInteger[][] numerator) {
    List<NumberFieldElement> coefficients = new ArrayList<>(numerator.length);
    for (BigInteger[] coefficient : numerator) {
      BigInteger[] coordinates = new BigInteger[coefficient.length];
      for (int k = 0; k < coordinates.length; k++) {
        coordinates[k] = Integers.times(coefficient[k], scales[k]);
      }
      coefficients.add(NumberFieldElement.of(coordinates, BigInteger.ONE));
    }
    return new ExactPolynomial(field, coefficients);
  }

  /** The vector of a number's coordinates on 1, g, g^2, ... */
  private NumberFieldElement inPowersOfG(NumberFieldElement number) {
    if (number.isRational() || scale().equals(BigInteger.ONE)) {
      return number;
    }
    BigInteger[] numerators = new BigInteger[number.size()];
    for (int k = 0; k < numerators.length; k++) {
      numerators[k] = number.numerator(k).multiply(scales[numerators.length - 1 - k]);
    }
    return NumberFieldElement.of(
        numerators, number.denominator().multiply(scales[numerators.length - 1]));
  }
}
