package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.integrals.PlaceGraph.Dart;
import org.puiseux.internal.roots.NewtonIteration;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.surface.tree.TreeLoops;
import org.puiseux.internal.surface.tree.TreeVertex;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Homology.ClosedPath;
import org.puiseux.model.PlanePoint;

/**
 * The loops of a {@link PlaceGraph} as polylines that avoid the critical points. A loop passes each
 * place on the ring around its point, for as many turns as lead to the sheet on which it leaves.
 */
final class ClosedPaths {
  private final PlaceGraph graph;
  private final LiftedTree lifted;
  private final TreeLoops rings;
  private final NumericCurve curve;

  ClosedPaths(PlaceGraph graph, NumericCurve curve) {
    this.graph = graph;
    this.lifted = graph.lifted();
    this.rings = new TreeLoops(lifted.tree(), lifted.tree().point(0));
    this.curve = curve;
  }

  ClosedPath of(List<Integer> loop, int digits, Work work) {
    // The path starts on a ring, and the base point has none.
    int first = graph.dart(loop.get(0)).point() == 0 ? 1 : 0;
    Dart start = graph.dart(loop.get(first));
    List<PlanePoint> vertices = new ArrayList<>();
    vertices.add(rings.ring(start.point()).get(rings.corner(start.point(), start.arm())));
    for (int k = first; k < first + loop.size(); k++) {
      Dart in = graph.dart(loop.get(k % loop.size()) ^ 1);
      vertices.addAll(past(in, graph.dart(loop.get((k + 1) % loop.size()))));
    }
    return new ClosedPath(vertices, value(start, vertices.get(0), digits, work));
  }

  /** The corners from one dart of a place to another, the shorter way round. */
  private List<PlanePoint> past(Dart in, Dart out) {
    int point = in.point();
    if (point == 0) {
      return List.of(lifted.tree().point(0));
    }
    List<PlanePoint> ring = rings.ring(point);
    int turn = ring.size() - 1;
    int whole = turn * graph.ramification(in);
    int from = rings.corner(point, in.arm());
    int ahead =
        Math.floorMod(
            (out.sheet() - in.sheet()) * turn + rings.corner(point, out.arm()) - from, whole);
    int steps = 2 * ahead <= whole ? ahead : ahead - whole;
    List<PlanePoint> corners = new ArrayList<>();
    for (int k = 0; k <= Math.abs(steps); k++) {
      corners.add(ring.get(Math.floorMod(from + k * Integer.signum(steps), turn)));
    }
    return corners;
  }

  /** The value of y above the corner on a dart's arm. */
  private Ball value(Dart dart, PlanePoint corner, int digits, Work work) {
    RefinablePoint x = TreeVertex.locate(corner);
    Fibre fibre = lifted.tracker().fibre(x);
    int[] labels = graph.labels(dart.point(), dart.arm(), corner, fibre.values());
    int position = Permutations.inverse(labels)[dart.sheet()];
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          Magnitude gap = Spacing.nearest(arithmetic, fibre.values()).get(position);
          ComplexBall y =
              new NewtonIteration(arithmetic, curve.fibre(arithmetic, x.ball(arithmetic)))
                  .root(fibre.values().get(position).withRadius(gap.scaled(-1)));
          return TreeVertex.printed(y, digits, gap.scaled(-4));
        });
  }
}
