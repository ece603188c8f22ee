package org.puiseux.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.Division;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Trager;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/**
 * The extension L[b] / (m) of a field L that is not prime. Keeping it relative to L keeps its
 * elements far smaller than they are in terms of a primitive element.
 */
public final class Tower<B> implements Field<List<B>>, Extension<B, List<B>> {
  /** Above this degree over Q, finding a primitive element takes seconds to hours. */
  private static final int PRIMITIVE_DEGREE = 40;

  private final Field<B> base;
  private final List<B> modulus;

  public Tower(Field<B> base, List<B> modulus) {
    this.base = base;
    this.modulus = modulus;
  }

  public Field<B> base() {
    return base;
  }

  /** The minimal polynomial of the root, which is monic. */
  public List<B> modulus() {
    return modulus;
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
  public NumberFieldElement vector(List<B> u) {
    List<NumberFieldElement> parts = u.stream().map(base::vector).toList();
    BigInteger denominator = SimpleField.denominator(parts);
    return NumberFieldElement.of(
        SimpleField.joined(parts, base.degree(), denominator), denominator);
  }

  @Override
  public List<B> element(List<Rational> coordinates) {
    List<B> u = new ArrayList<>();
    for (int start = 0; start < coordinates.size(); start += base.degree()) {
      int end = Math.min(start + base.degree(), coordinates.size());
      u.add(base.element(coordinates.subList(start, end)));
    }
    return FieldPolynomials.trimmed(base, u);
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
    return FieldPolynomials.add(base, u, v);
  }

  @Override
  public List<B> subtract(List<B> u, List<B> v) {
    return FieldPolynomials.subtract(base, u, v);
  }

  @Override
  public List<B> multiply(List<B> u, List<B> v) {
    return reduced(base.product(u, v, Integer.MAX_VALUE));
  }

  /** One product over the base, in which each coefficient has room for its powers of the root. */
  @Override
  public List<List<B>> product(List<List<B>> f, List<List<B>> g, int n) {
    int stride = 2 * modulus.size() - 3;
    List<B> flat =
        base.product(
            joined(f, n, stride),
            joined(g, n, stride),
            (int) Math.min(Integer.MAX_VALUE, (long) n * stride));
    List<List<B>> product = new ArrayList<>();
    for (int start = 0; start < flat.size(); start += stride) {
      List<B> chunk = flat.subList(start, Math.min(flat.size(), start + stride));
      product.add(reduced(FieldPolynomials.trimmed(base, chunk)));
    }
    return FieldPolynomials.trimmed(this, product);
  }

  private List<B> joined(List<List<B>> f, int n, int stride) {
    List<B> flat = new ArrayList<>();
    for (List<B> coefficient : f.subList(0, Math.min(n, f.size()))) {
      flat.addAll(coefficient);
      flat.addAll(Collections.nCopies(stride - coefficient.size(), base.zero()));
    }
    return FieldPolynomials.trimmed(base, flat);
  }

  private List<B> reduced(List<B> polynomial) {
    return FieldPolynomials.divide(base, polynomial, modulus).remainder();
  }

  @Override
  public List<List<FieldElement>> minimalPolynomials() {
    List<List<FieldElement>> tower = new ArrayList<>(base.minimalPolynomials());
    tower.add(modulus.stream().map(base::export).toList());
    return tower;
  }

  @Override
  public List<B> inverse(List<B> u) {
    // Euclid's algorithm, in which s u = a and t u = b hold modulo the minimal polynomial.
    List<B> a = modulus;
    List<B> s = zero();
    List<B> b = u;
    List<B> t = one();
    while (b.size() > 1) {
      // Over a number field, remainders that are not made monic grow with the square of the steps.
      B unit = base.inverse(b.get(b.size() - 1));
      b = FieldPolynomials.scale(base, b, unit);
      t = FieldPolynomials.scale(base, t, unit);
      Division<List<B>> division = FieldPolynomials.divide(base, a, b);
      List<B> cofactor = subtract(s, multiply(division.quotient(), t));
      a = b;
      s = t;
      b = division.remainder();
      t = cofactor;
    }
    return FieldPolynomials.scale(base, t, base.inverse(b.get(0)));
  }

  @Override
  public List<Factor<List<B>>> factor(List<List<B>> polynomial) {
    // Relative norms end in Euclid's algorithm over the tower, which is slow for high degrees.
    boolean relative = degree() > PRIMITIVE_DEGREE || polynomial.size() <= 3;
    return characteristic().signum() == 0 && relative
        ? Trager.factor(this, polynomial)
        : PrimitiveElement.factor(this, polynomial);
  }

  @Override
  public Extension<List<B>, ?> adjoin(List<List<B>> irreducible) {
    return new Tower<>(this, irreducible);
  }
}
