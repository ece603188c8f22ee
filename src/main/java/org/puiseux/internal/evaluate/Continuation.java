package org.puiseux.internal.evaluate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.Radicals;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Fibre;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.SampledPath;
import org.puiseux.internal.surface.Tracker;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * The values along a path, in the order of continuous sheets. Between two points of one disc the
 * labels of the series say which value becomes which; any other step is tracked with proof.
 */
public final class Continuation implements Iterable<Evaluation> {
  /** How many points are computed together, and so are in memory at once. */
  private static final int BLOCK = 512;

  private static final int ROUGH_BITS = 16;

  private final AlgebraicFunction function;
  private final SampledPath course;
  private final Optional<AlgebraicNumber> origin;
  private final IntFunction<List<RefinablePoint>> corners;
  private final Memo<Tracker> tracker;
  private final Work work;

  private record Stop(AlgebraicNumber x, Values values, Evaluation evaluation) {}

  /**
   * A relative course is measured from the function's centre.
   *
   * @throws InvalidInputException if it meets a critical point
   */
  public Continuation(AlgebraicFunction function, SampledPath course, boolean relative) {
    if (relative && function.centre().isInfinity()) {
      throw new InvalidInputException("a path cannot be measured from infinity");
    }
    this.function = function;
    this.course = course;
    this.work = function.work();
    origin = relative ? Optional.of(function.centre().centre()) : Optional.empty();
    List<AlgebraicNumber> obstacles = new ArrayList<>();
    for (LocalSeries disc : function.atlas().finite()) {
      AlgebraicNumber obstacle = origin.map(disc.centre()::minus).orElse(disc.centre());
      requireClear(obstacle, disc);
      obstacles.add(obstacle);
    }
    corners = course.corners(obstacles, work);
    tracker = new Memo<>(() -> function.surface().tracker(function.goal().startingBits(), work));
  }

  @Override
  public Iterator<Evaluation> iterator() {
    return new Walk();
  }

  private void requireClear(AlgebraicNumber obstacle, LocalSeries disc) {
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
    AlgebraicNumber local = course.point(i);
    AlgebraicNumber x = origin.map(centre -> centre.plus(local)).orElse(local);
    Optional<Ball> offset = origin.map(unused -> local.decimal(function.goal().digits(), work));
    Values values = function.onPath(x);
    return new Stop(x, values, function.evaluation(x, offset, values));
  }

  /** Value k at point i continues to the value at position result[k] at the next point. */
  private int[] step(int i, Stop from, Stop to) {
    List<RefinablePoint> turns = corners.apply(i);
    Values.Chart start = from.values().chart().orElse(null);
    Values.Chart end = to.values().chart().orElse(null);
    if (turns.isEmpty()
        && start != null
        && end != null
        && start.disc().equals(end.disc())
        && staysIn(start.disc(), from.x(), to.x())) {
      return start.disc().turned(crossings(start, end, from.x(), to.x()));
    }
    if (turns.isEmpty() && to.x().minus(from.x()).isZero(work)) {
      return Precision.raise(
          work, function.goal().startingBits(), arithmetic -> sameValues(arithmetic, from, to));
    }
    int[] positions = identity();
    Fibre here = new Fibre(from.x(), from.values().balls());
    for (RefinablePoint turn : turns) {
      RefinablePoint corner = a -> a.add(origin.orElse(AlgebraicNumber.ZERO).ball(a), turn.ball(a));
      Fibre next = tracker.get().fibre(corner);
      positions = Permutations.product(positions, tracker.get().follow(here, next));
      here = next;
    }
    return Permutations.product(
        positions, tracker.get().follow(here, new Fibre(to.x(), to.values().balls())));
  }

  /** For a step of length zero. Each root, once narrow enough, meets just one ball of each list. */
  private int[] sameValues(Arithmetic arithmetic, Stop from, Stop to) {
    List<ComplexBall> roots = function.solver().roots(arithmetic, from.x());
    return Permutations.product(
        Spacing.match(arithmetic, from.values().balls(), roots),
        Spacing.match(arithmetic, roots, to.values().balls()));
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
    double jump = argument(end.coordinate()) - argument(start.coordinate());
    double change = Math.IEEEremainder(jump, 2 * Math.PI);
    if (Math.abs(change) > 3) {
      change = 3 * disc.coordinate(to).times(disc.coordinate(from).conjugate()).imaginarySign(work);
    }
    return (int) Math.round((change - jump) / (2 * Math.PI));
  }

  /** Roughly the argument that the principal roots of a ball are taken with. */
  private double argument(ComplexBall z) {
    double angle = z.approximation().arg();
    Arithmetic rough = Arithmetic.of(work.arithmetic(), 4 * ROUGH_BITS);
    return Math.abs(angle) < 3 ? angle : 2 * Radicals.root(rough, z, 2).approximation().arg();
  }

  private int[] identity() {
    return Permutations.identity(function.curve().degreeY());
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
        sheets = Permutations.product(sheets, steps.get(n));
        ready.add(stops.get(n).evaluation().select(sheets));
      }
      last = stops.get(stops.size() - 1);
      done += stops.size();
      work.listener().progress("points", done, course.size());
    }
  }
}
