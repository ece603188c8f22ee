package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.paths.BranchCut;
import org.puiseux.internal.surface.paths.ClearPath;
import org.puiseux.internal.surface.paths.PathLift;
import org.puiseux.internal.surface.paths.PathVertex;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;

/**
 * The values at the points of a path, and which of them becomes which from one point to the next.
 * Between two points of one disc the labels of the series tell; any other step is lifted with
 * proof.
 */
final class PathSteps {
  private static final int ROUGH_BITS = 16;

  private final AlgebraicFunction function;
  private final PuncturedPlane plane;
  private final SampledPath path;
  private final Optional<AlgebraicNumber> origin;
  private final IntFunction<List<PathVertex>> corners;
  private final Work work;

  /**
   * A point of the path.
   *
   * @param values empty at a critical point, where the evaluation is in the order of the labels
   */
  record Stop(PathVertex at, Optional<Values> values, Evaluation evaluation) {
    Optional<Fibre> fibre() {
      return values.map(regular -> new Fibre(at.x(), regular.balls()));
    }
  }

  /**
   * The steps between the points of a path.
   *
   * @param origin the point from which offsets are shown, if any
   */
  PathSteps(AlgebraicFunction function, SampledPath path, Optional<AlgebraicNumber> origin) {
    this.function = function;
    this.plane = function.plane();
    this.path = path;
    this.origin = origin;
    this.work = function.work().alone();
    corners = path.corners(plane);
  }

  Stop stop(int i) {
    PathVertex at = path.point(i);
    if (at.isInfinity()) {
      return critical(at, plane.infinity(), Optional.empty());
    }
    Optional<Ball> offset =
        origin.map(centre -> at.x().minus(centre).decimal(function.goal().digits(), work));
    OptionalInt critical = plane.find(at.x());
    if (critical.isPresent()) {
      return critical(at, plane.puncture(critical.getAsInt()), offset);
    }
    Values values = function.onPath(at.x());
    return new Stop(at, Optional.of(values), function.evaluation(at.x(), offset, values));
  }

  private Stop critical(PathVertex at, LocalSeries point, Optional<Ball> offset) {
    List<String> places =
        IntStream.range(0, point.labels().size()).mapToObj(k -> Place.of(point, k).name()).toList();
    return new Stop(at, Optional.empty(), function.atCentre(point, offset, places));
  }

  /** Value k at point i continues to the value at position result[k] at the next point. */
  int[] step(int i, Stop from, Stop to) {
    List<PathVertex> vertices = new ArrayList<>(List.of(from.at()));
    vertices.addAll(corners.apply(i));
    vertices.add(to.at());
    Optional<int[]> byLabels = vertices.size() == 2 ? withinDisc(from, to) : Optional.empty();
    if (byLabels.isPresent()) {
      return byLabels.get();
    }
    ClearPath clear = new ClearPath(plane, vertices);
    int last = clear.corners().size() - 1;
    if (last == 0 && from.values().isPresent()) {
      return Precision.raise(work, function.goal().startingBits(), a -> sameValues(a, from, to));
    }
    Map<Integer, Fibre> known = new HashMap<>();
    from.fibre().ifPresent(fibre -> known.put(0, fibre));
    to.fibre().ifPresent(fibre -> known.put(last, fibre));
    return new PathLift(clear, known, work).positions(last);
  }

  /** The step, if the series of one disc hold along all of it. */
  private Optional<int[]> withinDisc(Stop from, Stop to) {
    Values.Chart start = from.values().flatMap(Values::chart).orElse(null);
    Values.Chart end = to.values().flatMap(Values::chart).orElse(null);
    if (start == null
        || end == null
        || !start.disc().equals(end.disc())
        || !staysIn(start.disc(), from.at().x(), to.at().x())) {
      return Optional.empty();
    }
    LocalSeries disc = start.disc();
    int[] turned = disc.turned(crossings(start, end, from.at().x(), to.at().x()));
    return Optional.of(
        Permutations.product(
            Permutations.product(labels(disc, from), turned),
            Permutations.inverse(labels(disc, to))));
  }

  private static int[] labels(LocalSeries disc, Stop stop) {
    return stop.evaluation().labels().stream().mapToInt(disc.labels()::indexOf).toArray();
  }

  /** For a step of length zero. Each root, once narrow enough, meets just one ball of each list. */
  private int[] sameValues(Arithmetic arithmetic, Stop from, Stop to) {
    List<ComplexBall> roots = function.solver().roots(arithmetic, from.at().x());
    return Permutations.product(
        Spacing.match(arithmetic, from.values().orElseThrow().balls(), roots),
        Spacing.match(arithmetic, roots, to.values().orElseThrow().balls()));
  }

  /** A finite disc is convex. That of infinity holds the segment if it is short enough. */
  private boolean staysIn(LocalSeries disc, AlgebraicNumber from, AlgebraicNumber to) {
    if (!disc.isInfinity() || disc.radius().isEmpty()) {
      return true;
    }
    Magnitude length = to.minus(from).sharp(ROUGH_BITS, work).upper();
    Magnitude least = from.sharp(ROUGH_BITS, work).lower().minusDown(length);
    return Magnitude.ONE.isLessThan(least.timesDown(disc.radius().get()));
  }

  /**
   * Along a segment the argument of X changes by less than pi, and the arguments that the labels
   * take differ from that by a whole turn for each crossing. Near pi, the side is decided exactly.
   */
  private int crossings(
      Values.Chart start, Values.Chart end, AlgebraicNumber from, AlgebraicNumber to) {
    LocalSeries disc = start.disc();
    if (disc.singularParts().size() == disc.labels().size()) {
      return 0;
    }
    double jump =
        BranchCut.argument(end.coordinate(), work) - BranchCut.argument(start.coordinate(), work);
    double change = Math.IEEEremainder(jump, 2 * Math.PI);
    if (Math.abs(change) > 3) {
      change = 3 * disc.coordinate(to).times(disc.coordinate(from).conjugate()).imaginarySign(work);
    }
    return (int) Math.round((change - jump) / (2 * Math.PI));
  }
}
