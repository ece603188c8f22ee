package org.puiseux.internal.surface.tracking;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.model.ArithmeticKind;

/**
 * Cuts one segment into pieces, and proves each by the cheapest {@link Method} that makes headway.
 * Headway is measured against the clearance: the distance to the nearest critical point.
 */
public final class SegmentTracker {
  public enum Method {
    /** Tubes in doubles, on the curve as it stands. */
    PLAIN,
    /**
     * The same on the curve shifted to a fibre: for cancellation, and for sheets that are close.
     */
    SHIFTED,
    /** A {@link BallStep}: for close sheets that move together, and for very many scales. */
    BALLS
  }

  /** Tubes go on for as long as this many steps cover a part {@link #PACE} of the clearance. */
  private static final int BATCH = 16;

  private static final double PACE = 1.0 / 4;

  /** A shift pays if its tubes cover this part of the clearance. */
  private static final double HEADWAY = 1.0 / 8;

  /** One shift serves for at most 2 to this many clearances, or its terms would leave the range. */
  private static final int SHIFT_OCTAVES = 16;

  /** A step in balls is cheaper than tubes over more than 2 to this many clearances. */
  private static final int TUBE_OCTAVES = 64;

  /** A step in balls that does not reach is shortened by this factor, on a logarithmic scale. */
  private static final double SHORTENING = 0.85;

  private static final double LONGEST_CUT = 0.95;

  /** The ratio in which a segment is cut has this many bits. */
  private static final int CUT_BITS = 6;

  /** Parts of the segment are real binary fractions, whose sums and products fit this precision. */
  private static final Arithmetic EXACT = Arithmetic.of(ArithmeticKind.AUTO, Integer.MAX_VALUE);

  /** A way that leads this straight at a critical point is cut where it comes nearest. */
  private static final double GRAZING_ANGLE = 0x1p-10;

  private final Tracker tracker;
  private final CriticalPlane plane;
  private final Method first;
  private final RefinablePoint start;
  private final RefinablePoint end;

  /** The proved pieces, by the part of the segment at which they begin. */
  private final TreeMap<ComplexBall, SegmentLift.Piece> pieces =
      new TreeMap<>(SegmentTracker::compare);

  private SegmentTracker(Tracker tracker, Fibre from, Fibre to, Method first) {
    this.tracker = tracker;
    this.plane = tracker.plane;
    this.first = first;
    start = CriticalPlane.remembered(from.x());
    end = CriticalPlane.remembered(to.x());
  }

  /** The pieces of the segment between two whole fibres, in order. */
  static List<SegmentLift.Piece> pieces(Tracker tracker, Fibre from, Fibre to, Method first) {
    SegmentTracker segment = new SegmentTracker(tracker, from, to, first);
    segment.cross(
        segment.new Stop(ComplexBall.ZERO, new Fibre(segment.start, from.values())),
        segment.new Stop(ComplexBall.ONE, new Fibre(segment.end, to.values())));
    return List.copyOf(segment.pieces.values());
  }

  private void cross(Stop from, Stop to) {
    Stop reached = from;
    if (first == Method.PLAIN) {
      DoubleTracker tubes =
          Precision.raise(
              tracker.work,
              tracker.bits,
              a ->
                  new DoubleTracker(
                      a, tracker.forms.plain(a, from.fibre, to.fibre), from.fibre, end, 1));
      reached = inDoubles(tubes, from, to.part, to, 0);
    }
    if (tracker.curve.degreeY() == 1 && !reached.isAt(to)) {
      add(reached, to, new int[] {0}, null, null);
    } else {
      finish(reached, to);
    }
  }

  /** Works outward from the stop that is nearer to a critical point, until the two meet. */
  private void finish(Stop one, Stop other) {
    Stop near = one;
    Stop far = other;
    while (!near.isAt(far)) {
      if (far.clearance().isLessThan(near.clearance())) {
        Stop nearer = far;
        far = near;
        near = nearer;
      }
      ComplexBall way = plane.difference(far.fibre.x(), near.fibre.x());
      Optional<Stop> nearest = grazing(near, far, way.approximation());
      if (nearest.isPresent()) {
        finish(nearest.get(), near);
        near = nearest.get();
        continue;
      }
      Magnitude length = way.upper();
      Magnitude ratio = length.dividedBy(near.clearance());
      Stop reached = near;
      if (first != Method.BALLS && !near.stalled && ratio.exponent() < TUBE_OCTAVES) {
        reached = shifted(near, far, length, ratio);
        near.stalled = reached.isAt(near);
      }
      near = reached.isAt(near) ? inBalls(near, far, ratio) : reached;
    }
  }

