package org.puiseux.internal.algebra.field;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.RingsFactoring;
import org.puiseux.model.Rational;

/**
 * A finite field of any characteristic, on the arithmetic of Rings.
 *
 * <p>Threads share an instance, so it keeps no {@link FiniteField}: that class fills a cache of
 * inverses without a lock. Rings' polynomials are mutable, so each operation works on a copy.
 */
final class LargeField extends SimpleField<UnivariatePolynomial<BigInteger>> {
  private final java.math.BigInteger p;
  private final IntegersZp integers;
  private final UnivariatePolynomial<BigInteger> modulus;

  private LargeField(java.math.BigInteger p, List<Rational> minimalPolynomial) {
    this.p = p;
    this.integers = new IntegersZp(new BigInteger(p));
    this.modulus = residues(minimalPolynomial);
  }

  static Field<?> of(java.math.BigInteger p, List<Rational> minimalPolynomial) {
    return new LargeField(p, minimalPolynomial);
  }

  @Override
  LargeField withMinimalPolynomial(List<Rational> minimalPolynomial) {
    return new LargeField(p, minimalPolynomial);
  }

  @Override
  List<Rational> minimalPolynomial() {
    List<Rational> coefficients = new ArrayList<>(coordinates(modulus));
    coefficients.add(Rational.ONE);
    return coefficients;
  }

  @Override
  public java.math.BigInteger characteristic() {
    return p;
  }

  @Override
  public int degree() {
    return modulus.degree();
  }

  @Override
  public List<Rational> coordinates(UnivariatePolynomial<BigInteger> u) {
    List<Rational> coordinates = new ArrayList<>();
    for (int k = 0; k < degree(); k++) {
      coordinates.add(Rational.of(new java.math.BigInteger(u.get(k).toByteArray())));
    }
    return coordinates;
  }

  @Override
  public UnivariatePolynomial<BigInteger> element(List<Rational> coordinates) {
    return UnivariateDivision.remainder(residues(coordinates), modulus, false);
  }

  @Override
  public UnivariatePolynomial<BigInteger> zero() {
    return modulus.createZero();
  }

  @Override
  public UnivariatePolynomial<BigInteger> one() {
    return modulus.createOne();
  }

  @Override
  public boolean isZero(UnivariatePolynomial<BigInteger> u) {
    return u.isZero();
  }

  @Override
  public UnivariatePolynomial<BigInteger> add(
      UnivariatePolynomial<BigInteger> u, UnivariatePolynomial<BigInteger> v) {
    return u.clone().add(v);
  }

  @Override
  public UnivariatePolynomial<BigInteger> subtract(
      UnivariatePolynomial<BigInteger> u, UnivariatePolynomial<BigInteger> v) {
    return u.clone().subtract(v);
  }

  @Override
  public UnivariatePolynomial<BigInteger> multiply(
      UnivariatePolynomial<BigInteger> u, UnivariatePolynomial<BigInteger> v) {
    return UnivariateDivision.remainder(u.clone().multiply(v), modulus, false);
  }

  @Override
  public UnivariatePolynomial<BigInteger> inverse(UnivariatePolynomial<BigInteger> u) {
    if (u.isConstant()) {
      return u.createConstant(integers.reciprocal(u.cc()));
    }
    UnivariatePolynomial<BigInteger>[] gcdAndCofactor =
        UnivariateGCD.PolynomialFirstBezoutCoefficient(u, modulus);
    return gcdAndCofactor[1].divideByLC(gcdAndCofactor[0]);
  }

  @Override
  public List<Factor<UnivariatePolynomial<BigInteger>>> factor(
      List<UnivariatePolynomial<BigInteger>> polynomial) {
    return degree() == 1
        ? RingsFactoring.over(integers, polynomial, u -> u.cc(), modulus::createConstant)
        : RingsFactoring.over(
            new FiniteField<>(modulus.clone()), polynomial, u -> u.clone(), u -> u);
  }

  private UnivariatePolynomial<BigInteger> residues(List<Rational> numbers) {
    return RingsFactoring.polynomial(integers, numbers, n -> new BigInteger(residue(n, p)));
  }
}
