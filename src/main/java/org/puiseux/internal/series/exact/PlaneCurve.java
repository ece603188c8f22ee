package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.BivariateFactoring;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Memo;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.Vertex;

/**
 * A curve over a field L, ready for RNPuiseux. It is immutable, and its trees need a deep stack.
 * The caller sees to it that F is squarefree over L, that no polynomial in x alone divides it at
 * the point asked for, and that the characteristic is zero or above the degree in y.
 *
 * @param coefficients entry i is the coefficient of y^i, a polynomial in x; the last is not zero
 * @param components its irreducible factors, or none; they only save time
 */
public record PlaneCurve<E>(
    Field<E> field, List<List<E>> coefficients, Supplier<List<PlaneCurve<E>>> components) {
  public PlaneCurve(Field<E> field, List<List<E>> coefficients) {
    this(field, coefficients, List::of);
  }

  /** The image of a curve in the field: over a finite field, its reduction. */
  public static <E> PlaneCurve<E> of(Field<E> field, BivariatePolynomial curve) {
    List<List<E>> coefficients = new ArrayList<>();
    for (ExactPolynomial coefficient : curve.coefficients()) {
      coefficients.add(FieldPolynomials.of(field, coefficient));
    }
    while (!coefficients.isEmpty() && coefficients.get(coefficients.size() - 1).isEmpty()) {
      coefficients.remove(coefficients.size() - 1);
    }
    if (field.characteristic().signum() != 0) {
      return new PlaneCurve<>(field, coefficients);
    }
    Memo<List<PlaneCurve<E>>> components =
        new Memo<>(
            () ->
                BivariateFactoring.factors(curve.coefficients()).stream()
                    .map(factor -> of(field, new BivariatePolynomial(curve.field(), factor)))
                    .toList());
    return new PlaneCurve<>(field, coefficients, components::get);
  }

  /** The polynomial x, whose root is the point 0. */
  public List<E> origin() {
    return List.of(field.zero(), field.one());
  }

  /**
   * T(F) above a root x0 of a monic irreducible polynomial in x.
   *
   * @param valuation v(R) at x0, or a guess of it: it sets the first truncation, and nothing else
   */
  public PolygonTree tree(List<E> irreducible, int valuation) {
    Germ<?> f = translated(irreducible, valuation);
    // The attempt costs a gcd, which is cheap only above a point of the field.
    PolygonTree smooth = irreducible.size() == 2 ? Trees.ifSmooth(f) : null;
    return smooth != null ? smooth : Trees.classical(RnPuiseux.run(f));
  }

  /** RT(L(x0), F) above a root x0 of a monic irreducible polynomial; see {@link #tree}. */
  public RationalTree rationalTree(List<E> irreducible, int valuation) {
    return Trees.rational(RnPuiseux.run(translated(irreducible, valuation)));
  }

  /**
   * The subtree of T(F) above 0 that belongs to a multiple root of an irreducible factor of F(0,
   * y).
   */
  public PolygonTree subtree(Factor<E> root) {
    Germ<E> f = new Translation<>(this, new Extension.Inclusion<>(field, field.zero()), 2);
    Side horizontal = Side.between(new Vertex(0, 0), new Vertex(1, 0));
    return Trees.classical(RnPuiseux.run(RnPuiseux.substitute(f, horizontal, root)));
  }

  /** The curve x^n F(1/x, y). */
  public PlaneCurve<E> atInfinity() {
    int size = coefficients.stream().mapToInt(List::size).max().orElseThrow();
    List<List<E>> reversed = new ArrayList<>();
    for (List<E> coefficient : coefficients) {
      reversed.add(FieldPolynomials.reversed(field, coefficient, size - 1));
    }
    return new PlaneCurve<>(field, reversed);
  }

  Translation<?> translated(List<E> irreducible, int valuation) {
    return new Translation<>(this, Extension.of(field, irreducible), valuation);
  }
}
