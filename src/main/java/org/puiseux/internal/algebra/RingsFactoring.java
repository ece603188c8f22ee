package org.puiseux.internal.algebra;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.AlgebraicNumberField;
import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.puiseux.model.Rational;

/** Factoring, by Rings. It stands apart so that Rings is loaded only when there is work for it. */
final class RingsFactoring {
  private RingsFactoring() {}

  static List<Factor<long[]>> overWords(long p, long[] modulus, List<long[]> polynomial) {
    if (modulus.length > 2) {
      return over(
          new FiniteField<>(UnivariatePolynomialZp64.create(p, modulus.clone())),
          polynomial,
          u -> UnivariatePolynomialZp64.create(p, Arrays.copyOf(u, u.length + 1)),
          u -> u.isZero() ? new long[0] : u.stream().toArray());
    }
    return factor(
        UnivariatePolynomialZp64.create(p, SmallField.flat(polynomial)),
        f -> SmallField.elements(f.stream().toArray()));
  }

  /** The factors of a squarefree polynomial modulo an odd prime, by their degrees. */
  static DistinctDegrees<UnivariatePolynomialZp64> modulo(long p, long[] squarefree) {
    return new DistinctDegrees<>(UnivariatePolynomialZp64.create(p, squarefree.clone()));
  }

  private static <P extends IUnivariatePolynomial<P>, E> List<Factor<E>> factor(
      P f, Function<P, List<E>> back) {
    boolean odd = f.coefficientRingCharacteristic().testBit(0);
    PolynomialFactorDecomposition<P> parts =
        odd
            ? UnivariateSquareFreeFactorization.SquareFreeFactorization(f)
            : UnivariateFactorization.FactorInGF(f);
    List<Factor<E>> factors = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      P part = parts.get(i).clone().monic();
      for (P factor :
          odd && part.degree() > 1 ? new DistinctDegrees<>(part).factors() : List.of(part)) {
        factors.add(new Factor<>(back.apply(factor), parts.getExponent(i)));
      }
    }
    return factors;
  }

  /** The irreducible factors of a squarefree polynomial in x and y, given by powers of y. */
  static List<List<ExactPolynomial>> bivariate(List<ExactPolynomial> f) {
    NumberField field = f.get(0).field();
    if (field.degree() == 1) {
      return bivariate(Rings.Q, f, u -> toRings(u.coordinate(0)), u -> Algebraic.of(fromRings(u)));
    }
    return bivariate(
        new AlgebraicNumberField<>(overQ(field.minimalPolynomial())),
        f,
        u -> overQ(field.coordinates(u)),
        u -> element(field, u));
  }

  private static <R> List<List<ExactPolynomial>> bivariate(
      Ring<R> ring,
      List<ExactPolynomial> f,
      Function<Algebraic, R> there,
      Function<R, Algebraic> back) {
    MultivariatePolynomial<R> whole = MultivariatePolynomial.zero(2, ring, MonomialOrder.LEX);
    for (int i = 0; i < f.size(); i++) {
      for (int j = 0; j <= f.get(i).degree(); j++) {
        whole.add(new Monomial<>(new int[] {i, j}, there.apply(f.get(i).coefficient(j))));
      }
    }
    List<List<ExactPolynomial>> factors = new ArrayList<>();
    for (MultivariatePolynomial<R> factor : MultivariateFactorization.Factor(whole).factors) {
      Algebraic[][] table = new Algebraic[factor.degree(0) + 1][factor.degree(1) + 1];
      Arrays.stream(table).forEach(row -> Arrays.fill(row, Algebraic.ZERO));
      for (Monomial<R> term : factor) {
        table[term.exponents[0]][term.exponents[1]] = back.apply(term.coefficient);
      }
      factors.add(Arrays.stream(table).map(row -> f.get(0).with(List.of(row))).toList());
    }
    return factors;
  }

  /** Factors in a field of Rings, given the maps to it and back. */
  static <E, R> List<Factor<E>> over(
      Ring<R> ring, List<E> polynomial, Function<E, R> there, Function<R, E> back) {
    return factor(polynomial(ring, polynomial, there), f -> f.stream().map(back).toList());
  }

  static <E, R> UnivariatePolynomial<R> polynomial(
      Ring<R> ring, List<E> coefficients, Function<E, R> there) {
    R[] images = ring.createZeroesArray(Math.max(1, coefficients.size()));
    for (int k = 0; k < coefficients.size(); k++) {
      images[k] = there.apply(coefficients.get(k));
    }
    return UnivariatePolynomial.create(ring, images);
  }

  private static UnivariatePolynomial<cc.redberry.rings.Rational<BigInteger>> overQ(
      List<Rational> coefficients) {
    return polynomial(Rings.Q, coefficients, RingsFactoring::toRings);
  }

  private static Algebraic element(
      NumberField field, UnivariatePolynomial<cc.redberry.rings.Rational<BigInteger>> u) {
    return field.element(u.stream().map(RingsFactoring::fromRings).toList());
  }

  private static cc.redberry.rings.Rational<BigInteger> toRings(Rational n) {
    return Rings.Q.mk(new BigInteger(n.numerator()), new BigInteger(n.denominator()));
  }

  private static Rational fromRings(cc.redberry.rings.Rational<BigInteger> n) {
    return new Rational(
        new java.math.BigInteger(n.numerator().toByteArray()),
        new java.math.BigInteger(n.denominator().toByteArray()));
  }
}
