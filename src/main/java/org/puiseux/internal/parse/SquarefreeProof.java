package org.puiseux.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.WordField;
import org.puiseux.internal.curve.WordPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * A quick proof that a curve has no repeated factor in y. If F(x0, y) modulo a prime keeps its
 * degree and is squarefree, then the discriminant of F has an image that is not zero.
 */
final class SquarefreeProof {
  /** Primes that give an image, after which the curve most likely has a repeated factor. */
  private static final int IMAGES = 3;

  private static final int PRIMES = 500;

  private final WordField words;
  private final WordPolynomials polynomials;

  private SquarefreeProof(WordField words) {
    this.words = words;
    this.polynomials = new WordPolynomials(words);
  }

  /** False says nothing. */
  static boolean proves(ExactCurve curve) {
    long bound = 1L << 31;
    for (int primes = 0, images = 0; primes < PRIMES && images < IMAGES; primes++) {
      SquarefreeProof test = new SquarefreeProof(WordField.below(bound, 2));
      bound = test.words.prime();
      long[] image = test.image(curve, 123_456_789L + primes);
      if (image.length == curve.degreeY() + 1) {
        if (test.polynomials.gcd(image, test.polynomials.derivative(image)).length == 1) {
          return true;
        }
        images++;
      }
    }
    return false;
  }

  /** F(x0, y); empty if the prime divides a denominator, or the generator has no image. */
  private long[] image(ExactCurve curve, long x0) {
    long[] minimal = residues(curve.field().minimalPolynomial());
    long[] roots = minimal == null ? new long[0] : polynomials.roots(minimal);
    if (roots.length == 0) {
      return roots;
    }
    long[] image = new long[curve.degreeY() + 1];
    for (int i = 0; i < image.length; i++) {
      Work.checkpoint();
      for (int j = curve.coefficients().get(i).degree(); j >= 0; j--) {
        long[] coordinates = residues(curve.coefficient(i, j).coordinates());
        if (coordinates == null) {
          return new long[0];
        }
        image[i] =
            words.add(words.multiply(image[i], x0), polynomials.evaluate(coordinates, roots[0]));
      }
    }
    return WordPolynomials.trim(image);
  }

  private long @Nullable [] residues(List<Rational> numbers) {
    long[] residues = new long[numbers.size()];
    for (int k = 0; k < residues.length; k++) {
      long denominator = words.of(numbers.get(k).denominator());
      if (denominator == 0) {
        return null;
      }
      residues[k] =
          words.multiply(words.of(numbers.get(k).numerator()), words.inverse(denominator));
    }
    return residues;
  }
}
