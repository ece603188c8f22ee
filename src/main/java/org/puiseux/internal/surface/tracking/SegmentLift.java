package org.puiseux.internal.surface.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Permutations;

/**
 * Sheets along a straight segment, with the enclosures that proved their continuation. It can be
 * shared between threads.
 */
public final class SegmentLift {
  private final Tracker tracker;
  private final List<Piece> pieces;

  /** Entry n has the position of each sheet where piece n begins; the last is for the end. */
  private final List<int[]> positions = new ArrayList<>();

  /**
   * A part of the segment, in the direction in which it was proved.
   *
   * @param back whether that is against the direction of the segment
   * @param images for each value at its start, the position of its continuation at its end
   * @param enclosures of the sheets at a part of it, as for a {@link Tube}; null after a step in
   *     balls
   * @param arguments what a step in balls has proved; else null
   */
  @SuppressWarnings("ArrayRecordComponent")
  public // Nobody changes or compares a permutation.
  record Piece(
      Fibre from,
      Fibre to,
      boolean back,
      int[] images,
      @Nullable DoubleFunction<List<ComplexBall>> enclosures,
      @Nullable PairArguments arguments) {}

  SegmentLift(Tracker tracker, int[] sheets, List<Piece> pieces) {
    this.tracker = tracker;
    this.pieces = pieces;
    positions.add(sheets);
    for (Piece piece : pieces) {
      int[] onward = piece.back() ? Permutations.inverse(piece.images()) : piece.images();
      positions.add(Permutations.product(positions.get(positions.size() - 1), onward));
    }
  }

  public List<Piece> pieces() {
    return pieces;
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
    return Precision.raise(tracker.work, tracker.bits, arithmetic -> at(arithmetic, x));
  }

  /**
   * Across many scales, rounding lets several pieces hold a point, of which one has it in reach.
   */
  private List<ComplexBall> at(Arithmetic arithmetic, RefinablePoint x) {
    int holder = -1;
    double itsPart = 0;
    for (int n = 0; n < pieces.size(); n++) {
      OptionalDouble part = part(arithmetic, pieces.get(n), x);
      if (part.isPresent()) {
        holder = n;
        itsPart = part.getAsDouble();
        Optional<List<ComplexBall>> known = enclosed(arithmetic, pieces.get(n), x, itsPart);
        if (known.isPresent()) {
          return fromStart(n, known.get());
        }
      }
    }
    if (holder < 0) {
      throw new IllegalArgumentException("the point is not on the segment");
    }
    return fromStart(holder, tracked(pieces.get(holder), x, itsPart));
  }

  /**
   * Puts values in the order of the start of the segment.
   *
   * @param values all sheets, in the order of the start of piece n
   */
  private List<ComplexBall> fromStart(int n, List<ComplexBall> values) {
    return Permutations.select(values, positions.get(pieces.get(n).back() ? n + 1 : n));
  }

  /** How far along a piece a point lies, if it does. */
  private static OptionalDouble part(Arithmetic arithmetic, Piece piece, RefinablePoint x) {
    ComplexBall start = piece.from().x().ball(arithmetic);
    ComplexBall length = arithmetic.subtract(piece.to().x().ball(arithmetic), start);
    ComplexBall ratio = arithmetic.divide(arithmetic.subtract(x.ball(arithmetic), start), length);
    double part = ratio.approximation().re(0);
    // With its own error, the part must be off by less than the slack of a tube.
    double margin = Tube.slack(Math.abs(part)) / 8;
    Precision.require(
        ratio.radius(),
        Magnitude.of(Tube.slack(ratio.midpointSize().min(Magnitude.ONE).toDouble(0)) / 16)
            .max(ratio.lower().scaled(-52)));
    return part >= -margin && part <= 1 + margin && Math.abs(ratio.approximation().im(0)) <= margin
        ? OptionalDouble.of(part)
        : OptionalDouble.empty();
  }

  /** All sheets from the proof of the piece, if that is sharp enough. */
  private Optional<List<ComplexBall>> enclosed(
      Arithmetic arithmetic, Piece piece, RefinablePoint x, double part) {
    if (piece.enclosures() != null) {
      return Optional.of(piece.enclosures().apply(part))
          .filter(balls -> Spacing.isSharp(arithmetic, balls, 3));
    }
    return Optional.ofNullable(piece.arguments()).flatMap(proof -> proof.at(tracker, x));
  }

  /** All sheets, from the farther end of the piece, which surely differs from the point. */
  private List<ComplexBall> tracked(Piece piece, RefinablePoint x, double part) {
    Fibre here = tracker.fibre(x);
    int[] images =
        part > 0.5
            ? tracker.follow(piece.from(), here)
            : Permutations.product(piece.images(), tracker.follow(piece.to(), here));
    return Permutations.select(here.values(), images);
  }
}
