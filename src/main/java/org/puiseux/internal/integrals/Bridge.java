package org.puiseux.internal.integrals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.integrals.Leg.Share;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.tracking.CriticalPlane;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.work.Work;

/**
 * An edge of the tree between two critical points as a single piece, under a {@link BetaMap}. That
 * takes about half as many nodes as a piece from each end, but more work to bound, so it pays at a
 * high precision.
 */
final class Bridge {
  private final PlaceGraph graph;
  private final Integrands integrands;
  private final int child;
  private final List<Integer> sheets;
  private final LocalSeries start;
  private final LocalSeries end;
  private final Work work;

  /**
   * The bridge from the parent of a vertex to the vertex. The parent is not the base point.
   *
   * @param integrands holomorphic differentials
   * @param sheets by their positions above the parent
   */
  Bridge(PlaceGraph graph, Integrands integrands, int child, List<Integer> sheets, Work work) {
    this.graph = graph;
    this.integrands = integrands;
    this.child = child;
    this.sheets = sheets;
    this.work = work;
    start = graph.lifted().series(graph.lifted().tree().parent(child));
    end = graph.lifted().series(child);
  }

  /**
   * The leg, if it takes fewer values of the integrands than some others.
   *
   * @param others legs that cover the same edge on the same sheets
   * @param bits the precision at which they are compared
   */
  Optional<Leg> ifCheaper(List<Leg> others, int bits) {
    int e = order();
    if (e > BetaMap.MAX_ORDER) {
      return Optional.empty();
    }
    BetaMap map = new BetaMap(start.point()::ball, end.point()::ball, e);
    Magnitude clearance = integrands.clearance(start).min(integrands.clearance(end));
    List<EllipseBound> bounds =
        Precision.raise(work, Zeros.BITS, a -> BetaBound.of(a, integrands, map, clearance, work));
    List<Piece> pieces = Leg.pieces(others);
    List<Magnitude> sizes = Piece.largestSizes(pieces, integrands.count());
    List<Magnitude> tolerances = sizes.stream().map(size -> size.scaled(-bits)).toList();
    double values = pieces.stream().mapToDouble(p -> p.values() * p.nodes(tolerances)).sum();
    if (EllipseBound.nodesNeeded(bounds, tolerances) * sheets.size() >= values) {
      return Optional.empty();
    }
    List<Integer> rows = IntStream.range(0, sheets.size()).boxed().toList();
    Share share = new Share(piece(map, bounds, sizes), rows, false);
    return Optional.of(new Leg(sheets.size(), List.of(share), null, List.of()));
  }

  /** The least common multiple of the ramifications at both ends, or one that is too large. */
  private int order() {
    int[] ramifications =
        sheets.stream()
            .map(sheet -> 2 * graph.edge(child, sheet))
            .flatMapToInt(dart -> IntStream.of(dart, dart + 1))
            .map(dart -> graph.ramification(graph.dart(dart)))
            .toArray();
    return IntStream.rangeClosed(1, BetaMap.MAX_ORDER)
        .filter(order -> IntStream.of(ramifications).allMatch(e -> order % e == 0))
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  private Piece piece(BetaMap map, List<EllipseBound> bounds, List<Magnitude> sizes) {
    LiftedTree lifted = graph.lifted();
    Fibre middle = lifted.tracker().fibre(CriticalPlane.remembered(map::middle));
    int[] images = lifted.tracker().follow(lifted.start(child), middle);
    int[] positions = sheets.stream().mapToInt(sheet -> images[sheet]).toArray();
    SheetDiscs nearStart = half(start, middle, positions);
    SheetDiscs nearEnd = half(end, middle, positions);
    return new Piece(
        a -> new BetaSums(a, integrands, map, nearStart, nearEnd),
        Piece.Shape.BRIDGE,
        sheets.size(),
        bounds,
        sizes);
  }

  /** The sheets that have some positions in the middle, on the way from there to one end. */
  private SheetDiscs half(LocalSeries point, Fibre middle, int[] positions) {
    ComplexBall local =
        Precision.raise(work, Zeros.BITS, a -> Zeros.sharp(point.coordinate(a, middle.x())));
    PowerMap ray = new PowerMap(point.point()::ball, middle.x(), 1);
    PlaceApproach approach =
        new PlaceApproach(point, ray, middle, local, graph.lifted().tracker(), work);
    return new SheetDiscs(
        approach::at, Permutations.product(positions, Permutations.inverse(approach.positions())));
  }
}
