package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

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
    BigInteger scale = BigInteger.ONE;
    for (Rational coefficient : field.minimalPolynomial()) {
      scale = lcm(scale, coefficient.denominator());
    }
    scales = new BigInteger[w + 1];
    modulus = new BigInteger[w + 1];
    for (int k = 0; k <= w; k++) {
      scales[k] = scale.pow(k);
      modulus[w - k] = times(field.minimalPolynomial().get(w - k), scales[k]);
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
      for (Algebraic coefficient : polynomial.coefficients()) {
        for (int k = 0; k < coefficient.coordinates().size(); k++) {
          common = lcm(common, coordinate(coefficient, k).denominator());
        }
      }
    }
    return common;
  }

  /** The coefficients times a multiple of their denominator. */
  public BigInteger[][] numerator(ExactPolynomial polynomial, BigInteger denominator) {
    BigInteger[][] numerator = new BigInteger[polynomial.degree() + 1][degree()];
    for (int j = 0; j < numerator.length; j++) {
      for (int k = 0; k < degree(); k++) {
        numerator[j][k] = times(coordinate(polynomial.coefficient(j), k), denominator);
      }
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

  /** The element divided by an integer. */
  Algebraic element(BigInteger[] numerator, BigInteger denominator) {
    List<Rational> coordinates = new ArrayList<>(numerator.length);
    for (int k = 0; k < numerator.length; k++) {
      coordinates.add(new Rational(numerator[k].multiply(scales[k]), denominator));
    }
    return new Algebraic(coordinates);
  }

  /** The polynomial with these coefficients, divided by an integer. */
  public ExactPolynomial polynomial(BigInteger[][] numerator, BigInteger denominator) {
    List<Algebraic> coefficients = new ArrayList<>(numerator.length);
    for (BigInteger[] coefficient : numerator) {
      coefficients.add(element(coefficient, denominator));
    }
    return new ExactPolynomial(field, coefficients);
  }

  /** The zero polynomial, with room for this many coefficients. */
  public BigInteger[][] zeros(int count) {
    BigInteger[][] zeros = new BigInteger[count][degree()];
    for (BigInteger[] coefficient : zeros) {
      Arrays.fill(coefficient, BigInteger.ZERO);
    }
    return zeros;
  }

  /** Adds factor * x^offset * source to the target. */
  void addMultiple(BigInteger[][] target, int offset, BigInteger[] factor, BigInteger[][] source) {
    Work.checkpoint();
    BigInteger[] column = factor;
    for (int k = 0; k < degree(); k++) {
      column = k == 0 ? column : timesGenerator(column);
      for (int j = 0; j < source.length; j++) {
        addMultiple(target[offset + j], source[j][k], column);
      }
    }
  }

  private void addMultiple(BigInteger[] target, BigInteger factor, BigInteger[] source) {
    for (int k = 0; factor.signum() != 0 && k < target.length; k++) {
      target[k] = target[k].add(factor.multiply(source[k]));
    }
  }

  private BigInteger[] timesGenerator(BigInteger[] element) {
    BigInteger[] product = new BigInteger[degree()];
    product[0] = BigInteger.ZERO;
    System.arraycopy(element, 0, product, 1, degree() - 1);
    addMultiple(product, element[degree() - 1].negate(), modulus);
    return product;
  }

  private Rational coordinate(Algebraic number, int k) {
    Rational coordinate = number.coordinate(k);
    return scales[k].equals(BigInteger.ONE)
        ? coordinate
        : coordinate.divide(Rational.of(scales[k]));
  }

  private static BigInteger times(Rational number, BigInteger multipleOfDenominator) {
    return number.numerator().multiply(multipleOfDenominator.divide(number.denominator()));
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ONE) ? a : a.multiply(b.divide(gcd(a, b)));
  }

  /** The gcd with a positive b; quick when b divides a, as it mostly does in a running gcd. */
  static BigInteger gcd(BigInteger a, BigInteger b) {
    return b.gcd(a.remainder(b));
  }
}
