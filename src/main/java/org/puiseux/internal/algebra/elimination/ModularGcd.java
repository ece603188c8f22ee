package org.puiseux.internal.algebra.elimination;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.Division;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.LongIntegers;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * The gcd of two polynomials over a number field, from its images modulo word primes.
 *
 * <p>While the leading coefficients stay units, an image has at least the true degree. So a common
 * divisor with the degree of an image is the gcd, however it was guessed.
 */
public final class ModularGcd {
  private ModularGcd() {}

  /** The primitive gcd of two polynomials that are not zero. */
  public static Gcd<List<NumberFieldElement>> of(ExactPolynomial a, ExactPolynomial b) {
    boolean rational = a.isRational() && b.isRational();
    NumberField field = rational ? NumberField.RATIONALS : a.field();
    LongIntegers first = LongIntegers.numerators(a.coefficients(), field.degree());
    LongIntegers second = LongIntegers.numerators(b.coefficients(), field.degree());
    return ModularLift.until(
        field,
        (ring, modulus) ->
            image(ring, modulus, first.modulo(ring.field()), second.modulo(ring.field())),
        guess -> trialDivision(a, b, guess));
  }

  private static @Nullable Gcd<List<NumberFieldElement>> trialDivision(
      ExactPolynomial a, ExactPolynomial b, List<NumberFieldElement> guess) {
    if (guess.size() == 1) {
      return new Gcd<>(guess, a.coefficients(), b.coefficients());
    }
    Division<List<NumberFieldElement>> ofA =
        FieldPolynomials.divide(a.field(), a.coefficients(), guess);
    Division<List<NumberFieldElement>> ofB =
        FieldPolynomials.divide(b.field(), b.coefficients(), guess);
    return ofA.remainder().isEmpty() && ofB.remainder().isEmpty()
        ? new Gcd<>(guess, ofA.quotient(), ofB.quotient())
        : null;
  }

  /**
   * The monic gcd over F_p[a] / (modulus). A polynomial is the coordinates of its coefficients, end
   * to end. That ring is no field: the result is null if a leading coefficient is no unit.
   */
  static long @Nullable [] image(WordPolynomials ring, long[] modulus, long[] a, long[] b) {
    int w = modulus.length - 1;
    if (w == 1) {
      return a[a.length - 1] == 0 || b[b.length - 1] == 0 ? null : ring.gcd(a, b);
    }
    long[][] previous = coefficients(a, w);
    long[][] current = coefficients(b, w);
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
    long[] image = new long[previous.length * w];
    for (int j = 0; j < previous.length; j++) {
      System.arraycopy(previous[j], 0, image, j * w, previous[j].length);
    }
    return image;
  }

  private static long[][] coefficients(long[] flat, int w) {
    long[][] coefficients = new long[flat.length / w][];
    for (int j = 0; j < coefficients.length; j++) {
      coefficients[j] = WordPolynomials.trim(Arrays.copyOfRange(flat, j * w, (j + 1) * w));
    }
    return coefficients;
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
}
