package org.puiseux.internal.monodromy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.Fibre;
import org.puiseux.internal.surface.Layout;
import org.puiseux.internal.surface.Passage;
import org.puiseux.internal.surface.Passages;
import org.puiseux.internal.surface.Spacing;
import org.puiseux.internal.surface.SpanningTree;
import org.puiseux.internal.surface.Tracker;
import org.puiseux.internal.surface.TreeVertex;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PermutationGroup;
import org.puiseux.model.Value;

/** A curve as a covering of the x-sphere: joins the series at the points with the tracked edges. */
public final class Covering {
  private static final int RADIUS_DIGITS = 6;

  private final NumericCurve curve;
  private final Layout layout;
  private final SpanningTree tree;
  private final Map<Integer, Passage> passages;
  private final int digits;
  private final Work work;

  /** Takes the base point, which must not be critical, if one is chosen. */
  public Covering(CriticalLocus locus, Optional<RefinablePoint> base, int digits, Work work) {
    this.curve = new NumericCurve(locus.curve());
    this.layout = new Layout(locus, base, work);
    this.tree = layout.tree();
    this.passages = new Passages(locus.curve(), layout, work).all();
    this.digits = digits;
    this.work = work;
  }

  /** By real part, then by imaginary part; infinity is last. Nothing is tracked. */
  public List<LocalMonodromy> local() {
    return work.map(passages.size(), n -> local(n + 1));
  }

  private LocalMonodromy local(int v) {
    Passage passage = passage(v);
    return new LocalMonodromy(
        layout.printed(v, digits),
        passage.ramifications().stream().sorted(Comparator.reverseOrder()).toList(),
        layout.point(v).radius().map(radius -> Decimals.roundedDown(radius, RADIUS_DIGITS)),
        passage.order(),
        passage.points());
  }

  /** Tracks each edge once, and composes the loops. */
  public Monodromy monodromy() {
    Base base = Precision.raise(work, Precision.startingBits(digits), this::base);
    List<Integer> tour = new ArrayList<>(tree.tour());
    int[][] reached = reached(base.fibre(), tour);
    // A product that is the identity stays so when its factors are rotated.
    Collections.rotate(tour, -1 - tour.indexOf(tree.infinity()));
    List<Value> xs = work.map(tree.infinity() + 1, v -> layout.printed(v, digits));
    Polylines polylines = new Polylines(tree, TreeVertex.midpoint((Ball) xs.get(0)));
    List<int[]> generators = new ArrayList<>();
    List<Monodromy.Loop> loops = new ArrayList<>();
    List<Monodromy.Edge> edges = new ArrayList<>();
    for (int v : tour) {
      Work.checkpoint();
      int[] images =
          Images.product(Images.product(reached[v], passage(v).turn()), Images.inverse(reached[v]));
      generators.add(images);
      loops.add(new Monodromy.Loop(xs.get(v), Images.toPermutation(images), polylines.loop(v)));
      if (xs.get(v) instanceof Ball x) {
        edges.add(new Monodromy.Edge((Ball) xs.get(tree.parent(v)), x));
      }
    }
    if (!Images.isIdentity(generators.stream().reduce(Images::product).orElseThrow())) {
      throw new IllegalStateException("the product of the loops is not the identity");
    }
    PermutationGroup group = Groups.of(generators);
    return new Monodromy(
        (Ball) xs.get(0), base.printed(), loops, edges, group, genera(loops, group));
  }

  private Passage passage(int v) {
    return Objects.requireNonNull(passages.get(v));
  }

  /** For each vertex, the number that each sheet of the base point has in its passage. */
  private int[][] reached(Fibre base, List<Integer> tour) {
    Tracker tracker = layout.tracker();
    List<int[]> edges =
        work.map(
            "edges",
            tour.size(),
            n -> {
              int v = tour.get(n);
              int parent = tree.parent(v);
              Fibre from = parent == 0 ? base : passage(parent).fibres().get(tree.armAtParent(v));
              return tracker.follow(from, passage(v).fibres().get(0));
            });
    int[][] reached = new int[tour.size() + 1][];
    reached[0] = Images.identity(curve.degreeY());
    for (int n = tour.size() - 1; n >= 0; n--) {
      reached[tour.get(n)] = Images.product(reached[tree.parent(tour.get(n))], edges.get(n));
    }
    return reached;
  }

  private Base base(Arithmetic arithmetic) {
    RefinablePoint x = layout.place(0).location();
    List<ComplexBall> roots =
        Roots.simple(arithmetic, curve.fibre(arithmetic, x.ball(arithmetic)), work);
    List<Magnitude> gaps = Spacing.nearest(arithmetic, roots);
    List<Ball> printed = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      printed.add(TreeVertex.printed(roots.get(i), digits, gaps.get(i).scaled(-4)));
    }
    return new Base(new Fibre(x, roots), printed);
  }

  /**
   * By Riemann and Hurwitz, 2g - 2 is the sum of e - 1 over an orbit's cycles, less twice its size.
   */
  private List<Integer> genera(List<Monodromy.Loop> loops, PermutationGroup group) {
    int[] ramification = new int[curve.degreeY() + 1];
    for (Monodromy.Loop loop : loops) {
      for (List<Integer> cycle : loop.permutation().cycles()) {
        ramification[cycle.get(0)] += cycle.size() - 1;
      }
    }
    List<Integer> genera = new ArrayList<>();
    for (List<Integer> orbit : group.orbits()) {
      genera.add(
          orbit.stream().mapToInt(sheet -> ramification[sheet]).sum() / 2 - orbit.size() + 1);
    }
    return genera;
  }

  private record Base(Fibre fibre, List<Ball> printed) {}
}
