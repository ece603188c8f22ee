package org.puiseux.internal.surface;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.Embedding;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Says which root at the end of a straight segment continues which root at its start. A segment is
 * followed in hardware doubles if they prove it, else by one step in balls if one reaches, and else
 * it is cut in two. It can be shared between threads.
 */
public final class Tracker {
  private static final int LEAST_BITS = 128;

  /** The ratio in which a segment is cut has this many bits. */
  private static final int CUT_BITS = 6;

  /** About how many times the bits that two sheets have in common are lost in finding them. */
  private static final int LOSSES = 3;

  private final ExactCurve curve;
  private final NumericCurve numeric;
  private final List<Polynomial> columns;
  private final CriticalPlane plane;
  private final int bits;
  private final Work work;

  /** Takes all the finite critical points, and the precision at which they are at hand. */
  public Tracker(ExactCurve curve, List<RefinablePoint> critical, int bits, Work work) {
    this.curve = curve;
    this.numeric = new NumericCurve(curve);
    this.bits = Math.max(bits, LEAST_BITS);
    this.work = work.alone();
    this.plane = new CriticalPlane(critical, this.bits, this.work);
    this.columns = Precision.raise(work, this.bits, this::columns);
  }

  /** The roots above a point that is not critical, in the order of {@link Roots#sorted}. */
  public Fibre fibre(RefinablePoint x) {
    return new Fibre(x, Precision.raise(work, bits, arithmetic -> sharpRoots(arithmetic, x)));
  }

  /**
   * For each value at the start, the position of its continuation at the end. The closed segment
   * must not meet a critical point, and its ends must differ.
   *
   * @param from all sheets or some, in balls that each hold just one root
   * @param to all sheets
   */
  public int[] follow(Fibre from, Fibre to) {
    return lift(from, to, false).images();
  }

  /** The same as {@link #follow}, and keeps the enclosures along the way. */
  public SegmentLift lift(Fibre from, Fibre to) {
    return lift(from, to, true);
  }

  private SegmentLift lift(Fibre from, Fibre to, boolean keep) {
    Fibre all = from;
    int[] sheets = Permutations.identity(curve.degreeY());
    if (from.values().size() < curve.degreeY()) {
      all = sharpened(from, true);
      Fibre whole = all;
      sheets = Precision.raise(work, bits, a -> Spacing.match(a, from.values(), whole.values()));
    }
    Segment segment = new Segment(all, to, keep);
    if (!segment.inDoubles(all, to)) {
      segment.inBalls();
    }
    return new SegmentLift(this, sheets, segment.pieces, bits, work);
  }

  /** The same as {@link #follow}, with at least one step in balls. */
  int[] inBalls(Fibre from, Fibre to) {
    Segment segment = new Segment(from, to, false);
    segment.inBalls();
    return new SegmentLift(this, Permutations.identity(curve.degreeY()), segment.pieces, bits, work)
        .images();
  }

  Optional<int[]> inDoubles(Fibre from, Fibre to, @Nullable List<Tube> proved) {
    if (curve.degreeY() == 1 && proved == null) {
      return Optional.of(new int[] {0});
    }
    return Precision.raise(
            work, bits, arithmetic -> new DoubleTracker(arithmetic, columns, from, to, proved))
        .follow();
  }

  private List<Polynomial> columns(Arithmetic arithmetic) {
    return new Embedding(arithmetic, curve.field()).of(curve.coefficients());
  }

  /** The roots above a point that is not critical, at one precision, which may fall short. */
  public List<ComplexBall> roots(Arithmetic arithmetic, RefinablePoint x) {
    return Roots.simple(arithmetic, numeric.fibre(arithmetic, x.ball(arithmetic)), work);
  }

  private List<ComplexBall> sharpRoots(Arithmetic arithmetic, RefinablePoint x) {
    List<ComplexBall> roots = roots(arithmetic, x);
    if (!Spacing.isSharp(arithmetic, roots)) {
      throw new InsufficientPrecisionException("the sheets above a point are not told apart");
    }
    return roots;
  }

  /** The same fibre in the same order, with sharp balls; or all sheets, if some are missing. */
  private Fibre sharpened(Fibre fibre, boolean partial) {
    List<ComplexBall> values =
        Precision.raise(
            work,
            startingBits(fibre, fibre),
            arithmetic -> {
              if (!partial && Spacing.isSharp(arithmetic, fibre.values())) {
                return fibre.values();
              }
              List<ComplexBall> roots = sharpRoots(arithmetic, fibre.x());
              int[] positions = Spacing.match(arithmetic, fibre.values(), roots);
              return partial ? roots : Permutations.select(roots, positions);
            });
    return new Fibre(CriticalPlane.remembered(fibre.x()), values);
  }

