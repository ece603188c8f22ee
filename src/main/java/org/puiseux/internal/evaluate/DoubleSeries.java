package org.puiseux.internal.evaluate;

import static org.puiseux.internal.ball.ComplexDoubles.largerPart;
import static org.puiseux.internal.ball.ComplexDoubles.norm;

import java.util.Arrays;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Work;

/**
 * The series of one disc in doubles. The disc is cut into rings, each with its number of terms and
 * its bound on the error, so that a sum does no more than Horner's rule, and allocates nothing.
 */
final class DoubleSeries {
  /** Ring n holds the |X| up to 2^(-n/2) of the reach; the last one holds all that are smaller. */
  private static final int RINGS = 128;

  private static final int HIGHEST_ORDER = 96;
  private static final int BITS = 144;

  /** The tail is kept this many bits below the smallest value. */
  private static final int TAIL_BITS = 51;

  /** Doubles in this range of exponents have an inverse, and scale without loss. */
  private static final int RANGE = 1000;

  private final double inverseReach;
  private final DoubleCycle[] cycles;

  /** The order for each ring; 0 where the series that are worth computing do not suffice. */
  private final int[] orders = new int[RINGS];

  private final double[][] errors = new double[RINGS][];

  /**
   * The series of one disc, in doubles.
   *
   * @param reach the largest |X| that is to be served: positive, and at most half the radius
   */
  DoubleSeries(LocalSeries disc, double reach, Work work) {
    inverseReach = 1 / reach;
    Magnitude[] distances = new Magnitude[RINGS];
    int highest = 1;
    for (int n = 0; n < RINGS; n++) {
      distances[n] = Magnitude.of(reach).times(n % 2 == 0 ? 1.0001 : 0.7072).scaled(-n / 2);
      double goal = disc.smallestValue(distances[n].log2()) - TAIL_BITS;
      int order = disc.tail().order(distances[n], goal);
      orders[n] = order <= HIGHEST_ORDER && disc.affords(order, BITS) ? order : 0;
      highest = Math.max(highest, orders[n]);
    }
    cycles = DoubleCycle.of(Arithmetic.of(work.arithmetic(), BITS), disc, highest, reach);
    int least = Arrays.stream(cycles).mapToInt(DoubleCycle::leastOrder).max().orElseThrow();
    for (int n = 0; n < RINGS; n++) {
      orders[n] = orders[n] == 0 || least > highest ? 0 : Math.max(orders[n], least);
      errors[n] = new double[cycles.length];
      for (int c = 0; c < cycles.length && orders[n] > 0; c++) {
        errors[n][c] =
            cycles[c].error(
                distances[n], orders[n], disc.tail().beyond(1, orders[n], distances[n]));
      }
    }
  }

  /** Whether a size is far from overflow and underflow. */
  static boolean isInRange(double size) {
    return Math.abs(Math.getExponent(size)) < RANGE;
  }

  /**
   * Writes the values for an X within the reach that is known to a relative 4 * 2^-53.
   *
   * @return false if nothing was written, since X is too small or takes too many terms
   */
  boolean sum(double re, double im, double[] out) {
    double a = re * inverseReach;
    double b = im * inverseReach;
    int ring = Math.max(0, Math.min(RINGS - 1, -1 - Math.getExponent(norm(a, b))));
    int order = orders[ring];
    if (order == 0 || !isInRange(largerPart(re, im))) {
      return false;
    }
    double[] bounds = errors[ring];
    for (int c = 0, at = 0; c < cycles.length; at += 3 * cycles[c++].ramification()) {
      cycles[c].sum(re, im, order, bounds[c], out, at);
    }
    return true;
  }
}
