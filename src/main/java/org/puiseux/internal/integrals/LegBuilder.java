package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.integrals.Leg.Share;
import org.puiseux.internal.integrals.Piece.Shape;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.tracking.CriticalPlane;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.SegmentLift;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Walks along one {@link Leg}, and cuts it into pieces whose lengths are in proportion to their
 * distances from the obstacles.
 */
final class LegBuilder {
  /** A piece reaches at most this part of the way from its place to the next obstacle. */
  static final double REACH = 0.66;

  /** A piece of a segment with less room than this costs more nodes than its two parts. */
  private static final double LEAST_ROOM = 1.25;

  /** With less room than this, annuli are tried. */
  private static final double GRAZING_ROOM = 1 + 0x1p-18;

  /** An annulus that spans fewer halvings than this is no cheaper than a segment. */
  private static final int LEAST_EXPONENT = 6;

  /** An annulus begins so many halvings inside the obstacle that bounds it. */
  private static final int ANNULUS_MARGIN = 2;

  /** A fraction at which a path is cut has this many bits. */
  private static final int CUT_BITS = 6;

  private final Integrands integrands;
  private final Tracker tracker;
  private final Work work;
  private final List<Share> shares = new ArrayList<>();

  /** All sheets at the point that has been reached, and the positions of the leg's among them. */
  private Fibre fibre;

  private int[] sheets;

  /** A precision that has told the path from the obstacles. */
  private int bits = Zeros.BITS;

  /**
   * A leg that has no pieces yet.
   *
   * @param from all sheets or some, in balls that each hold just one root
   */
  LegBuilder(Integrands integrands, Tracker tracker, Fibre from, Work work) {
    this.integrands = integrands;
    this.tracker = tracker;
    this.work = work;
    int degree = integrands.surface().curve().degreeY();
    fibre = from.values().size() == degree ? from : tracker.fibre(from.x());
    sheets =
        from.values().size() == degree
            ? Permutations.identity(degree)
            : raise(a -> Spacing.match(a, from.values(), fibre.values()));
  }

  /** A fraction of a few bits, a little below a positive number that is at most 1. */
  static Rational shortFraction(Magnitude size) {
    int shift = Math.toIntExact(CUT_BITS - size.exponent());
    return new Rational(
        BigInteger.valueOf((long) size.toDouble(shift)), BigInteger.ONE.shiftLeft(shift));
  }

  Leg segment(RefinablePoint to) {
    walkTo(to);
    Fibre end = new Fibre(fibre.x(), Permutations.select(fibre.values(), sheets));
    return new Leg(sheets.length, shares, end, List.of());
  }

  /**
   * Ends the leg at a point of the sphere.
   *
   * @param clearance a lower bound on the local coordinates of the other obstacles
   */
  Leg into(LocalSeries point, Magnitude clearance) {
    PowerMap ray = new PowerMap(point.point()::ball, fibre.x(), point.isInfinity() ? -1 : 1);
    Magnitude distance = coordinate(point).upper();
    if (clearance.times(REACH).isLessThan(distance)) {
      crossAll(annuli(ray, distance, clearance), true);
      walkTo(ray.at(shortFraction(clearance.dividedBy(distance).scaled(-1))));
    }
    ComplexBall local = coordinate(point);
    PowerMap last = new PowerMap(ray.origin(), fibre.x(), ray.exponent());
    PlaceApproach approach = new PlaceApproach(point, last, fibre, local, tracker, work);
    int[] labels = Permutations.product(sheets, Permutations.inverse(approach.positions()));
    Map<Integer, List<Integer>> byRamification = new TreeMap<>();
    for (int row = 0; row < labels.length; row++) {
      int e = Place.of(point, labels[row]).ramification();
      byRamification.computeIfAbsent(e, unused -> new ArrayList<>()).add(row);
    }
    Magnitude room = clearance.dividedByDown(local.upper());
    byRamification.forEach(
        (e, rows) -> {
          PowerMap map = last.raised(e);
          int[] positions = rows.stream().mapToInt(row -> labels[row]).toArray();
          List<EllipseBound> bounds = raise(a -> EllipseBound.ofDisc(a, integrands, map, room));
          add(map, Shape.DISC, new SheetDiscs(approach::at, positions), bounds, rows, true);
        });
    return new Leg(labels.length, shares, null, IntStream.of(labels).boxed().toList());
  }

