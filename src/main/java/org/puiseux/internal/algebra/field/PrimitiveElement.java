package org.puiseux.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.elimination.Echelon;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.model.Rational;

/**
 * What the powers of an element theta span over the prime field.
 *
 * @param powers those below its degree
 * @param minimalPolynomial of theta: monic, constant term first
 * @param expressed if theta generates the field, some given elements as polynomials in it
 */
public record PrimitiveElement<E>(
    List<E> powers, List<Rational> minimalPolynomial, List<List<Rational>> expressed) {
  public static <E> PrimitiveElement<E> of(Field<E> field, E theta, List<E> elements) {
    BigInteger p = field.characteristic();
    Field<?> prime = p.signum() == 0 ? NumberField.RATIONALS : Field.finite(p);
    return of(prime, field, theta, elements);
  }

  private static <P, E> PrimitiveElement<E> of(
      Field<P> prime, Field<E> field, E theta, List<E> elements) {
    int n = field.degree();
    List<E> columns = new ArrayList<>(List.of(field.one()));
    for (int k = 0; k < n; k++) {
      columns.add(field.multiply(columns.get(k), theta));
    }
    columns.addAll(elements);
    List<List<Rational>> vectors = columns.stream().map(field::coordinates).toList();
    List<List<P>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int row = i;
      rows.add(vectors.stream().map(vector -> prime.element(List.of(vector.get(row)))).toList());
    }
    Echelon<P> echelon = Echelon.of(prime, rows);
    int degree = (int) echelon.pivots().stream().filter(column -> column < n).count();
    IntFunction<List<Rational>> solved =
        k ->
            echelon.column(k).stream().limit(degree).map(c -> prime.coordinates(c).get(0)).toList();
    List<Rational> minimal = new ArrayList<>(solved.apply(degree));
    minimal.replaceAll(Rational::negate);
    minimal.add(Rational.ONE);
    return new PrimitiveElement<>(
        columns.subList(0, degree),
        minimal,
        IntStream.range(n + 1, columns.size()).mapToObj(solved).toList());
  }

  /** Factors over a tower, in the simple extension of the prime field that is isomorphic to it. */
  static <B> List<Factor<List<B>>> factor(Tower<B> tower, List<List<B>> polynomial) {
    BigInteger p = tower.characteristic();
    // For most c in the base, root + c lies in no proper subfield: those that fail fill at most one
    // coset of each of finitely many proper subspaces.
    Random random = new Random(0);
    for (int attempt = 0; ; attempt++) {
      List<Rational> c = new ArrayList<>();
      for (int k = 0; k < Math.min(2 * attempt, tower.base().degree()); k++) {
        c.add(Rational.of(random.nextInt(2 * attempt + 1) - attempt));
      }
      PrimitiveElement<List<B>> theta =
          of(tower, tower.add(tower.root(), tower.element(c)), polynomial);
      if (theta.powers.size() == tower.degree()) {
        List<Rational> minimal = theta.minimalPolynomial;
        Field<?> simple =
            p.signum() == 0
                ? NumberField.RATIONALS.withMinimalPolynomial(minimal)
                : Field.finite(p, minimal);
        return theta.factorIn(simple, tower);
      }
    }
  }

  private <S> List<Factor<E>> factorIn(Field<S> simple, Field<E> tower) {
    List<Factor<E>> factors = new ArrayList<>();
    for (Factor<S> factor : simple.factor(expressed.stream().map(simple::element).toList())) {
      List<E> image = new ArrayList<>();
      for (S coefficient : factor.polynomial()) {
        List<Rational> coordinates = simple.coordinates(coefficient);
        E sum = tower.zero();
        for (int k = 0; k < powers.size(); k++) {
          sum =
              tower.add(
                  sum, tower.multiply(tower.element(coordinates.subList(k, k + 1)), powers.get(k)));
        }
        image.add(sum);
      }
      factors.add(new Factor<>(image, factor.multiplicity()));
    }
    return factors;
  }
}
