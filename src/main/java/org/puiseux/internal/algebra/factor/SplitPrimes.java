package org.puiseux.internal.algebra.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.FieldElement;

/**
 * Quick proofs at primes of degree one of a number field; where one fails, nothing is known. At
 * such a prime each generator has a simple root, so that the field embeds in Q_p, and a monic
 * factor of a monic polynomial over Z_p reduces to a factor of the same degree.
 */
public final class SplitPrimes {
  private static final long BOUND = 1L << 24;

  /** In a field of degree n, at least one prime in n has degree one. */
  private static final int PRIMES = 1500;

  private static final int IMAGES = 24;

  private SplitPrimes() {}

  /** Whether the polynomial is proved irreducible: no degree fits all its reductions. */
  public static <E> boolean proveIrreducible(Field<E> field, List<E> f) {
    List<NumberFieldElement> numbers = f.stream().map(field::vector).toList();
    BitSet possible = new BitSet();
    possible.set(1, f.size() - 1);
    return atSomePrime(
        field,
        2,
        IMAGES,
        (ring, basis) -> {
          long[] image = ring.reduce(numbers, basis);
          if (image != null && image[image.length - 1] != 0 && ring.isSquarefree(image)) {
            possible.and(
                SubsetSums.proper(RingsFactoring.modulo(ring.field().prime(), image).degrees()));
          }
          return possible.isEmpty();
        });
  }

  /**
   * Whether t^n - c is proved irreducible. By Capelli's theorem it is, unless c is a q-th power for
   * a prime q that divides n, or 4 divides n and c = -4 k^4. Modulo a prime that is 1 modulo n,
   * both make c a q-th power, which Euler's criterion shows.
   */
  public static <E> boolean proveNoRoot(Field<E> field, E c, int n) {
    List<NumberFieldElement> number = List.of(field.vector(c));
    return atSomePrime(
        field,
        n % 2 == 0 ? n : 2L * n,
        IMAGES,
        (ring, basis) -> {
          long[] image = ring.reduce(number, basis);
          boolean proved = image != null;
          for (int q = 2; q <= n && proved && image != null; q++) {
            proved = n % q != 0 || ring.field().power(image[0], (ring.field().prime() - 1) / q) > 1;
          }
          return proved;
        });
  }

  /**
   * Whether F is proved to have no repeated factor in y: some F(x0, y) keeps its degree and has
   * none.
   *
   * @param f the coefficients of the powers of y
   */
  public static boolean proveSquarefree(List<ExactPolynomial> f) {
    return atSomePrime(
        f.get(0).field(),
        2,
        3,
        (ring, basis) -> {
          long[] values = new long[f.size()];
          for (int i = 0; i < values.length; i++) {
            Work.checkpoint();
            long[] row = ring.reduce(f.get(i).coefficients(), basis);
            if (row == null) {
              return false;
            }
            values[i] = ring.evaluate(row, ring.field().of(123_456_789));
          }
          return values[values.length - 1] != 0 && ring.isSquarefree(values);
        });
  }

  /** Gives a test the images of the field's basis, at a few primes that are 1 modulo the step. */
  static boolean atSomePrime(
      Field<?> field, long step, int images, BiPredicate<WordPolynomials, long[]> test) {
    List<List<NumberFieldElement>> tower = new ArrayList<>();
    for (List<FieldElement> minimalPolynomial : field.minimalPolynomials()) {
      tower.add(vectors(minimalPolynomial));
    }
    long p = BOUND * step;
    for (int tried = 0, found = 0; tried < PRIMES && found < images; tried++) {
      Work.checkpoint();
      WordPolynomials ring = new WordPolynomials(WordField.below(p, step));
      p = ring.field().prime();
      long[] basis = basis(ring, tower);
      if (basis != null && test.test(ring, basis)) {
        return true;
      }
      found += basis == null ? 0 : 1;
    }
    return false;
  }

  /** The images of the field's basis, if each generator in turn has a simple root. */
  private static long @Nullable [] basis(
      WordPolynomials ring, List<List<NumberFieldElement>> tower) {
    long[] basis = {1};
    for (List<NumberFieldElement> minimalPolynomial : tower) {
      long[] image = ring.reduce(minimalPolynomial, basis);
      long[] roots = image == null ? new long[0] : ring.roots(image);
      if (image == null
          || roots.length == 0
          || ring.evaluate(ring.derivative(image), roots[0]) == 0) {
        return null;
      }
      int size = basis.length;
      basis = Arrays.copyOf(basis, size * (image.length - 1));
      for (int k = size; k < basis.length; k++) {
        basis[k] = ring.field().multiply(basis[k - size], roots[0]);
      }
    }
    return basis;
  }

  private static List<NumberFieldElement> vectors(List<FieldElement> elements) {
    return elements.stream().map(element -> new NumberFieldElement(element.coordinates())).toList();
  }
}
