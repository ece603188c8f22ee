package org.puiseux.internal.series.modular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.exact.FiniteReduction;
import org.puiseux.internal.series.exact.PlaneCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;

/** The polygon trees of a curve, from its reduction modulo a checked good prime (Theorem 43). */
public final class ModularTrees {
  private ModularTrees() {}

  /** The trees above all finite critical points. */
  public static List<TreeGroup> critical(CriticalLocus locus, Work work) {
    work.begin("polygon trees");
    List<TreeGroup> groups = of(Chart.critical(locus), work);
    work.end();
    return groups;
  }

  /** The trees above the distinct roots, critical or not, of a polynomial that is not zero. */
  public static List<TreeGroup> above(CriticalLocus locus, ExactPolynomial points, Work work) {
    return of(Chart.above(locus, points), work);
  }

  /** The tree above infinity. */
  public static PolygonTree atInfinity(CriticalLocus locus, Work work) {
    return of(Chart.infinity(locus), work).get(0).trees().get(0);
  }

  /** The trees of each group of a chart. A prime is sought only if one of them needs it. */
  public static List<TreeGroup> of(Chart chart, Work work) {
    PlaneCurve<?> reduced = work.prime() instanceof PrimeChoice.Given ? reduce(chart, work) : null;
    List<TreeGroup> groups = new ArrayList<>();
    for (Chart.Group group : chart.groups()) {
      PolygonTree known = KnownTrees.of(chart, group);
      List<PolygonTree> trees;
      if (known != null) {
        trees = Collections.nCopies(group.polynomial().degree(), known);
      } else {
        reduced = reduced == null ? reduce(chart, work) : reduced;
        trees = trees(reduced, group, work);
      }
      groups.add(new TreeGroup(group.polynomial(), group.multiplicity(), trees));
    }
    return List.copyOf(groups);
  }

  /**
   * The trees of a curve over a finite field, at a good prime or a bad one: one for each finite
   * critical point over the algebraic closure, and last that above infinity.
   */
  public static <E> List<PolygonTree> ofImage(FiniteReduction.Image<E> image, Work work) {
    PlaneCurve<E> curve = image.curve();
    int d = curve.coefficients().size() - 1;
    List<E> leading = curve.coefficients().get(d);
    List<Factor<E>> points = FieldPolynomials.factor(curve.field(), image.resultant());
    List<PolygonTree> distinct =
        work.map(
            "points",
            points.size(),
            k -> {
              Factor<E> point = points.get(k);
              if (point.multiplicity() > 1) {
                return curve.tree(point.polynomial(), point.multiplicity());
              }
              return FieldPolynomials.divide(curve.field(), leading, point.polynomial())
                      .remainder()
                      .isEmpty()
                  ? KnownTrees.simplePole(d)
                  : KnownTrees.oneRepeatedRoot(d, 2, 1);
            });
    List<PolygonTree> trees = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      trees.addAll(Collections.nCopies(points.get(k).degree(), distinct.get(k)));
    }
    int n = curve.coefficients().stream().mapToInt(List::size).max().orElseThrow() - 1;
    int atInfinity = Math.toIntExact((2L * d - 1) * n - (image.resultant().size() - 1));
    trees.add(curve.atInfinity().tree(curve.origin(), atInfinity));
    return trees;
  }

  private static PlaneCurve<?> reduce(Chart chart, Work work) {
    return PlaneCurve.of(new PrimeSearch(List.of(chart), work).good().field(), chart.curve());
  }

  /** The roots of one irreducible factor modulo p are conjugate, and share their tree. */
  private static <E> List<PolygonTree> trees(PlaneCurve<E> curve, Chart.Group group, Work work) {
    Field<E> field = curve.field();
    List<Factor<E>> factors =
        FieldPolynomials.factor(field, FieldPolynomials.of(field, group.polynomial()));
    List<PolygonTree> distinct =
        work.map(
            factors.size(), k -> curve.tree(factors.get(k).polynomial(), group.multiplicity()));
    List<PolygonTree> trees = new ArrayList<>();
    for (int k = 0; k < factors.size(); k++) {
      trees.addAll(Collections.nCopies(factors.get(k).degree(), distinct.get(k)));
    }
    return trees;
  }
}
