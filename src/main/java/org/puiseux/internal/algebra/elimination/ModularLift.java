package org.puiseux.internal.algebra.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.ChineseRemainder;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.algebra.word.LongIntegers;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.work.Work;

/** Finds numbers of a field from their images modulo word primes, by rational reconstruction. */
public final class ModularLift {
  /** Spare bits in a reconstructed fraction, which make a wasted check rare. */
  private static final int MARGIN = 8;

  /** Up to this many primes their number doubles between two guesses; then it grows by a third. */
  private static final int FEW_PRIMES = 32;

  private ModularLift() {}

  /**
   * Uses more and more primes, until a guess passes the check.
   *
   * @param image the numbers modulo a prime, each as its coordinates in the ring; null if the prime
   *     is of no use. A longer image than another is taken for that of an unlucky prime.
   * @param check gets the numbers times a common denominator, as the coefficients of a polynomial,
   *     and gives null unless it can prove the result
   */
  public static <T> T until(
      MonogenicRing integers,
      Function<WordPolynomials, long @Nullable []> image,
      Function<ExactPolynomial, @Nullable T> check) {
    return until(integers, WordField.LIMIT, image, check);
  }

  /** The same, with the primes below a bound. */
  public static <T> T until(
      MonogenicRing integers,
      long bound,
      Function<WordPolynomials, long @Nullable []> image,
      Function<ExactPolynomial, @Nullable T> check) {
    return lift(integers.degree(), bound, image, rows -> check.apply(integers.polynomial(rows)));
  }

  /**
   * The same, with coordinates on the powers of the field's own generator. They are far shorter if
   * its minimal polynomial has a long denominator.
   *
   * @param image also gets that polynomial, and only primes that keep its degree
   */
  public static <T> T until(
      NumberField field,
      BiFunction<WordPolynomials, long[], long @Nullable []> image,
      Function<List<NumberFieldElement>, @Nullable T> check) {
    int w = field.degree();
    LongIntegers minimal = LongIntegers.numerators(List.of(field.modulus()), w + 1);
    return lift(
        w,
        WordField.LIMIT,
        ring -> {
          long[] modulus = minimal.modulo(ring.field());
          return modulus[w] == 0 ? null : image.apply(ring, modulus);
        },
        rows -> {
          List<NumberFieldElement> numbers = new ArrayList<>();
          for (BigInteger[] row : rows) {
            numbers.add(NumberFieldElement.of(row, BigInteger.ONE));
          }
          return check.apply(numbers);
        });
  }

  private static <T> T lift(
      int w,
      long bound,
      Function<WordPolynomials, long @Nullable []> image,
      Function<BigInteger[][], @Nullable T> check) {
    int nextTry = 1;
    List<WordField> fields = new ArrayList<>();
    List<long[]> images = new ArrayList<>();
    WordField field = WordField.below(bound, 2);
    for (; ; field = WordField.below(field.prime(), 2)) {
      Work.checkpoint();
      long[] next = image.apply(new WordPolynomials(field));
      if (next == null || (!images.isEmpty() && next.length > images.get(0).length)) {
        continue;
      }
      if (!images.isEmpty() && next.length < images.get(0).length) {
        images.clear();
        fields.clear();
        nextTry = 1;
      }
      images.add(next);
      fields.add(field);
      if (images.size() < nextTry) {
        continue;
      }
      nextTry += nextTry < FEW_PRIMES ? nextTry : nextTry / 3;
      BigInteger[][] guess = reconstruct(w, fields, images);
      T result = guess == null ? null : check.apply(guess);
      if (result != null) {
        return result;
      }
    }
  }

  /**
   * The small fractions that fit the images, times a common denominator; null if there are none
   * yet.
   *
   * @param w how many of them make a row of the result
   */
  public static BigInteger @Nullable [][] reconstruct(
      int w, List<WordField> fields, List<long[]> images) {
    ChineseRemainder crt = new ChineseRemainder(fields);
    int bits = crt.modulus().bitLength() / 2 - MARGIN;
    int count = images.get(0).length;
    BigInteger[][] numerators = new BigInteger[count / w][w];
    BigInteger denominator = BigInteger.ONE;
    for (int position = count - 1; position >= 0; position--) {
      BigInteger residue = crt.lift(images, position).multiply(denominator);
      BigInteger scaled = Integers.balanced(residue, crt.modulus());
      if (scaled.bitLength() > bits) {
        BigInteger factor = Euclid.denominator(scaled, crt.modulus(), bits);
        denominator = denominator.multiply(factor);
        if (denominator.bitLength() > bits) {
          return null;
        }
        scaled = Integers.balanced(scaled.multiply(factor), crt.modulus());
        for (int done = position + 1; done < count; done++) {
          numerators[done / w][done % w] = numerators[done / w][done % w].multiply(factor);
        }
      }
      numerators[position / w][position % w] = scaled;
    }
    return numerators;
  }
}
