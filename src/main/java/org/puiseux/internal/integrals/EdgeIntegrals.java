package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.work.Once;
import org.puiseux.internal.work.Work;

/**
 * The integrals of the holomorphic differentials along some walks in a {@link PlaceGraph}. Each
 * edge that a walk takes is integrated once, from place to place, unless its conjugate edge is. The
 * surface keeps the integrals along the edges of the loops, for each precision. Those are always
 * computed apart from other edges, so that they are the same whichever request came first. An
 * instance is for one thread.
 */
final class EdgeIntegrals {
  /** An edge is cut in the middle if a disc at its end is shorter than it by so many halvings. */
  private static final int LOPSIDED_BITS = 10;

  /** From this precision on, a {@link Bridge} saves more than its bounds cost. */
  private static final int BRIDGE_BITS = 300;

  private final PlaceGraph graph;
  private final Quadrature quadrature;
  private final RiemannSurface surface;
  private final ExactPolynomial resultant;
  private final List<List<Integer>> loops;
  private final List<List<Integer>> others;
  private final int[] mirrors;
  private final Work work;
  private final Once<List<TreeEdge>> loopEdges = new Once<>();
  private final Once<List<TreeEdge>> otherEdges = new Once<>();
  private @Nullable BallMatrix known;
  private int knownBits;

  /**
   * The legs above one edge of the tree.
   *
   * @param sheets those that the legs have, by their positions above the parent
   * @param backward from a point of the edge into the parent, unless that is the base point
   * @param forward from that point into the child
   */
  private record TreeEdge(int child, List<Integer> sheets, List<Leg> backward, List<Leg> forward) {
    List<Leg> legs() {
      return Stream.concat(backward.stream(), forward.stream()).toList();
    }
  }

  /** For some edges, by their numbers, the integral of each differential. */
  private record Table(Map<Integer, List<ComplexBall>> byEdge) {}

  /**
   * Integrates nothing yet.
   *
   * @param quadrature of the reduced echelon basis of the holomorphic differentials
   * @param loops those of the graph
   * @param others some more walks
   */
  EdgeIntegrals(
      PlaceGraph graph,
      Quadrature quadrature,
      RiemannSurface surface,
      List<List<Integer>> loops,
      List<List<Integer>> others,
      Work work) {
    this.graph = graph;
    this.quadrature = quadrature;
    this.surface = surface;
    this.resultant = surface.locus(work).integralResultant();
    this.loops = loops;
    this.others = others;
    this.work = work;
    mirrors = MirrorEdges.of(graph, new NumericCurve(surface.curve()).isReal(), work);
  }

  /**
   * A row for each loop and then for each other walk, and a column for each differential. Integrals
   * that are fine enough serve again. Where a first try fell short the periods are badly
   * conditioned, and a margin is cheaper than a third try.
   */
  BallMatrix at(Arithmetic goal) {
    if (known == null || knownBits < goal.bits()) {
      knownBits =
          known == null ? goal.bits() : (int) Math.min(work.maxBits(), goal.bits() * 5L / 4);
      known = integrate(goal.withBits(knownBits));
    }
    return known;
  }

  private BallMatrix integrate(Arithmetic arithmetic) {
    Table kept =
        surface.kept(
            Table.class,
            arithmetic.bits(),
            work,
            () -> table(arithmetic, loopEdges.get(() -> plan(loops, Set.of()))));
    Map<Integer, List<ComplexBall>> byEdge =
        new HashMap<>(
            table(arithmetic, otherEdges.get(() -> plan(others, kept.byEdge().keySet()))).byEdge());
    byEdge.putAll(kept.byEdge());
    Arithmetic sums = PeriodLattice.finer(arithmetic);
    List<List<Integer>> walks = Stream.concat(loops.stream(), others.stream()).toList();
    return BallMatrix.of(
        walks.size(), loops.size() / 2, (w, k) -> along(sums, walks.get(w), byEdge, k));
  }

  /** The legs above the edges that some walks take, other than some that are done. */
  private List<TreeEdge> plan(List<List<Integer>> walks, Set<Integer> done) {
    boolean[] taken = new boolean[graph.ribbon().edges()];
    for (List<Integer> walk : walks) {
      walk.forEach(dart -> taken[(mirrors[dart / 2] < 0 ? dart : mirrors[dart / 2]) / 2] = true);
    }
    done.forEach(edge -> taken[edge] = false);
    List<Integer> children =
        IntStream.range(1, graph.lifted().tree().infinity())
            .filter(child -> !sheets(child, taken).isEmpty())
            .boxed()
            .toList();
    return children.isEmpty()
        ? List.of()
        : work.map(
            "paths",
            children.size(),
            n -> plan(children.get(n), sheets(children.get(n), taken), work.alone()));
  }

  private Table table(Arithmetic arithmetic, List<TreeEdge> planned) {
    if (planned.isEmpty()) {
      return new Table(Map.of());
    }
    List<TreeEdge> edges =
        arithmetic.bits() < BRIDGE_BITS
            ? planned
            : work.map(planned.size(), n -> bridged(planned.get(n), arithmetic.bits()));
    List<Leg> legs = edges.stream().flatMap(edge -> edge.legs().stream()).toList();
    List<BallMatrix> integrals = quadrature.integrate(arithmetic, legs);
    Arithmetic sums = PeriodLattice.finer(arithmetic);
    int count = integrals.get(0).columns();
    Map<Integer, List<ComplexBall>> byEdge = new HashMap<>();
    int done = 0;
    for (TreeEdge edge : edges) {
      BallMatrix total = BallMatrix.of(edge.sheets().size(), count, (i, k) -> ComplexBall.ZERO);
      for (int n = 0; n < edge.backward().size() + edge.forward().size(); n++) {
        BallMatrix leg = integrals.get(done++);
        total = n < edge.backward().size() ? total.minus(sums, leg) : total.plus(sums, leg);
      }
      store(sums, edge, total, byEdge);
    }
    return new Table(Map.copyOf(byEdge));
  }

