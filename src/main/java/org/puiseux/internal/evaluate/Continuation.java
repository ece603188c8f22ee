package org.puiseux.internal.evaluate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.numeric.Cycle;
import org.puiseux.internal.numeric.Location;
import org.puiseux.internal.tracking.Fibre;
import org.puiseux.internal.tracking.Tracker;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.SeriesLabel;

/**
 * The values along a path, in the order of continuous sheets. Between two points of one disc the
 * labels of the series say which value becomes which; any other step is tracked with proof.
 */
public final class Continuation implements Iterable<Evaluation> {
  /** How many points are computed together, and so are in memory at once. */
  private static final int BLOCK = 512;

  private static final int ROUGH_BITS = 16;

  private final AlgebraicFunction function;
  private final Course course;
  private final Optional<Exact> origin;
  private final IntFunction<List<Location>> corners;
  private final Memo<Tracker> tracker;
  private final Work work;

  private record Stop(Exact x, Values fibre, Evaluation evaluation) {}

  /**
   * A relative course is measured from the function's centre.
   *
   * @throws InvalidInputException if it meets a critical point
   */
  public Continuation(AlgebraicFunction function, Course course, boolean relative) {
    if (relative && function.centre().isInfinity()) {
      throw new InvalidInputException("a path cannot be measured from infinity");
    }
    this.function = function;
    this.course = course;
    this.work = function.work();
    origin = relative ? Optional.of(function.centre().centre()) : Optional.empty();
    List<Location> critical = new ArrayList<>();
    List<Exact> obstacles = new ArrayList<>();
    for (Disc disc : function.atlas().finite()) {
      Exact obstacle = origin.map(disc.centre()::minus).orElse(disc.centre());
      requireClear(obstacle, disc);
      obstacles.add(obstacle);
      critical.add(disc.centre());
    }
    corners = course.corners(obstacles, work);
    int bits = function.goal().startingBits();
    tracker =
        new Memo<>(() -> new Tracker(function.curve(), critical, bits, function.work().alone()));
  }

  @Override
  public Iterator<Evaluation> iterator() {
    return new Walk();
  }

  private void requireClear(Exact obstacle, Disc disc) {
    try {
      if (course.meets(obstacle, work)) {
        throw new InvalidInputException(
            "the path meets the critical point "
                + Atlas.name(disc)
                + ", where sheets cannot be continued: go round it, or stop short of it");
      }
    } catch (LimitExceededException undecided) {
      throw new LimitExceededException(
          "the path may meet the critical point "
              + Atlas.name(disc)
              + ": "
              + undecided.getMessage());
    }
  }

  private Stop stop(int i) {
    Exact local = course.point(i);
    Exact x = origin.map(centre -> centre.plus(local)).orElse(local);
    Optional<Ball> offset = origin.map(unused -> local.decimal(function.goal().digits(), work));
    Values fibre = function.fibre(x);
    return new Stop(x, fibre, function.evaluation(x, offset, fibre));
  }

  /** Value k at point i continues to the value at position result[k] at the next point. */
  private int[] step(int i, Stop from, Stop to) {
    List<Location> turns = corners.apply(i);
    Optional<Disc> disc = from.fibre().disc();
    if (turns.isEmpty()
        && disc.isPresent()
        && disc.equals(to.fibre().disc())
        && staysIn(disc.get(), from.x(), to.x())) {
      return shifted(disc.get(), from.x(), to.x());
    }
    int[] positions = identity();
    Fibre here = new Fibre(from.x(), from.fibre().balls());
    for (Location turn : turns) {
      Location corner = a -> a.add(origin.orElse(Exact.ZERO).ball(a), turn.ball(a));
      Fibre next = tracker.get().fibre(corner);
      positions = composed(positions, tracker.get().follow(here, next));
      here = next;
    }
    Fibre end = new Fibre(to.x(), to.fibre().balls());
    return composed(positions, tracker.get().follow(here, end));
  }

  /** A finite disc is convex. That of infinity holds the segment if it is short enough. */
  private boolean staysIn(Disc disc, Exact from, Exact to) {
    if (!disc.isInfinity() || disc.radius().isEmpty()) {
      return true;
    }
    Magnitude length = to.minus(from).sharp(ROUGH_BITS, work).upper();
    Magnitude least = from.sharp(ROUGH_BITS, work).lower().minusDown(length);
    return Magnitude.ONE.isLessThan(least.timesDown(disc.radius().get()));
  }

  /** A counter-clockwise crossing of the cut takes conjugate j of each cycle to j + 1. */
  private int[] shifted(Disc disc, Exact from, Exact to) {
    int[] positions = identity();
    List<Cycle> cycles = disc.singularParts();
    int turn =
        cycles.size() == positions.length
            ? 0
            : crossing(disc.coordinate(from), disc.coordinate(to));
    for (int k = 0; k < positions.length; k++) {
      SeriesLabel label = disc.labels().get(k);
      int e = cycles.get(label.cycle() - 1).ramification();
      positions[k] += Math.floorMod(label.conjugate() + turn, e) - label.conjugate();
    }
    return positions;
  }

  /**
   * The argument changes by less than pi along a segment. So the cut is crossed just if the ends
   * lie in different halves, (0, pi] and (-pi, 0], and the turn from the upper to the lower is
   * positive.
   */
  private int crossing(Exact from, Exact to) {
    if (isPlainlyRight(from) && isPlainlyRight(to)) {
      return 0;
    }
    int direction = Boolean.compare(isUpper(from), isUpper(to));
    return direction != 0 && to.times(from.conjugate()).imaginarySign(work) == direction
        ? direction
        : 0;
  }

  private boolean isPlainlyRight(Exact z) {
    ComplexBall real = z.sharp(ROUGH_BITS, work).realPart();
    return real.excludesZero() && real.dyadic().re().signum() > 0;
  }

  private boolean isUpper(Exact z) {
    int sign = z.imaginarySign(work);
    return sign > 0 || (sign == 0 && z.realSign(work) < 0);
  }

  private int[] identity() {
    int[] positions = new int[function.curve().degreeY()];
    Arrays.setAll(positions, k -> k);
    return positions;
  }

  private static int[] composed(int[] first, int[] second) {
    int[] both = new int[first.length];
    Arrays.setAll(both, k -> second[first[k]]);
    return both;
  }

  private final class Walk implements Iterator<Evaluation> {
    private final Deque<Evaluation> ready = new ArrayDeque<>();
    private int[] sheets = identity();
    private @Nullable Stop last;
    private int done;

    @Override
    public boolean hasNext() {
      return !ready.isEmpty() || done < course.size();
    }

    @Override
    public Evaluation next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (ready.isEmpty()) {
        advance();
      }
      return ready.remove();
    }

    private void advance() {
      int first = done;
      List<Stop> stops = work.map(Math.min(BLOCK, course.size() - first), n -> stop(first + n));
      List<int[]> steps =
          work.map(
              stops.size(),
              n -> {
                Stop before = n == 0 ? last : stops.get(n - 1);
                return before == null ? identity() : step(first + n - 1, before, stops.get(n));
              });
      for (int n = 0; n < stops.size(); n++) {
        sheets = composed(sheets, steps.get(n));
        ready.add(stops.get(n).evaluation().select(sheets));
      }
      last = stops.get(stops.size() - 1);
      done += stops.size();
      work.listener().progress("points", done, course.size());
    }
  }
}
