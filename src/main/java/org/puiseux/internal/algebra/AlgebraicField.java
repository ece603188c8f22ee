package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Q or a number field. An element is in lowest terms, with no trailing zeros, so that a product
 * costs integer operations and one round of gcds.
 */
final class AlgebraicField extends SimpleField<Numerators> {
  private static final Numerators ZERO = new Numerators(List.of(), BigInteger.ONE);
  private static final Numerators ONE = new Numerators(List.of(BigInteger.ONE), BigInteger.ONE);

  private final List<Rational> minimalPolynomial;
  private final List<BigInteger> modulus;

  private AlgebraicField(List<Rational> minimalPolynomial) {
    this.minimalPolynomial = minimalPolynomial;
    this.modulus = Numerators.of(minimalPolynomial).integers();
  }

  static Field<Numerators> of(List<Rational> minimalPolynomial) {
    return new AlgebraicField(minimalPolynomial);
  }

  @Override
  AlgebraicField withMinimalPolynomial(List<Rational> minimalPolynomial) {
    return new AlgebraicField(minimalPolynomial);
  }

  @Override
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
  public List<Rational> coordinates(Numerators u) {
    List<Rational> coordinates = new ArrayList<>();
    for (int k = 0; k < degree(); k++) {
      coordinates.add(new Rational(u.get(k), u.denominator()));
    }
    return coordinates;
  }

  @Override
  public Numerators element(List<Rational> coordinates) {
    Numerators raw = Numerators.of(coordinates);
    return reduced(raw.toArray(), raw.denominator());
  }

  @Override
  public Numerators zero() {
    return ZERO;
  }

  @Override
  public Numerators one() {
    return ONE;
  }

  @Override
  public Numerators integer(long n) {
    return n == 0 ? ZERO : new Numerators(List.of(BigInteger.valueOf(n)), BigInteger.ONE);
  }

  @Override
  public boolean isZero(Numerators u) {
    return u.size() == 0;
  }

  @Override
  public Numerators add(Numerators u, Numerators v) {
    if (isZero(u) || isZero(v)) {
      return isZero(u) ? v : u;
    }
    BigInteger common = u.denominator().gcd(v.denominator());
    BigInteger forU = v.denominator().divide(common);
    BigInteger forV = u.denominator().divide(common);
    BigInteger[] sum = new BigInteger[Math.max(u.size(), v.size())];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = u.get(k).multiply(forU).add(v.get(k).multiply(forV));
    }
    return reduced(sum, u.denominator().multiply(forU));
  }

  @Override
  public Numerators subtract(Numerators u, Numerators v) {
    return add(u, negate(v));
  }

  @Override
  public Numerators negate(Numerators u) {
    List<BigInteger> negated = new ArrayList<>(u.size());
    for (BigInteger numerator : u.integers()) {
      negated.add(numerator.negate());
    }
    return new Numerators(negated, u.denominator());
  }

  @Override
  public Numerators multiply(Numerators u, Numerators v) {
    if (isZero(u) || isZero(v)) {
      return ZERO;
    }
    Work.checkpoint();
    BigInteger[] product = new BigInteger[u.size() + v.size() - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < u.size(); i++) {
      for (int j = 0; j < v.size(); j++) {
        product[i + j] = product[i + j].add(u.get(i).multiply(v.get(j)));
      }
    }
    return reduced(product, u.denominator().multiply(v.denominator()));
  }

  @Override
  public Numerators inverse(Numerators u) {
    if (u.size() == 1) {
      return element(List.of(new Rational(u.denominator(), u.get(0))));
    }
    // The modular gcd makes u Z - 1 monic at a cost that follows the size of the answer.
    List<Numerators> linear = List.of(negate(ONE), u);
    return negate(gcd(linear, linear).get(0));
  }

  @Override
  public List<Factor<Numerators>> factor(List<Numerators> polynomial) {
    return RingsFactoring.overNumbers(this, polynomial);
  }

  @Override
  public List<Numerators> gcd(List<Numerators> f, List<Numerators> g) {
    if (Math.min(f.size(), g.size()) <= (degree() == 1 ? 2 : 1)) {
      return super.gcd(f, g);
    }
    // Remainders swell, which the modular algorithm avoids. It does not look at the embedding.
    NumberField numbers = new NumberField("a", minimalPolynomial, NumberField.RATIONALS.root());
    ExactPolynomial common =
        org.puiseux.internal.algebra.ExactPolynomials.gcd(
            Polynomials.exact(this, f, numbers), Polynomials.exact(this, g, numbers));
    return Polynomials.monic(this, Polynomials.of(this, common));
  }

  @Override
  Numerators numerators(Numerators u) {
    return u;
  }

  /** Works in place, by pseudo-division. */
  @Override
  Numerators reduced(BigInteger[] polynomial, BigInteger denominator) {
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

  private static Numerators cancelled(BigInteger[] numerators, BigInteger denominator) {
    BigInteger common = denominator;
    for (int k = 0; k < numerators.length && !common.equals(BigInteger.ONE); k++) {
      common = common.gcd(numerators[k].mod(common));
    }
    for (int k = 0; k < numerators.length && !common.equals(BigInteger.ONE); k++) {
      numerators[k] = numerators[k].divide(common);
    }
    return new Numerators(Arrays.asList(numerators), denominator.divide(common));
  }
}