  /** The stop at which the way passes the near stop's neighbour, if it does so very closely. */
  private Optional<Stop> grazing(Stop near, Stop far, WideComplex way) {
    if (near.neighbour().index() < 0) {
      return Optional.empty();
    }
    RefinablePoint point = plane.point(near.neighbour().index());
    WideComplex ahead =
        plane.difference(point, near.fibre.x()).approximation().times(way.inverse());
    if (Math.abs(ahead.arg()) > GRAZING_ANGLE || ahead.re(0) > LONGEST_CUT) {
      return Optional.empty();
    }
    ComplexBall share =
        Precision.raise(
            tracker.work,
            tracker.bits,
            a -> {
              ComplexBall x = near.fibre.x().ball(a);
              ComplexBall exact =
                  a.divide(a.subtract(point.ball(a), x), a.subtract(far.fibre.x().ball(a), x));
              if (!exact
                  .radius()
                  .scaled(4)
                  .isLessThan(a.subtract(exact, exact.conjugate()).lower())) {
                throw new InsufficientPrecisionException(
                    "a path is not told from a critical point");
              }
              return EXACT.of(exact.dyadic().realPart());
            });
    ComplexBall part = between(near.part, far.part, share);
    return Optional.of(new Stop(part, tracker.fibre(at(part))));
  }

  /** Goes at most halfway to a stop that is itself near a critical point. */
  private Stop shifted(Stop near, Stop far, Magnitude length, Magnitude ratio) {
    long halvings =
        Math.max(
            far.clearance().scaled(3).isLessThan(length) ? 1 : 0, ratio.exponent() - SHIFT_OCTAVES);
    ComplexBall aim = between(near.part, far.part, 1, -halvings);
    RefinablePoint x = halvings == 0 ? far.fibre.x() : at(aim);
    double clearance = Magnitude.ONE.dividedBy(ratio).toDouble(halvings);
    NewtonForm form = tracker.forms.shifted(near.fibre, x, near.clearance());
    DoubleTracker tubes =
        new DoubleTracker(form.basis.arithmetic, form, near.fibre, x, clearance / 2);
    return inDoubles(tubes, near, aim, far, Math.min(1, HEADWAY * clearance));
  }

  /**
   * Follows tubes from one stop towards the other, up to an aim, and gives the stop that they
   * reach.
   *
   * @param least the part of the way to the aim below which they are thrown away
   */
  private Stop inDoubles(DoubleTracker tubes, Stop from, ComplexBall aim, Stop to, double least) {
    double before = 0;
    while (tubes.advance(BATCH) && keepsPace(from, aim, before, tubes.done())) {
      before = tubes.done();
    }
    double done = tubes.done();
    if (done == 0 || done < least) {
      return from;
    }
    DoubleFunction<List<ComplexBall>> enclosures = tubes.enclosures();
    ComplexBall part = between(from.part, aim, done, 0);
    Stop reached = to;
    int[] images = Permutations.identity(from.fibre.values().size());
    if (compare(part, to.part) == 0) {
      images = positions(tubes.values(), to.fibre);
    } else {
      reached = new Stop(part, new Fibre(at(part), tubes.values()));
    }
    add(from, reached, images, share -> enclosures.apply(share * done), null);
    return reached;
  }

  /** Whether a batch of steps has gone far enough, between two shares of the way to an aim. */
  private boolean keepsPace(Stop from, ComplexBall aim, double before, double after) {
    if (after - before > PACE / 2) {
      return true;
    }
    Magnitude covered = plane.difference(at(aim), from.fibre.x()).upper().times(after - before);
    RefinablePoint here = at(between(from.part, aim, after, 0));
    return plane.nearest(here).clearance().times(PACE).isLessThan(covered);
  }

  /** The positions of some sheets in a fibre, which is refined if its balls are too wide. */
  private int[] positions(List<ComplexBall> values, Fibre fibre) {
    Arithmetic arithmetic = Arithmetic.of(tracker.work.arithmetic(), tracker.bits);
    try {
      return Permutations.checked(Spacing.match(arithmetic, values, fibre.values()));
    } catch (InsufficientPrecisionException wide) {
      List<ComplexBall> sharp = tracker.sharpened(fibre).values();
      return Precision.raise(
          tracker.work,
          tracker.bits,
          each -> Permutations.checked(Spacing.match(each, values, sharp)));
    }
  }

