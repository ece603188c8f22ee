package org.puiseux.internal.surface;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
   */
  public int[] follow(Fibre from, Fibre to) {
    if (curve.degreeY() == 1) {
      return new int[] {0};
    }
    return inDoubles(from, to).orElseGet(() -> inBalls(from, to));
  }

  /** The same as {@link #follow}, with at least one step in balls. */
  int[] inBalls(Fibre from, Fibre to) {
    Stop start = stop(Rational.ZERO, sharpened(from));
    Stop end = stop(Rational.ONE, sharpened(to));
    return new Segment(start.x(), end.x()).follow(start, end);
  }

  Optional<int[]> inDoubles(Fibre from, Fibre to) {
    return Precision.raise(
        work, bits, arithmetic -> new DoubleTracker(arithmetic, columns, from, to).follow());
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

  /** The same fibre in the same order, with sharp balls. */
  private Fibre sharpened(Fibre fibre) {
    List<ComplexBall> values =
        Precision.raise(
            work,
            startingBits(fibre, fibre),
            arithmetic -> {
              if (Spacing.isSharp(arithmetic, fibre.values())) {
                return fibre.values();
              }
              List<ComplexBall> roots = sharpRoots(arithmetic, fibre.x());
              return Arrays.stream(Spacing.match(arithmetic, fibre.values(), roots))
                  .mapToObj(roots::get)
                  .toList();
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

  /** The work on a segment that doubles do not cover as a whole. */
  private final class Segment {
    private final RefinablePoint start;
    private final RefinablePoint end;

    Segment(RefinablePoint start, RefinablePoint end) {
      this.start = start;
      this.end = end;
    }

    int[] follow(Stop from, Stop to) {
      CriticalPlane.Neighbour neighbour = from.neighbour();
      if (to.neighbour().clearance().isLessThan(neighbour.clearance())) {
        return Permutations.inverse(follow(to, from));
      }
      Magnitude ratio =
          plane
              .difference(to.x(), from.x())
              .upper()
              .dividedBy(neighbour.clearance())
              .plus(Magnitude.ONE);
      // On a piece that leads away from a critical point, this is the geometric mean of the ends.
      RefinablePoint centre = at(between(from, to, ratio.root(2).plus(Magnitude.ONE)));
      StepMap chart = StepMap.of(plane, from.x(), centre, to.x(), neighbour.point());
      if (chart.reach() <= BallStep.REACH) {
        return Precision.raise(
            work,
            startingBits(from.fibre(), to.fibre()),
            arithmetic ->
                new BallStep(arithmetic, chart, columns(arithmetic), sharpRoots(arithmetic, centre))
                    .follow(from.fibre().values(), to.fibre().values()));
      }
      // One annulus can cover two thirds of the scales between the critical point and the far end.
      Rational part = between(from, to, ratio.root(3).plus(Magnitude.ONE));
      RefinablePoint x = at(part);
      int guess = startingBits(from.fibre(), to.fibre());
      Stop middle =
          stop(part, new Fibre(x, Precision.raise(work, guess, each -> sharpRoots(each, x))));
      return Permutations.product(piece(from, middle), piece(middle, to));
    }

    private int[] piece(Stop from, Stop to) {
      return inDoubles(from.fibre(), to.fibre()).orElseGet(() -> follow(from, to));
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
                  start.ball(arithmetic),
                  arithmetic.of(rest),
                  arithmetic.multiply(end.ball(arithmetic), arithmetic.of(part))));
    }
  }
}
