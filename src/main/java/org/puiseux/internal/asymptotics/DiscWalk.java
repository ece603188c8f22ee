package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.puiseux.internal.asymptotics.Segments.Transit;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Convergence;
import org.puiseux.model.Infinity;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/**
 * Finds where the series above one point, the centre, stop converging. It visits the critical
 * points by their distance, and a cycle stops at the first where one of its sheets is singular.
 *
 * <p>Up to there the cycle is analytic in t on the whole disc, so every path in that disc reaches
 * the same sheets. Each point is therefore reached by a short segment from one that was visited
 * before, and walks from different centres share these segments. It can be shared between threads.
 *
 * <p>The walk goes on past the first stop, to all points that its balls do not prove to be farther.
 * {@link Ties} then keeps those stops that are exactly the nearest.
 */
public final class DiscWalk {
  /** The walk only tells sheets apart, so that its own series need no more digits than this. */
  static final int WALKING_DIGITS = 30;

  private final List<LocalSeries> points;
  private final Segments segments;
  private final Ties ties;
  private final int digits;
  private final Work work;

  /**
   * A sheet that is singular on its circle of convergence.
   *
   * @param index the position of the point in the list of {@code expand}
   * @param label of the sheet above the point, on the segment that leads there
   * @param angle the argument of X on that segment
   */
  record Arrival(int index, LocalSeries point, SeriesLabel label, double angle) {
    Cycle singularPart() {
      return point.singularParts().get(label.cycle() - 1);
    }
  }

  /**
   * Where one cycle stops.
   *
   * @param arrivals in the order of {@code expand}; none if the cycle converges everywhere
   */
  record Limit(Convergence convergence, List<Arrival> arrivals) {}

  /**
   * A walk on one surface.
   *
   * @param digits of the radii and of the points in its results
   */
  public DiscWalk(RiemannSurface surface, int digits, Work work) {
    int own = Math.min(digits, WALKING_DIGITS);
    List<LocalSeries> all = surface.series(own, work);
    this.points = all.subList(0, all.size() - 1).stream().map(p -> p.separating(null)).toList();
    this.segments =
        new Segments(
            surface.tracker(Precision.startingBits(own), work),
            Rotations.of(surface.curve()),
            work.alone());
    this.ties = new Ties(surface.locus(work), work.alone());
    this.digits = digits;
    this.work = work.alone();
  }

  /** The series that a walk from a point starts from: the walk's own if the point is critical. */
  LocalSeries centre(LocalSeries point) {
    if (point.isInfinity() || !point.isCritical()) {
      return point.separating(null);
    }
    return Precision.raise(
        work,
        Precision.startingBits(Math.min(digits, WALKING_DIGITS)),
        arithmetic -> {
          List<ComplexBall> balls = points.stream().map(p -> p.point().ball(arithmetic)).toList();
          return points.get(
              Spacing.match(arithmetic, List.of(point.point().ball(arithmetic)), balls)[0]);
        });
  }

  /** The limits of some cycles, by their positions among the cycles of a {@link #centre}. */
  Map<Integer, Limit> limits(LocalSeries centre, Set<Integer> cycles) {
    Distances distances = distances(centre);
    Walk walk = new Walk(centre, distances, cycles);
    for (int rank = 0; rank < distances.size() && walk.goesOn(rank); rank++) {
      walk.visit(rank);
    }
    Map<Integer, Limit> limits = new HashMap<>();
    cycles.forEach(cycle -> limits.put(cycle, walk.limit(cycle)));
    return limits;
  }

  /**
   * The distance of the nearest critical point beyond the circle on which a cycle stops. A point
   * whose tie with that circle is not decided counts as lying on it.
   *
   * @param arrivals those of the cycle's {@link Limit}
   */
  Value nextRadius(LocalSeries centre, List<Arrival> arrivals) {
    if (arrivals.isEmpty()) {
      return Infinity.INSTANCE;
    }
    Distances distances = distances(centre);
    List<LocalSeries> ranked =
        IntStream.range(0, distances.size()).mapToObj(r -> points.get(distances.index(r))).toList();
    LocalSeries stop = arrivals.get(0).point();
    int own = ranked.indexOf(stop);
    List<LocalSeries> close = new ArrayList<>();
    for (int rank = 0; rank < ranked.size(); rank++) {
      if (!distances.isBeyond(Math.max(rank, own), Math.min(rank, own))) {
        close.add(ranked.get(rank));
      }
    }
    int farther = ranked.indexOf(close.get(close.size() - 1)) + 1;
    // The other arrivals are known to lie on the circle. Each round drops the nearest points.
    arrivals.stream().skip(1).map(Arrival::point).forEach(close::remove);
    while (close.contains(stop)) {
      close.removeAll(List.copyOf(ties.nearest(centre, close).points()));
    }
    List<Integer> beyond = new ArrayList<>();
    for (int rank = 0; rank < ranked.size(); rank++) {
      if ((rank >= farther || close.contains(ranked.get(rank)))
          && (beyond.isEmpty() || !distances.isBeyond(rank, beyond.get(0)))) {
        beyond.add(rank);
      }
    }

    return beyond.isEmpty() ? Infinity.INSTANCE : distances.least(beyond);
  }

