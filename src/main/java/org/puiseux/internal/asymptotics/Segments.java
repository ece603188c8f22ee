package org.puiseux.internal.asymptotics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.Connections;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/**
 * Takes the sheets above one point to those above a critical point, along the segment between them,
 * or along the ray from infinity. Each segment is tracked once. It can be shared between threads.
 */
final class Segments {
  private static final int DIRECTION_BITS = 30;

  private final Tracker tracker;
  private final Work work;
  private final Map<List<LocalSeries>, Memo<Transit>> known = new ConcurrentHashMap<>();

  /**
   * What one segment does to the sheets.
   *
   * @param images for each label at the start, the position of its continuation at the end
   * @param angle the argument of X at the end, which says what its conjugates mean
   */
  record Transit(List<Integer> images, double angle) {}

  Segments(Tracker tracker, Work work) {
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
    Fibre start =
        from.isInfinity()
            ? fibre(from, -angle, Magnitude.HUGE)
            : fibre(from, angle + Math.PI, length);
    int[] images = tracker.follow(start, fibre(to, angle, length));
    return new Transit(Arrays.stream(images).boxed().toList(), angle);
  }

  private Fibre fibre(LocalSeries series, double angle, Magnitude length) {
    return Connections.labelledFibre(series, angle, length.scaled(-2), work);
  }
}
