package org.puiseux.internal.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Work;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/**
 * Proves, at primes of degree one of a number field, that factoring would find nothing. At such a
 * prime each generator has a simple root, so that the field embeds in Q_p, and a monic factor of a
 * monic polynomial over Z_p reduces to a factor of the same degree.
 */
public final class SplitPrimes {
  private static final long BOUND = 1L << 24;
  private static final int PRIMES = 400;
  private static final int IMAGES = 24;

  private SplitPrimes() {}

  /** Whether the monic polynomial is proved irreducible: no degree fits all its reductions. */
  static <E> boolean proveIrreducible(Field<E> field, List<E> monic) {
    BitSet possible = new BitSet();
    possible.set(1, monic.size() - 1);
    return anyImage(
        field,
        monic,
        2,
        (words, image) -> {
          possible.and(factorDegrees(words.prime(), image));
          return possible.isEmpty();
        });
  }

  /** Whether a number is proved to be no r-th power, by Euler's criterion. */
  public static <E> boolean proveNoPower(Field<E> field, E number, int r) {
    return anyImage(
        field,
        List.of(number),
        2L * r,
        (words, image) -> words.power(image[0], (words.prime() - 1) / r) > 1);
  }

  /** Tests the images of some numbers, at primes that are 1 modulo the step. */
  private static <E> boolean anyImage(
      Field<E> field,
      List<E> numbers,
      long step,
      java.util.function.BiPredicate<WordField, long[]> test) {
    List<List<FieldElement>> tower = field.minimalPolynomials();
    List<FieldElement> elements = numbers.stream().map(field::export).toList();
    long p = BOUND * step;
    for (int tried = 0, found = 0; tried < PRIMES && found < IMAGES; tried++) {
      Work.checkpoint();
      WordField words = WordField.below(p, step);
      p = words.prime();
      long[] basis = basis(words, tower);
      long[] image = basis == null ? null : image(words, basis, elements);
      if (image != null && test.test(words, image)) {
        return true;
      }
      found += image == null ? 0 : 1;
    }
    return false;
  }

  /** The images of the field's basis, if each generator in turn has a simple root. */
  private static long @Nullable [] basis(WordField words, List<List<FieldElement>> tower) {
    WordPolynomials ring = new WordPolynomials(words);
    long[] basis = {1};
    for (List<FieldElement> minimalPolynomial : tower) {
      long[] image = image(words, basis, minimalPolynomial);
      long[] roots = image == null ? new long[0] : ring.roots(image);
      if (image == null
          || roots.length == 0
          || ring.evaluate(ring.derivative(image), roots[0]) == 0) {
        return null;
      }
      int size = basis.length;
      basis = Arrays.copyOf(basis, size * (image.length - 1));
      for (int k = size; k < basis.length; k++) {
        basis[k] = words.multiply(basis[k - size], roots[0]);
      }
    }
    return basis;
  }

  /** The images of some elements; null if p divides a denominator. */
  private static long @Nullable [] image(
      WordField words, long[] basis, List<FieldElement> elements) {
    long[] image = new long[elements.size()];
    for (int j = 0; j < image.length; j++) {
      List<Rational> coordinates = elements.get(j).coordinates();
      for (int k = 0; k < coordinates.size(); k++) {
        long denominator = words.of(coordinates.get(k).denominator());
        if (denominator == 0) {
          return null;
        }
        long term = words.multiply(words.of(coordinates.get(k).numerator()), basis[k]);
        image[j] = words.add(image[j], words.multiply(term, words.inverse(denominator)));
      }
    }
    return image;
  }

  /** The degrees of all monic divisors modulo p. */
  private static BitSet factorDegrees(long p, long[] image) {
    List<long[]> polynomial =
        Arrays.stream(image).mapToObj(c -> c == 0 ? new long[0] : new long[] {c}).toList();
    BitSet degrees = new BitSet();
    degrees.set(image.length - 1);
    for (Factor<long[]> factor : RingsFactoring.overWords(p, new long[] {0, 1}, polynomial)) {
      for (int k = 0; k < factor.multiplicity(); k++) {
        degrees.or(degrees.get(factor.degree(), image.length));
      }
    }
    return degrees;
  }
}
