package org.puiseux.internal.algebra.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * The terms of a polynomial in x and y, times their denominator, over a {@link MonogenicRing}. They
 * are laid out for evaluation at many values of x.
 *
 * @param powers the powers of x that occur
 * @param positions for each power of y, where the powers of x of its terms stand among those
 * @param terms for each power of y, the coefficients of its terms
 */
@SuppressWarnings("ArrayRecordComponent")
record IntegralTerms(int[] powers, int[][] positions, BigInteger[][][] terms) {
  /**
   * The terms of one polynomial.
   *
   * @param f the coefficients of the powers of y
   */
  static IntegralTerms of(List<ExactPolynomial> f, MonogenicRing integers) {
    BigInteger denominator = integers.denominator(f);
    int[][] positions = new int[f.size()][];
    BigInteger[][][] terms = new BigInteger[f.size()][][];
    int[] seen = new int[BivariateGcd.degreeX(f) + 1];
    int[] rank = new int[seen.length];
    int count = 0;
    for (int i = 0; i < terms.length; i++) {
      List<NumberFieldElement> row = new ArrayList<>();
      int[] found = new int[f.get(i).degree() + 1];
      for (int j = 0; j < found.length; j++) {
        if (f.get(i).coefficient(j).isZero()) {
          continue;
        }
        if (rank[j] == 0) {
          seen[count++] = j;
          rank[j] = count;
        }
        found[row.size()] = rank[j] - 1;
        row.add(f.get(i).coefficient(j));
      }
      positions[i] = Arrays.copyOf(found, row.size());
      terms[i] = integers.numerator(new ExactPolynomial(integers.field(), row), denominator);
    }
    return new IntegralTerms(Arrays.copyOf(seen, count), positions, terms);
  }

  /** A congruent polynomial whose integers are smaller than the modulus. */
  IntegralTerms modulo(BigInteger modulus) {
    BigInteger[][][] reduced = new BigInteger[terms.length][][];
    for (int i = 0; i < terms.length; i++) {
      reduced[i] = new BigInteger[terms[i].length][];
      for (int j = 0; j < terms[i].length; j++) {
        Work.checkpoint();
        reduced[i][j] =
            Arrays.stream(terms[i][j]).map(c -> c.remainder(modulus)).toArray(BigInteger[]::new);
      }
    }
    return new IntegralTerms(powers, positions, reduced);
  }

  int degreeY() {
    return terms.length - 1;
  }

  /** The coefficients of the terms modulo a prime, with a number in place of the generator. */
  long[][] reduce(WordPolynomials ring, long generator) {
    long[][] values = new long[terms.length][];
    for (int i = 0; i < terms.length; i++) {
      values[i] = ring.evaluateEach(terms[i], generator);
    }
    return values;
  }

  /** The coefficients of the powers of y, from reduced terms and the values of {@link #powers}. */
  long[] evaluate(WordField field, long[][] reduced, long[] monomials) {
    long[] values = new long[terms.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = field.dot(reduced[i], monomials, positions[i]);
    }
    return values;
  }

  /**
   * The polynomial in y at each value of x modulo a prime, laid out for {@link ModularGcd#image}.
   */
  LongFunction<long[]> byValueOfX(WordPolynomials ring) {
    int w = terms[degreeY()][0].length;
    long[][][] coordinates = new long[w][terms.length][];
    for (int k = 0; k < w * terms.length; k++) {
      int coordinate = k % w;
      coordinates[coordinate][k / w] =
          Arrays.stream(terms[k / w]).mapToLong(c -> ring.field().of(c[coordinate])).toArray();
    }
    return x -> {
      long[] monomials = Arrays.stream(powers).mapToLong(j -> ring.field().power(x, j)).toArray();
      long[] flat = new long[w * terms.length];
      for (int k = 0; k < flat.length; k++) {
        flat[k] = ring.field().dot(coordinates[k % w][k / w], monomials, positions[k / w]);
      }
      return flat;
    };
  }
}
