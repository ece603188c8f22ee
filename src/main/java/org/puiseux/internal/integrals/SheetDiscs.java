package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.roots.Spacing;

/** Tells some sheets from all the others, along the image of a {@link PowerMap}. */
final class SheetDiscs {
  private final BiFunction<RefinablePoint, RefinablePoint, List<ComplexBall>> fibres;
  private final int[] positions;

  /**
   * Discs for some sheets.
   *
   * @param fibres given x and its offset from the map's origin, a ball for each of the d sheets,
   *     with a radius below a quarter of the distance from its midpoint to the other midpoints
   * @param positions those of the sheets in the fibres
   */
  SheetDiscs(
      BiFunction<RefinablePoint, RefinablePoint, List<ComplexBall>> fibres, int[] positions) {
    this.fibres = fibres;
    this.positions = positions;
  }

  int count() {
    return positions.length;
  }

  /**
   * For each sheet, a disc that holds its value and no other root of F(x, y). It reaches halfway to
   * the nearest other midpoint, and every other root is at least three quarters as far as its own
   * midpoint.
   */
  List<ComplexBall> at(Arithmetic arithmetic, RefinablePoint x, RefinablePoint offset) {
    List<ComplexBall> balls = fibres.apply(x, offset);
    List<Magnitude> gaps = Spacing.nearest(arithmetic, balls);
    List<ComplexBall> discs = new ArrayList<>();
    for (int position : positions) {
      discs.add(balls.get(position).withRadius(gaps.get(position).scaled(-1)));
    }
    return discs;
  }
}