  /** The edge as one piece, if that is cheaper. */
  private TreeEdge bridged(TreeEdge edge, int bits) {
    if (edge.backward().isEmpty()) {
      return edge;
    }
    return new Bridge(graph, quadrature.integrands(), edge.child(), edge.sheets(), work.alone())
        .ifCheaper(edge.legs(), bits)
        .map(leg -> new TreeEdge(edge.child(), edge.sheets(), List.of(), List.of(leg)))
        .orElse(edge);
  }

  /**
   * The sum of P / F_y over all sheets is zero if P has a degree below d - 1 in y (Euler). So where
   * all sheets are taken, the last one needs no quadrature.
   */
  private List<Integer> sheets(int child, boolean[] taken) {
    return IntStream.range(0, graph.degree())
        .filter(sheet -> taken[graph.edge(child, sheet)])
        .limit(graph.degree() - 1L)
        .boxed()
        .toList();
  }

  private void store(
      Arithmetic arithmetic,
      TreeEdge edge,
      BallMatrix total,
      Map<Integer, List<ComplexBall>> byEdge) {
    ComplexBall[] rest = new ComplexBall[total.columns()];
    Arrays.fill(rest, ComplexBall.ZERO);
    for (int i = 0; i < total.rows(); i++) {
      ComplexBall[] row = new ComplexBall[rest.length];
      for (int k = 0; k < row.length; k++) {
        row[k] = total.get(i, k);
        rest[k] = arithmetic.subtract(rest[k], row[k]);
      }
      byEdge.put(graph.edge(edge.child(), edge.sheets().get(i)), List.of(row));
    }
    if (total.rows() == graph.degree() - 1) {
      byEdge.putIfAbsent(graph.edge(edge.child(), graph.degree() - 1), List.of(rest));
    }
  }

  private ComplexBall along(
      Arithmetic arithmetic,
      List<Integer> walk,
      Map<Integer, List<ComplexBall>> byEdge,
      int differential) {
    ComplexBall sum = ComplexBall.ZERO;
    for (int dart : walk) {
      int mirror = mirrors[dart / 2];
      ComplexBall integral =
          Objects.requireNonNull(byEdge.get((mirror < 0 ? dart : mirror) / 2)).get(differential);
      ComplexBall term = mirror < 0 ? integral : integral.conjugate();
      boolean forward = (dart + Math.max(0, mirror)) % 2 == 0;
      sum = forward ? arithmetic.add(sum, term) : arithmetic.subtract(sum, term);
    }
    return sum;
  }

  /**
   * Each end takes a piece within its own disc of convergence. If these two do not reach each
   * other, they take half of their discs, and a segment joins them.
   */
  private TreeEdge plan(int child, List<Integer> sheets, Work work) {
    LiftedTree lifted = graph.lifted();
    int parent = lifted.tree().parent(child);
    RefinablePoint start = lifted.vertex(parent).point();
    RefinablePoint end = lifted.vertex(child).point();
    Magnitude length =
        Precision.raise(
            work, Zeros.BITS, a -> Zeros.sharp(new PowerMap(start, end, 1).span(a)).upper());
    Magnitude first = parent == 0 ? Magnitude.ZERO : radius(parent, length);
    Magnitude last = radius(child, length);
    boolean reach = Magnitude.ONE.isLessThan(first.plus(last).times(LegBuilder.REACH * 0.96));
    boolean lopsided =
        Math.min(parent == 0 ? 0 : first.exponent(), last.exponent()) < -LOPSIDED_BITS;
    Fibre from = lifted.start(child);
    List<Leg> backward = new ArrayList<>();
    if (parent > 0) {
      Magnitude part =
          lopsided
              ? Magnitude.of(0.5)
              : reach ? first.dividedBy(first.plus(last)) : first.scaled(-1);
      Fibre there = lifted.tracker().fibre(between(start, end, part));
      from =
          new Fibre(
              there.x(), Permutations.select(there.values(), lifted.tracker().follow(from, there)));
    }
    from = new Fibre(from.x(), sheets.stream().map(from.values()::get).toList());
    if (parent > 0) {
      backward.add(quadrature.into(from, lifted.series(parent), resultant));
    }
    List<Leg> forward = new ArrayList<>();
    if (!reach && !lopsided) {
      forward.add(quadrature.segment(from, between(end, start, last.scaled(-1))));
      from = forward.get(0).end();
    }
    forward.add(quadrature.into(from, lifted.series(child), resultant));
    return new TreeEdge(child, sheets, backward, forward);
  }

  /** The radius of convergence at a point, as a part of a length, and at most 1. */
  private Magnitude radius(int point, Magnitude length) {
    return graph.lifted().series(point).radius().orElse(length).min(length).dividedByDown(length);
  }

  private static RefinablePoint between(RefinablePoint from, RefinablePoint to, Magnitude part) {
    return new PowerMap(from, to, 1).at(LegBuilder.shortFraction(part));
  }
}
