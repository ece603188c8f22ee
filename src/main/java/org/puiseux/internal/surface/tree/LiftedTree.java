package org.puiseux.internal.surface.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.Connections;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.tracking.CriticalPlane;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Once;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.PlanePoint;

/**
 * The {@link SpanningTree} of the base point, the critical points and infinity, lifted to all
 * sheets. Vertex 0 is the base point, and the others follow in the order of {@code expand}. Above
 * the base point a sheet is a position in {@link #baseFibre}; above any other vertex it is a
 * position among the labels of its {@link #series}, which name a place and a conjugate.
 */
public final class LiftedTree {
  /** The digits for which all work starts at {@link TreeVertex#BITS}. */
  private static final int DIGITS = 25;

  private final List<LocalSeries> series;
  private final List<TreeVertex> vertices = new ArrayList<>();
  private final SpanningTree tree;
  private final Connections[] connections;

  /** For each critical point of a real curve, its conjugate if that is proved; else 0. */
  private final int[] mirrors;

  private final Tracker tracker;
  private final Memo<Fibre> baseFibre;
  private final Once<List<int[]>> edges = new Once<>();

  /** The base point must not be critical. The default is a round point left of all others. */
  public LiftedTree(RiemannSurface surface, Optional<RefinablePoint> chosen, Work work) {
    series = new ArrayList<>(surface.series(DIGITS, work));
    tracker = surface.tracker(TreeVertex.BITS, work);
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), TreeVertex.BITS);
    for (LocalSeries local : series.subList(0, series.size() - 1)) {
      RefinablePoint x = local.point()::ball;
      Magnitude clearance =
          local.radius().orElseGet(() -> x.ball(arithmetic).upper().max(Magnitude.ONE));
      vertices.add(new TreeVertex(x, clearance));
    }
    RefinablePoint base =
        CriticalPlane.remembered(chosen.orElseGet(() -> TreeVertex.locate(beside(work))));
    addBase(base, work);
    baseFibre = new Memo<>(() -> tracker.fibre(base));
    tree = new SpanningTree(standIns(work));
    connections = new Connections[tree.infinity() + 1];
    List<List<Integer>> groups = conjugates(arithmetic, new NumericCurve(surface.curve()).isReal());
    mirrors = new int[connections.length];
    for (List<Integer> group : groups.subList(1, groups.size())) {
      int first = group.get(0);
      int last = group.get(group.size() - 1);
      if (first != last || series(first).centre().isKnownReal()) {
        mirrors[first] = last;
        mirrors[last] = first;
      }
    }
    work.map("points", groups.size(), n -> connect(groups.get(n), work));
  }

  /** The tree in the plane, with the cyclic order of the edges at each vertex. */
  public SpanningTree tree() {
    return tree;
  }

  /** Of a finite vertex. */
  public TreeVertex vertex(int v) {
    return vertices.get(v);
  }

  /** Of a vertex that is not the base point. */
  public LocalSeries series(int v) {
    return series.get(v - 1);
  }

  /** Of a vertex that is not the base point: one for each of its arms. */
  public Connections connections(int v) {
    return connections[v];
  }

  public Fibre baseFibre() {
    return baseFibre.get();
  }

  public Tracker tracker() {
    return tracker;
  }

  /** Where the tracked part of the edge from a vertex's parent to the vertex begins. */
  public Fibre start(int v) {
    int parent = tree.parent(v);
    return parent == 0 ? baseFibre() : connections[parent].fibres().get(tree.armAtParent(v));
  }

  /** Where that part ends. */
  Fibre end(int v) {
    return connections[v].fibres().get(0);
  }

  /**
   * Entry v takes each sheet above the parent of v to the sheet above v that the edge joins it to.
   * Entry 0 is the identity. The first call tracks every edge, or its mirror image.
   */
  public List<int[]> edges(Work work) {
    return edges.get(
        () -> {
          int[][] all = new int[tree.infinity() + 1][];
          all[0] = Permutations.identity(baseFibre().values().size());
          List<Integer> tracked =
              IntStream.range(1, all.length)
                  .filter(v -> mirrorEdge(v) < 0 || mirrorEdge(v) >= v)
                  .boxed()
                  .toList();
          work.map("edges", tracked.size(), n -> track(tracked.get(n), all));
          return List.of(all);
        });
  }

  /**
   * Fills the entry of an edge, and that of its mirror image: conjugation takes sheets to sheets.
   */
  private int track(int v, int[][] all) {
    all[v] = tracker.follow(start(v), end(v));
    int twin = mirrorEdge(v);
    if (twin > v) {
      int[] from = reflected(tree.parent(v), v, start(v));
      int[] to = reflected(v, tree.parent(v), end(v));
      int[] images =
          Permutations.product(Permutations.inverse(from), Permutations.product(all[v], to));
      all[twin] = twin == mirrors[v] ? images : Permutations.inverse(images);
    }
    return v;
  }

  /** The vertex whose edge to its parent is the mirror image of that of v, or -1. */
  private int mirrorEdge(int v) {
    int a = mirrors[v];
    int b = mirrors[tree.parent(v)];
    if (a == 0 || b == 0) {
      return -1;
    }
    return tree.parent(a) == b ? a : tree.parent(b) == a ? b : -1;
  }

  /**
   * The sheets above the mirror image of v that hold the conjugates of a fibre on one of its edges.
   */
  private int[] reflected(int v, int neighbour, Fibre fibre) {
    double angle = tree.arms(mirrors[v]).get(tree.arm(mirrors[v], mirrors[neighbour])).angle();
    List<ComplexBall> values = fibre.values().stream().map(ComplexBall::conjugate).toList();
    return Permutations.checked(
        series(mirrors[v]).identify(a -> fibre.x().ball(a).conjugate(), angle, values));
  }

  private PlanePoint beside(Work work) {
    return vertices.isEmpty()
        ? new PlanePoint(BigDecimal.ZERO, BigDecimal.ZERO)
        : BoundingBox.around(standIns(work).stream().map(TreeVertex::midpoint).toList())
            .besidePoint();
  }

  private List<Ball> standIns(Work work) {
    return vertices.stream().map(vertex -> vertex.standIn(work)).toList();
  }

  private void addBase(RefinablePoint base, Work work) {
    CriticalPlane plane = new CriticalPlane(List.of(), TreeVertex.BITS, work);
    Magnitude clearance = vertices.isEmpty() ? Magnitude.ONE : Magnitude.HUGE;
    for (int v = 0; v < vertices.size(); v++) {
      TreeVertex vertex = vertices.get(v);
      Magnitude distance = plane.difference(vertex.point(), base).lower();
      vertices.set(v, new TreeVertex(vertex.point(), vertex.clearance().min(distance)));
      clearance = clearance.min(distance);
    }
    vertices.add(0, new TreeVertex(base, clearance));
  }

  /**
   * The vertices, alone or in conjugate pairs. The balls of the points are far narrower than their
   * distances, so that conjugate midpoints prove the points of a real curve to be conjugate.
   */
  private List<List<Integer>> conjugates(Arithmetic arithmetic, boolean real) {
    Map<Dyadic, List<Integer>> waiting = new HashMap<>();
    List<List<Integer>> groups = new ArrayList<>(List.of(List.of(tree.infinity())));
    for (int v = 1; v < tree.infinity(); v++) {
      ComplexBall x = vertex(v).point().ball(arithmetic);
      boolean sharp = real && x.radius().scaled(2).isLessThan(vertex(v).clearance());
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

  /** Two conjugate points share their series. Each task fills entries of its own. */
  private List<Integer> connect(List<Integer> group, Work work) {
    LocalSeries mirror = null;
    for (int v : group) {
      mirror = series(v).separating(mirror);
      series.set(v - 1, mirror);
      List<Double> angles = tree.arms(v).stream().map(SpanningTree.Arm::angle).toList();
      connections[v] =
          v < tree.infinity()
              ? Connections.around(mirror, angles, vertex(v).clearance().scaled(-2), work)
              : Connections.onRay(mirror, tree.point(tree.parent(v)).im(), extent(work), work);
    }
    return group;
  }

  /** A bound on the size of every finite vertex. */
  private Magnitude extent(Work work) {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), TreeVertex.BITS);
    Magnitude largest = vertex(0).clearance();
    for (PlanePoint point : tree.points()) {
      largest = largest.max(TreeVertex.locate(point).ball(arithmetic).upper());
    }
    return largest;
  }
}
