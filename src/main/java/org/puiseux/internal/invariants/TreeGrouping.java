package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.ModularTrees;
import org.puiseux.internal.series.modular.RationalTrees;
import org.puiseux.internal.series.modular.TreeGroup;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Places;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Polynomial;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;

/** Finds the trees above some points, and groups the points by tree, with few numbers or none. */
public final class TreeGrouping {
  private static final Places INFINITY =
      new Places(1, Optional.of("infinity"), Optional.empty(), List.of());

  private final CriticalLocus locus;
  private final String variable;
  private final int digits;
  private final Work work;

  /**
   * Groups the points of one curve.
   *
   * @param variable the name of x
   * @param digits of any ball that is needed to name a point
   */
  public TreeGrouping(CriticalLocus locus, String variable, int digits, Work work) {
    this.locus = locus;
    this.variable = variable;
    this.digits = digits;
    this.work = work;
  }

  /** The charts that hold the points. The nearest point brings its squarefree factor along. */
  public List<Chart> charts(Selection selection) {
    if (selection instanceof Selection.At at) {
      return List.of(Chart.above(locus, at.minimalPolynomial()));
    }
    if (selection instanceof Selection.RootsOf roots) {
      return List.of(Chart.above(locus, roots.polynomial()));
    }
    if (selection instanceof Selection.Near) {
      return List.of(Chart.above(locus, squarefreeFactor(point(selection))));
    }
    return selection instanceof Selection.AtInfinity
        ? List.of(Chart.infinity(locus))
        : List.of(Chart.critical(locus), Chart.infinity(locus));
  }

  /** The trees T(F). */
  public List<SharedTree<PolygonTree>> classical(Selection selection) {
    Map<PolygonTree, List<Places>> found = new LinkedHashMap<>();
    if (selection instanceof Selection.Near) {
      ExpansionPoint point = point(selection);
      add(found, point.tree(), places(squarefreeFactor(point), () -> List.of(ball(point)), 1));
      return grouped(found);
    }
    for (Chart chart : charts(selection)) {
      for (TreeGroup group : ModularTrees.of(chart, work)) {
        PolygonTree first = group.trees().get(0);
        if (group.trees().stream().allMatch(first::equals)) {
          add(found, first, places(chart, group.polynomial(), selection));
        } else {
          addMixed(found, group);
        }
      }
    }
    return grouped(found);
  }

  /** The trees RT(K(x0), F). */
  public List<SharedTree<RationalTree>> rational(Selection selection) {
    Map<RationalTree, List<Places>> found = new LinkedHashMap<>();
    if (selection instanceof Selection.Near) {
      ExpansionPoint point = point(selection);
      ExactPolynomial factor = minimalPolynomial(point);
      RationalTree tree = RationalTrees.of(Chart.above(locus, factor), work);
      add(found, tree, places(factor, () -> List.of(ball(point)), 1));
      return grouped(found);
    }
    for (Chart chart : charts(selection)) {
      for (ExactPolynomial factor : RationalTrees.factors(chart)) {
        Chart conjugates = chart.kind() == Chart.Kind.INFINITY ? chart : Chart.above(locus, factor);
        add(found, RationalTrees.of(conjugates, work), places(chart, factor, selection));
      }
    }
    return grouped(found);
  }

  /** The prime does not say which root has which tree: the numeric stage does. */
  private void addMixed(Map<PolygonTree, List<Places>> found, TreeGroup group) {
    Map<PolygonTree, List<Ball>> roots = new LinkedHashMap<>();
    for (ExpansionPoint point : points().of(List.of(group))) {
      add(roots, point.tree(), ball(point));
    }
    roots.forEach(
        (tree, balls) -> add(found, tree, places(group.polynomial(), () -> balls, balls.size())));
  }

  private Places places(Chart chart, ExactPolynomial polynomial, Selection selection) {
    if (chart.kind() == Chart.Kind.INFINITY) {
      return INFINITY;
    }
    return selection instanceof Selection.At at
        ? places(polynomial, () -> List.of(ball(at)), 1)
        : places(polynomial, List::of, polynomial.degree());
  }

  private Places places(ExactPolynomial polynomial, Supplier<List<Ball>> balls, int count) {
    Basis basis = Basis.powers(polynomial.field());
    Optional<String> exact = Optional.empty();
    if (polynomial.degree() == 1) {
      NumberFieldElement root = ExactPolynomials.monic(polynomial).coefficient(0).negate();
      exact = Optional.of(basis.formula(root).toString());
    }
    Polynomial equation = basis.polynomial(ExactPolynomials.primitive(polynomial), variable);
    return new Places(
        count,
        exact,
        Optional.of(equation.toString()),
        count < polynomial.degree() ? balls.get() : List.of(),
        Optional.of(equation));
  }

  private ExpansionPoints points() {
    return new ExpansionPoints(locus, Precision.startingBits(digits), work);
  }

  private ExpansionPoint point(Selection onePoint) {
    return points().select(onePoint).get(0);
  }

  private Ball ball(ExpansionPoint point) {
    return (Ball) point.value(digits, work);
  }

  private Ball ball(Selection.At at) {
    return ExactPoints.decimal(RefinablePoint.of(at.point()), digits, work);
  }

  /** The same request with no floating point in it: the nearest point becomes its conjugates. */
  public Selection exact(Selection selection) {
    return selection instanceof Selection.Near
        ? new Selection.RootsOf(minimalPolynomial(point(selection)))
        : selection;
  }

  private ExactPolynomial minimalPolynomial(ExpansionPoint critical) {
    return vanishingAt(
        critical, RationalTrees.factors(Chart.above(locus, squarefreeFactor(critical))));
  }

  private ExactPolynomial squarefreeFactor(ExpansionPoint critical) {
    return vanishingAt(critical, locus.parts().stream().map(Squarefree.Part::polynomial).toList());
  }

  /** Of coprime polynomials, the one that has the point as a root: the others are proved not to. */
  private ExactPolynomial vanishingAt(ExpansionPoint point, List<ExactPolynomial> candidates) {
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, locus.curve().field());
          ComplexBall x = point.ball(arithmetic);
          List<ExactPolynomial> left = new ArrayList<>(candidates);
          left.removeIf(p -> arithmetic.evaluate(embedding.of(p), x).excludesZero());
          if (left.size() > 1) {
            throw new InsufficientPrecisionException("a point is not told from another factor's");
          }
          return left.get(0);
        });
  }

  private static <K, V> void add(Map<K, List<V>> lists, K key, V value) {
    lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  private static <T> List<SharedTree<T>> grouped(Map<T, List<Places>> found) {
    return found.entrySet().stream().map(e -> new SharedTree<>(e.getKey(), e.getValue())).toList();
  }
}
