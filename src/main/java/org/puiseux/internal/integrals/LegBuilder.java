package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.integrals.Leg.Share;
import org.puiseux.internal.integrals.Piece.Shape;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.CriticalPlane;
import org.puiseux.internal.surface.Fibre;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.SegmentLift;
import org.puiseux.internal.surface.Tracker;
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

  /** Takes all sheets or some, in balls that each hold just one root. */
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

  /** Takes a lower bound on the local coordinates of the other obstacles. */
  Leg into(LocalSeries point, Magnitude clearance) {
    PowerMap ray = new PowerMap(point.point()::ball, fibre.x(), point.isInfinity() ? -1 : 1);
    Magnitude distance = coordinate(point).upper();
    if (clearance.times(REACH).isLessThan(distance)) {
      approach(ray, distance, clearance);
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
          add(map, Shape.DISC, new SheetDiscs(approach::at, positions), bounds, rows);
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
      if (room.ratio().isLessThan(Magnitude.of(LEAST_ROOM))) {
        stops.push(done.add(stops.peek().subtract(done).multiply(room.cut())));
      } else {
        List<EllipseBound> bounds =
            raise(a -> EllipseBound.ofSegment(a, integrands, map, room.ratio()));
        cross(map, Shape.SEGMENT, bounds, map.end());
        done = stops.pop();
      }
    }
  }

  /**
   * Walks along a ray, from some size of the local coordinate to half the clearance. Segments would
   * take a piece for every few halvings. So an annulus without obstacles is crossed under a high
   * power, in a number of pieces that grows with the logarithm of its halvings.
   */
  private void approach(PowerMap ray, Magnitude distance, Magnitude clearance) {
    NavigableSet<Double> levels = raise(arithmetic -> levels(arithmetic, ray, clearance));
    Rational part = Rational.ONE;
    double level = distance.log2();
    for (double top : levels.descendingSet()) {
      Double bottom = levels.lower(top);
      double start = Math.min(level, top - ANNULUS_MARGIN);
      if (bottom == null
          || EllipseBound.annulusExponent(top - start, start - bottom) < LEAST_EXPONENT) {
        continue;
      }
      if (start < level) {
        int halvings = (int) Math.ceil(level - start);
        part = halved(part, halvings);
        level -= halvings;
        walkTo(ray.at(part));
      }
      for (int e = EllipseBound.annulusExponent(top - level, level - bottom);
          e >= LEAST_EXPONENT;
          e = EllipseBound.annulusExponent(top - level, level - bottom)) {
        PowerMap map = new PowerMap(ray.origin(), fibre.x(), ray.exponent() * e);
        part = halved(part, e);
        level -= e;
        cross(
            map,
            Shape.ANNULUS,
            raise(a -> EllipseBound.ofAnnulus(a, integrands, map)),
            ray.at(part));
      }
    }
    walkTo(ray.at(shortFraction(clearance.dividedBy(distance).scaled(-1))));
  }

  /** The binary logarithms of the local coordinates of the other obstacles, and infinity. */
  private NavigableSet<Double> levels(Arithmetic arithmetic, PowerMap ray, Magnitude clearance) {
    NavigableSet<Double> levels = new TreeSet<>(List.of(Double.POSITIVE_INFINITY));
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
  private void cross(PowerMap map, Shape shape, List<EllipseBound> bounds, RefinablePoint to) {
    Fibre next = tracker.fibre(to);
    SegmentLift lift = tracker.lift(fibre, next);
    List<Integer> rows = IntStream.range(0, sheets.length).boxed().toList();
    add(map, shape, new SheetDiscs((x, offset) -> lift.at(x), sheets), bounds, rows);
    fibre = next;
    sheets = Permutations.product(sheets, lift.images());
  }

  private void add(
      PowerMap map, Shape shape, SheetDiscs discs, List<EllipseBound> bounds, List<Integer> rows) {
    Piece piece = new Piece(integrands, map, shape, discs, bounds, bits, work);
    shares.add(new Share(piece, rows, shape != Shape.SEGMENT));
  }

  /**
   * How far the obstacles keep from a segment.
   *
   * @param ratio a lower bound on the sum of an obstacle's distances from the ends, over the length
   * @param cut where to cut the segment. For the nearest obstacle, if that lies on its line, the
   *     distance of the cut is the geometric mean of those of the ends.
   */
  private record Room(Magnitude ratio, Rational cut) {}

  private Room room(Arithmetic arithmetic, PowerMap segment) {
    ComplexBall start = segment.origin().ball(arithmetic);
    ComplexBall end = segment.end().ball(arithmetic);
    Magnitude half = Zeros.sharp(arithmetic.subtract(end, start)).upper().scaled(-1);
    Magnitude before = Magnitude.HUGE;
    Magnitude after = Magnitude.HUGE;
    for (RefinablePoint obstacle : integrands.obstacles()) {
      ComplexBall x = obstacle.ball(arithmetic);
      Magnitude u = Zeros.sharp(arithmetic.subtract(x, start)).lower();
      Magnitude v = Zeros.sharp(arithmetic.subtract(x, end)).lower();
      if (Ellipse.meanDown(u, v).isLessThan(Ellipse.meanDown(before, after))) {
        before = u;
        after = v;
      }
    }
    Magnitude sum = before.root(2).plus(after.root(2));
    Rational cut = shortFraction(before.min(after).root(2).dividedBy(sum));
    return new Room(
        Ellipse.meanDown(before, after).dividedByDown(half),
        before.isLessThan(after) ? cut : Rational.ONE.subtract(cut));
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
