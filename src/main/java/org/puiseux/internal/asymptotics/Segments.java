package org.puiseux.internal.asymptotics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.Connections;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/**
 * Takes the sheets above one point to those above a critical point, along the segment between them,
 * or along the ray from infinity. Each segment is tracked once, and serves for its images under the
 * curve's {@link Rotations} too. It can be shared between threads.
 */
final class Segments {
  private static final int DIRECTION_BITS = 30;

  private final Tracker tracker;
  private final Rotations rotations;
  private final List<Tracked> tracked = new CopyOnWriteArrayList<>();
  private final Work work;
  private final Map<List<LocalSeries>, Memo<Transit>> known = new ConcurrentHashMap<>();

  /**
   * What one segment does to the sheets.
   *
   * @param images for each label at the start, the position of its continuation at the end
   * @param angle the argument of X at the end, which says what its conjugates mean
   */
  record Transit(List<Integer> images, double angle) {}

  /**
   * The tracked part of a segment between two points, with the sheets in one order at both ends.
   */
  private record Tracked(List<LocalSeries> ends, Fibre start, Fibre end) {}

  Segments(Tracker tracker, Rotations rotations, Work work) {
    this.rotations = rotations;
    this.tracker = tracker;
    this.work = work;
  }

  /** No other critical point may lie on the segment. */
  Transit across(LocalSeries from, LocalSeries to) {
    return known
        .computeIfAbsent(List.of(from, to), unused -> new Memo<>(() -> tracked(from, to)))
        .get();
  }

  /** The series cover at most the first and the last quarter, and the tracker the rest. */
  private Transit tracked(LocalSeries from, LocalSeries to) {
    AlgebraicNumber back = from.isInfinity() ? to.centre() : from.centre().minus(to.centre());
    ComplexBall direction = back.sharp(DIRECTION_BITS, work);
    double angle = direction.approximation().arg();
    Magnitude length = direction.lower();
    double startAngle = from.isInfinity() ? -angle : angle + Math.PI;
    List<LocalSeries> ends = List.of(from, to);
    for (Tracked other : tracked) {
      OptionalInt m = rotations.between(other.ends(), ends, work);
      if (m.isPresent()) {
        int[] first = labels(from, startAngle, rotations.turned(other.start(), m.getAsInt(), work));
        int[] last = labels(to, angle, rotations.turned(other.end(), m.getAsInt(), work));
        return transit(Permutations.product(Permutations.inverse(first), last), angle);
      }
    }
    Fibre start = fibre(from, startAngle, from.isInfinity() ? Magnitude.HUGE : length);
    Fibre end = fibre(to, angle, length);
    int[] images = tracker.follow(start, end);
    if (rotations.order() > 1) {
      tracked.add(
          new Tracked(ends, start, new Fibre(end.x(), Permutations.select(end.values(), images))));
    }
    return transit(images, angle);
  }

  private static Transit transit(int[] images, double angle) {
    return new Transit(Arrays.stream(images).boxed().toList(), angle);
  }

  private static int[] labels(LocalSeries series, double angle, Fibre fibre) {
    return Permutations.checked(series.identify(fibre.x(), angle, fibre.values()));
  }

  private Fibre fibre(LocalSeries series, double angle, Magnitude length) {
    return Connections.labelledFibre(series, angle, length.scaled(-2), work);
  }
}
