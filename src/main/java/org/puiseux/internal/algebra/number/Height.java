package org.puiseux.internal.algebra.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.NumberExpression.PolynomialRoot;
import org.puiseux.internal.algebra.number.NumberExpression.RootOfUnity;
import org.puiseux.internal.algebra.number.NumberExpression.SquareRoot;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.model.Rational;

/**
 * What an algebraic number is made from, and a bound on its logarithmic Weil height h, to the base
 * 2. By Liouville's inequality, a number of degree D is zero or at least 2^(-D h) in size.
 *
 * @param fields those of its constants and polynomials, but for Q
 * @param roots each with a weight: h is at most the bits plus the weighted heights of the roots
 */
record Height(
    Set<NumberField> fields,
    Set<RootOfUnity> rootsOfUnity,
    Set<SquareRoot> squareRoots,
    Map<PolynomialRoot, Double> roots,
    double bits) {
  /** The rules are h(ab) &lt;= h(a) + h(b), h(a + b) &lt;= h(a) + h(b) + 1 and h(1/a) = h(a). */
  private static final class Rules implements NumberExpression.Structure<Height> {
    @Override
    public Height constant(ExactPoint point) {
      return of(point.field(), List.of(point.value()));
    }

    @Override
    public Height root(PolynomialRoot root) {
      return new Height(Set.of(), Set.of(), Set.of(), Map.of(root, 1.0), 0);
    }

    @Override
    public Height rootOfUnity(RootOfUnity root) {
      return new Height(Set.of(), Set.of(root), Set.of(), Map.of(), 0);
    }

    @Override
    public Height sum(Height a, Height b) {
      return a.plus(1, b, 1);
    }

    @Override
    public Height product(Height a, Height b) {
      return a.plus(1, b, 0);
    }

    @Override
    public Height negative(Height a) {
      return a;
    }

    @Override
    public Height inverse(Height a) {
      return a;
    }

    @Override
    public Height squareRoot(SquareRoot root, Height a) {
      return new Height(Set.of(), Set.of(), Set.of(root), Map.of(), 0).plus(1, a, 0);
    }

    @Override
    public Height image(ExactPolynomial p, Height a) {
      int degree = Math.max(0, p.degree());
      return of(p.field(), p.coefficients()).plus(degree, a, log(degree + 1));
    }
  }

  static Height of(AlgebraicNumber number) {
    return number.in(new Rules(), false);
  }

  /** Of the point whose coordinates are some elements of a field. */
  private static Height of(NumberField field, List<NumberFieldElement> numbers) {
    List<Rational> coordinates = new ArrayList<>();
    boolean rational = true;
    for (NumberFieldElement number : numbers) {
      coordinates.addAll(number.coordinates());
      rational &= number.isRational();
    }
    if (rational) {
      return new Height(Set.of(), Set.of(), Set.of(), Map.of(), bits(coordinates));
    }
    int degree = field.degree();
    double generator = bits(field.minimalPolynomial()) + 1;
    double bits = bits(coordinates) + (degree - 1) * generator + log(degree);
    return new Height(Set.of(field), Set.of(), Set.of(), Map.of(), bits);
  }

  /** The least order that all the roots of unity have in common. */
  BigInteger commonOrder() {
    BigInteger common = BigInteger.ONE;
    for (RootOfUnity root : rootsOfUnity) {
      common = Integers.lcm(common, BigInteger.valueOf(root.order()));
    }
    return common;
  }

  /**
   * A number below 2^-gap is zero. D is at most the product of the degrees of all that the number
   * is made from: of each field once, and of each root over the field K of its polynomial p. That
   * degree of the root times its height is at most h(p) + log(deg p + 1), by Landau's bound on the
   * Mahler measure.
   */
  double gap() {
    double height = bits;
    for (Map.Entry<PolynomialRoot, Double> root : roots.entrySet()) {
      ExactPolynomial p = root.getKey().polynomial();
      height += root.getValue() * measure(p) / p.degree();
    }
    return 1.001 * degree() * height + 1;
  }

  /** A bound on the degree over Q of a field that holds all that the number is made from. */
  double degree() {
    double degree = Math.scalb(commonOrder().doubleValue(), squareRoots.size());
    Set<NumberField> all = new LinkedHashSet<>(fields);
    for (PolynomialRoot root : roots.keySet()) {
      ExactPolynomial p = root.polynomial();
      degree *= p.degree();
      if (!p.isRational()) {
        all.add(p.field());
      }
    }
    for (NumberField field : all) {
      degree *= field.degree();
    }
    return degree;
  }

  /**
   * About the bits of the longest numbers that the formula and its polynomials are written with.
   */
  double length() {
    return bits + roots.keySet().stream().mapToDouble(root -> measure(root.polynomial())).sum();
  }

  static double measure(ExactPolynomial p) {
    return of(p.field(), p.coefficients()).bits + log(p.degree() + 1);
  }

  /** This height, plus a multiple of another one, plus some bits. */
  private Height plus(int multiple, Height other, int more) {
    Map<PolynomialRoot, Double> weights = new LinkedHashMap<>(roots);
    other.roots.forEach((root, weight) -> weights.merge(root, multiple * weight, Double::sum));
    return new Height(
        union(fields, other.fields),
        union(rootsOfUnity, other.rootsOfUnity),
        union(squareRoots, other.squareRoots),
        weights,
        bits + multiple * other.bits + more);
  }

  private static <T> Set<T> union(Set<T> a, Set<T> b) {
    Set<T> union = new LinkedHashSet<>(a);
    union.addAll(b);
    return union;
  }

  /** Bounds the common denominator, and the numerators over it. */
  private static double bits(List<Rational> numbers) {
    BigInteger common = BigInteger.ONE;
    int excess = 0;
    for (Rational number : numbers) {
      BigInteger denominator = number.denominator();
      common = Integers.lcm(common, denominator);
      excess = Math.max(excess, number.numerator().bitLength() - denominator.bitLength() + 1);
    }
    return common.bitLength() + excess;
  }

  private static int log(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
  }
}
