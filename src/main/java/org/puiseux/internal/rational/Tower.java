package org.puiseux.internal.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.model.Rational;

/**
 * The extension L[b] / (m) of a field L that is not prime. Keeping it relative to L keeps its
 * elements far smaller than they are in terms of a primitive element.
 */
final class Tower<B> implements Field<List<B>>, Extension<B, List<B>> {
  private final Field<B> base;
  private final List<B> modulus;

  Tower(Field<B> base, List<B> modulus) {
    this.base = base;
    this.modulus = modulus;
  }

  Field<B> base() {
    return base;
  }

  @Override
  public Field<List<B>> field() {
    return this;
  }

  @Override
  public List<B> root() {
    return List.of(base.zero(), base.one());
  }

  @Override
  public List<B> embed(B u) {
    return base.isZero(u) ? List.of() : List.of(u);
  }

  @Override
  public BigInteger characteristic() {
    return base.characteristic();
  }

  @Override
  public int degree() {
    return base.degree() * (modulus.size() - 1);
  }

  @Override
  public List<Rational> coordinates(List<B> u) {
    List<Rational> coordinates = new ArrayList<>();
    for (B coefficient : u) {
      coordinates.addAll(base.coordinates(coefficient));
    }
    coordinates.addAll(Collections.nCopies(degree() - coordinates.size(), Rational.ZERO));
    return coordinates;
  }

  @Override
  public List<B> element(List<Rational> coordinates) {
    List<B> u = new ArrayList<>();
    for (int start = 0; start < coordinates.size(); start += base.degree()) {
      int end = Math.min(start + base.degree(), coordinates.size());
      u.add(base.element(coordinates.subList(start, end)));
    }
    return Polynomials.trimmed(base, u);
  }

  @Override
  public List<B> zero() {
    return List.of();
  }

  @Override
  public List<B> one() {
    return List.of(base.one());
  }

  @Override
  public List<B> integer(long n) {
    return embed(base.integer(n));
  }

  @Override
  public boolean isZero(List<B> u) {
    return u.isEmpty();
  }

  @Override
  public List<B> add(List<B> u, List<B> v) {
    return Polynomials.add(base, u, v);
  }

  @Override
  public List<B> subtract(List<B> u, List<B> v) {
    return Polynomials.subtract(base, u, v);
  }

  @Override
  public List<B> multiply(List<B> u, List<B> v) {
    return Polynomials.divide(base, Polynomials.multiply(base, u, v), modulus).remainder();
  }

  @Override
  public List<B> inverse(List<B> u) {
    // Euclid's algorithm, in which s u = a and t u = b hold modulo the minimal polynomial.
    List<B> a = modulus;
    List<B> s = zero();
    List<B> b = u;
    List<B> t = one();
    while (b.size() > 1) {
      Polynomials.Division<B> division = Polynomials.divide(base, a, b);
      List<B> cofactor = subtract(s, multiply(division.quotient(), t));
      a = b;
      s = t;
      b = division.remainder();
      t = cofactor;
    }
    return Polynomials.scale(base, t, base.inverse(b.get(0)));
  }

  @Override
  public List<Factor<List<B>>> factor(List<List<B>> polynomial) {
    return PrimitiveElement.factor(this, polynomial);
  }

  @Override
  public Extension<List<B>, ?> adjoin(List<List<B>> irreducible) {
    return new Tower<>(this, irreducible);
  }
}
