package org.puiseux.internal.algebra.field;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/**
 * A finite field or a number field, whose elements are immutable values of type E. It is a tower of
 * simple extensions of its prime field, F_p or Q.
 *
 * <p>A polynomial over it is the list of its coefficients, constant term first, with no trailing
 * zeros.
 */
public interface Field<E> {
  /**
   * The field F_p[a] / (m). Its {@link #element} reduces the numbers of Q(a) modulo (p, m(a)).
   *
   * @param minimalPolynomial m, constant term first: monic, and irreducible modulo p
   */
  static Field<?> finite(BigInteger p, List<Rational> minimalPolynomial) {
    return p.compareTo(BigInteger.valueOf(WordField.LIMIT)) < 0
        ? SmallField.of(p.longValue(), minimalPolynomial)
        : LargeField.of(p, minimalPolynomial);
  }

  /** The field F_p. */
  static Field<?> finite(BigInteger p) {
    return finite(p, NumberField.RATIONALS.minimalPolynomial());
  }

  /** The prime p, or zero for a number field. */
  BigInteger characteristic();

  /** The degree over the prime field. */
  int degree();

  /**
   * The coordinates over the prime field, {@link #degree} of them; in [0, p) for a finite field.
   * The basis is 1, a, a^2, ... and then the same times b, times b^2, and so on up the tower, so an
   * element keeps its coordinates in every extension.
   */
  List<Rational> coordinates(E u);

  /** The element with these coordinates. Missing ones are zero; p divides no denominator. */
  E element(List<Rational> coordinates);

  /** Those of the generators, from the bottom of the tower; none for a prime field. */
  List<List<FieldElement>> minimalPolynomials();

  E zero();

  E one();

  default E integer(long n) {
    return element(List.of(Rational.of(n)));
  }

  boolean isZero(E u);

  E add(E u, E v);

  E subtract(E u, E v);

  E multiply(E u, E v);

  /** The inverse of an element that is not zero. */
  E inverse(E u);

  /** The product of two polynomials, modulo the n-th power of their variable. */
  List<E> product(List<E> f, List<E> g, int n);

  /** The monic irreducible factors, in any order. Callers use {@link FieldPolynomials#factor}. */
  List<Factor<E>> factor(List<E> polynomial);

  /** The field that a root of a monic irreducible polynomial of degree above one generates. */
  Extension<E, ?> adjoin(List<E> irreducible);

  /** The same coordinates over one denominator, which can save the gcds that reduce each. */
  default NumberFieldElement vector(E u) {
    return new NumberFieldElement(coordinates(u));
  }

  default FieldElement export(E u) {
    return new FieldElement(coordinates(u));
  }

  default boolean isOne(E u) {
    return isZero(subtract(u, one()));
  }

  default E negate(E u) {
    return subtract(zero(), u);
  }

  /** A power of either sign, with 0^0 = 1. */
  default E power(E u, long exponent) {
    E result = one();
    E square = exponent < 0 ? inverse(u) : u;
    for (long rest = Math.abs(exponent); rest > 0; rest >>= 1) {
      Work.checkpoint();
      result = (rest & 1) == 1 ? multiply(result, square) : result;
      square = rest > 1 ? multiply(square, square) : square;
    }
    return result;
  }

  /** The greatest common divisor of two polynomials that are not zero. It need not be monic. */
  default Gcd<List<E>> gcd(List<E> f, List<E> g) {
    List<E> common = FieldPolynomials.euclid(this, f, g);
    return common.size() == 1
        ? new Gcd<>(common, f, g)
        : new Gcd<>(
            common,
            FieldPolynomials.divide(this, f, common).quotient(),
            FieldPolynomials.divide(this, g, common).quotient());
  }
}
