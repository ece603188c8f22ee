package org.puiseux.internal.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Q or a number field. An element has one denominator for all its coordinates, so that a product
 * costs integer operations and one round of gcds.
 */
final class AlgebraicField extends SimpleField<AlgebraicField.Element> {
  private static final Element ZERO = new Element(List.of(), BigInteger.ONE);
  private static final Element ONE = new Element(List.of(BigInteger.ONE), BigInteger.ONE);

  private final List<Rational> minimalPolynomial;
  private final List<BigInteger> modulus;

  /** A polynomial in the generator, in lowest terms, with no trailing zeros. */
  record Element(List<BigInteger> numerators, BigInteger denominator) {
    static Element of(List<Rational> coordinates) {
      BigInteger denominator = BigInteger.ONE;
      for (Rational coordinate : coordinates) {
        BigInteger next = coordinate.denominator();
        denominator = denominator.multiply(next.divide(next.gcd(denominator)));
      }
      List<BigInteger> numerators = new ArrayList<>();
      for (Rational coordinate : coordinates) {
        numerators.add(
            coordinate.numerator().multiply(denominator.divide(coordinate.denominator())));
      }
      return new Element(numerators, denominator);
    }

    int size() {
      return numerators.size();
    }

    BigInteger numerator(int k) {
      return k < size() ? numerators.get(k) : BigInteger.ZERO;
    }
  }

  private AlgebraicField(List<Rational> minimalPolynomial) {
    this.minimalPolynomial = minimalPolynomial;
    this.modulus = Element.of(minimalPolynomial).numerators();
  }

  static Field<Element> of(List<Rational> minimalPolynomial) {
    return new AlgebraicField(minimalPolynomial);
  }

  @Override
  AlgebraicField withMinimalPolynomial(List<Rational> minimalPolynomial) {
    return new AlgebraicField(minimalPolynomial);
  }

  List<Rational> minimalPolynomial() {
    return minimalPolynomial;
  }

  @Override
  public BigInteger characteristic() {
    return BigInteger.ZERO;
  }

  @Override
  public int degree() {
    return modulus.size() - 1;
  }

  @Override
  public List<Rational> coordinates(Element u) {
    List<Rational> coordinates = new ArrayList<>();
    for (int k = 0; k < degree(); k++) {
      coordinates.add(new Rational(u.numerator(k), u.denominator()));
    }
    return coordinates;
  }

  @Override
  public Element element(List<Rational> coordinates) {
    Element raw = Element.of(coordinates);
    return reduced(raw.numerators().toArray(new BigInteger[0]), raw.denominator());
  }

  @Override
  public Element zero() {
    return ZERO;
  }

  @Override
  public Element one() {
    return ONE;
  }

  @Override
  public Element integer(long n) {
    return n == 0 ? ZERO : new Element(List.of(BigInteger.valueOf(n)), BigInteger.ONE);
  }

  @Override
  public boolean isZero(Element u) {
    return u.size() == 0;
  }

  @Override
  public Element add(Element u, Element v) {
    if (isZero(u) || isZero(v)) {
      return isZero(u) ? v : u;
    }
    BigInteger common = u.denominator().gcd(v.denominator());
    BigInteger forU = v.denominator().divide(common);
    BigInteger forV = u.denominator().divide(common);
    BigInteger[] sum = new BigInteger[Math.max(u.size(), v.size())];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = u.numerator(k).multiply(forU).add(v.numerator(k).multiply(forV));
    }
    return reduced(sum, u.denominator().multiply(forU));
  }

  @Override
  public Element subtract(Element u, Element v) {
    return add(u, negate(v));
  }

  @Override
  public Element negate(Element u) {
    List<BigInteger> negated = new ArrayList<>(u.size());
    for (BigInteger numerator : u.numerators()) {
      negated.add(numerator.negate());
    }
    return new Element(negated, u.denominator());
  }

  @Override
  public Element multiply(Element u, Element v) {
    if (isZero(u) || isZero(v)) {
      return ZERO;
    }
    Work.checkpoint();
    BigInteger[] product = new BigInteger[u.size() + v.size() - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < u.size(); i++) {
      for (int j = 0; j < v.size(); j++) {
        product[i + j] = product[i + j].add(u.numerator(i).multiply(v.numerator(j)));
      }
    }
    return reduced(product, u.denominator().multiply(v.denominator()));
  }

  @Override
  public Element inverse(Element u) {
    return u.size() == 1
        ? element(List.of(new Rational(u.denominator(), u.numerator(0))))
        : RingsFactoring.inverse(this, u);
  }

  @Override
  public List<Factor<Element>> factor(List<Element> polynomial) {
    return RingsFactoring.overNumbers(this, polynomial);
  }

  /** Reduces in place, by pseudo-division, and cancels. */
  private Element reduced(BigInteger[] polynomial, BigInteger denominator) {
    int degree = degree();
    BigInteger lead = modulus.get(degree);
    BigInteger scale = lead.pow(Math.max(0, polynomial.length - degree));
    for (int k = 0; k < polynomial.length && !scale.equals(BigInteger.ONE); k++) {
      polynomial[k] = polynomial[k].multiply(scale);
    }
    for (int top = polynomial.length - 1; top >= degree; top--) {
      BigInteger quotient = polynomial[top].divide(lead);
      for (int k = 0; k < degree; k++) {
        int target = top - degree + k;
        polynomial[target] = polynomial[target].subtract(quotient.multiply(modulus.get(k)));
      }
    }
    int size = Math.min(degree, polynomial.length);
    while (size > 0 && polynomial[size - 1].signum() == 0) {
      size--;
    }
    return cancelled(Arrays.copyOf(polynomial, size), denominator.multiply(scale));
  }

  private static Element cancelled(BigInteger[] numerators, BigInteger denominator) {
    BigInteger common = denominator;
    for (int k = 0; k < numerators.length && !common.equals(BigInteger.ONE); k++) {
      common = common.gcd(numerators[k].mod(common));
    }
    for (int k = 0; k < numerators.length && !common.equals(BigInteger.ONE); k++) {
      numerators[k] = numerators[k].divide(common);
    }
    return new Element(Arrays.asList(numerators), denominator.divide(common));
  }
}
