package org.puiseux.internal.algebra.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.word.BatchedResultants;
import org.puiseux.internal.algebra.word.ChineseRemainder;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * The primes for a determinant whose entries are polynomials over Z[g], and the way back from its
 * images to its coefficients.
 *
 * <p>Modulo each prime, g is replaced by several numbers, and the results are interpolated. Where
 * the minimal polynomial M of g splits, these are its roots. Such primes can be rare in a large
 * field: there g is treated as a variable, and reduced by M at the end.
 */
final class ModularDeterminants {
  private static final int LARGEST_SPLIT_DEGREE = 4;

  private final MonogenicRing integers;
  private final List<WordField> fields = new ArrayList<>();
  private final List<long[]> nodes = new ArrayList<>();

  /**
   * Chooses enough primes for every coordinate. Let H be Hadamard's bound for variables of size 1
   * and |g| = u, with the u of {@link MonogenicRing#size}. By Cauchy's estimate a term with g^k is
   * at most H / u^k, and so adds at most H to a coordinate.
   *
   * @param rows of the matrix
   * @param squaredBits the bits of H^2
   * @param step each prime is 1 modulo this
   * @param patience how many primes in a row may fail to split a large field, before none need to
   * @param small whether primes for {@link BatchedResultants} come first, as long as they last
   */
  ModularDeterminants(
      MonogenicRing integers, int rows, long squaredBits, long step, int patience, boolean small) {
    this.integers = integers;
    int degree = rows * (integers.degree() - 1);
    long missing = (squaredBits + 1) / 2 + BigInteger.valueOf(degree).bitLength() + 1;
    long bound = small ? BatchedResultants.LIMIT : WordField.LIMIT;
    int misses = 0;
    while (missing > 0) {
      Work.checkpoint();
      WordField field = WordField.below(bound, step);
      bound =
          field.prime() < BatchedResultants.LIMIT / 4 && small ? WordField.LIMIT : field.prime();
      boolean split =
          integers.degree() > 1 && (integers.degree() <= LARGEST_SPLIT_DEGREE || misses < patience);
      long[] values =
          split ? new WordPolynomials(field).roots(field.of(integers.modulus())) : upTo(degree);
      if (values.length < integers.degree()) {
        misses++;
        continue;
      }
      misses = split ? 0 : misses;
      fields.add(field);
      nodes.add(values);
      missing -= 63 - Long.numberOfLeadingZeros(field.prime());
    }
  }

  private static long[] upTo(int last) {
    long[] values = new long[last + 1];
    for (int k = 0; k <= last; k++) {
      values[k] = k;
    }
    return values;
  }

  List<WordField> fields() {
    return fields;
  }

  /**
   * The image modulo the prime of this number: all coordinates on 1, then all on g, and so on.
   *
   * @param coefficients gives so many coefficients of the determinant, for a value of g
   */
  long[] coordinates(int number, int count, LongFunction<long[]> coefficients) {
    WordField field = fields.get(number);
    WordPolynomials ring = new WordPolynomials(field);
    long[] modulus = field.of(integers.modulus());
    long[] vanishing = {1};
    for (long node : nodes.get(number)) {
      vanishing = ring.multiply(new long[] {field.negate(node), 1}, vanishing);
    }
    long[] coordinates = new long[integers.degree() * count];
    for (long node : nodes.get(number)) {
      long[] values = coefficients.apply(node);
      long[] lagrange = ring.quotient(vanishing, new long[] {field.negate(node), 1});
      long[] weights =
          ring.scale(
              ring.remainder(lagrange, modulus), field.inverse(ring.evaluate(lagrange, node)));
      for (int k = 0; k < weights.length; k++) {
        field.addMultiple(coordinates, k * count, weights[k], values, count);
      }
    }
    return coordinates;
  }

  /** The coefficients in Z[g], from their images modulo all the primes. */
  BigInteger[][] lift(ChineseRemainder crt, List<long[]> images, int count) {
    BigInteger[][] coefficients = new BigInteger[count][integers.degree()];
    for (int j = 0; j < count; j++) {
      for (int k = 0; k < integers.degree(); k++) {
        coefficients[j][k] = crt.lift(images, k * count + j);
      }
    }
    return coefficients;
  }
}
