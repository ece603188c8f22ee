package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.curve.systems.SplitLift.SplitPrime;
import org.puiseux.internal.work.Work;

/**
 * The series of a system modulo one prime, and the polynomial relations that their first terms
 * suggest. Nothing here is proved to hold beyond those terms.
 */
final class SeriesImages {
  /** A relation counts once it has held for a ninth of all the terms, and at least so many. */
  private static final int LEAST_MARGIN = 12;

  /**
   * The size of a relation sum p_j(x) f_j = 0 among some series f_0 .. f_n.
   *
   * @param last the index n
   * @param degreeX the highest degree of a p_j
   * @param degreeOfLast the degree of p_n
   * @param order so many terms of the series determine it
   */
  record RelationSize(int last, int degreeX, int degreeOfLast, int order) {}

  private final WordPolynomials ring;
  private final WordField field;
  private final long[][] unknowns;
  private final int length;

  private SeriesImages(WordPolynomials ring, long[][] unknowns) {
    this.ring = ring;
    this.field = ring.field();
    this.unknowns = unknowns;
    this.length = unknowns[0].length;
  }

  /** The first terms of the series; null if the prime divides a denominator. */
  static @Nullable SeriesImages of(ImplicitSystem system, SplitPrime prime, int length) {
    ModularSolution solution = ModularSolution.of(system, prime);
    return solution == null ? null : new SeriesImages(prime.ring(), solution.series(length));
  }

  /** The sum of the first unknowns, each times its weight. */
  long[] combination(List<Integer> weights) {
    long[] sum = new long[length];
    for (int i = 0; i < weights.size(); i++) {
      field.addMultiple(sum, 0, field.of(weights.get(i)), unknowns[i], length);
    }
    return sum;
  }

  /** The powers of a series, from 1 up to an exponent. */
  List<long[]> powers(long[] series, int exponent) {
    List<long[]> powers = new ArrayList<>(List.of(Arrays.copyOf(new long[] {1}, length)));
    while (powers.size() <= exponent) {
      powers.add(product(powers.get(powers.size() - 1), series));
    }
    return powers;
  }

  private long[] product(long[] sparser, long[] other) {
    Work.checkpoint();
    long[] product = new long[length];
    for (int k = 0; k < Math.min(length, sparser.length); k++) {
      if (sparser[k] != 0) {
        LazySums.accumulate(product, k, sparser[k], other, length - k);
      }
      if ((k + 1) % LazySums.MOST_PRODUCTS == 0) {
        LazySums.reduce(product, field);
      }
    }
    return LazySums.reduce(product, field);
  }

  /**
   * The size of the minimal polynomial of a series; null if none is found.
   *
   * @param lowest the degree that is tried first
   * @param highest the degree that is tried last
   */
  @Nullable RelationSize minimalSize(long[] series, int lowest, int highest) {
    List<long[]> powers = powers(series, 1);
    for (int tried = lowest;
        tried <= Math.min(highest, length / 4);
        tried = Math.min(2 * tried, highest)) {
      while (powers.size() <= tried) {
        powers.add(product(powers.get(powers.size() - 1), series));
      }
      OrderBasis basis = OrderBasis.degrees(field, powers, length);
      if (hasSettled(basis)) {
        // The other relations are the products of the least with powers of the series.
        int degree = tried + 1 - basis.relations();
        return degree == 0 ? null : size(powers.subList(0, degree + 1));
      }
      if (tried == highest) {
        break;
      }
    }
    return null;
  }

  /** The size of the one least relation among some series; null if there seems to be none. */
  @Nullable RelationSize size(List<long[]> series) {
    OrderBasis basis = OrderBasis.degrees(field, series, length);
    if (!hasSettled(basis) || basis.relations() > 1) {
      return null;
    }
    int order = basis.settledAt() + 1;
    int degreeOfLast =
        last(OrderBasis.of(field, series, List.of(), order), series.size()).length - 1;
    return degreeOfLast < 0
        ? null
        : new RelationSize(series.size() - 1, basis.leastDegree(), degreeOfLast, order);
  }

  /** The last polynomial of the least relation among a number of series. */
  private long[] last(OrderBasis basis, int count) {
    return WordPolynomials.trim(
        polynomials(basis.relation(), count, basis.leastDegree(), 1).get(count - 1));
  }

  private boolean hasSettled(OrderBasis basis) {
    return length - basis.settledAt() >= Math.max(LEAST_MARGIN, length / 9);
  }

  /**
   * The polynomials of a relation, of which the last is monic. The result is null unless the
   * relations of this size are just the multiples of one by numbers.
   */
  @Nullable List<long[]> relation(List<long[]> series, RelationSize size) {
    OrderBasis basis = OrderBasis.of(field, series, List.of(), size.order);
    if (basis.leastDegree() != size.degreeX || basis.relations() > 1) {
      return null;
    }
    long[] last = last(basis, series.size());
    return last.length != size.degreeOfLast + 1
        ? null
        : polynomials(
            basis.relation(), series.size(), size.degreeX, field.inverse(last[last.length - 1]));
  }

  /** The series H_u(x, u), from the coefficients of H and the powers of u. */
  long[] derivative(List<long[]> minimal, List<long[]> powers) {
    long[] sum = new long[length];
    for (int j = 1; j < minimal.size(); j++) {
      field.addMultiple(sum, 0, j, product(minimal.get(j), powers.get(j - 1)), length);
    }
    return sum;
  }

  /** The powers of u below its degree, and then the product of H_u and a combination. */
  List<long[]> withQuotient(List<long[]> powers, long[] derivative, List<Integer> weights) {
    List<long[]> series = new ArrayList<>(powers.subList(0, powers.size() - 1));
    series.add(product(derivative, combination(weights)));
    return series;
  }

  /**
   * For each unknown Y in turn, the coefficients of the N with q H_u Y = N(x, u). The result is
   * null if one of them is larger than the size says.
   */
  @Nullable List<long[]> numerators(
      List<long[]> powers, long[] q, long[] derivative, RelationSize size) {
    long[] denominator = product(q, derivative);
    List<long[]> targets = Arrays.stream(unknowns).map(y -> product(denominator, y)).toList();
    OrderBasis basis = OrderBasis.of(field, powers.subList(0, size.last), targets, size.order);
    List<long[]> numerators = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      long[] row = basis.cancelling(i);
      if (WordPolynomials.trim(row).length > size.last * (size.degreeX + 1)) {
        return null;
      }
      numerators.addAll(polynomials(row, size.last, size.degreeX, field.negate(1)));
    }
    return numerators;
  }

  /** Parts a multiple of a row of an {@link OrderBasis} into its polynomials, of equal length. */
  private List<long[]> polynomials(long[] row, int count, int degree, long factor) {
    long[] scaled = Arrays.copyOf(ring.scale(row, factor), count * (degree + 1));
    long[][] polynomials = new long[count][degree + 1];
    for (int position = 0; position < scaled.length; position++) {
      polynomials[position % count][position / count] = scaled[position];
    }
    return Arrays.asList(polynomials);
  }
}
