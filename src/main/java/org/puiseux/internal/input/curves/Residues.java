package org.puiseux.internal.input.curves;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.algebra.WordField;
import org.puiseux.internal.algebra.WordPolynomials;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * A map from a number field to the integers modulo a prime. It gives quick proofs that spare Rings
 * the common cases; where a proof fails, nothing is known.
 */
final class Residues {
  private static final long PRIME_BOUND = 1L << 31;

  /** One prime in n, at least, has a map from a field of degree n. */
  private static final int PRIMES = 1_000;

  private final WordField words;
  private final WordPolynomials polynomials;
  private final long generator;

  private Residues(WordField words, long generator) {
    this.words = words;
    this.polynomials = new WordPolynomials(words);
    this.generator = generator;
  }

  /** If F(x0, y) keeps its degree and is squarefree, the discriminant of F is not zero. */
  static boolean proveSquarefree(ExactCurve curve) {
    long bound = PRIME_BOUND;
    for (int attempt = 0; attempt < 3; attempt++) {
      Residues map = below(bound, 2, curve.field());
      if (map == null) {
        return false;
      }
      long[] image = map.specialised(curve, 123_456_789L + attempt);
      if (image.length == curve.degreeY() + 1 && map.isSquarefree(image)) {
        return true;
      }
      bound = map.words.prime();
    }
    return false;
  }

  /**
   * By Capelli's theorem t^n - c is irreducible unless c is a q-th power for a prime q that divides
   * n, or 4 divides n and c = -4 k^4. Modulo a prime that is 1 modulo n, both make c a q-th power.
   */
  static boolean proveIrreducible(NumberField field, Algebraic c, int n) {
    long bound = PRIME_BOUND;
    for (int attempt = 0; attempt < 24; attempt++) {
      Residues map = below(bound, n % 2 == 0 ? n : 2L * n, field);
      if (map == null) {
        return false;
      }
      if (map.isNoPower(c, n)) {
        return true;
      }
      bound = map.words.prime();
    }
    return false;
  }

  /** The generator goes to a simple root, so the map extends to all the integers of the field. */
  private static @Nullable Residues below(long bound, long step, NumberField field) {
    WordField words = WordField.below(bound, step);
    for (int tried = 0; tried < PRIMES; tried++) {
      Residues prime = new Residues(words, 0);
      long[] minimal = prime.residues(field.minimalPolynomial());
      if (minimal != null && prime.isSquarefree(minimal)) {
        long[] roots = prime.polynomials.roots(minimal);
        if (roots.length > 0) {
          return new Residues(words, roots[0]);
        }
      }
      words = WordField.below(words.prime(), step);
    }
    return null;
  }

  private boolean isSquarefree(long[] polynomial) {
    return polynomials.gcd(polynomial, polynomials.derivative(polynomial)).length == 1;
  }

  private boolean isNoPower(Algebraic c, int n) {
    long[] coordinates = residues(c.coordinates());
    long image = coordinates == null ? 0 : polynomials.evaluate(coordinates, generator);
    for (int q = 2; q <= n; q++) {
      if (n % q == 0 && words.power(image, (words.prime() - 1) / q) == 1) {
        return false;
      }
    }
    return image != 0;
  }

  /** F(x0, y); empty if the prime divides a denominator. */
  private long[] specialised(ExactCurve curve, long x0) {
    long[] image = new long[curve.degreeY() + 1];
    for (int i = 0; i < image.length; i++) {
      Work.checkpoint();
      for (int j = curve.coefficients().get(i).degree(); j >= 0; j--) {
        long[] coordinates = residues(curve.coefficient(i, j).coordinates());
        if (coordinates == null) {
          return new long[0];
        }
        image[i] =
            words.add(words.multiply(image[i], x0), polynomials.evaluate(coordinates, generator));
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
