package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;
import org.puiseux.model.NewtonDiagram;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/**
 * Repeats the substitutions of CNPuiseux above a point, with the roots that its series hold, and
 * keeps the terms that the series had no need of.
 */
public final class Supports {
  /** How many powers of X above a polygon are looked at: first, and at most. */
  private static final int FIRST_REACH = 10;

  private static final int LAST_REACH = 160;

  private final Arithmetic arithmetic;
  private final List<Cycle> cycles;
  private final int reach;
  private int leavesPassed;
  private boolean maskedSideUnseen;

  private Supports(Arithmetic arithmetic, List<Cycle> cycles, int reach) {
    this.arithmetic = arithmetic;
    this.cycles = cycles;
    this.reach = reach;
  }

  /** The diagram of each point of a curve. */
  public static List<NewtonDiagram> of(
      BivariatePolynomial curve, List<ExpansionPoint> points, int bits, Work work) {
    NumericCurve finite = new NumericCurve(curve);
    NumericCurve reversed = new NumericCurve(curve.atInfinity());
    return work.map(
        "supports",
        points.size(),
        n -> {
          ExpansionPoint point = points.get(n);
          NumericCurve chart = point.isInfinity() ? reversed : finite;
          return Precision.raise(work, bits, arithmetic -> of(chart, point, arithmetic, work));
        });
  }

  private static NewtonDiagram of(
      NumericCurve curve, ExpansionPoint point, Arithmetic arithmetic, Work work) {
    List<Cycle> cycles = point.standardCycles(arithmetic, Truncation.SINGULAR, work);
    for (int reach = FIRST_REACH; ; reach *= 4) {
      Supports walk = new Supports(arithmetic, cycles, reach);
      LocalPolynomial f = curve.at(arithmetic, point.ball(arithmetic), walk.rows(point.tree()));
      NewtonDiagram diagram = walk.diagram(point.tree(), f, isWhole(f), 1, 0);
      if (!walk.maskedSideUnseen || reach >= LAST_REACH) {
        return diagram;
      }
    }
  }

  /** H is the equation of Y in y = Q + X^r Y, where X^e = x. */
  private NewtonDiagram diagram(
      PolygonTree tree, LocalPolynomial ball, boolean whole, int e, int r) {
    List<Side> sides = Side.of(tree.polygon());
    LocalPolynomial h = ball.above(sides);
    List<NewtonDiagram> children = new ArrayList<>();
    for (int s = 0; s < sides.size(); s++) {
      Side side = sides.get(s);
      for (PolygonTree child : tree.edges().get(s).children()) {
        if (child.isLeaf()) {
          leavesPassed++;
          continue;
        }
        int nextE = e * side.q();
        int nextR = r * side.q() + side.m();
        // The next cycle is the first one below this root, so that it has the root as a
        // coefficient.
        Cycle cycle = cycles.get(leavesPassed);
        ComplexBall alpha = cycle.coefficient(nextR * (cycle.ramification() / nextE));
        LocalPolynomial next = shifted(h.along(side, rows(child)), alpha);
        children.add(diagram(child, next, whole && isWhole(next), nextE, nextR));
      }
    }
    return read(tree, h, whole, children);
  }

  private LocalPolynomial shifted(LocalPolynomial h, ComplexBall alpha) {
    List<BallPolynomial> rows = new ArrayList<>();
    for (BallPolynomial row : h.rows()) {
      rows.add(row.shifted(arithmetic, alpha, row.size()));
    }
    return new LocalPolynomial(rows, h.known());
  }

  private NewtonDiagram read(
      PolygonTree tree, LocalPolynomial h, boolean whole, List<NewtonDiagram> children) {
    List<Vertex> support = new ArrayList<>();
    List<Vertex> undecided = new ArrayList<>();
    int order = height(tree) + reach;
    for (int j = 0; j < Math.min(order, h.rows().size()); j++) {
      BallPolynomial row = h.row(j);
      for (int i = 0; i < row.size(); i++) {
        if (!row.get(i).isZero()) {
          (row.get(i).excludesZero() ? support : undecided).add(new Vertex(i, j));
        }
      }
    }
    if (!support.containsAll(tree.polygon().subList(1, tree.polygon().size()))) {
      throw new InsufficientPrecisionException("a vertex of a Newton polygon is not seen");
    }
    boolean all = whole && h.rows().size() <= order;
    maskedSideUnseen |= !all && support.stream().noneMatch(term -> term.i() == 0);
    return new NewtonDiagram(
        tree, support, undecided, all ? OptionalInt.empty() : OptionalInt.of(order), children);
  }

  /** The N for which H modulo X^N gives its own diagram, and all those below it. */
  private int rows(PolygonTree tree) {
    List<Side> sides = Side.of(tree.polygon());
    int last = sides.get(sides.size() - 1).right().i();
    int rows = height(tree) + reach;
    for (int s = 0; s < sides.size(); s++) {
      for (PolygonTree child : tree.edges().get(s).children()) {
        if (!child.isLeaf()) {
          rows = Math.max(rows, sides.get(s).rowsFor(rows(child), last));
        }
      }
    }
    return rows;
  }

  private static int height(PolygonTree tree) {
    List<Vertex> polygon = tree.polygon();
    return Math.max(polygon.get(0).j(), polygon.get(polygon.size() - 1).j());
  }

  /** Whether the truncation has cut nothing off. */
  private static boolean isWhole(LocalPolynomial h) {
    return h.rows().size() < h.known();
  }
}