  /** Cuts a segment until each piece has room. */
  private void walkTo(RefinablePoint to) {
    PowerMap line = new PowerMap(fibre.x(), CriticalPlane.remembered(to), 1);
    Deque<Rational> stops = new ArrayDeque<>(List.of(Rational.ONE));
    Rational done = Rational.ZERO;
    while (!stops.isEmpty()) {
      PowerMap map = new PowerMap(fibre.x(), line.at(stops.peek()), 1);
      Room room = raise(arithmetic -> room(arithmetic, map));
      if (room.grazed().isPresent() && graze(map, room.grazed().get())) {
        done = stops.pop();
      } else if (room.ratio().isLessThan(Magnitude.of(LEAST_ROOM))) {
        stops.push(done.add(stops.peek().subtract(done).multiply(room.cut())));
      } else {
        List<EllipseBound> bounds =
            raise(a -> EllipseBound.ofSegment(a, integrands, map, room.ratio()));
        cross(map, Shape.SEGMENT, bounds, map.end(), false);
        done = stops.pop();
      }
    }
  }

  /**
   * The part of a ray from {@code outer} down to 2^-exponent times that, which has no obstacle at
   * or near its distances from the origin.
   */
  private record Annulus(PowerMap ray, Rational outer, int exponent) {
    Rational inner() {
      return halved(outer, exponent);
    }
  }

  /**
   * The annuli on a ray, inward from its end. Segments would take a piece for every few halvings of
   * the local coordinate. Under a high power, the pieces grow only with the logarithm of the
   * halvings.
   *
   * @param distance the size of the local coordinate at the end
   * @param clearance a lower bound on that of every obstacle but the origin
   */
  private List<Annulus> annuli(PowerMap ray, Magnitude distance, Magnitude clearance) {
    NavigableSet<Double> levels = raise(arithmetic -> levels(arithmetic, ray, clearance));
    List<Annulus> annuli = new ArrayList<>();
    double end = distance.log2();
    int halvings = 0;
    double top = Double.POSITIVE_INFINITY;
    for (double bottom : levels.descendingSet()) {
      halvings = (int) Math.max(halvings, Math.ceil(end - top + ANNULUS_MARGIN));
      while (true) {
        int e = EllipseBound.annulusExponent(top - end + halvings, end - halvings - bottom);
        if (e < LEAST_EXPONENT) {
          break;
        }
        annuli.add(new Annulus(ray, halved(Rational.ONE, halvings), e));
        halvings += e;
      }
      top = bottom;
    }
    return annuli;
  }

  /** Crosses the annuli of one ray, and walks the gaps before them. */
  private void crossAll(List<Annulus> annuli, boolean inward) {
    Rational reached = inward ? Rational.ONE : Rational.ZERO;
    for (int n = 0; n < annuli.size(); n++) {
      Annulus annulus = annuli.get(inward ? n : annuli.size() - 1 - n);
      PowerMap ray = annulus.ray();
      Rational start = inward ? annulus.outer() : annulus.inner();
      if (!start.equals(reached)) {
        walkTo(ray.at(start));
      }
      reached = inward ? annulus.inner() : annulus.outer();
      PowerMap map =
          new PowerMap(ray.origin(), ray.at(annulus.outer()), ray.exponent())
              .raised(annulus.exponent());
      List<EllipseBound> bounds = raise(a -> EllipseBound.ofAnnulus(a, integrands, map));
      cross(map, Shape.ANNULUS, bounds, ray.at(reached), inward);
    }
  }

  /**
   * Crosses a segment that comes very near to an obstacle, in annuli about its nearest point. Does
   * nothing, and says so, if other obstacles leave no room for one.
   */
  private boolean graze(PowerMap segment, RefinablePoint obstacle) {
    Rational foot = raise(arithmetic -> foot(arithmetic, segment, obstacle));
    RefinablePoint origin = segment.at(foot);
    List<Annulus> in = foot.signum() == 0 ? List.of() : annuli(origin, segment.origin());
    List<Annulus> out = foot.equals(Rational.ONE) ? List.of() : annuli(origin, segment.end());
    if (in.isEmpty() && out.isEmpty()) {
      return false;
    }
    crossAll(in, true);
    crossAll(out, false);
    if (out.isEmpty() || !out.get(0).outer().equals(Rational.ONE)) {
      walkTo(segment.end());
    }
    return true;
  }

  /** The annuli about a point that is no obstacle. */
  private List<Annulus> annuli(RefinablePoint origin, RefinablePoint end) {
    PowerMap ray = new PowerMap(origin, end, 1);
    return annuli(ray, raise(a -> Zeros.sharp(ray.span(a)).upper()), Magnitude.ZERO);
  }