  private Distances distances(LocalSeries centre) {
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> new Distances(arithmetic, centre, points, digits));
  }

  /** The state of one walk. */
  private final class Walk {
    private static final int NONE = -1;

    private final LocalSeries centre;
    private final Distances distances;

    /** For each sheet above the centre, its cycle if that is followed. */
    private final int[] atCentre;

    /** By rank: for each sheet above the point, the cycle at the centre that goes on from there. */
    private final List<int[]> visited = new ArrayList<>();

    /** For each cycle that is followed, where it has been singular so far, with the ranks. */
    private final Map<Integer, List<Arrival>> arrivals = new HashMap<>();

    private final Map<Integer, List<Integer>> ranks = new HashMap<>();

    /** The nearest of some stops, by their ranks. Many cycles stop at the same points. */
    private final Map<List<Integer>, Ties.Outcome> outcomes = new HashMap<>();

    Walk(LocalSeries centre, Distances distances, Set<Integer> cycles) {
      this.centre = centre;
      this.distances = distances;
      atCentre =
          centre.labels().stream()
              .mapToInt(label -> cycles.contains(label.cycle() - 1) ? label.cycle() - 1 : NONE)
              .toArray();
    }

    boolean goesOn(int rank) {
      return Arrays.stream(atCentre).anyMatch(cycle -> reaches(cycle, rank));
    }

    /** Whether a cycle is followed, and is not proved to stop before this point. */
    private boolean reaches(int cycle, int rank) {
      List<Integer> stops = ranks.get(cycle);
      return cycle != NONE && (stops == null || !distances.isBeyond(rank, stops.get(0)));
    }

    void visit(int rank) {
      Work.checkpoint();
      LocalSeries point = point(rank);
      Optional<Integer> before = distances.predecessor(rank);
      LocalSeries from = before.map(this::point).orElse(centre);
      int[] cycles = before.map(visited::get).orElse(atCentre);
      Transit transit = segments.across(from, point);
      int[] here = new int[cycles.length];
      Arrays.fill(here, NONE);
      for (int sheet = 0; sheet < cycles.length; sheet++) {
        int cycle = cycles[sheet];
        if (reaches(cycle, rank)) {
          int image = transit.images().get(sheet);
          Arrival arrival =
              new Arrival(distances.index(rank), point, point.labels().get(image), transit.angle());
          if (arrival.singularPart().isSingular()) {
            stop(cycle, rank, arrival);
          }
          // Past a pole a sheet has one continuation, which may meet a point that is hardly
          // farther.
          here[image] = arrival.singularPart().ramification() == 1 ? cycle : NONE;
        }
      }
      visited.add(here);
    }

    private void stop(int cycle, int rank, Arrival arrival) {
      List<Integer> stops = ranks.computeIfAbsent(cycle, unused -> new ArrayList<>());
      if (!stops.contains(rank)) {
        stops.add(rank);
        arrivals.computeIfAbsent(cycle, unused -> new ArrayList<>()).add(arrival);
      }
    }

    Limit limit(int cycle) {
      List<Integer> stops = ranks.get(cycle);
      if (stops == null) {
        return new Limit(new Convergence(Infinity.INSTANCE, List.of()), List.of());
      }
      Ties.Outcome nearest =
          outcomes.computeIfAbsent(
              stops, unused -> ties.nearest(centre, stops.stream().map(this::point).toList()));
      List<Arrival> own = new ArrayList<>(arrivals.getOrDefault(cycle, List.of()));
      own.removeIf(arrival -> !nearest.points().contains(arrival.point()));
      own.sort(Comparator.comparingInt(Arrival::index));
      List<Ball> names =
          own.stream().map(a -> (Ball) a.point().point().value(digits, work)).toList();
      Ball radius =
          distances.least(stops.stream().filter(r -> nearest.points().contains(point(r))).toList());
      return new Limit(new Convergence(radius, names, !nearest.proved()), own);
    }

    private LocalSeries point(int rank) {
      return points.get(distances.index(rank));
    }
  }
}
