package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.ball.IntegerPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/** A prime field, or a simple extension of one: its elements are polynomials in one generator. */
public abstract class SimpleField<E> implements Field<E> {
  /** Up to this many terms in a factor, a product is quicker term by term. */
  private static final int SHORT = 2;

  /** That of the generator, constant term first. */
  abstract List<Rational> minimalPolynomial();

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

  @Override
  public final List<List<FieldElement>> minimalPolynomials() {
    return degree() == 1 ? List.of() : List.of(constants(minimalPolynomial()));
  }

  public static List<FieldElement> constants(List<Rational> numbers) {
    return numbers.stream().map(number -> new FieldElement(List.of(number))).toList();
  }

  /** Multiplies on integers, so that each coefficient is reduced only once. */
  @Override
  public final List<E> product(List<E> f, List<E> g, int n) {
    if (Math.min(Math.min(f.size(), g.size()), n) <= SHORT) {
      return Polynomials.multiply(this, f, g, n);
    }
    int stride = 2 * degree() - 1;
    int size = Math.min(n, f.size() + g.size() - 1);
    Numerators a = joined(f, size, stride);
    Numerators b = joined(g, size, stride);
    BigInteger[] integers = IntegerPolynomials.multiply(a.toArray(), b.toArray(), size * stride);
    BigInteger denominator = a.denominator().multiply(b.denominator());
    List<E> product = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      Work.checkpoint();
      product.add(reduced(Arrays.copyOfRange(integers, k * stride, (k + 1) * stride), denominator));
    }
    return Polynomials.trimmed(this, product);
  }

  private Numerators joined(List<E> f, int size, int stride) {
    return Numerators.joined(f.stream().limit(size).map(this::numerators).toList(), stride);
  }

  Numerators numerators(E u) {
    return Numerators.of(coordinates(u));
  }

  /** The value at the generator of an integer polynomial, over a denominator. */
  E reduced(BigInteger[] polynomial, BigInteger denominator) {
    return element(Arrays.stream(polynomial).map(n -> new Rational(n, denominator)).toList());
  }

  /** The residue of a fraction whose denominator p does not divide. */
  static BigInteger residue(Rational number, BigInteger p) {
    BigInteger numerator = number.numerator().mod(p);
    return number.isInteger()
        ? numerator
        : numerator.multiply(number.denominator().modInverse(p)).mod(p);
  }
}
