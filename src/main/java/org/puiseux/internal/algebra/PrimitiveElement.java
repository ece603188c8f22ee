package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Factors over a tower, in the simple extension of the prime field that is isomorphic to it. */
final class PrimitiveElement {
  private PrimitiveElement() {}

  static <B> List<Factor<List<B>>> factor(Tower<B> tower, List<List<B>> polynomial) {
    BigInteger p = tower.characteristic();
    Field<?> prime = p.signum() == 0 ? Field.of(NumberField.RATIONALS) : Field.finite(p);
    int n = tower.degree();
    // For most c in the base, root + c lies in no proper subfield: those that fail fill at most one
    // coset of each of finitely many proper subspaces.
    Random random = new Random(0);
    for (int attempt = 0; ; attempt++) {
      List<Rational> c = new ArrayList<>();
      for (int k = 0; k < Math.min(2 * attempt, tower.base().degree()); k++) {
        c.add(Rational.of(random.nextInt(2 * attempt + 1) - attempt));
      }
      List<B> theta = tower.add(tower.root(), tower.element(c));
      List<List<Rational>> columns = new ArrayList<>();
      List<B> power = tower.one();
      for (int k = 0; k < n; k++) {
        columns.add(tower.coordinates(power));
        power = tower.multiply(power, theta);
      }
      columns.add(tower.coordinates(tower.negate(power)));
      for (List<B> coefficient : polynomial) {
        columns.add(tower.coordinates(coefficient));
      }
      List<List<Rational>> solved = solve(prime, columns, n);
      if (!solved.isEmpty()) {
        List<Rational> minimal = new ArrayList<>(solved.get(0));
        minimal.add(Rational.ONE);
        Field<?> simple = p.signum() == 0 ? AlgebraicField.of(minimal) : Field.finite(p, minimal);
        return factorIn(simple, solved.subList(1, solved.size()), tower, theta);
      }
    }
  }

  private static <S, E> List<Factor<E>> factorIn(
      Field<S> simple, List<List<Rational>> polynomial, Field<E> tower, E theta) {
    List<Factor<E>> factors = new ArrayList<>();
    for (Factor<S> factor : simple.factor(polynomial.stream().map(simple::element).toList())) {
      List<E> image = new ArrayList<>();
      for (S coefficient : factor.polynomial()) {
        List<E> inTheta =
            simple.coordinates(coefficient).stream().map(c -> tower.element(List.of(c))).toList();
        image.add(Polynomials.shift(tower, inTheta, theta, 1).get(0));
      }
      factors.add(new Factor<>(image, factor.multiplicity()));
    }
    return factors;
  }

  /** The later columns in terms of the first n, by Gauss-Jordan; none if those are dependent. */
  private static <P> List<List<Rational>> solve(
      Field<P> prime, List<List<Rational>> columns, int n) {
    List<List<P>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      List<P> row = new ArrayList<>();
      for (List<Rational> column : columns) {
        row.add(prime.element(List.of(column.get(i))));
      }
      rows.add(Polynomials.trimmed(prime, row));
    }
    for (int k = 0; k < n; k++) {
      if (!eliminate(prime, rows, k)) {
        return List.of();
      }
    }
    List<List<Rational>> solved = new ArrayList<>();
    for (int k = n; k < columns.size(); k++) {
      List<Rational> column = new ArrayList<>();
      for (List<P> row : rows) {
        column.addAll(prime.coordinates(Polynomials.coefficient(prime, row, k)));
      }
      solved.add(column);
    }
    return solved;
  }

  private static <P> boolean eliminate(Field<P> prime, List<List<P>> rows, int k) {
    int found = k;
    while (prime.isZero(Polynomials.coefficient(prime, rows.get(found), k))) {
      if (++found == rows.size()) {
        return false;
      }
    }
    Collections.swap(rows, k, found);
    List<P> pivot = Polynomials.scale(prime, rows.get(k), prime.inverse(rows.get(k).get(k)));
    for (int i = 0; i < rows.size(); i++) {
      Work.checkpoint();
      P entry = Polynomials.coefficient(prime, rows.get(i), k);
      rows.set(i, Polynomials.subtract(prime, rows.get(i), Polynomials.scale(prime, pivot, entry)));
    }
    rows.set(k, pivot);
    return true;
  }
}
