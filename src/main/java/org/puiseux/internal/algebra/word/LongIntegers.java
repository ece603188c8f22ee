package org.puiseux.internal.algebra.word;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;

/**
 * Integers that are to be reduced modulo many word primes. They are cut into digits once. A residue
 * is then a dot product with the powers of the base, which is ten times as fast as a long division.
 */
public final class LongIntegers {
  private static final int DIGIT_BYTES = 5;

  /** The digits of each absolute value, the lowest first. */
  private final long[][] digits;

  private final BigInteger[] integers;
  private final int[] places;

  private LongIntegers(BigInteger[] integers) {
    this.integers = integers;
    digits = new long[integers.length][];
    int longest = 0;
    for (int k = 0; k < digits.length; k++) {
      digits[k] = digits(integers[k].abs().toByteArray());
      longest = Math.max(longest, digits[k].length);
    }
    places = new int[longest];
    for (int k = 0; k < longest; k++) {
      places[k] = k;
    }
  }

  /** The coordinates of some numbers, end to end, times their common denominator. */
  public static LongIntegers numerators(List<NumberFieldElement> numbers, int stride) {
    return new LongIntegers(SimpleField.joined(numbers, stride, SimpleField.denominator(numbers)));
  }

  private static long[] digits(byte[] bytes) {
    long[] digits = new long[(bytes.length - 1) / DIGIT_BYTES + 1];
    for (int k = 0; k < bytes.length; k++) {
      int place = (bytes.length - 1 - k) / DIGIT_BYTES;
      digits[place] = (digits[place] << Byte.SIZE) | (bytes[k] & 0xff);
    }
    return digits;
  }

  public long[] modulo(WordField field) {
    long base = field.of(1L << (DIGIT_BYTES * Byte.SIZE));
    long[] powers = new WordPolynomials(field).powers(base, places.length);
    long[] residues = new long[digits.length];
    for (int k = 0; k < residues.length; k++) {
      long residue = field.dot(digits[k], powers, places);
      residues[k] = integers[k].signum() < 0 ? field.negate(residue) : residue;
    }
    return residues;
  }
}
