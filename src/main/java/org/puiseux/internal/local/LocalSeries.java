package org.puiseux.internal.local;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Branch;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/**
 * The Puiseux series above one point, as functions on their disc of convergence. X is the local
 * coordinate: x - x0, or 1/x at infinity. A value is labelled by its cycle, which is a place of the
 * Riemann surface, and by its conjugate; labels are the same at every order and precision.
 *
 * <p>Series are computed at a few fixed orders and precisions, once each, so that no answer depends
 * on earlier requests. It can be shared between threads.
 */
public final class LocalSeries {
  /** The orders that are computed are this one times a power of two. */
  private static final int LEAST_ORDER = 3;

  private static final int HIGHEST_ORDER = 192;

  /** The most that d^2 * order * bits may be. Beyond it, roots are far cheaper than series. */
  private static final double BUDGET = 6e6;

  private final BivariatePolynomial curve;
  private final ExpansionPoint point;
  private final AlgebraicNumber centre;
  private final int digits;
  private final Work work;
  private final boolean separating;
  private final @Nullable LocalSeries mirror;
  private final Memo<Optional<Magnitude>> radius;
  private final Memo<Value> name;
  private final Memo<TailBound> tail;
  private final Memo<TruncatedSeries> reference;
  private final Memo<List<SeriesLabel>> labels;
  private final Map<Long, Memo<TruncatedSeries>> series = new ConcurrentHashMap<>();

  /** The labels are those of {@code expand}. The centre is 0 for infinity. */
  public LocalSeries(
      BivariatePolynomial curve,
      ExpansionPoint point,
      AlgebraicNumber centre,
      int digits,
      Work work) {
    this(curve, point, centre, digits, work, false, null);
  }

  private LocalSeries(
      BivariatePolynomial curve,
      ExpansionPoint point,
      AlgebraicNumber centre,
      int digits,
      Work work,
      boolean separating,
      @Nullable LocalSeries mirror) {
    this.curve = curve;
    this.point = point;
    this.centre = centre;
    this.digits = digits;
    this.work = work;
    this.separating = separating;
    this.mirror = mirror;
    Truncation first = separating ? Truncation.below(separatingOrder()) : Truncation.SINGULAR;
    radius = new Memo<>(point::radius);
    name = new Memo<>(() -> point.value(digits, work));
    tail = mirror != null ? mirror.tail : new Memo<>(() -> TailBound.of(point, work));
    reference =
        new Memo<>(() -> mirror != null ? conjugate(mirror.reference()) : expandReference(first));
    labels = new Memo<>(() -> reference().labels());
  }

  /**
   * The same series, with a reference that reaches the {@link #separatingOrder}, which saves a
   * computation where that order is wanted anyway.
   *
   * @param mirror such series above the conjugate point of a real curve, to share their work
   */
  public LocalSeries separating(@Nullable LocalSeries mirror) {
    return new LocalSeries(curve, point, centre, digits, work, true, mirror);
  }

  /** An order at which the tails shrink faster than the distances between the values. */
  public int separatingOrder() {
    return 2 + contact(tree(), 1, 0);
  }

  /** The series that fix the labels. Their balls are narrow enough to tell all series apart. */
  public TruncatedSeries reference() {
    return reference.get();
  }

  public ExpansionPoint point() {
    return point;
  }

  public boolean isInfinity() {
    return point.isInfinity();
  }

  /** Whether there are fewer than d distinct finite values above the centre. */
  public boolean isCritical() {
    return tree().polygon().get(1).j() != 0
        || tree().edges().get(0).partition().size() < curve.degreeY();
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
    return reference().cycles();
  }

  public List<SeriesLabel> labels() {
    return labels.get();
  }

  /**
   * What counter-clockwise turns around the point do to the positions among the labels: each
   * multiplies t by exp(2 pi i / e).
   */
  public int[] turned(int turns) {
    int[] images = new int[curve.degreeY()];
    int first = 0;
    for (Cycle cycle : singularParts()) {
      for (int j = 0; j < cycle.ramification(); j++) {
        images[first + j] = first + Math.floorMod(j + turns, cycle.ramification());
      }
      first += cycle.ramification();
    }
    return images;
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
        || (order <= HIGHEST_ORDER && Math.pow(curve.degreeY(), 2) * order * bits <= BUDGET);
  }

  /** Series with at least this order and working precision. */
  public TruncatedSeries series(int order, int bits) {
    int least = separating ? separatingOrder() : LEAST_ORDER;
    if (separating && order <= least && bits <= reference().bits()) {
      return reference();
    }
    int length = least;
    while (length < order) {
      length *= 2;
    }
    Truncation truncation = Truncation.below(length);
    int start = AlgebraicNumber.rung(bits);
    Supplier<TruncatedSeries> source =
        () -> mirror != null ? conjugate(mirror.series(order, bits)) : expand(truncation, start);
    return series
        .computeIfAbsent((long) length << Integer.SIZE | start, unused -> new Memo<>(source))
        .get();
  }

