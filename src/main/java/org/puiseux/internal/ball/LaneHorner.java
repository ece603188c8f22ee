package org.puiseux.internal.ball;

import java.util.List;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * Horner's rule for one polynomial at many points, on {@link LaneSums}. Each lane has the error
 * bound of {@link WordHorner}.
 *
 * <p>All lanes of a step end at the same place. One unit of that place, times any power of a point
 * that later steps bring, is at most 2^base.
 */
final class LaneHorner {
  /** Above this, an error that is counted in units of the last place could overflow a double. */
  static final int MAX_BITS = 800;

  /** The largest terms at any two points may differ by so many bits. */
  static final int MAX_SPREAD = 3 * Limbs.BITS;

  /** Rows for the ends of a sum and of a point, for adding all terms, for carries and the guard. */
  private static final int SPARE_ROWS = 7;

  /**
   * A point, with the sizes that decide how many digits it takes. No bound rests on them.
   *
   * @param point its midpoint is not zero
   * @param slope the binary logarithm of the largest number in its ball
   * @param top the binary logarithm of a bound on each term of the polynomial there
   */
  record Lane(ComplexBall point, double slope, double top) {
    static Lane of(BallPolynomial p, ComplexBall point) {
      double slope = point.upper().log2();
      double top = Double.NEGATIVE_INFINITY;
      double power = 0;
      for (double exponent : p.exponents()) {
        double term = exponent + power++ * slope;
        top = term > top ? term : top;
      }
      return new Lane(point, slope, top + 1);
    }
  }

  private final LaneSums sums;
  private final double slope;
  private final double base;

  /** Upper bounds on the points and on their radii, over 2^scale. */
  private final double[] sizes;

  private final double[] radii;
  private final long scale;

  /** The error of each sum, in units of the place {@link #low}. */
  private final double[] errors;

  private long low;

  private LaneHorner(List<Lane> lanes, int terms, int bits) {
    Lane largest = lanes.get(lanes.size() - 1);
    slope = largest.slope;
    base = lanes.get(0).top - bits - 3;
    scale = (long) slope;
    sizes = new double[lanes.size()];
    radii = new double[lanes.size()];
    errors = new double[lanes.size()];
    Limbs[] points = new Limbs[lanes.size()];
    for (int l = 0; l < points.length; l++) {
      ComplexBall point = lanes.get(l).point;
      points[l] = point.limbs();
      sizes[l] = point.upper().toDouble(-scale);
      radii[l] = point.radius().toDouble(-scale);
    }
    sums = new LaneSums(points, (int) (largest.top - base) / Limbs.BITS + SPARE_ROWS);
    low = place(terms);
  }

  /**
   * The values of a polynomial.
   *
   * @param lanes in the order of their slopes; their tops differ by at most {@link #MAX_SPREAD}
   */
  static ComplexBall[] evaluate(BallPolynomial p, List<Lane> lanes, int bits) {
    LaneHorner horner = new LaneHorner(lanes, p.size(), bits);
    for (int k = p.degree(); k >= 0; k--) {
      horner.step(p.get(k), horner.place(k));
    }
    ComplexBall[] values = new ComplexBall[lanes.size()];
    for (int l = 0; l < values.length; l++) {
      // A step rounds its bound at most five times. What underflow takes is far less than the
      // room in the bound on the rounding.
      double error = horner.errors[l] * (1 + p.size() * 0x1p-49);
      values[l] =
          new ComplexBall(horner.sums.value(l), Magnitude.of(error, horner.low * Limbs.BITS));
    }
    return values;
  }

  /** The lowest place of the sums after the step that adds the coefficient of X^k. */
  private long place(int k) {
    return Limbs.place((long) (base - k * slope) - 1);
  }

  /**
   * For a sum s with error e, and a point z with radius r, the product errs by e (|z| + r) + |s| r.
   * The rounding and the radius of the coefficient come on top.
   */
  private void step(ComplexBall coefficient, long place) {
    double growth = Magnitude.ONE.toDouble(scale + (low - place) * Limbs.BITS);
    double unit = Magnitude.ONE.toDouble(scale + (sums.top() - place) * Limbs.BITS);
    double added = sums.rounding() + coefficient.radius().toDouble(-place * Limbs.BITS);
    double[] error = errors;
    for (int l = 0; l < error.length; l++) {
      double size = radii[l] == 0 ? 0 : sums.size(l);
      error[l] = error[l] * sizes[l] * growth + added + (size == 0 ? 0 : size * unit * radii[l]);
    }
    sums.multiplyAdd(coefficient.limbs(), place);
    low = place;
  }
}
