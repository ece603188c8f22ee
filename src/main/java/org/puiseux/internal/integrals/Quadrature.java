package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.BallMatrix;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.integrals.Leg.Share;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.CriticalPlane;
import org.puiseux.internal.surface.Fibre;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.SegmentLift;
import org.puiseux.internal.surface.Tracker;
import org.puiseux.internal.work.Once;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Certified integrals along segments and into places. A path is first cut into {@link Leg}s, which
 * do not depend on the precision; then all of them are integrated together. It can be shared
 * between threads.
 */
public final class Quadrature {
  /** A piece of a segment with less room than this costs more nodes than its two parts. */
  private static final double LEAST_ROOM = 1.25;

  /** A piece reaches at most this part of the way from its place to the next obstacle. */
  static final double REACH = 0.66;

  /** A fraction at which a path is cut has this many bits. */
  private static final int CUT_BITS = 6;

  private final Integrands integrands;
  private final Tracker tracker;
  private final Map<List<Integer>, Once<List<Node>>> rules = new ConcurrentHashMap<>();
  private final Work work;

  public Quadrature(Integrands integrands, Work work) {
    this.integrands = integrands;
    this.tracker = integrands.surface().tracker(Zeros.BITS, work);
    this.work = work;
  }

  /** An upper bound on the size of every critical point and pole. */
  public Magnitude outerRadius() {
    return integrands.extent();
  }

  /**
   * A lower bound on the distance from a point to the other critical points and poles, in 1/x at
   * infinity; huge if there are none.
   *
   * @param vanishing a polynomial other than zero that has the point as a root; any at infinity
   */
  public Magnitude clearance(LocalSeries point, ExactPolynomial vanishing) {
    return integrands.clearance(point, vanishing);
  }

  /**
   * The closed segment between two points, which must differ. It must hold no critical point and no
   * pole of {@link Integrands#poles}.
   *
   * @param from all sheets or some, in balls that each hold just one root
   */
  public Leg segment(Fibre from, RefinablePoint to) {
    Fibre start = whole(from);
    int[] sheets = positions(from, start);
    Fibre end = tracker.fibre(CriticalPlane.remembered(to));
    SegmentLift lift = tracker.lift(start, end);
    SheetDiscs discs = new SheetDiscs((x, offset) -> lift.at(x), sheets);
    List<Integer> rows = IntStream.range(0, sheets.length).boxed().toList();
    PowerMap line = new PowerMap(start.x(), end.x(), 1);
    List<Share> shares = new ArrayList<>();
    Deque<Rational> stops = new ArrayDeque<>(List.of(Rational.ONE));
    Rational done = Rational.ZERO;
    int bits = Zeros.BITS;
    while (!stops.isEmpty()) {
      PowerMap part = new PowerMap(line.at(done), line.at(stops.peek()), 1);
      Room room = Precision.raise(work, bits, arithmetic -> room(arithmetic, part));
      bits = room.arithmetic().bits();
      if (room.ratio().isLessThan(Magnitude.of(LEAST_ROOM))) {
        stops.push(done.add(stops.peek().subtract(done).multiply(room.cut())));
      } else {
        Piece piece =
            Precision.raise(
                work,
                bits,
                a -> new Piece(a, integrands, part, discs, false, room.ratio(), work.alone()));
        shares.add(new Share(piece, rows, false));
        done = stops.pop();
      }
    }
    List<ComplexBall> values =
        Permutations.select(end.values(), Permutations.product(sheets, lift.images()));
    return new Leg(sheets.length, shares, new Fibre(end.x(), values), List.of());
  }

  /**
   * The straight way from a regular point into a point of the sphere; to infinity, that is away
   * from 0. No critical point or pole may lie between them, and the integrals must converge on each
   * of the sheets.
   *
   * @param vanishing as for {@link #clearance}
   */
  public Leg into(Fibre from, LocalSeries point, ExactPolynomial vanishing) {
    Magnitude clearance = clearance(point, vanishing);
    int sign = point.isInfinity() ? -1 : 1;
    RefinablePoint origin = point.point()::ball;
    List<Share> shares = new ArrayList<>();
    Fibre outer = from;
    Magnitude distance = coordinate(point, from.x()).upper();
    if (clearance.times(REACH).isLessThan(distance)) {
      Rational part = shortFraction(clearance.dividedBy(distance).scaled(-1));
      Leg approach = segment(from, new PowerMap(origin, from.x(), sign).at(part));
      shares.addAll(approach.shares());
      outer = approach.end();
    }
    Fibre all = whole(outer);
    ComplexBall local = coordinate(point, all.x());
    PlaceApproach approach =
        new PlaceApproach(
            point, new PowerMap(origin, all.x(), sign), all, local, tracker, work.alone());
    int[] labels =
        Permutations.product(positions(outer, all), Permutations.inverse(approach.positions()));
    Map<Integer, List<Integer>> byRamification = new TreeMap<>();
    for (int row = 0; row < labels.length; row++) {
      int cycle = point.labels().get(labels[row]).cycle() - 1;
      int e = point.singularParts().get(cycle).ramification();
      byRamification.computeIfAbsent(e, unused -> new ArrayList<>()).add(row);
    }
    Magnitude room = clearance.dividedByDown(local.upper());
    byRamification.forEach(
        (e, rows) -> {
          PowerMap map = new PowerMap(origin, all.x(), sign * e);
          SheetDiscs discs =
              new SheetDiscs(approach::at, rows.stream().mapToInt(row -> labels[row]).toArray());
          Piece piece =
              Precision.raise(
                  work,
                  Zeros.BITS,
                  a -> new Piece(a, integrands, map, discs, true, room, work.alone()));
          shares.add(new Share(piece, rows, true));
        });
    return new Leg(labels.length, shares, null, IntStream.of(labels).boxed().toList());
  }

