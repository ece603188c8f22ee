package org.puiseux.internal.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Radicals;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;

/** The Puiseux series above one point, to an order at which they differ, for use by one thread. */
public final class LocalSeries {
  private final ExpansionPoint point;
  private final TailBound tails;
  private final int order;
  private final Function<Arithmetic, List<Cycle>> source;
  private final Map<Integer, List<Cycle>> known = new HashMap<>();

  /** The truncated series of one sheet at one point, and a bound on the rest. */
  public record Sum(Cycle cycle, ComplexBall value, Magnitude tail) {
    public ComplexBall ball() {
      return value.widened(tail);
    }
  }

  private LocalSeries(
      ExpansionPoint point, TailBound tails, int order, Function<Arithmetic, List<Cycle>> source) {
    this.point = point;
    this.tails = tails;
    this.order = order;
    this.source = source;
  }

  public static LocalSeries of(ExactCurve curve, ExpansionPoint point, Work work) {
    int order = 2 + contact(point.tree(), 1, 0);
    return new LocalSeries(
        point,
        TailBound.of(curve, point, work),
        order,
        arithmetic -> point.cycles(arithmetic, Truncation.below(order)));
  }

  /** The series of a real curve above the conjugate point. */
  public LocalSeries conjugate(ExpansionPoint mirror) {
    return new LocalSeries(
        mirror,
        tails,
        order,
        arithmetic -> cycles(arithmetic).stream().map(Cycle::conjugate).toList());
  }

  /** The terms with exponents below this are summed. */
  public int order() {
    return order;
  }

  public List<Cycle> cycles(Arithmetic arithmetic) {
    return known.computeIfAbsent(arithmetic.bits(), unused -> source.apply(arithmetic));
  }

  /**
   * The sheets at a point: cycle by cycle, and in each the e values of t counter-clockwise.
   *
   * @param angle the argument of x - x0, or of 1/x, to within a quarter of a turn; the first t has
   *     about this argument over e
   */
  public List<Sum> sums(Arithmetic arithmetic, ComplexBall x, double angle) {
    ComplexBall local =
        point.isInfinity() ? arithmetic.inverse(x) : arithmetic.subtract(x, point.ball(arithmetic));
    Map<Integer, List<ComplexBall>> roots = new HashMap<>();
    Map<Integer, Magnitude> rests = new HashMap<>();
    List<Sum> sums = new ArrayList<>();
    for (Cycle cycle : cycles(arithmetic)) {
      int e = cycle.ramification();
      Magnitude tail = rests.computeIfAbsent(e, k -> tails.beyond(e, order * e, local.upper()));
      for (ComplexBall t : roots.computeIfAbsent(e, k -> roots(arithmetic, local, angle, e))) {
        ComplexBall sum = arithmetic.evaluate(cycle.coefficients(), t);
        sums.add(new Sum(cycle, arithmetic.multiply(sum, arithmetic.pow(t, cycle.start())), tail));
      }
    }
    return sums;
  }

  private static List<ComplexBall> roots(
      Arithmetic arithmetic, ComplexBall local, double angle, int e) {
    if (e == 1) {
      return List.of(local);
    }
    // The radicand is turned to the positive axis, far from the cut of the principal root.
    ComplexBall turn = arithmetic.of(WideComplex.polar(0, angle / e));
    ComplexBall radicand = arithmetic.divide(local, arithmetic.pow(turn, e));
    ComplexBall first = arithmetic.multiply(turn, Radicals.root(arithmetic, radicand, e));
    ComplexBall unity = e == 2 ? ComplexBall.ONE.negate() : Radicals.rootOfUnity(arithmetic, 1, e);
    List<ComplexBall> roots = new ArrayList<>(List.of(first));
    while (roots.size() < e) {
      roots.add(arithmetic.multiply(roots.get(roots.size() - 1), unity));
    }
    return roots;
  }

  /** The whole part of the exponent at which the last two series part, or zero. */
  private static int contact(PolygonTree tree, int e, int r) {
    int most = Math.max(0, r / e);
    for (int s = 0; s < tree.edges().size(); s++) {
      Side side = Side.between(tree.polygon().get(s), tree.polygon().get(s + 1));
      for (PolygonTree child : tree.edges().get(s).children()) {
        most = Math.max(most, contact(child, e * side.q(), r * side.q() + side.m()));
      }
    }
    return most;
  }
}