  /**
   * The cycles with at least this working precision. Only those that are not ramified need reach
   * the order: a cycle of e sheets would take e times the terms.
   */
  public List<Cycle> unramifiedTo(int order, int bits) {
    boolean cheap = singularParts().stream().allMatch(cycle -> cycle.ramification() == 1);
    if (cheap || (separating && order <= separatingOrder() && bits <= reference().bits())) {
      return series(order, bits).cycles();
    }
    Truncation truncation = Truncation.below(order).unramified();
    int start = AlgebraicNumber.rung(bits);
    return series
        .computeIfAbsent(
            -((long) order << Integer.SIZE | start),
            unused -> new Memo<>(() -> expand(truncation, start)))
        .get()
        .cycles();
  }

  /**
   * The position among the {@link #labels} of each of some values above x, which lies within half
   * the radius and is not the centre. Each ball must hold just one root of F(x, y).
   *
   * @param angle an argument of X, which fixes the conjugates as in {@link
   *     TruncatedSeries#parameter}
   */
  public int[] identify(RefinablePoint x, double angle, List<ComplexBall> values) {
    return sumUntil(a -> coordinate(a, x), angle, (a, sums) -> Spacing.match(a, values, sums));
  }

  /**
   * Sums all the series at one point, with ever more terms and precision, until their balls serve
   * some purpose.
   *
   * @param local the local coordinate X of the point
   * @param angle an argument of X, which fixes the conjugates
   * @param use gets the values in the order of the labels, and throws {@link
   *     InsufficientPrecisionException} if they are too wide
   */
  public <T> T sumUntil(
      RefinablePoint local, double angle, BiFunction<Arithmetic, List<ComplexBall>, T> use) {
    return Precision.raise(
        work,
        reference().bits(),
        arithmetic -> {
          ComplexBall z = local.ball(arithmetic);
          for (int order = separatingOrder(); ; order *= 2) {
            TruncatedSeries known = series(order, arithmetic.bits());
            List<ComplexBall> sums = known.values(arithmetic, z, order, angle);
            try {
              return use.apply(arithmetic, sums);
            } catch (InsufficientPrecisionException shortfall) {
              // More terms help only while the tails are what makes the balls wide.
              Magnitude tail = Collections.max(known.tails(z.upper(), order)).scaled(1);
              if (order > arithmetic.bits()
                  || sums.stream().anyMatch(sum -> tail.isLessThan(sum.radius()))) {
                throw shortfall;
              }
            }
          }
        });
  }

  /**
   * One cycle alone, to just this order. It is for long series, and is not kept.
   *
   * @throws InsufficientPrecisionException if the precision does not tell it from the others
   */
  public Cycle cycle(Arithmetic arithmetic, int position, int order) {
    Cycle model = singularParts().get(position);
    Cycle cycle =
        point.cycle(
            arithmetic,
            Truncation.below(order),
            parts -> Alignment.position(arithmetic, model, parts));
    return Alignment.to(arithmetic, List.of(model), List.of(cycle)).get(0);
  }

  /** The position among the cycles of a branch that {@code expand} gave here, at any digits. */
  public int position(Branch branch) {
    int first = reference().bits();
    return Precision.raise(
        work,
        first,
        arithmetic -> {
          TruncatedSeries known =
              arithmetic.bits() == first ? reference() : series(0, arithmetic.bits());
          return Alignment.position(arithmetic, branch, known.cycles());
        });
  }

  /** A ball for the local coordinate X of a point. */
  public ComplexBall coordinate(Arithmetic arithmetic, RefinablePoint x) {
    ComplexBall ball = x.ball(arithmetic);
    return isInfinity()
        ? arithmetic.inverse(ball)
        : arithmetic.subtract(ball, point.ball(arithmetic));
  }

  /** Aligning the cycles with themselves proves that their balls tell all series apart. */
  private TruncatedSeries expandReference(Truncation truncation) {
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          List<Cycle> cycles = point.standardCycles(arithmetic, truncation, work);
          return new TruncatedSeries(
              arithmetic, Alignment.to(arithmetic, cycles, cycles), tail::get);
        });
  }

  /** Series with the order and the conjugates of the reference. */
  private TruncatedSeries expand(Truncation truncation, int bits) {
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          List<Cycle> cycles = point.cycles(arithmetic, truncation);
          List<Cycle> aligned = Alignment.to(arithmetic, singularParts(), cycles);
          return new TruncatedSeries(arithmetic, aligned, tail::get);
        });
  }

  private TruncatedSeries conjugate(TruncatedSeries other) {
    List<Cycle> cycles = other.cycles().stream().map(Cycle::conjugate).toList();
    return new TruncatedSeries(Arithmetic.of(work.arithmetic(), other.bits()), cycles, tail::get);
  }

  /** The whole part of the exponent at which the last two series part, or zero. */
  private static int contact(PolygonTree tree, int e, int r) {
    int most = Math.max(0, r / e);
    for (int s = 0; s < tree.edges().size(); s++) {
      Side side = Side.between(tree.polygon().get(s), tree.polygon().get(s + 1));
      for (PolygonTree child : tree.edges().get(s).children()) {
        most = Math.max(most, contact(child, e * side.q(), r * side.q() + side.m()));
      }
    }
    return most;
  }
}
