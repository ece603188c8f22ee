package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Work;

/**
 * The gcd of two polynomials over a number field, from its images modulo word primes.
 *
 * <p>While the leading coefficients stay units, an image has at least the true degree. So a common
 * divisor with the degree of an image is the gcd, however it was guessed.
 */
final class ModularGcd {
  /** Spare bits in a reconstructed fraction, which make a wasted trial division rare. */
  private static final int MARGIN = 8;

  private final MonogenicRing order;
  private final BigInteger[][] first;
  private final BigInteger[][] second;
  private final List<WordField> fields = new ArrayList<>();
  private final List<long[]> images = new ArrayList<>();

  private ModularGcd(ExactPolynomial a, ExactPolynomial b) {
    boolean rational = a.isRational() && b.isRational();
    order = new MonogenicRing(rational ? NumberField.RATIONALS : a.field());
    first = order.numerator(a);
    second = order.numerator(b);
  }

  /** The primitive gcd of two polynomials a and b, and their quotients by it. */
  record Split(ExactPolynomial gcd, ExactPolynomial restOfA, ExactPolynomial restOfB) {}

  /** Takes two polynomials that are not zero. */
  static Split of(ExactPolynomial a, ExactPolynomial b) {
    ModularGcd gcd = new ModularGcd(a, b);
    WordField field = WordField.below(WordField.LIMIT, 2);
    for (; ; field = WordField.below(field.prime(), 2)) {
      if (gcd.addImage(field) && Integer.bitCount(gcd.images.size()) == 1) {
        ExactPolynomial guess = gcd.reconstruct(a.field());
        Split split = guess == null ? null : trialDivision(a, b, guess);
        if (split != null) {
          return split;
        }
      }
    }
  }

  private static @Nullable Split trialDivision(
      ExactPolynomial a, ExactPolynomial b, ExactPolynomial guess) {
    ExactPolynomials.Division ofA = ExactPolynomials.divide(a, guess);
    ExactPolynomials.Division ofB = ExactPolynomials.divide(b, guess);
    return ofA.remainder().isZero() && ofB.remainder().isZero()
        ? new Split(guess, ofA.quotient(), ofB.quotient())
        : null;
  }

  /** Keeps the images of least degree, and says whether this prime gave one. */
  private boolean addImage(WordField field) {
    WordPolynomials ring = new WordPolynomials(field);
    long[] image = order.degree() == 1 ? imageOverPrimeField(ring) : imageOverResidueRing(ring);
    if (image == null || (!images.isEmpty() && image.length > images.get(0).length)) {
      return false;
    }
    if (!images.isEmpty() && image.length < images.get(0).length) {
      images.clear();
      fields.clear();
    }
    images.add(image);
    fields.add(field);
    return true;
  }

  private long @Nullable [] imageOverPrimeField(WordPolynomials ring) {
    long[] a = ring.evaluateEach(first, 0);
    long[] b = ring.evaluateEach(second, 0);
    return a[a.length - 1] == 0 || b[b.length - 1] == 0 ? null : ring.gcd(a, b);
  }

  /** Euclid's algorithm over Z[g] / p, which is no field: null if it meets a zero divisor. */
  private long @Nullable [] imageOverResidueRing(WordPolynomials ring) {
    long[] modulus = ring.field().of(order.modulus());
    long[][] previous = residues(ring.field(), first);
    long[][] current = residues(ring.field(), second);
    while (current.length > 0) {
      long[] inverse = ring.inverse(current[current.length - 1], modulus);
      if (inverse == null) {
        return null;
      }
      for (int j = 0; j < current.length; j++) {
        current[j] = ring.remainder(ring.multiply(current[j], inverse), modulus);
      }
      long[][] next = remainder(ring, modulus, previous, current);
      previous = current;
      current = next;
    }
    long[] image = new long[previous.length * order.degree()];
    for (int j = 0; j < previous.length; j++) {
      System.arraycopy(previous[j], 0, image, j * order.degree(), previous[j].length);
    }
    return image;
  }

  private static long[][] residues(WordField field, BigInteger[][] polynomial) {
    long[][] residues = new long[polynomial.length][];
    for (int j = 0; j < residues.length; j++) {
      residues[j] = WordPolynomials.trim(field.of(polynomial[j]));
    }
    return residues;
  }

  private static long[][] remainder(
      WordPolynomials ring, long[] modulus, long[][] a, long[][] monic) {
    int size = a.length;
    for (; size > 0; size--) {
      Work.checkpoint();
      long[] top = ring.remainder(a[size - 1], modulus);
      int offset = size - monic.length;
      if (offset < 0 && top.length > 0) {
        break;
      }
      for (int j = 0; top.length > 0 && j < monic.length - 1; j++) {
        a[offset + j] = ring.subtract(a[offset + j], ring.multiply(top, monic[j]));
      }
    }
    long[][] rest = new long[size][];
    for (int j = 0; j < size; j++) {
      rest[j] = ring.remainder(a[j], modulus);
    }
    return rest;
  }

  /** The polynomial of small fractions that fits the images; null if there is none yet. */
  private @Nullable ExactPolynomial reconstruct(NumberField field) {
    ChineseRemainder crt = new ChineseRemainder(fields);
    int bits = crt.modulus().bitLength() / 2 - MARGIN;
    int w = order.degree();
    BigInteger[][] numerators = order.zeros(images.get(0).length / w);
    BigInteger denominator = BigInteger.ONE;
    for (int position = images.get(0).length - 1; position >= 0; position--) {
      BigInteger residue = crt.lift(images, position);
      numerators[position / w][position % w] = residue;
      denominator =
          denominator.multiply(denominatorOf(residue.multiply(denominator), crt.modulus(), bits));
      if (denominator.bitLength() > bits) {
        return null;
      }
    }
    for (BigInteger[] coefficient : numerators) {
      for (int k = 0; k < w; k++) {
        coefficient[k] = crt.balanced(coefficient[k].multiply(denominator));
      }
    }
    return new ExactPolynomial(field, order.polynomial(numerators, BigInteger.ONE).coefficients());
  }

  /** The denominator of the first fraction for the residue whose numerator has this many bits. */
  private static BigInteger denominatorOf(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger previous = modulus;
    BigInteger current = residue.mod(modulus);
    BigInteger previousCofactor = BigInteger.ZERO;
    BigInteger cofactor = BigInteger.ONE;
    while (current.bitLength() > bits) {
      Work.checkpoint();
      BigInteger[] split = previous.divideAndRemainder(current);
      BigInteger nextCofactor = previousCofactor.add(split[0].multiply(cofactor));
      previous = current;
      previousCofactor = cofactor;
      current = split[1];
      cofactor = nextCofactor;
    }
    return cofactor;
  }
}
