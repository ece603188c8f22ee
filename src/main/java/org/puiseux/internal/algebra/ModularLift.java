package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Work;

/** Finds numbers of a field from their images modulo word primes, by rational reconstruction. */
public final class ModularLift {
  /** Spare bits in a reconstructed fraction, which make a wasted check rare. */
  private static final int MARGIN = 8;

  private ModularLift() {}

  /**
   * Takes more and more primes, until a guess passes the check.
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
      }
      images.add(next);
      fields.add(field);
      ExactPolynomial guess =
          Integer.bitCount(images.size()) == 1 ? reconstruct(integers, fields, images) : null;
      T result = guess == null ? null : check.apply(guess);
      if (result != null) {
        return result;
      }
    }
  }

  /** The small fractions that fit the images; null if there are none yet. */
  private static @Nullable ExactPolynomial reconstruct(
      MonogenicRing integers, List<WordField> fields, List<long[]> images) {
    ChineseRemainder crt = new ChineseRemainder(fields);
    int bits = crt.modulus().bitLength() / 2 - MARGIN;
    int w = integers.degree();
    BigInteger[][] numerators = new BigInteger[images.get(0).length / w][w];
    BigInteger denominator = BigInteger.ONE;
    for (int position = images.get(0).length - 1; position >= 0; position--) {
      BigInteger residue = crt.lift(images, position);
      numerators[position / w][position % w] = residue;
      BigInteger scaled = Integers.balanced(residue.multiply(denominator), crt.modulus());
      if (scaled.bitLength() > bits) {
        denominator = denominator.multiply(denominatorOf(scaled, crt.modulus(), bits));
      }
      if (denominator.bitLength() > bits) {
        return null;
      }
    }
    for (BigInteger[] coefficient : numerators) {
      for (int k = 0; k < w; k++) {
        coefficient[k] = Integers.balanced(coefficient[k].multiply(denominator), crt.modulus());
      }
    }
    return integers.polynomial(numerators);
  }

  /** The denominator of the first fraction for the residue whose numerator has this many bits. */
  private static BigInteger denominatorOf(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
    Integers.euclid(new BigInteger[] {modulus, residue.mod(modulus)}, cofactors, bits);
    return cofactors[1].abs();
  }
}
