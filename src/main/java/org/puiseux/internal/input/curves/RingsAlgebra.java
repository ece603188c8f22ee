package org.puiseux.internal.input.curves;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.AlgebraicNumberField;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.model.Rational;

/** Factors and bivariate gcds, by Rings. It stands apart so that Rings loads only when needed. */
final class RingsAlgebra<E> {
  private final NumberField field;
  private final Ring<E> ring;
  private final Function<Algebraic, E> there;
  private final Function<E, Algebraic> back;

  private RingsAlgebra(
      NumberField field, Ring<E> ring, Function<Algebraic, E> there, Function<E, Algebraic> back) {
    this.field = field;
    this.ring = ring;
    this.there = there;
    this.back = back;
  }

  static RingsAlgebra<?> over(NumberField field) {
    if (field.degree() == 1) {
      return new RingsAlgebra<>(
          field, Rings.Q, u -> toRings(u.coordinate(0)), u -> Algebraic.of(fromRings(u)));
    }
    return new RingsAlgebra<>(
        field,
        new AlgebraicNumberField<>(
            polynomial(Rings.Q, field.minimalPolynomial(), RingsAlgebra::toRings)),
        u -> polynomial(Rings.Q, u.coordinates(), RingsAlgebra::toRings),
        u -> new Algebraic(u.stream().map(RingsAlgebra::fromRings).toList()));
  }

  /** The distinct monic irreducible factors of a polynomial with a constant term. */
  List<ExactPolynomial> factors(ExactPolynomial polynomial) {
    List<ExactPolynomial> factors = new ArrayList<>();
    for (UnivariatePolynomial<E> factor :
        UnivariateFactorization.Factor(polynomial(ring, polynomial.coefficients(), there))
            .factors) {
      if (factor.degree() > 0) {
        factors.add(new ExactPolynomial(field, factor.clone().monic().stream().map(back).toList()));
      }
    }
    return factors;
  }

  private static <C, R> UnivariatePolynomial<R> polynomial(
      Ring<R> ring, List<C> coefficients, Function<C, R> there) {
    R[] images = ring.createZeroesArray(Math.max(1, coefficients.size()));
    for (int k = 0; k < coefficients.size(); k++) {
      images[k] = there.apply(coefficients.get(k));
    }
    return UnivariatePolynomial.create(ring, images);
  }

  private static cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger> toRings(
      Rational n) {
    return Rings.Q.mk(
        new cc.redberry.rings.bigint.BigInteger(n.numerator()),
        new cc.redberry.rings.bigint.BigInteger(n.denominator()));
  }

  private static Rational fromRings(
      cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger> n) {
    return new Rational(
        new BigInteger(n.numerator().toByteArray()), new BigInteger(n.denominator().toByteArray()));
  }
}