  /** The part of a segment at which it is about nearest to an obstacle. */
  private static Rational foot(Arithmetic arithmetic, PowerMap segment, RefinablePoint obstacle) {
    ComplexBall offset =
        arithmetic.subtract(obstacle.ball(arithmetic), segment.origin().ball(arithmetic));
    ComplexBall part = arithmetic.divide(offset, segment.span(arithmetic));
    Rational real = part.dyadic().exactRe();
    Rational foot =
        real.signum() < 0 ? Rational.ZERO : real.compareTo(Rational.ONE) > 0 ? Rational.ONE : real;
    Zeros.sharp(arithmetic.subtract(part, arithmetic.of(foot)));
    return foot;
  }

  /** The binary logarithms of the local coordinates of the other obstacles. */
  private NavigableSet<Double> levels(Arithmetic arithmetic, PowerMap ray, Magnitude clearance) {
    NavigableSet<Double> levels = new TreeSet<>();
    for (RefinablePoint obstacle : integrands.obstacles()) {
      ComplexBall offset =
          arithmetic.subtract(obstacle.ball(arithmetic), ray.origin().ball(arithmetic));
      boolean isOrigin =
          ray.exponent() > 0 ? offset.upper().scaled(1).isLessThan(clearance) : offset.isZero();
      if (!isOrigin) {
        levels.add(ray.exponent() * Zeros.sharp(offset).upper().log2());
      }
    }
    return levels;
  }

  /** Adds a piece that has all the sheets of the leg, and moves to its other end. */
  private void cross(
      PowerMap map, Shape shape, List<EllipseBound> bounds, RefinablePoint to, boolean backward) {
    Fibre next = tracker.fibre(to);
    SegmentLift lift = tracker.lift(fibre, next);
    List<Integer> rows = IntStream.range(0, sheets.length).boxed().toList();
    add(map, shape, new SheetDiscs((x, offset) -> lift.at(x), sheets), bounds, rows, backward);
    fibre = next;
    sheets = Permutations.product(sheets, lift.images());
  }

  private void add(
      PowerMap map,
      Shape shape,
      SheetDiscs discs,
      List<EllipseBound> bounds,
      List<Integer> rows,
      boolean backward) {
    Piece piece =
        Piece.sampled(
            a -> new RaySums(a, integrands, map, discs), shape, rows.size(), bounds, bits, work);
    shares.add(new Share(piece, rows, backward));
  }

  /**
   * How far the obstacles keep from a segment.
   *
   * @param ratio a lower bound on the sum of an obstacle's distances from the ends, over the length
   * @param cut where to cut the segment. For the nearest obstacle, if that lies on its line, the
   *     distance of the cut is the geometric mean of those of the ends.
   * @param grazed that obstacle, if it is very near
   */
  private record Room(Magnitude ratio, Rational cut, Optional<RefinablePoint> grazed) {}

  private Room room(Arithmetic arithmetic, PowerMap segment) {
    ComplexBall start = segment.origin().ball(arithmetic);
    ComplexBall end = segment.end().ball(arithmetic);
    Magnitude half = Zeros.sharp(arithmetic.subtract(end, start)).upper().scaled(-1);
    Magnitude before = Magnitude.HUGE;
    Magnitude after = Magnitude.HUGE;
    Optional<RefinablePoint> nearest = Optional.empty();
    for (RefinablePoint obstacle : integrands.obstacles()) {
      ComplexBall x = obstacle.ball(arithmetic);
      Magnitude u = Zeros.sharp(arithmetic.subtract(x, start)).lower();
      Magnitude v = Zeros.sharp(arithmetic.subtract(x, end)).lower();
      if (Ellipse.meanDown(u, v).isLessThan(Ellipse.meanDown(before, after))) {
        before = u;
        after = v;
        nearest = Optional.of(obstacle);
      }
    }
    Magnitude sum = before.root(2).plus(after.root(2));
    Rational cut = shortFraction(before.min(after).root(2).dividedBy(sum));
    Magnitude ratio = Ellipse.meanDown(before, after).dividedByDown(half);
    return new Room(
        ratio,
        before.isLessThan(after) ? cut : Rational.ONE.subtract(cut),
        nearest.filter(unused -> ratio.isLessThan(Magnitude.of(GRAZING_ROOM))));
  }

  private ComplexBall coordinate(LocalSeries point) {
    return raise(arithmetic -> Zeros.sharp(point.coordinate(arithmetic, fibre.x())));
  }

  private <T> T raise(Function<Arithmetic, T> attempt) {
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          bits = arithmetic.bits();
          return attempt.apply(arithmetic);
        });
  }

  private static Rational halved(Rational part, int times) {
    return part.divide(Rational.of(BigInteger.ONE.shiftLeft(times)));
  }
}
