package org.puiseux.internal.series.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.model.Rational;

/**
 * The prime ideal (p, m(a)) of a number field Q(a).
 *
 * @param factor m, constant term first: a monic irreducible factor of a's minimal polynomial modulo
 *     p, with coefficients from 0 to p - 1
 */
public record PrimeIdeal(BigInteger prime, List<Rational> factor) {
  /**
   * The ideals above a prime that divides no denominator, by rising degree; none if it ramifies.
   */
  static List<PrimeIdeal> above(BigInteger p, NumberField field) {
    return above(Field.finite(p), field);
  }

  private static <E> List<PrimeIdeal> above(Field<E> residues, NumberField field) {
    List<PrimeIdeal> ideals = new ArrayList<>();
    for (Factor<E> factor :
        FieldPolynomials.factor(residues, FieldPolynomials.of(residues, minimal(field)))) {
      if (factor.multiplicity() > 1) {
        return List.of();
      }
      List<Rational> coefficients = new ArrayList<>();
      for (E coefficient : factor.polynomial()) {
        coefficients.add(residues.coordinates(coefficient).get(0));
      }
      ideals.add(new PrimeIdeal(residues.characteristic(), coefficients));
    }
    return ideals;
  }

  /** Those of degree one, for an odd word prime: they need no factoring. */
  static List<PrimeIdeal> ofDegreeOne(WordField words, NumberField field) {
    WordPolynomials ring = new WordPolynomials(words);
    long[] minimal = reduce(ring, minimal(field), 0);
    List<PrimeIdeal> ideals = new ArrayList<>();
    if (ring.isSquarefree(minimal)) {
      for (long root : ring.roots(minimal)) {
        List<Rational> factor = List.of(Rational.of(words.negate(root)), Rational.ONE);
        ideals.add(new PrimeIdeal(BigInteger.valueOf(words.prime()), factor));
      }
    }
    return ideals;
  }

  private static ExactPolynomial minimal(NumberField field) {
    return ExactPolynomial.overRationals(field.minimalPolynomial());
  }

  /** The residue field. */
  public Field<?> field() {
    return Field.finite(prime, factor);
  }

  /** Whether the reductions of two polynomials have a constant gcd. */
  boolean keepsCoprime(ExactPolynomial a, ExactPolynomial b) {
    if (factor.size() > 2 || prime.compareTo(BigInteger.valueOf(WordField.LIMIT)) > 0) {
      return keepsCoprime(field(), a, b);
    }
    // The resultant can have thousands of coefficients: flat arrays are far faster than elements.
    long[] image = reduceToWords(a);
    return image.length > 0 && words().gcd(image, reduceToWords(b)).length == 1;
  }

  /** The image of a polynomial, if the ideal has degree one and its prime fits a word. */
  public long[] reduceToWords(ExactPolynomial polynomial) {
    WordPolynomials ring = words();
    return reduce(ring, polynomial, ring.field().of(factor.get(0).numerator().negate()));
  }

  /** The polynomials over the residue field of such an ideal. */
  public WordPolynomials words() {
    return new WordPolynomials(new WordField(prime.longValue()));
  }

  private static <E> boolean keepsCoprime(Field<E> field, ExactPolynomial a, ExactPolynomial b) {
    List<E> image = FieldPolynomials.of(field, a);
    return !image.isEmpty()
        && FieldPolynomials.euclid(field, image, FieldPolynomials.of(field, b)).size() == 1;
  }

  private static long[] reduce(WordPolynomials ring, ExactPolynomial polynomial, long root) {
    long[] basis = ring.powers(root, polynomial.field().degree());
    return WordPolynomials.trim(
        Objects.requireNonNull(ring.reduce(polynomial.coefficients(), basis)));
  }
}
