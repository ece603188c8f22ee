package org.puiseux.internal.output.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.output.picture.CurvePicture.Point;
import org.puiseux.internal.output.picture.Interval;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Term;

/** The graphs of truncated series over the real numbers near their point. */
final class SeriesArcs {
  private static final int STEPS = 48;

  /** Allows for the rounding of a root of unity. It decides only what is drawn. */
  private static final double ROUNDING = 1e-9;

  private SeriesArcs() {}

  /**
   * One arc for each series of a cycle and each side of x0 on which the series is real.
   *
   * @param reach how far from x0 the arcs go
   * @param realParts whether to draw the real parts of all series
   */
  static List<List<Point>> of(BigDecimal x0, Branch branch, BigDecimal reach, boolean realParts) {
    int e = branch.ramification();
    List<List<Point>> arcs = new ArrayList<>();
    // x - x0 = t^e is real on the rays t = s exp(i pi m / e), and has the sign (-1)^m there.
    for (int m = 0; m < 2 * e; m++) {
      Map<Integer, BigDecimal> terms = new LinkedHashMap<>();
      boolean real = true;
      for (Term term : branch.terms()) {
        Ball turned = turned(term.coefficient(), Math.floorMod((long) m * term.k(), 2 * e), e);
        terms.put(term.k(), turned.re());
        real &= isReal(turned);
      }
      if (real || realParts) {
        arcs.add(arc(x0, m % 2 == 0, terms, e, reach));
      }
    }
    return arcs;
  }

  /** Whether the ball meets the real axis. */
  static boolean isReal(Ball ball) {
    return ball.im().abs().compareTo(ball.rad()) <= 0;
  }

  /** The product with exp(i pi n / e). */
  private static Ball turned(Ball c, int n, int e) {
    if (n == 0) {
      return c;
    }
    double cos = StrictMath.cos(Math.PI * n / e);
    double sin = StrictMath.sin(Math.PI * n / e);
    return new Ball(
        Interval.times(c.re(), cos).subtract(Interval.times(c.im(), sin)),
        Interval.times(c.re(), sin).add(Interval.times(c.im(), cos)),
        c.rad().add(Interval.times(c.re().abs().add(c.im().abs()), ROUNDING)));
  }

  private static List<Point> arc(
      BigDecimal x0, boolean right, Map<Integer, BigDecimal> terms, int e, BigDecimal reach) {
    BigDecimal end = root(reach, e);
    boolean pole = terms.keySet().stream().anyMatch(k -> k < 0);
    List<Point> arc = new ArrayList<>();
    for (int step = pole ? 1 : 0; step <= STEPS; step++) {
      BigDecimal s = Interval.times(end, (double) step / STEPS);
      BigDecimal change = BigDecimal.ZERO;
      for (Map.Entry<Integer, BigDecimal> term : terms.entrySet()) {
        if (term.getKey() != 0) {
          BigDecimal power = s.pow(term.getKey(), MathContext.DECIMAL64);
          change = change.add(term.getValue().multiply(power), MathContext.DECIMAL64);
        }
      }
      BigDecimal h = s.pow(e, MathContext.DECIMAL64);
      BigDecimal y = terms.getOrDefault(0, BigDecimal.ZERO).add(change);
      arc.add(new Point(right ? x0.add(h) : x0.subtract(h), y));
    }
    return arc;
  }

  private static BigDecimal root(BigDecimal number, int e) {
    int size = Interval.magnitude(number);
    double logarithm = (size + StrictMath.log10(number.scaleByPowerOfTen(-size).doubleValue())) / e;
    int whole = (int) Math.floor(logarithm);
    return BigDecimal.valueOf(StrictMath.pow(10, logarithm - whole)).scaleByPowerOfTen(whole);
  }
}
