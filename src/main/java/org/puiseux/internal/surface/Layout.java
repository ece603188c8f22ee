package org.puiseux.internal.surface;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Infinity;
import org.puiseux.model.PlanePoint;
import org.puiseux.model.Value;

/**
 * The base point, the critical points and infinity, numbered as the vertices of their {@link
 * SpanningTree}.
 */
public final class Layout {
  private final ExactCurve curve;
  private final List<ExpansionPoint> points;
  private final List<RefinablePoint> critical = new ArrayList<>();
  private final List<TreeVertex> places = new ArrayList<>();
  private final SpanningTree tree;
  private final Work work;

  /**
   * The base point must not be critical. Without one, a round point left of all others is taken.
   */
  public Layout(CriticalLocus locus, Optional<RefinablePoint> chosen, Work work) {
    this.curve = locus.curve();
    this.work = work;
    points = new ExpansionPoints(locus, TreeVertex.BITS, work).select(new Selection.All());
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), TreeVertex.BITS);
    List<TreeVertex> finite = new ArrayList<>();
    for (ExpansionPoint point : points.subList(0, points.size() - 1)) {
      RefinablePoint x = point::ball;
      critical.add(x);
      finite.add(
          new TreeVertex(
              x, point.radius().orElseGet(() -> x.ball(arithmetic).upper().max(Magnitude.ONE))));
    }
    RefinablePoint base =
        CriticalPlane.remembered(chosen.orElseGet(() -> TreeVertex.locate(beside(finite))));
    CriticalPlane plane = new CriticalPlane(critical, TreeVertex.BITS, work);
    Magnitude clearance = finite.isEmpty() ? Magnitude.ONE : Magnitude.HUGE;
    for (TreeVertex place : finite) {
      Magnitude distance = plane.difference(place.location(), base).lower();
      places.add(new TreeVertex(place.location(), place.clearance().min(distance)));
      clearance = clearance.min(distance);
    }
    places.add(0, new TreeVertex(base, clearance));
    tree = new SpanningTree(standIns(places));
  }

  public SpanningTree tree() {
    return tree;
  }

  /** Of a finite vertex. */
  public TreeVertex place(int v) {
    return places.get(v);
  }

  /** Of a vertex that is not the base point. */
  public ExpansionPoint point(int v) {
    return points.get(v - 1);
  }

  public Value printed(int v, int digits) {
    return v == tree.infinity() ? Infinity.INSTANCE : place(v).printed(digits, work);
  }

  public Tracker tracker() {
    return new Tracker(curve, critical, TreeVertex.BITS, work);
  }

  private PlanePoint beside(List<TreeVertex> finite) {
    return finite.isEmpty()
        ? new PlanePoint(BigDecimal.ZERO, BigDecimal.ZERO)
        : Box.around(standIns(finite)).besidePoint();
  }

  private List<PlanePoint> standIns(List<TreeVertex> vertices) {
    return vertices.stream().map(place -> place.standIn(work)).toList();
  }
}
