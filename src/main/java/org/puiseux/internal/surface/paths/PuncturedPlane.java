package org.puiseux.internal.surface.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.Nearest;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;

/**
 * The x-plane with its <i>punctures</i>, the points that a path cannot simply be tracked through:
 * the critical points, and perhaps some more, such as the poles of an integrand. It can be shared
 * between threads.
 */
public final class PuncturedPlane {

  private final RiemannSurface surface;
  private final List<LocalSeries> punctures;
  private final int critical;
  private final LocalSeries infinity;
  private final PointIndex index = new PointIndex();
  private final List<Memo<Magnitude>> clearances = new ArrayList<>();
  private final Memo<Tracker> tracker;
  private final int bits;
  private final Work work;

  /**
   * The plane of a curve.
   *
   * @param further more punctures than the critical points; they must be finite, distinct and
   *     regular
   */
  public PuncturedPlane(RiemannSurface surface, List<LocalSeries> further, int digits, Work work) {
    this.surface = surface;
    this.bits = Precision.startingBits(digits);
    this.work = work.alone();
    punctures = new ArrayList<>(surface.series(digits, work));
    critical = punctures.size() - 1;
    infinity = punctures.remove(critical);
    punctures.addAll(further);
    for (LocalSeries puncture : punctures) {
      int i = clearances.size();
      index.add(puncture.centre().rough(work), Magnitude.ZERO);
      clearances.add(new Memo<>(() -> findClearance(i)));
    }
    tracker = new Memo<>(() -> surface.tracker(bits, this.work));
  }

  /** How a message names a point. */
  public static String name(LocalSeries point) {
    return point.name() instanceof Ball ball ? PointName.of(ball) : "infinity";
  }

  public RiemannSurface surface() {
    return surface;
  }

  public LocalSeries infinity() {
    return infinity;
  }

  public LocalSeries puncture(int i) {
    return punctures.get(i);
  }

  /**
   * The finite critical point that is nearest to a number.
   *
   * @throws org.puiseux.model.InvalidInputException if there is none, or a tie
   */
  public LocalSeries nearestCritical(ExactPoint point) {
    return punctures.get(Nearest.meant(criticalPoints(), point, i -> name(punctures.get(i)), work));
  }

  /** The finite critical points, which are the first punctures. */
  public List<RefinablePoint> criticalPoints() {
    return punctures.subList(0, critical).stream()
        .<RefinablePoint>map(LocalSeries::centre)
        .toList();
  }

  /** All the finite punctures, to some digits. */
  public List<Ball> balls(int digits) {
    return punctures.stream().map(point -> point.centre().decimal(digits, work)).toList();
  }

  /** The number of the puncture that a point is, decided exactly. */
  public OptionalInt find(AlgebraicNumber x) {
    return IntStream.of(around(x, Magnitude.ZERO))
        .filter(i -> x.minus(punctures.get(i).centre()).isZero(work))
        .findFirst();
  }

  /** Whether a vertex is infinity or a critical point. */
  public boolean isCritical(PathVertex vertex) {
    return vertex.isInfinity() || find(vertex.x()).orElse(critical) < critical;
  }

  /** The number of finite punctures. */
  int size() {
    return punctures.size();
  }

  /** The numbers of the punctures within a distance of a point, and perhaps of a few more. */
  int[] around(AlgebraicNumber x, Magnitude distance) {
    return index.around(x.rough(work), distance);
  }

  /** A lower bound on the distance from a puncture to the others; huge if there are none. */
  Magnitude clearance(int i) {
    return clearances.get(i).get();
  }

  /** An upper bound on the size of every finite puncture. */
  Magnitude extent() {
    return index.extent();
  }

  Tracker tracker() {
    return tracker.get();
  }

  /** The precision at which the work on a path starts. */
  int bits() {
    return bits;
  }

  /** For one thread. */
  Work work() {
    return work;
  }

  private Magnitude findClearance(int i) {
    LocalSeries puncture = punctures.get(i);
    Magnitude clearance = puncture.radius().orElse(Magnitude.HUGE);
    for (int j = critical; j < punctures.size(); j++) {
      if (j != i) {
        AlgebraicNumber difference = puncture.centre().minus(punctures.get(j).centre());
        clearance = clearance.min(difference.sharp(PointIndex.ROUGH_BITS, work).lower());
      }
    }
    return clearance;
  }
}
