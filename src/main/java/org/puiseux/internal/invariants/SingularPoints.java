package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.series.modular.ModularTrees;
import org.puiseux.internal.series.modular.TreeGroup;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Singularity;

/** The singular points of the projective closure. Only their places are computed in balls. */
public final class SingularPoints {
  private final CriticalLocus locus;
  private final ExactPolynomial lines;
  private final int digits;
  private final Work work;

  /**
   * The curve is that of the locus, together with the vertical lines at the roots of a squarefree
   * polynomial in x.
   */
  public SingularPoints(CriticalLocus locus, ExactPolynomial lines, int digits, Work work) {
    this.locus = locus;
    this.lines = lines;
    this.digits = digits;
    this.work = work;
  }

  /** The points of the plane by x and then by y, followed by those at infinity. */
  public List<Singularity> above(Selection selection) {
    List<Singularity> singular = new ArrayList<>();
    if (!(selection instanceof Selection.AtInfinity)) {
      singular.addAll(inPlane(selection));
    }
    if (selection instanceof Selection.All || selection instanceof Selection.AtInfinity) {
      singular.addAll(LineAtInfinity.singularities(locus.curve(), lines, digits, work));
    }
    return List.copyOf(singular);
  }

  private List<Singularity> inPlane(Selection selection) {
    List<ExpansionPoint> points;
    List<ExactPolynomial> offLines = new ArrayList<>();
    if (selection instanceof Selection.All) {
      List<TreeGroup> groups = singularGroups(offLines);
      points = groups.isEmpty() ? List.of() : points().of(groups);
    } else {
      points = points().select(selection);
      for (ExactPolynomial polynomial : polynomials(selection)) {
        offLines.add(withoutLines(polynomial));
      }
    }
    List<Singularity> singular = new ArrayList<>();
    for (List<Singularity> above :
        work.map("places", points.size(), k -> above(points.get(k), offLines, work.alone()))) {
      singular.addAll(above);
    }
    return singular;
  }

  /** The groups under the vertical lines, and those elsewhere with a singular point. */
  private List<TreeGroup> singularGroups(List<ExactPolynomial> offLines) {
    List<TreeGroup> groups = new ArrayList<>();
    for (TreeGroup group : ModularTrees.critical(locus, work)) {
      if (hasSingularPoint(group)) {
        ExactPolynomial rest = withoutLines(group.polynomial());
        offLines.add(rest);
        if (rest.degree() == group.polynomial().degree()) {
          groups.add(group);
        } else if (rest.degree() > 0) {
          groups.addAll(ModularTrees.above(locus, rest, work));
        }
      }
    }
    if (lines.degree() > 0) {
      groups.addAll(ModularTrees.above(locus, lines, work));
    }
    return groups;
  }

  /** Squarefree polynomials among whose roots the chosen points are. */
  private List<ExactPolynomial> polynomials(Selection selection) {
    if (selection instanceof Selection.At at) {
      return List.of(at.minimalPolynomial());
    }
    return selection instanceof Selection.RootsOf roots
        ? List.of(Squarefree.radical(ExactPolynomials.monic(roots.polynomial())))
        : locus.parts().stream().map(Squarefree.Part::polynomial).toList();
  }

  private ExactPolynomial withoutLines(ExactPolynomial squarefree) {
    return lines.degree() == 0
        ? squarefree
        : ExactPolynomials.divideExactly(squarefree, ExactPolynomials.gcd(squarefree, lines));
  }

  private ExpansionPoints points() {
    return new ExpansionPoints(locus, Precision.startingBits(digits), work);
  }

  private static boolean hasSingularPoint(TreeGroup group) {
    for (PolygonTree tree : group.trees()) {
      if (group.multiplicity() > 1 && !singularRoots(tree, false).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The singular points above x0, each under the number of its first leaf. Poles are not here. */
  private static Map<Integer, LocalInvariants> singularRoots(PolygonTree tree, boolean onLine) {
    Map<Integer, LocalInvariants> roots = new TreeMap<>();
    if (tree.polygon().get(1).j() == 0) {
      int leaves = 0;
      for (PolygonTree child : tree.edges().get(0).children()) {
        LocalInvariants point = new LocalInvariants(child);
        int first = leaves;
        leaves += point.branchCount();
        if (onLine) {
          point.addVerticalLine();
        }
        if (point.isSingular()) {
          roots.put(first, point);
        }
      }
    }
    return roots;
  }

  private List<Singularity> above(
      ExpansionPoint point, List<ExactPolynomial> offLines, Work alone) {
    boolean onLine = lines.degree() > 0 && isOnLine(point, offLines, alone);
    Map<Integer, LocalInvariants> roots = singularRoots(point.tree(), onLine);
    if (roots.isEmpty()) {
      return List.of();
    }
    Ball x = (Ball) point.value(digits, alone);
    return Precision.raise(
        alone,
        Precision.startingBits(digits),
        arithmetic -> {
          List<Cycle> cycles = point.cycles(arithmetic, Truncation.SINGULAR);
          SingularFibre fibre = new SingularFibre(arithmetic);
          roots.forEach(
              (leaf, invariants) -> fibre.add(cycles.get(leaf).coefficient(0), invariants));
          return fibre.singularities(x, false, digits);
        });
  }

  /** The point is a root of the lines' polynomial or of one of the others, and not of both. */
  private boolean isOnLine(ExpansionPoint point, List<ExactPolynomial> offLines, Work alone) {
    return Precision.raise(
        alone,
        Precision.startingBits(digits),
        arithmetic -> {
          ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, lines.field());
          ComplexBall x = point.ball(arithmetic);
          if (arithmetic.evaluate(embedding.of(lines), x).excludesZero()) {
            return false;
          }
          for (ExactPolynomial other : offLines) {
            if (!arithmetic.evaluate(embedding.of(other), x).excludesZero()) {
              throw new InsufficientPrecisionException("a point is not told from a vertical line");
            }
          }
          return true;
        });
  }
}
