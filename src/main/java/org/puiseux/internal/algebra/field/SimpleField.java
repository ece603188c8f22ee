package org.puiseux.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.ball.series.IntegerPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/** A prime field, or a simple extension of one: its elements are polynomials in one generator. */
public abstract class SimpleField<E> implements Field<E> {
  /** Up to this many terms in a factor, a product is quicker term by term. */
  private static final int SHORT = 2;

  /** It is also if no more than one in this many coefficients is not zero. */
  private static final int SPARSE = 32;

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
    SimpleField<E> field = withMinimalPolynomial(minimalPolynomial);
    return new Extension.Inclusion<>(field, field.generator());
  }

  public final E generator() {
    return element(List.of(Rational.ZERO, Rational.ONE));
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
  public List<E> product(List<E> f, List<E> g, int n) {
    if (Math.min(g.size(), n) <= SHORT
        || f.stream().filter(c -> !isZero(c)).count() <= SHORT + f.size() / SPARSE) {
      return FieldPolynomials.multiply(this, f, g, n);
    }
    int stride = 2 * degree() - 1;
    int size = Math.min(n, f.size() + g.size() - 1);
    List<NumberFieldElement> a = f.stream().limit(size).map(this::vector).toList();
    List<NumberFieldElement> b = g.stream().limit(size).map(this::vector).toList();
    BigInteger left = denominator(a);
    BigInteger right = denominator(b);
    BigInteger[] integers =
        IntegerPolynomials.multiply(
            joined(a, stride, left), joined(b, stride, right), size * stride);
    BigInteger denominator = left.multiply(right);
    List<E> product = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      Work.checkpoint();
      product.add(reduced(Arrays.copyOfRange(integers, k * stride, (k + 1) * stride), denominator));
    }
    return FieldPolynomials.trimmed(this, product);
  }

  /** The least common denominator. */
  public static BigInteger denominator(List<NumberFieldElement> numbers) {
    BigInteger common = BigInteger.ONE;
    for (int k = numbers.size() - 1; k >= 0; k--) {
      Work.checkpoint();
      common = Integers.lcm(common, numbers.get(k).denominator());
    }
    return common;
  }

  /** The numerators over a common denominator, each number starting at a multiple of the stride. */
  public static BigInteger[] joined(
      List<NumberFieldElement> numbers, int stride, BigInteger denominator) {
    BigInteger[] integers = new BigInteger[numbers.size() * stride];
    for (int j = 0; j < numbers.size(); j++) {
      BigInteger factor =
          Integers.rescaled(BigInteger.ONE, numbers.get(j).denominator(), denominator);
      for (int k = 0; k < stride; k++) {
        integers[j * stride + k] = Integers.times(numbers.get(j).numerator(k), factor);
      }
    }
    return integers;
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
