package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.Algebraic;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Embedding;
import org.puiseux.internal.curve.ExactPolynomial;
import org.puiseux.internal.curve.Polynomials;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.modular.Chart;
import org.puiseux.internal.modular.ModularTrees;
import org.puiseux.internal.modular.RationalTrees;
import org.puiseux.internal.modular.TreeGroup;
import org.puiseux.internal.numeric.Site;
import org.puiseux.internal.numeric.Sites;
import org.puiseux.internal.parse.Printer;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Places;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;

/** Finds the trees above some points, and groups the points by tree, with few numbers or none. */
public final class TreeSurvey {
  private static final Places INFINITY =
      new Places(1, Optional.of("infinity"), Optional.empty(), List.of());

  private final CriticalLocus locus;
  private final String variable;
  private final int digits;
  private final Work work;

  /** Takes the name of x, and the digits of any ball that it takes to name a point. */
  public TreeSurvey(CriticalLocus locus, String variable, int digits, Work work) {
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
      return List.of(Chart.above(locus, squarefreeFactor(site(selection))));
    }
    return selection instanceof Selection.AtInfinity
        ? List.of(Chart.infinity(locus))
        : List.of(Chart.critical(locus), Chart.infinity(locus));
  }

  /** The trees T(F). */
  public List<SharedTree<PolygonTree>> classical(Selection selection) {
    Map<PolygonTree, List<Places>> found = new LinkedHashMap<>();
    if (selection instanceof Selection.Near) {
      Site site = site(selection);
      add(found, site.tree(), places(squarefreeFactor(site), () -> List.of(ball(site)), 1));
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
      Site site = site(selection);
      ExactPolynomial factor = minimalPolynomial(site);
      RationalTree tree = RationalTrees.of(Chart.above(locus, factor), work);
      add(found, tree, places(factor, () -> List.of(ball(site)), 1));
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
    for (Site site : sites().of(List.of(group))) {
      add(roots, site.tree(), ball(site));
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
    Optional<String> exact = Optional.empty();
    if (polynomial.degree() == 1) {
      Algebraic root = Polynomials.monic(polynomial).coefficient(0).negate();
      exact = Optional.of(Printer.number(root, polynomial.field()));
    }
    return new Places(
        count,
        exact,
        Optional.of(Printer.polynomial(Polynomials.primitive(polynomial), variable)),
        count < polynomial.degree() ? balls.get() : List.of());
  }

  private Sites sites() {
    return new Sites(locus, Precision.startingBits(digits), work);
  }

  private Site site(Selection onePoint) {
    return sites().select(onePoint).get(0);
  }

  private Ball ball(Site site) {
    return (Ball) site.value(digits, work);
  }

  private Ball ball(Selection.At at) {
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> Decimals.toBall(Embedding.of(arithmetic, at.point()), digits));
  }

  /** The same request with no floating point in it: the nearest point becomes its conjugates. */
  public Selection exact(Selection selection) {
    return selection instanceof Selection.Near
        ? new Selection.RootsOf(minimalPolynomial(site(selection)))
        : selection;
  }

  private ExactPolynomial minimalPolynomial(Site critical) {
    return vanishingAt(
        critical, RationalTrees.factors(Chart.above(locus, squarefreeFactor(critical))));
  }

  private ExactPolynomial squarefreeFactor(Site critical) {
    return vanishingAt(
        critical, locus.parts().stream().map(CriticalLocus.Part::polynomial).toList());
  }

  /** Of coprime polynomials, the one that has the site as a root: the others are proved not to. */
  private ExactPolynomial vanishingAt(Site site, List<ExactPolynomial> candidates) {
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          Embedding embedding = new Embedding(arithmetic, locus.curve().field());
          ComplexBall x = site.location(arithmetic);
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
