package org.puiseux.internal.surface.tracking;

import java.util.List;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.work.Work;

/**
 * Says which root at the end of a straight segment continues which root at its start, by a {@link
 * SegmentTracker}. It can be shared between threads.
 */
public final class Tracker {
  private static final int LEAST_BITS = 128;

  /** Beyond the bits that cancel, so many are wanted. */
  private static final int SPARE_BITS = 64;

  final NumericCurve curve;
  public final NewtonForms forms;
  public final CriticalPlane plane;
  final int bits;
  final Work work;

  /**
   * A tracker for one curve.
   *
   * @param critical all its finite critical points
   * @param bits the precision at which those are at hand
   */
  public Tracker(BivariatePolynomial curve, List<RefinablePoint> critical, int bits, Work work) {
    this.bits = Math.max(bits, LEAST_BITS);
    this.work = work.alone();
    this.plane = new CriticalPlane(critical, this.bits, this.work);
    this.forms = new NewtonForms(curve, this.bits, this.work);
    this.curve = forms.numeric;
  }

  /** The roots above a point that is not critical, in the order of {@link Roots#sorted}. */
  public Fibre fibre(RefinablePoint x) {
    return fibre(x, bits);
  }

  Fibre fibre(RefinablePoint x, int startingBits) {
    return new Fibre(
        x, Precision.raise(work, startingBits, arithmetic -> sharpRoots(arithmetic, x)));
  }

  /** The same, from guesses whose differences are about right, even where they are tiny. */
  Fibre fibre(RefinablePoint x, Arithmetic arithmetic, List<ComplexBall> guesses) {
    try {
      BallPolynomial p = curve.fibre(arithmetic, x.ball(arithmetic));
      List<ComplexBall> roots = Roots.simple(arithmetic, p, guesses, work);
      if (Spacing.isSharp(arithmetic, roots)) {
        return new Fibre(x, roots);
      }
    } catch (InsufficientPrecisionException shortfall) {
      // The search then starts afresh, and raises the precision.
    }
    return fibre(x, arithmetic.bits());
  }

  /**
   * For each value at the start, the position of its continuation at the end. The closed segment
   * must not meet a critical point, and its ends must differ.
   *
   * @param from all sheets or some, in balls that each hold just one root
   * @param to all sheets
   */
  public int[] follow(Fibre from, Fibre to) {
    return curve.degreeY() == 1 ? new int[] {0} : lift(from, to).images();
  }

  /** The same as {@link #follow}, with the enclosures along the way. */
  public SegmentLift lift(Fibre from, Fibre to) {
    return lift(from, to, SegmentTracker.Method.PLAIN);
  }

  /**
   * Lifts a segment.
   *
   * @param first the first method to try
   */
  public SegmentLift lift(Fibre from, Fibre to, SegmentTracker.Method first) {
    if (from.values().size() == curve.degreeY()) {
      int[] all = Permutations.identity(curve.degreeY());
      return new SegmentLift(this, all, SegmentTracker.pieces(this, from, to, first));
    }
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          Fibre whole = new Fibre(from.x(), sharpRoots(arithmetic, from.x()));
          int[] some = Spacing.match(arithmetic, from.values(), whole.values());
          return new SegmentLift(this, some, SegmentTracker.pieces(this, whole, to, first));
        });
  }

  /** The roots above a point that is not critical, at one precision, which may fall short. */
  public List<ComplexBall> roots(Arithmetic arithmetic, RefinablePoint x) {
    return Roots.simple(arithmetic, curve.fibre(arithmetic, x.ball(arithmetic)), work);
  }

  List<ComplexBall> sharpRoots(Arithmetic arithmetic, RefinablePoint x) {
    List<ComplexBall> roots = roots(arithmetic, x);
    if (!Spacing.isSharp(arithmetic, roots)) {
      throw new InsufficientPrecisionException("the sheets above a point are not told apart");
    }
    return roots;
  }

  /** The same fibre in the same order, with sharp balls. */
  Fibre sharpened(Fibre fibre) {
    List<ComplexBall> values =
        Precision.raise(
            work,
            startingBits(fibre),
            arithmetic -> {
              if (Spacing.isSharp(arithmetic, fibre.values())) {
                return fibre.values();
              }
              List<ComplexBall> roots = sharpRoots(arithmetic, fibre.x());
              int[] positions = Spacing.match(arithmetic, fibre.values(), roots);
              return Permutations.select(roots, positions);
            });
    return new Fibre(fibre.x(), values);
  }

  /** A guess at the precision for work near a fibre. */
  int startingBits(Fibre fibre) {
    long guess = forms.lostBits(fibre) + SPARE_BITS;
    return Math.max(bits, NewtonForms.rung(guess + guess / 8));
  }
}
