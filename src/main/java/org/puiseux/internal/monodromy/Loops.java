package org.puiseux.internal.monodromy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.surface.tree.SpanningTree;
import org.puiseux.internal.surface.tree.TreeLoops;
import org.puiseux.internal.surface.tree.TreeVertex;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Infinity;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PermutationGroup;
import org.puiseux.model.Value;

/** The loops along a lifted tree: the local permutations, carried to the base point. */
public final class Loops {
  private static final int RADIUS_DIGITS = 6;

  private final CentredCurve curve;
  private final LiftedTree lifted;
  private final SpanningTree tree;
  private final int digits;
  private final Work work;

  /** The loops of a curve, along a lifted tree of its centred surface. */
  public Loops(CentredCurve curve, LiftedTree lifted, int digits, Work work) {
    this.curve = curve;
    this.lifted = lifted;
    this.tree = lifted.tree();
    this.digits = digits;
    this.work = work;
  }

  /** By real part, then by imaginary part; infinity is last. Nothing is tracked. */
  public List<LocalMonodromy> local() {
    return work.map(tree.infinity(), n -> local(n + 1));
  }

  private LocalMonodromy local(int v) {
    LocalSeries series = lifted.series(v);
    return new LocalMonodromy(
        printed(v),
        series.singularParts().stream()
            .map(Cycle::ramification)
            .sorted(Comparator.reverseOrder())
            .toList(),
        series.radius().map(radius -> Decimals.roundedDown(radius, RADIUS_DIGITS)),
        series.separatingOrder(),
        lifted.connections(v).points());
  }

  private Value printed(int v) {
    return v == tree.infinity() ? Infinity.INSTANCE : lifted.vertex(v).printed(digits, work);
  }

  /** Composes the loops from the tracked edges. */
  public Monodromy monodromy() {
    Base base = Precision.raise(work, Precision.startingBits(digits), this::base);
    List<Integer> tour = new ArrayList<>(tree.tour());
    int[][] reached = reached(base.positions(), tour);
    // A product that is the identity stays so when its factors are rotated.
    Collections.rotate(tour, -1 - tour.indexOf(tree.infinity()));
    List<Value> xs = work.map(tree.infinity() + 1, this::printed);
    TreeLoops polylines = new TreeLoops(tree, TreeVertex.midpoint((Ball) xs.get(0)));
    List<int[]> generators = new ArrayList<>();
    List<Monodromy.Loop> loops = new ArrayList<>();
    List<Monodromy.Edge> edges = new ArrayList<>();
    for (int v : tour) {
      Work.checkpoint();
      int[] images =
          Permutations.product(
              Permutations.product(reached[v], lifted.series(v).turned(1)),
              Permutations.inverse(reached[v]));
      generators.add(images);
      loops.add(
          new Monodromy.Loop(xs.get(v), Permutations.toPermutation(images), polylines.loop(v)));
      if (xs.get(v) instanceof Ball x) {
        edges.add(new Monodromy.Edge((Ball) xs.get(tree.parent(v)), x));
      }
    }
    if (!Permutations.isIdentity(generators.stream().reduce(Permutations::product).orElseThrow())) {
      throw new IllegalStateException("the product of the loops is not the identity");
    }
    PermutationGroup group = Groups.of(generators);
    return new Monodromy(
        (Ball) xs.get(0), base.printed(), loops, edges, group, genera(loops, group));
  }

  /** For each vertex, the sheet above it that each printed sheet of the base point is joined to. */
  private int[][] reached(List<Integer> positions, List<Integer> tour) {
    List<int[]> edges = lifted.edges(work);
    int[][] reached = new int[tour.size() + 1][];
    reached[0] = positions.stream().mapToInt(k -> k).toArray();
    for (int n = tour.size() - 1; n >= 0; n--) {
      int v = tour.get(n);
      reached[v] = Permutations.product(reached[tree.parent(v)], edges.get(v));
    }
    return reached;
  }

  private Base base(Arithmetic arithmetic) {
    Fibre kept = lifted.baseFibre();
    List<ComplexBall> roots = lifted.tracker().roots(arithmetic, kept.x());
    List<Magnitude> gaps = Spacing.nearest(arithmetic, roots);
    ComplexBall centre = curve.at(arithmetic, kept.x().ball(arithmetic));
    List<Ball> printed = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      ComplexBall y = arithmetic.add(centre, roots.get(i));
      printed.add(TreeVertex.printed(y, digits, gaps.get(i).scaled(-4)));
    }
    return new Base(
        Arrays.stream(Spacing.match(arithmetic, roots, kept.values())).boxed().toList(), printed);
  }

  /**
   * By Riemann and Hurwitz, 2g - 2 is the sum of e - 1 over an orbit's cycles, less twice its size.
   */
  private List<Integer> genera(List<Monodromy.Loop> loops, PermutationGroup group) {
    int[] ramification = new int[loops.get(0).permutation().degree() + 1];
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

  /** The printed values above the base point, and their positions in the tree's own fibre. */
  private record Base(List<Integer> positions, List<Ball> printed) {}
}
