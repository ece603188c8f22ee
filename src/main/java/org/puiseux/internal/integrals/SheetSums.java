package org.puiseux.internal.integrals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;

/**
 * Adds up the legs of a path, and raises the precision until the integral on each sheet has its own
 * digits, however large the other sheets are.
 *
 * @param legs prepares the legs for some sheets. What it gives integrates them at any precision:
 *     one column for each leg, in the direction of the path, with a row for each of those sheets.
 */
record SheetSums(
    Function<int[], Function<Arithmetic, List<BallMatrix>>> legs, int digits, Work work) {
  /** The quadrature adds its own guard bits. These cover the printing and a mild cancellation. */
  private static final int SPARE_BITS = 20;

  /** So many more digits are looked at before an integral gets a ball around zero. */
  private static final int FURTHER_DIGITS = 100;

  /** The integrals on some sheets, in their order. */
  List<Ball> on(int[] sheets) {
    Function<Arithmetic, List<BallMatrix>> integrator = legs.apply(sheets);
    Map<Integer, Ball> settled = new HashMap<>();
    return Precision.raise(
        work,
        startingBits(),
        arithmetic -> {
          List<BallMatrix> parts = integrator.apply(arithmetic);
          InsufficientPrecisionException worst = null;
          for (int row = 0; row < sheets.length; row++) {
            try {
              settled.computeIfAbsent(row, own -> value(arithmetic, parts, sheets, own));
            } catch (InsufficientPrecisionException shortfall) {
              if (worst == null || worst.missingBits() < shortfall.missingBits()) {
                worst = shortfall;
              }
            }
          }
          if (worst != null) {
            throw worst;
          }
          return IntStream.range(0, sheets.length).mapToObj(settled::get).toList();
        });
  }

  private int startingBits() {
    return Limits.bits(digits) + SPARE_BITS;
  }

  private Ball value(Arithmetic arithmetic, List<BallMatrix> parts, int[] sheets, int row) {
    ComplexBall sum = ComplexBall.ZERO;
    Magnitude largestLeg = Magnitude.ZERO;
    for (BallMatrix part : parts) {
      sum = arithmetic.add(sum, part.get(row, 0));
      largestLeg = largestLeg.max(part.get(row, 0).lower());
    }
    if (!sum.isZero() && !sum.excludesZero()) {
      if (largestLeg.isZero() && sheets.length > 1) {
        // Larger sheets may hide this one. Alone, it is integrated relative to its own size.
        return on(new int[] {sheets[row]}).get(0);
      }
      lookFurther(sum, largestLeg, arithmetic.bits());
    }
    return Decimals.toBall(sum, digits);
  }

  /**
   * Asks for more bits until a sum that may be zero has the further digits, relative to 1 and to
   * its legs. The search ends at half the cap on precision, which leaves the quadrature its room.
   */
  private void lookFurther(ComplexBall sum, Magnitude largestLeg, int bits) {
    Magnitude scale = largestLeg.isZero() ? Magnitude.ONE : largestLeg.min(Magnitude.ONE);
    Magnitude bound = scale.timesDown(Magnitude.tenToMinus(digits + FURTHER_DIGITS));
    long missing =
        Math.max(
            sum.upper().exponent() - bound.exponent() + 1,
            startingBits() + Limits.bits(FURTHER_DIGITS) - bits);
    long affordable = Math.min(missing, work.maxBits() / 2 - bits);
    if (affordable > 0) {
      throw new InsufficientPrecisionException("an integral is not told from zero", affordable);
    }
  }
}
