package org.puiseux.internal.roots;

import static org.puiseux.internal.ball.ComplexDoubles.norm;
import static org.puiseux.internal.ball.ComplexDoubles.productIm;
import static org.puiseux.internal.ball.ComplexDoubles.productRe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * The midpoints of some balls, and the distances between them. A pair that hardware doubles tell
 * apart is handled in doubles; only the others cost a subtraction of balls.
 */
public final class PairwiseDistances {
  /** A squared distance above this part of a point's squared size is right to 2^-28 in doubles. */
  static final double APART = 0x1p-40;

  /** Scaled coordinates, and their differences and products, stay far from overflow. */
  private static final int RANGE = 200;

  /** The coordinates times 2^-scale, or NaN where they are out of range. */
  final double[] xs;

  final double[] ys;
  final long scale;

  private final Arithmetic arithmetic;
  private final List<ComplexBall> points;

  public PairwiseDistances(Arithmetic arithmetic, List<ComplexBall> balls) {
    this.arithmetic = arithmetic;
    this.points = new ArrayList<>();
    long[] exponents = new long[balls.size()];
    for (int i = 0; i < exponents.length; i++) {
      points.add(balls.get(i).midpoint());
      WideComplex point = points.get(i).approximation();
      exponents[i] = point.isZero() ? 0 : point.exponent();
    }
    Arrays.sort(exponents);
    scale = exponents.length == 0 ? 0 : exponents[exponents.length / 2];
    xs = new double[exponents.length];
    ys = new double[exponents.length];
    for (int i = 0; i < xs.length; i++) {
      WideComplex point = points.get(i).approximation();
      boolean inRange = Math.abs(point.exponent() - scale) <= RANGE;
      xs[i] = inRange ? point.re(-scale) : Double.NaN;
      ys[i] = inRange ? point.im(-scale) : Double.NaN;
    }
  }

  int size() {
    return xs.length;
  }

  ComplexBall point(int i) {
    return points.get(i);
  }

  /** Point i minus point j, with a relative error below 2^-27. */
  public WideComplex difference(int i, int j) {
    WideComplex from = points.get(i).approximation();
    WideComplex difference = from.minus(points.get(j).approximation());
    if (difference.exponent() >= from.exponent() - 18) {
      return difference;
    }
    // The two are of one size, so that enough bits make their difference exact.
    for (int bits = arithmetic.bits() + 8; ; bits *= 2) {
      ComplexBall exact = arithmetic.withBits(bits).subtract(points.get(i), points.get(j));
      if (exact.isExact()) {
        return exact.approximation();
      }
    }
  }

  Magnitude distanceUp(int i, int j) {
    return difference(i, j).abs(1 + 0x1p-26);
  }

  /** A lower bound on the distance between two midpoints. */
  Magnitude distanceDown(int i, int j) {
    return difference(i, j).abs(1 - 0x1p-26);
  }

  /** What point i sees of the others. */
  public View view(int i) {
    double x = xs[i];
    double y = ys[i];
    double apart = APART * norm(x, y);
    double re = 1;
    double im = 0;
    double nearest = Double.POSITIVE_INFINITY;
    Magnitude nearestWide = Magnitude.HUGE;
    WideComplex product = WideComplex.ONE;
    long exponent = 0;
    for (int j = 0; j < xs.length; j++) {
      double dx = x - xs[j];
      double dy = y - ys[j];
      double squared = norm(dx, dy);
      if (squared > apart) {
        nearest = squared < nearest ? squared : nearest;
        double next = productRe(re, im, dx, dy);
        im = productIm(re, im, dx, dy);
        re = next;
        exponent += scale;
        double size = Math.abs(re) + Math.abs(im);
        if (size > 0x1p500 || size < 0x1p-500) {
          product = product.times(WideComplex.of(re, im, 0));
          re = 1;
          im = 0;
        }
      } else if (j != i) {
        WideComplex difference = difference(i, j);
        product = product.times(difference);
        nearestWide = nearestWide.min(difference.abs());
      }
    }
    if (nearest < Double.POSITIVE_INFINITY) {
      nearestWide = nearestWide.min(Magnitude.of(Math.sqrt(nearest), scale));
    }
    return new View(
        product.times(WideComplex.of(re, im, exponent)), nearestWide.timesDown(1 - 0x1p-26));
  }

  /**
   * The other points, as one point sees them.
   *
   * @param product of the differences, with a relative error below 2^-26 for each factor
   * @param nearest a lower bound on the distances; near {@link Magnitude#HUGE} if there are none
   */
  public record View(WideComplex product, Magnitude nearest) {}
}
