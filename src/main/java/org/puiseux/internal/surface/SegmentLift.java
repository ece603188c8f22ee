package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.work.Work;

/**
 * Sheets along a straight segment, with the enclosures that proved their continuation. It can be
 * shared between threads.
 */
public final class SegmentLift {
  /** A point's part of a piece is found to so many bits, which {@link Tube#SLACK} covers. */
  private static final int PART_BITS = 52;

  private final Tracker tracker;
  private final List<Piece> pieces;
  private final int bits;
  private final Work work;

  /** Entry n has the position of each sheet at the start of piece n; the last is for the end. */
  private final List<int[]> positions = new ArrayList<>();

  /**
   * A part of the segment.
   *
   * @param images for each value at its start, the position of its continuation at its end
   * @param tubes its steps in order; empty if it was crossed in balls, or they were not wanted
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares a permutation.
  record Piece(Fibre from, Fibre to, int[] images, List<Tube> tubes) {}

  SegmentLift(Tracker tracker, int[] sheets, List<Piece> pieces, int bits, Work work) {
    this.tracker = tracker;
    this.pieces = pieces;
    this.bits = bits;
    this.work = work;
    positions.add(sheets);
    for (Piece piece : pieces) {
      positions.add(Permutations.product(positions.get(positions.size() - 1), piece.images()));
    }
  }

  /** For each value at the start, the position of its continuation at the end. */
  public int[] images() {
    return positions.get(pieces.size());
  }

  /**
   * A ball for each sheet at a point of the closed segment, in the order of the start. Its radius
   * is below an eighth of the distance from its midpoint to that of any other sheet.
   */
  public List<ComplexBall> at(RefinablePoint x) {
    return Precision.raise(work, bits, arithmetic -> at(arithmetic, x));
  }

  private List<ComplexBall> at(Arithmetic arithmetic, RefinablePoint x) {
    for (int n = 0; n < pieces.size(); n++) {
      Piece piece = pieces.get(n);
      ComplexBall start = piece.from().x().ball(arithmetic);
      ComplexBall length = arithmetic.subtract(piece.to().x().ball(arithmetic), start);
      ComplexBall ratio = arithmetic.divide(arithmetic.subtract(x.ball(arithmetic), start), length);
      double part = ratio.approximation().re(0);
      if (part <= 1 + Tube.SLACK / 8) {
        Precision.require(ratio.radius(), Magnitude.powerOfTwo(-PART_BITS));
        if (part < -Tube.SLACK / 8 || Math.abs(ratio.approximation().im(0)) > Tube.SLACK / 8) {
          break;
        }
        List<ComplexBall> all = within(arithmetic, piece, x, part);
        return Permutations.select(all, positions.get(n));
      }
      Precision.require(ratio.radius(), ratio.upper().scaled(-PART_BITS));
    }
    throw new IllegalArgumentException("the point is not on the segment");
  }

  /** All sheets, in the order of the piece's start. */
  private List<ComplexBall> within(
      Arithmetic arithmetic, Piece piece, RefinablePoint x, double part) {
    for (Tube tube : piece.tubes()) {
      if (part <= tube.end() + Tube.SLACK / 4) {
        List<ComplexBall> balls = tube.at(arithmetic, part);
        if (Spacing.isSharp(arithmetic, balls, 3)) {
          return balls;
        }
        break;
      }
    }
    // From the farther end, which surely differs from the point.
    Fibre here = tracker.fibre(x);
    int[] images =
        part > 0.5
            ? tracker.follow(piece.from(), here)
            : Permutations.product(piece.images(), tracker.follow(piece.to(), here));
    return Permutations.select(here.values(), images);
  }
}
