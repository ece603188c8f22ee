package org.puiseux.internal.surface;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PlanePoint;

/** Finds the passage of every point. Two conjugate points of a real curve share their series. */
public final class Passages {
  /** A connection point is within 2 to the minus this of its distance from where it is meant. */
  private static final int CONNECTION_BITS = 6;

  private final ExactCurve curve;
  private final Layout layout;
  private final SpanningTree tree;
  private final Work work;

  public Passages(ExactCurve curve, Layout layout, Work work) {
    this.curve = curve;
    this.layout = layout;
    this.tree = layout.tree();
    this.work = work;
  }

  /** By the number of the vertex; the base point has none. */
  public Map<Integer, Passage> all() {
    List<List<Integer>> groups = conjugates();
    Map<Integer, Passage> passages = new HashMap<>();
    work.map("points", groups.size(), n -> passages(groups.get(n))).forEach(passages::putAll);
    return passages;
  }

  /**
   * The vertices, alone or in conjugate pairs. The balls of the points are far narrower than their
   * distances, so that conjugate midpoints prove the points of a real curve to be conjugate.
   */
  private List<List<Integer>> conjugates() {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), TreeVertex.BITS);
    boolean real = new NumericCurve(curve).isReal();
    Map<Dyadic, List<Integer>> waiting = new HashMap<>();
    List<List<Integer>> groups = new ArrayList<>(List.of(List.of(tree.infinity())));
    for (int v = 1; v < tree.infinity(); v++) {
      ComplexBall x = layout.point(v).ball(arithmetic);
      boolean sharp = real && x.radius().scaled(2).isLessThan(layout.place(v).clearance());
      List<Integer> group = sharp ? waiting.remove(x.dyadic()) : null;
      if (group == null) {
        group = new ArrayList<>();
        groups.add(group);
        if (sharp) {
          waiting.put(x.conjugate().dyadic(), group);
        }
      }
      group.add(v);
    }
    return groups;
  }

  private Map<Integer, Passage> passages(List<Integer> group) {
    int first = group.get(0);
    int last = group.get(group.size() - 1);
    LocalSeries series = LocalSeries.of(curve, layout.point(first), work.alone());
    return first == last
        ? Map.of(first, passage(first, series))
        : Map.of(
            first,
            passage(first, series),
            last,
            passage(last, series.conjugate(layout.point(last))));
  }

  private Passage passage(int v, LocalSeries series) {
    Passage.Chooser chooser =
        (arithmetic, angle, distance) ->
            v == tree.infinity() ? onRay(distance) : onEdge(arithmetic, v, angle, distance);
    return Precision.raise(
        work,
        TreeVertex.BITS,
        arithmetic ->
            Passage.find(
                arithmetic, series, tree.arms(v), chooser, clearance(arithmetic, v).scaled(-2)));
  }

  private Magnitude clearance(Arithmetic arithmetic, int v) {
    if (v < tree.infinity()) {
      return layout.place(v).clearance();
    }
    Magnitude largest = layout.place(0).clearance();
    for (int finite = 0; finite < v; finite++) {
      largest = largest.max(TreeVertex.locate(tree.point(finite)).ball(arithmetic).upper());
    }
    return Magnitude.ONE.dividedByDown(largest);
  }

  private PlanePoint onRay(Magnitude distance) {
    BigDecimal far = Decimals.roundedUp(Magnitude.ONE.dividedBy(distance));
    return new PlanePoint(far.negate(), tree.point(tree.parent(tree.infinity())).im());
  }

  private PlanePoint onEdge(Arithmetic arithmetic, int v, double angle, Magnitude distance) {
    ComplexBall offset = arithmetic.of(WideComplex.polar(distance.log2(), angle));
    ComplexBall x = arithmetic.add(layout.point(v).ball(arithmetic), offset);
    return TreeVertex.midpoint(Decimals.toBall(x, distance.scaled(-CONNECTION_BITS)));
  }
}
