package org.puiseux.internal.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/**
 * The disc around one point in which its series converge. Series are computed at a few fixed orders
 * and precisions, once each, so that no answer depends on earlier requests.
 */
public final class Disc {
  /** The orders that are computed are this one times a power of two. */
  private static final int LEAST_ORDER = 3;

  private static final int HIGHEST_ORDER = 192;

  /** The most that d^2 * order * bits may be. Beyond it, roots are far cheaper than series. */
  private static final double BUDGET = 6e6;

  private final ExpansionPoint point;
  private final AlgebraicNumber centre;
  private final int degree;
  private final Work work;
  private final Memo<Optional<Magnitude>> radius;
  private final Memo<Value> name;
  private final Memo<TailBound> tail;
  private final Memo<Series> singular;
  private final Memo<List<SeriesLabel>> labels;
  private final Map<Long, Memo<Series>> series = new ConcurrentHashMap<>();

  /** The centre is 0 for infinity. */
  public Disc(
      ExactCurve curve, ExpansionPoint point, AlgebraicNumber centre, int digits, Work work) {
    this.point = point;
    this.centre = centre;
    this.degree = curve.degreeY();
    this.work = work;
    radius = new Memo<>(point::radius);
    name = new Memo<>(() -> point.value(digits, work));
    tail = new Memo<>(() -> TailBound.of(curve, point, work));
    singular = new Memo<>(() -> singularParts(point, digits, work));
    labels = new Memo<>(() -> singular.get().labels());
  }

  /** They fix the labels. Their balls are narrow enough to tell all the series apart. */
  private static Series singularParts(ExpansionPoint point, int digits, Work work) {
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          List<Cycle> cycles = point.cycles(arithmetic, Truncation.SINGULAR);
          return new Series(arithmetic, Alignment.to(arithmetic, cycles, cycles));
        });
  }

  public boolean isInfinity() {
    return point.isInfinity();
  }

  /** Whether there are fewer than d distinct finite values above the centre. */
  public boolean isCritical() {
    return tree().polygon().get(1).j() != 0 || tree().edges().get(0).partition().size() < degree;
  }

  public PolygonTree tree() {
    return point.tree();
  }

  public AlgebraicNumber centre() {
    return centre;
  }

  /** The centre, as {@code expand} prints it. */
  public Value name() {
    return name.get();
  }

  public Optional<Magnitude> radius() {
    return radius.get();
  }

  public TailBound tail() {
    return tail.get();
  }

  public List<Cycle> singularParts() {
    return singular.get().cycles();
  }

  public List<SeriesLabel> labels() {
    return labels.get();
  }

  /** The local coordinate X of a point: x - x0, or 1/x at infinity, where x must not be 0. */
  public AlgebraicNumber coordinate(AlgebraicNumber x) {
    return isInfinity() ? x.inverse() : x.minus(centre);
  }

  /** Whether a point is proved to lie within a part of the radius. */
  public boolean holds(AlgebraicNumber x, double part) {
    if (isInfinity() && x.isZero(work)) {
      return false;
    }
    Magnitude distance = coordinate(x).sharp(16, work).upper();
    return radius().isEmpty() || distance.isLessThan(radius().get().timesDown(part));
  }

  /** About the binary logarithm of the smallest value, given that of |X|. Nothing is proved. */
  public double smallestValue(double distance) {
    double smallest = Double.POSITIVE_INFINITY;
    for (Cycle cycle : singularParts()) {
      double step = distance / cycle.ramification();
      double largest = Double.NEGATIVE_INFINITY;
      for (int k = cycle.start(); k < cycle.end(); k++) {
        if (cycle.coefficient(k).excludesZero()) {
          largest = Math.max(largest, cycle.coefficient(k).approximation().exponent() + k * step);
        }
      }
      smallest = Math.min(smallest, Double.isFinite(largest) ? largest : cycle.end() * step);
    }
    return smallest;
  }

  /** Whether series of this order are worth their cost. */
  public boolean affords(int order, int bits) {
    return order <= LEAST_ORDER
        || (order <= HIGHEST_ORDER && (double) degree * degree * order * bits <= BUDGET);
  }

  /** Series with at least this order and working precision. */
  public Series series(int order, int bits) {
    int length = LEAST_ORDER;
    while (length < order) {
      length *= 2;
    }
    Truncation truncation = Truncation.below(length);
    int start = AlgebraicNumber.rung(bits);
    return series
        .computeIfAbsent(
            (long) length << Integer.SIZE | start,
            unused -> new Memo<>(() -> expand(truncation, start)))
        .get();
  }

  private Series expand(Truncation truncation, int bits) {
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          List<Cycle> cycles = point.cycles(arithmetic, truncation);
          return new Series(arithmetic, Alignment.to(arithmetic, singularParts(), cycles));
        });
  }
}
