package org.puiseux.internal.series.modular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.SubsetSums;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.series.exact.PlaneCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.RationalTree;

/**
 * RT(K(x0), F) above the roots x0 of a chart. Factoring over K(x0) is slow when x0 has a high
 * degree, but mostly finds nothing, and then a few primes can prove that it would not.
 */
public final class RationalTrees {
  /** Up to this degree of x0, the exact computation is quick. */
  private static final int SMALL_DEGREE = 4;

  private static final int PRIMES = 60;

  private RationalTrees() {}

  /** The irreducible factors of the chart's polynomials. */
  public static List<ExactPolynomial> factors(Chart chart) {
    List<ExactPolynomial> factors = new ArrayList<>();
    for (Chart.Group group : chart.groups()) {
      factors.addAll(ExactPolynomials.factors(group.polynomial()));
    }
    return factors;
  }

  /** The tree above the points of a chart that are all conjugate. A given prime is only checked. */
  public static RationalTree of(Chart chart, Work work) {
    if (work.prime() instanceof PrimeChoice.Given) {
      new PrimeSearch(List.of(chart), work).good();
    }
    Chart.Group group = chart.groups().get(0);
    RationalTree tree = group.polynomial().degree() > SMALL_DEGREE ? ifUnsplit(chart) : null;
    return tree != null ? tree : above(chart.curve().field(), chart, group.polynomial());
  }

  private static <E> RationalTree above(Field<E> field, Chart chart, ExactPolynomial irreducible) {
    return PlaneCurve.of(field, chart.curve())
        .rationalTree(
            FieldPolynomials.monic(field, FieldPolynomials.of(field, irreducible)),
            chart.groups().get(0).multiplicity());
  }

  /**
   * The tree, if each edge has at most one repeated root, and its simple roots are all conjugate;
   * null if that is not proved. At a good prime where x0 has an image, a factor over K(x0) reduces
   * to a product of factors, so that its degree is a sum of their degrees.
   */
  private static @Nullable RationalTree ifUnsplit(Chart chart) {
    GoodReduction reduction = new GoodReduction(List.of(chart));
    List<BitSet> properDegrees = new ArrayList<>();
    PrimeIdeal ideal = reduction.firstGood();
    for (int tried = 0; tried < PRIMES; tried++, ideal = reduction.nextGood(ideal)) {
      long[] roots = ideal.words().roots(ideal.reduceToWords(chart.groups().get(0).polynomial()));
      if (roots.length > 0) {
        ExactPolynomial point =
            ExactPolynomial.linear(chart.curve().field(), NumberFieldElement.of(roots[0]));
        List<List<Integer>> degrees = new ArrayList<>();
        RationalTree merged = merged(above(ideal.field(), chart, point), degrees);
        if (merged == null || narrow(properDegrees, degrees)) {
          return merged;
        }
      }
    }
    return null;
  }

  /** Whether no edge has a possible degree of a proper factor left. */
  private static boolean narrow(List<BitSet> properDegrees, List<List<Integer>> degrees) {
    for (int k = 0; k < degrees.size(); k++) {
      if (k == properDegrees.size()) {
        properDegrees.add(SubsetSums.proper(degrees.get(k)));
      }
      properDegrees.get(k).and(SubsetSums.proper(degrees.get(k)));
    }
    return properDegrees.stream().allMatch(BitSet::isEmpty);
  }

  /**
   * Joins the simple roots of each edge in one class, and lists the degrees that they had. Null if
   * an edge has several repeated roots.
   */
  private static @Nullable RationalTree merged(RationalTree tree, List<List<Integer>> degrees) {
    List<RationalTree.Edge> edges = new ArrayList<>();
    for (RationalTree.Edge edge : tree.edges()) {
      List<RationalTree.Root> roots = new ArrayList<>();
      List<Integer> simple =
          edge.roots().stream().filter(r -> r.multiplicity() == 1).map(r -> r.degree()).toList();
      int count = Collections.frequency(edge.partition(), 1);
      degrees.add(simple);
      if (count > 0) {
        roots.add(new RationalTree.Root(1, count, RationalTree.LEAF));
      }
      int repeated = edge.partition().size() - count;
      if (repeated > 0) {
        RationalTree.Root root = edge.roots().get(0);
        RationalTree child = repeated > 1 ? null : merged(root.child(), degrees);
        if (child == null) {
          return null;
        }
        roots.add(new RationalTree.Root(root.multiplicity(), 1, child));
      }
      edges.add(new RationalTree.Edge(roots));
    }
    return new RationalTree(tree.polygon(), edges);
  }
}