  /**
   * For each leg, its integrals: a row for each sheet, and a column for each integrand. The radii
   * of one integrand are about 2^-bits times the largest size that it has on any of the legs.
   */
  public List<BallMatrix> integrate(Arithmetic arithmetic, List<Leg> legs) {
    List<Piece> pieces =
        legs.stream().flatMap(leg -> leg.shares().stream()).map(Share::piece).toList();
    List<Magnitude> tolerances =
        new ArrayList<>(Collections.nCopies(integrands.count(), Magnitude.ZERO));
    for (Piece piece : pieces) {
      for (int k = 0; k < tolerances.size(); k++) {
        tolerances.set(k, tolerances.get(k).max(piece.size(k).scaled(-arithmetic.bits())));
      }
    }
    Arithmetic working = arithmetic.withBits(Piece.workingBits(arithmetic.bits()));
    for (Piece piece : pieces) {
      rule(working, piece.nodes(tolerances), work);
    }
    Work each = work.withThreads(Math.max(1, work.threads() / Math.max(1, pieces.size())));
    Deque<BallMatrix> sums =
        new ArrayDeque<>(
            work.map(
                "integrals",
                pieces.size(),
                p ->
                    pieces
                        .get(p)
                        .integrate(
                            arithmetic.bits(), tolerances, (a, n) -> rule(a, n, each), each)));
    List<BallMatrix> integrals = new ArrayList<>();
    for (Leg leg : legs) {
      integrals.add(total(working, leg, sums));
    }
    return integrals;
  }

  /** A fraction of a few bits, a little below a positive number. */
  static Rational shortFraction(Magnitude size) {
    int shift = Math.toIntExact(CUT_BITS - size.exponent());
    return new Rational(
        BigInteger.valueOf((long) size.toDouble(shift)), BigInteger.ONE.shiftLeft(shift));
  }

  /** Takes the sums of the leg's pieces from the front of a queue. */
  private BallMatrix total(Arithmetic arithmetic, Leg leg, Deque<BallMatrix> sums) {
    ComplexBall[][] total = new ComplexBall[leg.sheets()][integrands.count()];
    Arrays.stream(total).forEach(row -> Arrays.fill(row, ComplexBall.ZERO));
    for (Share share : leg.shares()) {
      BallMatrix sum = share.backward() ? sums.pop().map(ComplexBall::negate) : sums.pop();
      for (int i = 0; i < sum.rows(); i++) {
        ComplexBall[] row = total[share.rows().get(i)];
        for (int k = 0; k < row.length; k++) {
          row[k] = arithmetic.add(row[k], sum.get(i, k));
        }
      }
    }
    return BallMatrix.of(leg.sheets(), integrands.count(), (i, k) -> total[i][k]);
  }

  private List<Node> rule(Arithmetic arithmetic, int n, Work threads) {
    return rules
        .computeIfAbsent(List.of(arithmetic.bits(), n), unused -> new Once<>())
        .get(() -> GaussLegendre.nodes(arithmetic, n, threads));
  }

  /**
   * How far the obstacles keep from a segment.
   *
   * @param ratio a lower bound on the sum of an obstacle's distances from the ends, over the length
   * @param cut where to cut the segment. For the nearest obstacle, if that lies on its line, the
   *     distance of the cut is the geometric mean of those of the ends.
   */
  private record Room(Arithmetic arithmetic, Magnitude ratio, Rational cut) {}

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
        arithmetic,
        Ellipse.meanDown(before, after).dividedByDown(half),
        before.isLessThan(after) ? cut : Rational.ONE.subtract(cut));
  }

  private ComplexBall coordinate(LocalSeries point, RefinablePoint x) {
    return Precision.raise(work, Zeros.BITS, a -> Zeros.sharp(point.coordinate(a, x)));
  }

  private Fibre whole(Fibre fibre) {
    return fibre.values().size() == integrands.surface().curve().degreeY()
        ? fibre
        : tracker.fibre(fibre.x());
  }

  private int[] positions(Fibre some, Fibre all) {
    return Precision.raise(work, Zeros.BITS, a -> Spacing.match(a, some.values(), all.values()));
  }
}
