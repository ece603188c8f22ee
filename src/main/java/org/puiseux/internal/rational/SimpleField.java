package org.puiseux.internal.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.model.Rational;

/** A prime field, or a simple extension of one: its elements are polynomials in one generator. */
abstract class SimpleField<E> implements Field<E> {
  /** The extension of the same prime field by a root of a monic irreducible polynomial. */
  abstract SimpleField<E> withMinimalPolynomial(List<Rational> minimalPolynomial);

  @Override
  public final Extension<E, ?> adjoin(List<E> irreducible) {
    if (degree() > 1) {
      return new Tower<>(this, irreducible);
    }
    List<Rational> minimalPolynomial = new ArrayList<>();
    for (E coefficient : irreducible) {
      minimalPolynomial.add(coordinates(coefficient).get(0));
    }
    Field<E> field = withMinimalPolynomial(minimalPolynomial);
    return new Extension.Inclusion<>(field, field.element(List.of(Rational.ZERO, Rational.ONE)));
  }

  /** The residue of a fraction whose denominator p does not divide. */
  static BigInteger residue(Rational number, BigInteger p) {
    BigInteger numerator = number.numerator().mod(p);
    return number.isInteger()
        ? numerator
        : numerator.multiply(number.denominator().modInverse(p)).mod(p);
  }
}
