package org.puiseux.internal.ball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.ball.LaneHorner.Lane;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * Sorts evaluations into batches for {@link LaneHorner}, and leaves the rest to the scalar kernel.
 * The batches depend on the numbers alone, and not on the threads. Nothing is proved here.
 */
final class LaneBatches {
  /** With fewer lanes, a loop is too short for vector instructions. */
  private static final int FEWEST_LANES = 10;

  /** Fewer steps of Horner's rule in all do not pay for laying out the digits. */
  private static final int FEWEST_STEPS = 500;

  /** With more lanes, the rows do not stay in the processor's cache. */
  private static final int MOST_LANES = 64;

  /** A polynomial is sparse, and is left to the scalar kernel, if its terms are this far apart. */
  private static final int SPARSE_GAP = 16;

  /** Beyond this exponent, the logarithms in doubles would be too rough to count the rows. */
  private static final long RANGE = 1L << 40;

  private LaneBatches() {}

  /** Whether lanes are worth trying for a polynomial at so many points. */
  static boolean pay(BallPolynomial p, int points, int bits) {
    return points >= FEWEST_LANES
        && (long) points * p.size() >= FEWEST_STEPS
        && bits <= LaneHorner.MAX_BITS
        && p.size() > 1
        && p.support().length > p.size() / SPARSE_GAP;
  }

  /** The values of one polynomial. Points of about the same size share a batch. */
  static List<ComplexBall> atPoints(
      Arithmetic arithmetic, BallPolynomial p, List<ComplexBall> points, Work work) {
    Lane[] lanes = new Lane[points.size()];
    List<Integer> order = new ArrayList<>();
    List<List<Integer>> batches = new ArrayList<>();
    for (int i = 0; i < lanes.length; i++) {
      ComplexBall z = points.get(i);
      if (suits(p, z)) {
        lanes[i] = Lane.of(p, z);
        order.add(i);
      } else {
        batches.add(List.of(i));
      }
    }
    order.sort((i, j) -> Double.compare(lanes[i].slope(), lanes[j].slope()));
    for (int from = 0, to = 0; from < order.size(); from = to) {
      double limit = lanes[order.get(from)].top() + LaneHorner.MAX_SPREAD;
      while (to < Math.min(order.size(), from + MOST_LANES)
          && lanes[order.get(to)].top() <= limit) {
        to++;
      }
      to = to - from < FEWEST_LANES ? from + 1 : to;
      batches.add(order.subList(from, to));
    }
    ComplexBall[] values = new ComplexBall[lanes.length];
    work.map(
        batches.size(),
        b -> {
          List<Integer> batch = batches.get(b);
          if (batch.size() == 1) {
            values[batch.get(0)] = arithmetic.evaluate(p, points.get(batch.get(0)));
          } else {
            List<Lane> chosen = new ArrayList<>();
            for (int i : batch) {
              chosen.add(lanes[i]);
            }
            ComplexBall[] found = LaneHorner.evaluate(p, chosen, arithmetic.bits());
            for (int l = 0; l < found.length; l++) {
              values[batch.get(l)] = found[l];
            }
          }
          return b;
        });
    return Arrays.asList(values);
  }

  /** Lanes always round, so a value that may be exact is left to the scalar kernel. */
  private static boolean suits(BallPolynomial p, ComplexBall z) {
    return !z.centre().isZero()
        && Math.abs(z.upper().exponent()) < RANGE / p.size()
        && !BinaryArithmetic.mayBeExact(p, z);
  }
}
