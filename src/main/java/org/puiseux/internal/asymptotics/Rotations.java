package org.puiseux.internal.asymptotics;

import java.util.List;
import java.util.OptionalInt;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.work.Work;

/**
 * The rotations of x about 0 that take a curve to itself, together with a rotation of y. A curve in
 * x^r has r of them.
 *
 * <p>The differences of the exponents (j, i) of the terms x^j y^i form a lattice, with a basis
 * (order, 0) and (twist, step). Turning x by m / order of a circle, and y by -m twist / (order
 * step), multiplies all terms by one factor.
 *
 * @param order 1 if there is only the identity
 */
record Rotations(int order, int twist, int step) {
  /** Values are turned with this many more bits than they have. */
  private static final int SPARE_BITS = 64;

  private static final int POINT_BITS = 176;

  static Rotations of(BivariatePolynomial curve) {
    int d = curve.degreeY();
    int first = curve.leadingCoefficient().degree();
    long[] row = {0, 0};
    long order = 0;
    for (int i = 0; i <= d && order != 1; i++) {
      for (int j = 0; j <= curve.coefficients().get(i).degree(); j++) {
        if (!curve.coefficient(i, j).isZero()) {
          long[] next = {(long) first - j, (long) d - i};
          while (next[1] != 0) {
            long quotient = row[1] / next[1];
            long[] rest = {row[0] - quotient * next[0], row[1] - quotient * next[1]};
            row = next;
            next = rest;
          }
          order = Euclid.gcd(order, Math.abs(next[0]));
          row[0] = order == 0 ? row[0] : Math.floorMod(row[0], order);
        }
      }
    }
    boolean some = order > 1 && row[1] > 0 && order * row[1] <= Integer.MAX_VALUE;
    return some ? new Rotations((int) order, (int) row[0], (int) row[1]) : new Rotations(1, 0, 1);
  }

  /** The m of a rotation that is proved to take each of some points to its image. */
  OptionalInt between(List<LocalSeries> points, List<LocalSeries> images, Work work) {
    double turn = 0;
    for (int k = 0; k < points.size(); k++) {
      ComplexBall point = points.get(k).centre().rough(work);
      ComplexBall image = images.get(k).centre().rough(work);
      if (point.upper().isLessThan(image.lower()) || image.upper().isLessThan(point.lower())) {
        return OptionalInt.empty();
      }
      turn = point.isZero() ? turn : image.approximation().arg() - point.approximation().arg();
    }
    int m = Math.floorMod(Math.round(turn * order / (2 * Math.PI)), order);
    for (int k = 0; k < points.size(); k++) {
      if (!takes(m, points.get(k), images.get(k), work)) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(m);
  }

  /** The image of a critical point is critical, so it is the one to which it is near. */
  private boolean takes(int m, LocalSeries point, LocalSeries image, Work work) {
    ComplexBall x = point.centre().rough(work);
    ComplexBall target = image.centre().rough(work);
    if (x.isZero() || target.isZero()) {
      return x.isZero() && target.isZero() && point.isInfinity() == image.isInfinity();
    }
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), POINT_BITS);
    Magnitude miss = arithmetic.subtract(turned(arithmetic, x, m), target).upper();
    return point.isCritical()
        && image.isCritical()
        && miss.isLessThan(image.radius().orElse(Magnitude.HUGE));
  }

  /** The image of a fibre under rotation m, with its values in the same order. */
  Fibre turned(Fibre fibre, int m, Work work) {
    int circle = order * step;
    int turns = Math.floorMod(-(long) m * twist, circle);
    List<ComplexBall> values = fibre.values();
    if (turns != 0) {
      long bits = POINT_BITS;
      for (ComplexBall y : values) {
        long last = y.isExact() ? y.dyadic().exponent() : y.radius().exponent();
        bits = Math.max(bits, y.upper().exponent() - last + SPARE_BITS);
      }
      Arithmetic arithmetic =
          Arithmetic.of(work.arithmetic(), (int) Math.min(bits, work.maxBits()));
      ComplexBall factor = Radicals.rootOfUnity(arithmetic, turns, circle);
      values = values.stream().map(y -> arithmetic.multiply(y, factor)).toList();
    }
    return new Fibre(a -> turned(a, fibre.x().ball(a), m), values);
  }

  private ComplexBall turned(Arithmetic arithmetic, ComplexBall x, int m) {
    return arithmetic.multiply(x, Radicals.rootOfUnity(arithmetic, m, order));
  }
}
