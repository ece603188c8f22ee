package org.puiseux.internal.algebra.factor;

import cc.redberry.rings.Ring;
import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.puiseux.internal.algebra.field.SmallField;

/**
 * Factoring over finite fields, by Rings. It stands apart so that Rings is loaded only when there
 * is work for it.
 */
public final class RingsFactoring {
  private RingsFactoring() {}

  public static List<Factor<long[]>> overWords(long p, long[] modulus, List<long[]> polynomial) {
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
  public static DistinctDegrees<UnivariatePolynomialZp64> modulo(long p, long[] squarefree) {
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

  /** Factors in a field of Rings, given the maps to it and back. */
  public static <E, R> List<Factor<E>> over(
      Ring<R> ring, List<E> polynomial, Function<E, R> there, Function<R, E> back) {
    return factor(polynomial(ring, polynomial, there), f -> f.stream().map(back).toList());
  }

  public static <E, R> UnivariatePolynomial<R> polynomial(
      Ring<R> ring, List<E> coefficients, Function<E, R> there) {
    R[] images = ring.createZeroesArray(Math.max(1, coefficients.size()));
    for (int k = 0; k < coefficients.size(); k++) {
      images[k] = there.apply(coefficients.get(k));
    }
    return UnivariatePolynomial.create(ring, images);
  }
}