  /**
   * Makes one step in balls towards the far stop, about as long as it can be.
   *
   * @param ratio the distance between the stops, over the near clearance
   */
  private Stop inBalls(Stop near, Stop far, Magnitude ratio) {
    ComplexBall part = far.part;
    // Lengths are scales, as on a way that leads away from a critical point: there the clearance
    // grows by a factor of 1 + ratio, and the centre is at the geometric mean.
    for (double octaves = ratio.plus(Magnitude.ONE).log2(); ; ) {
      RefinablePoint centre = at(cut(near, far, ratio, octaves / 2));
      RefinablePoint x = compare(part, far.part) == 0 ? far.fibre.x() : at(part);
      StepMap map = StepMap.of(plane, near.fibre.x(), centre, x, near.neighbour().index());
      if (map.reach() <= BallStep.REACH) {
        int guess = tracker.startingBits(near.fibre);
        Stop reached = compare(part, far.part) == 0 ? far : new Stop(part, tracker.fibre(x, guess));
        ballStep(map, centre, near, reached, guess);
        return reached;
      }
      octaves *= SHORTENING;
      part = cut(near, far, ratio, octaves);
    }
  }

  private void ballStep(StepMap map, RefinablePoint centre, Stop from, Stop to, int bits) {
    List<ComplexBall> atStart = from.sharpValues();
    List<ComplexBall> atEnd = to.sharpValues();
    Precision.raise(
        tracker.work,
        Math.max(bits, tracker.startingBits(to.fibre)),
        a -> {
          PairArguments proof =
              new BallStep(a, map, tracker.forms, tracker.sharpRoots(a, centre)).arguments(atStart);
          add(from, to, proof.images(atEnd), null, proof);
          return proof;
        });
  }

  /**
   * Records a proved piece. Of its enclosures in doubles and its arguments in balls, at most one is
   * there.
   */
  private void add(
      Stop from,
      Stop to,
      int[] images,
      @Nullable DoubleFunction<List<ComplexBall>> enclosures,
      @Nullable PairArguments arguments) {
    boolean back = compare(to.part, from.part) < 0;
    pieces.put(
        back ? to.part : from.part,
        new SegmentLift.Piece(from.fibre, to.fibre, back, images, enclosures, arguments));
  }

  /** About the part that is 2^octaves - 1 clearances away from the near stop. */
  private static ComplexBall cut(Stop from, Stop to, Magnitude ratio, double octaves) {
    Magnitude growth =
        octaves > 60
            ? WideComplex.polar(octaves, 0).abs()
            : Magnitude.of(StrictMath.expm1(octaves * Math.log(2)));
    Magnitude share = growth.dividedBy(ratio).min(Magnitude.of(LONGEST_CUT));
    long shift = CUT_BITS - share.exponent();
    return between(from.part, to.part, Math.floor(share.toDouble(shift)), -shift);
  }

  /** Exactly a share of the way from one part to another. */
  private static ComplexBall between(ComplexBall from, ComplexBall to, ComplexBall share) {
    return EXACT.multiplyAdd(EXACT.subtract(to, from), share, from);
  }

  private static ComplexBall between(
      ComplexBall from, ComplexBall to, double share, long exponent) {
    return between(from, to, EXACT.of(WideComplex.of(share, 0, exponent)));
  }

  private static int compare(ComplexBall part, ComplexBall other) {
    return EXACT.subtract(part, other).dyadic().re().signum();
  }

  private RefinablePoint at(ComplexBall part) {
    ComplexBall rest = EXACT.subtract(ComplexBall.ONE, part);
    return CriticalPlane.remembered(
        a -> a.multiplyAdd(start.ball(a), a.round(rest), a.multiply(end.ball(a), a.round(part))));
  }

  /** A fibre at a part of the way along the segment, with what is known about it. */
  private final class Stop {
    final ComplexBall part;
    Fibre fibre;

    /** Whether a shift to this fibre has made no headway. */
    boolean stalled;

    private CriticalPlane.@Nullable Neighbour neighbour;

    Stop(ComplexBall part, Fibre fibre) {
      this.part = part;
      this.fibre = fibre;
    }

    boolean isAt(Stop other) {
      return compare(part, other.part) == 0;
    }

    CriticalPlane.Neighbour neighbour() {
      if (neighbour == null) {
        neighbour = plane.nearest(fibre.x());
      }
      return neighbour;
    }

    Magnitude clearance() {
      return neighbour().clearance();
    }

    List<ComplexBall> sharpValues() {
      fibre = tracker.sharpened(fibre);
      return fibre.values();
    }
  }
}
