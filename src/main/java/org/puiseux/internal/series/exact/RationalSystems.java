package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;
import org.puiseux.model.RationalExpansion;

/** Systems of rational Puiseux expansions, above one point of each conjugacy class. */
public final class RationalSystems<E> {
  /** The guess of v(R) at a point where it is not at hand. */
  private static final int USUAL_VALUATION = 2;

  private final BaseField<E> ground;
  private final PlaneCurve<E> curve;

  /** Their product is R, up to a constant, and they are pairwise coprime. */
  private final List<Factor<E>> resultant;

  /** Takes polynomials from the curve's field to the ground field, the way that the curve came. */
  private final Function<ExactPolynomial, List<E>> reduction;

  RationalSystems(
      BaseField<E> ground,
      PlaneCurve<E> curve,
      List<Factor<E>> resultant,
      Function<ExactPolynomial, List<E>> reduction) {
    this.reduction = reduction;
    this.ground = ground;
    this.curve = curve;
    this.resultant = resultant;
  }

  /** The expansions over the curve's own field. */
  public static <E> RationalSystems<E> of(BaseField<E> ground, CriticalLocus locus) {
    List<Factor<E>> parts = new ArrayList<>();
    for (Squarefree.Part part : locus.parts()) {
      parts.add(
          new Factor<>(
              FieldPolynomials.of(ground.field(), part.polynomial()), part.multiplicity()));
    }
    return new RationalSystems<>(
        ground,
        PlaneCurve.of(ground.field(), locus.curve()),
        parts,
        polynomial -> FieldPolynomials.of(ground.field(), polynomial));
  }

  /** The classes of exactly given points come by rising degree, and infinity is last. */
  public List<RationalExpansion> expand(Selection selection, Optional<Rational> order, Work work) {
    List<Factor<E>> classes = classes(selection);
    boolean infinity =
        selection instanceof Selection.All || selection instanceof Selection.AtInfinity;
    return List.copyOf(
        work.map(
            "expansions",
            classes.size() + (infinity ? 1 : 0),
            k -> {
              Translation<?> f =
                  k < classes.size()
                      ? curve.translated(classes.get(k).polynomial(), classes.get(k).multiplicity())
                      : curve.atInfinity().translated(curve.origin(), USUAL_VALUATION);
              return Branches.above(f, k == classes.size(), ground, order);
            }));
  }

  /** The minimal polynomials of the finite points, each with a guess of v(R). */
  private List<Factor<E>> classes(Selection selection) {
    List<Factor<E>> parts = selection instanceof Selection.All ? resultant : List.of();
    if (selection instanceof Selection.At at) {
      parts = List.of(chosen(at.minimalPolynomial()));
    } else if (selection instanceof Selection.RootsOf roots) {
      parts = List.of(chosen(roots.polynomial()));
    }
    List<Factor<E>> classes = new ArrayList<>();
    for (Factor<E> part : parts) {
      for (Factor<E> factor : FieldPolynomials.factor(ground.field(), part.polynomial())) {
        int valuation = factor.multiplicity() * part.multiplicity();
        classes.add(new Factor<>(factor.polynomial(), valuation));
      }
    }
    classes.sort(
        (a, b) -> FieldPolynomials.compare(ground.field(), a.polynomial(), b.polynomial()));
    return classes;
  }

  private Factor<E> chosen(ExactPolynomial points) {
    List<E> image = reduction.apply(ExactPolynomials.primitive(points));
    if (image.size() < 2) {
      throw new InvalidInputException(
          "modulo "
              + ground.field().characteristic()
              + " the points that were asked for have no finite image");
    }
    return new Factor<>(image, USUAL_VALUATION);
  }
}