  /** A guess at the precision for work between two fibres. */
  private int startingBits(Fibre a, Fibre b) {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), bits);
    long common =
        Spacing.commonBits(arithmetic, a.values()) + Spacing.commonBits(arithmetic, b.values());
    int guess = bits;
    while (guess < Math.min(work.maxBits(), bits / 2 + LOSSES * common / 2)) {
      guess *= 2;
    }
    return guess;
  }

  private Stop stop(Rational part, Fibre fibre) {
    return new Stop(part, fibre, plane.nearest(fibre.x()));
  }

  /** A sharp fibre, at a part of the way along a segment. */
  private record Stop(Rational part, Fibre fibre, CriticalPlane.Neighbour neighbour) {
    RefinablePoint x() {
      return fibre.x();
    }
  }

  /** The work on one segment. */
  private final class Segment {
    private final List<SegmentLift.Piece> pieces = new ArrayList<>();
    private final Fibre start;
    private final Fibre end;
    private final boolean keep;

    Segment(Fibre start, Fibre end, boolean keep) {
      this.start = start;
      this.end = end;
      this.keep = keep;
    }

    /** Adds the next piece, if doubles prove it. */
    boolean inDoubles(Fibre from, Fibre to) {
      List<Tube> tubes = new ArrayList<>();
      Optional<int[]> images = Tracker.this.inDoubles(from, to, keep ? tubes : null);
      images.ifPresent(found -> pieces.add(new SegmentLift.Piece(from, to, found, tubes)));
      return images.isPresent();
    }

    void inBalls() {
      if (curve.degreeY() == 1) {
        pieces.add(new SegmentLift.Piece(start, end, new int[] {0}, List.of()));
      } else {
        follow(
            stop(Rational.ZERO, sharpened(start, false)),
            stop(Rational.ONE, sharpened(end, false)));
      }
    }

    /** Crosses from one stop to the next by one step in balls, or else cuts the way in two. */
    private void follow(Stop from, Stop to) {
      boolean back = to.neighbour().clearance().isLessThan(from.neighbour().clearance());
      Stop near = back ? to : from;
      Stop far = back ? from : to;
      Magnitude ratio =
          plane
              .difference(far.x(), near.x())
              .upper()
              .dividedBy(near.neighbour().clearance())
              .plus(Magnitude.ONE);
      // On a piece that leads away from a critical point, this is the geometric mean of the ends.
      RefinablePoint centre = at(between(near, far, ratio.root(2).plus(Magnitude.ONE)));
      StepMap map = StepMap.of(plane, near.x(), centre, far.x(), near.neighbour().index());
      int guess = startingBits(from.fibre(), to.fibre());
      if (map.reach() <= BallStep.REACH) {
        int[] images =
            Precision.raise(
                work,
                guess,
                arithmetic ->
                    new BallStep(
                            arithmetic, map, columns(arithmetic), sharpRoots(arithmetic, centre))
                        .follow(near.fibre().values(), far.fibre().values()));
        pieces.add(
            new SegmentLift.Piece(
                from.fibre(), to.fibre(), back ? Permutations.inverse(images) : images, List.of()));
        return;
      }
      // One annulus can cover two thirds of the scales between the critical point and the far end.
      Rational part = between(near, far, ratio.root(3).plus(Magnitude.ONE));
      RefinablePoint x = at(part);
      Stop middle =
          stop(part, new Fibre(x, Precision.raise(work, guess, each -> sharpRoots(each, x))));
      piece(from, middle);
      piece(middle, to);
    }

    private void piece(Stop from, Stop to) {
      if (!inDoubles(from.fibre(), to.fibre())) {
        follow(from, to);
      }
    }

    /** About one of so many equal steps from one stop to the other. */
    private Rational between(Stop from, Stop to, Magnitude steps) {
      Magnitude share = Magnitude.ONE.dividedBy(steps);
      int shift = Math.toIntExact(CUT_BITS - share.exponent());
      Rational rounded =
          new Rational(
              BigInteger.valueOf((long) share.toDouble(shift)), BigInteger.ONE.shiftLeft(shift));
      return from.part().add(to.part().subtract(from.part()).multiply(rounded));
    }

    private RefinablePoint at(Rational part) {
      Rational rest = Rational.ONE.subtract(part);
      return CriticalPlane.remembered(
          arithmetic ->
              arithmetic.multiplyAdd(
                  start.x().ball(arithmetic),
                  arithmetic.of(rest),
                  arithmetic.multiply(end.x().ball(arithmetic), arithmetic.of(part))));
    }
  }
}
