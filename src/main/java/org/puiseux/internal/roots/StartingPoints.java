package org.puiseux.internal.roots;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.LowerHull;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;

/** Guesses for all roots, on the circles that the Newton polygon of the coefficients gives. */
final class StartingPoints {
  private static final double GOLDEN_ANGLE = 2.399963229728653;

  /** Roots that are exactly zero are stood for by points this many bits inside all the others. */
  private static final int ZERO_CIRCLE_BITS = 64;

  /** From this degree on, it pays to improve the points in plain doubles first. */
  private static final int PLAIN_DEGREE = 8;

  private StartingPoints() {}

  /** The number of low coefficients that are exactly zero. */
  static int zeroRoots(BallPolynomial p) {
    int zeros = 0;
    while (p.get(zeros).isZero()) {
      zeros++;
    }
    return zeros;
  }

  /** One point for each root; first those of the roots that are exactly zero, which are not all. */
  static List<ComplexBall> of(Arithmetic arithmetic, BallPolynomial p) {
    double[] sizes = new double[p.size()];
    for (int k = 0; k < p.size(); k++) {
      sizes[k] = p.get(k).isZero() ? -LowerHull.ABSENT : p.get(k).upper().log2();
    }
    int[] hull = LowerHull.vertices(p.size(), k -> -sizes[k]);
    List<WideComplex> points = new ArrayList<>();
    addCircle(hull[0], radius(sizes, hull[0], hull[1]) - ZERO_CIRCLE_BITS, points);
    for (int c = 1; c < hull.length; c++) {
      addCircle(hull[c] - hull[c - 1], radius(sizes, hull[c - 1], hull[c]), points);
    }
    boolean inDoubles = hull[0] == 0 && p.degree() >= PLAIN_DEGREE;
    List<ComplexBall> guesses = new ArrayList<>();
    for (WideComplex point : inDoubles ? PlainAberth.improved(p, points) : points) {
      guesses.add(arithmetic.of(point));
    }
    return guesses;
  }

  /** The binary logarithm of the radius at which two terms are of one size. */
  private static double radius(double[] sizes, int low, int high) {
    return (sizes[low] - sizes[high]) / (high - low);
  }

  /** Turning each circle by the golden angle spreads the points of neighbouring circles. */
  private static void addCircle(int count, double radius, List<WideComplex> points) {
    double turn = 0.7 + GOLDEN_ANGLE * points.size();
    for (int k = 0; k < count; k++) {
      points.add(WideComplex.polar(radius, turn + 2 * Math.PI * k / count));
    }
  }
}
