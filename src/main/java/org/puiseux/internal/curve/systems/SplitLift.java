package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.ModularLift;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * Finds polynomials over a number field from their images modulo primes that split completely in
 * it. So the images are computed with machine words, whatever the field.
 */
final class SplitLift {
  /** A field of degree 7 can have just one such prime among 5,040. */
  private static final int MOST_PRIMES_SKIPPED = 100_000;

  /** A guess is given up when so many primes in a row have no image. */
  private static final int MOST_FAILURES = 4;

  /**
   * A prime ideal of degree 1.
   *
   * @param basis the images of the powers of the field's generator
   */
  @SuppressWarnings("ArrayRecordComponent")
  record SplitPrime(WordPolynomials ring, long[] basis) {
    /** The images of some numbers; null if the prime divides a denominator. */
    long @Nullable [] reduce(List<NumberFieldElement> numbers) {
      return ring.reduce(numbers, basis);
    }
  }

  /** Ends the search for a result that does not exist. */
  private static final class GivenUp extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final NumberField field;
  private final MonogenicRing integers;
  private final Function<SplitPrime, @Nullable List<long[]>> image;
  private List<Integer> lengths = List.of();
  private List<NumberFieldElement> lastGuess = List.of();
  private int skipped;
  private int failures;

  private SplitLift(NumberField field, Function<SplitPrime, @Nullable List<long[]>> image) {
    this.field = field;
    this.integers = new MonogenicRing(field);
    this.image = image;
  }

  /**
   * Uses more and more primes, until a guess passes the check. The result is empty if a guess that
   * fails is confirmed by more primes, or if several primes in a row have no image.
   *
   * @param image the coefficients of each polynomial, equally many for all primes; or null
   * @param check gives null unless it can prove the result
   */
  static <T> Optional<T> of(
      NumberField field,
      Function<SplitPrime, @Nullable List<long[]>> image,
      Function<List<ExactPolynomial>, @Nullable T> check) {
    SplitLift lift = new SplitLift(field, image);
    try {
      return Optional.of(
          ModularLift.<T>until(
              lift.integers,
              LazySums.PRIME_LIMIT,
              lift::coordinates,
              numbers -> check.apply(lift.polynomials(numbers.coefficients()))));
    } catch (GivenUp e) {
      return Optional.empty();
    }
  }

  /** The prime ideal of degree 1 above the largest prime below a bound that has one. */
  static SplitPrime below(NumberField field, long bound) {
    for (long p = bound; ; ) {
      Work.checkpoint();
      WordPolynomials ring = new WordPolynomials(WordField.below(p, 2));
      p = ring.field().prime();
      long[] minimal =
          ring.reduce(
              field.minimalPolynomial().stream().map(NumberFieldElement::of).toList(),
              new long[] {1});
      long[] roots = minimal == null ? new long[0] : ring.roots(minimal);
      if (roots.length > 0) {
        return new SplitPrime(ring, ring.powers(roots[0], field.degree()));
      }
    }
  }

  /** Lagrange's interpolation at the roots of the minimal polynomial. The last number is 1. */
  private long @Nullable [] coordinates(WordPolynomials ring) {
    int w = field.degree();
    long[] minimal = ring.field().of(integers.modulus());
    long scale = ring.field().of(integers.scale());
    long[] roots = ring.roots(minimal);
    if (roots.length < w || scale == 0) {
      if (++skipped > MOST_PRIMES_SKIPPED || ring.field().prime() < LazySums.PRIME_LIMIT / 16) {
        throw new LimitExceededException(
            "a system needs primes that split completely in its number field, and too few were"
                + " found within the limit; give a field of degree 7 or less");
      }
      return null;
    }
    skipped = 0;
    long[] coordinates = {};
    for (long root : roots) {
      long generator = ring.field().multiply(root, ring.field().inverse(scale));
      List<long[]> polynomials = image.apply(new SplitPrime(ring, ring.powers(generator, w)));
      if (polynomials == null) {
        if (++failures == MOST_FAILURES) {
          throw new GivenUp();
        }
        return null;
      }
      lengths = polynomials.stream().map(polynomial -> polynomial.length).toList();
      long[] values = polynomials.stream().flatMapToLong(Arrays::stream).toArray();
      long[] others = ring.quotient(minimal, new long[] {ring.field().negate(root), 1});
      long[] lagrange = ring.scale(others, ring.field().inverse(ring.evaluate(others, root)));
      coordinates = Arrays.copyOf(coordinates, (values.length + 1) * w);
      for (int k = 0; k <= values.length; k++) {
        ring.field()
            .addMultiple(coordinates, k * w, k < values.length ? values[k] : 1, lagrange, w);
      }
    }
    failures = 0;
    return coordinates;
  }

  /** Divides by the common denominator, which is the last number, and parts the polynomials. */
  private List<ExactPolynomial> polynomials(List<NumberFieldElement> numbers) {
    if (numbers.equals(lastGuess)) {
      throw new GivenUp();
    }
    lastGuess = numbers;
    NumberFieldElement scale = field.inverse(numbers.get(numbers.size() - 1));
    List<ExactPolynomial> polynomials = new ArrayList<>();
    int from = 0;
    for (int length : lengths) {
      polynomials.add(
          ExactPolynomials.scale(
              new ExactPolynomial(field, numbers.subList(from, from + length)), scale));
      from += length;
    }
    return polynomials;
  }
}
