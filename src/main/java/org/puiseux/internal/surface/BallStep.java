package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.roots.Spacing;

/**
 * One step in balls, whose length does not depend on how close the sheets are.
 *
 * <p>On the disc of a {@link StepMap}, a(x) and a(x) (y_i - y_j) are holomorphic, bounded and never
 * zero. So by the theorem of Borel and Caratheodory, the Taylor coefficients of log(y_i - y_j) are
 * at most 2 L, where exp(L) is the product of the two bounds over the product of the two values at
 * the centre. A few terms give the argument of every difference at both ends, and so the {@link
 * UnitVectorSums}.
 */
final class BallStep {
  /** The largest reach of a map that is worth its terms. */
  static final double REACH = 0.5;

  /** Of the error of 1 that the unit vector sums tolerate, this is for the tails of the series. */
  private static final double TAILS = 0.7;

  /** And this is for rounding. */
  private static final double ROUNDING = 0.2;

  /** Sheets that have so many leading bits in common are a cluster. */
  private static final int CLUSTER_BITS = 8;

  private final Arithmetic arithmetic;
  private final StepMap map;
  private final List<Polynomial> columns;
  private final List<ComplexBall> roots;

  /** Takes the coefficients of the powers of y, and the roots above the centre of the map. */
  BallStep(Arithmetic arithmetic, StepMap map, List<Polynomial> columns, List<ComplexBall> roots) {
    this.arithmetic = arithmetic;
    this.map = map;
    this.columns = columns;
    this.roots = roots;
  }

  /** For each value at the start, the position of its continuation at the end. */
  int[] follow(List<ComplexBall> start, List<ComplexBall> end) {
    int d = roots.size();
    double bound = coefficientBound();
    double q = map.reach();
    // The terms from s^length on add up to at most bound q^length / (1 - q).
    int length = Math.max(2, 1 + (int) (Math.log(TAILS * (1 - q) / (d * bound)) / Math.log(q)));
    List<Polynomial> sheets = sheets(length);
    UnitVectorSums back = new UnitVectorSums(d);
    UnitVectorSums forth = new UnitVectorSums(d);
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < i; j++) {
        Polynomial difference = sheets.get(i).plus(arithmetic, sheets.get(j).negate());
        WideComplex[] logarithm = logarithm(difference, length, bound);
        back.add(i, j, imaginaryPart(logarithm, map.start()));
        forth.add(i, j, imaginaryPart(logarithm, map.end()));
      }
    }
    int[] from = back.positionsIn(UnitVectorSums.of(arithmetic, start));
    int[] to = forth.positionsIn(UnitVectorSums.of(arithmetic, end));
    return Permutations.product(Permutations.inverse(from), to);
  }

  /** At least 2 L, for every pair. */
  private double coefficientBound() {
    ComplexBall x = map.shape().series(arithmetic, 1).get(0);
    Magnitude leading = arithmetic.evaluate(columns.get(roots.size()), x).lower();
    Magnitude least = leading.timesDown(leading).timesDown(Spacing.gap(arithmetic, roots));
    if (least.isZero()) {
      throw new InsufficientPrecisionException("a path is not told from a pole");
    }
    Majorant majorant = new Majorant(columns);
    Magnitude size = map.shape().size(arithmetic);
    Magnitude most = majorant.integralRoots(size).scaled(1).times(majorant.leading(size));
    return 2 * Math.log(2) * (most.dividedBy(least).exponent() + 2);
  }

  /**
   * The series of the sheets, less a common one. If all the sheets form one cluster, that is about
   * their mean: so the bits that they share cancel once, and not again in each Newton step.
   */
  private List<Polynomial> sheets(int length) {
    List<Polynomial> coefficients = coefficients(length);
    Polynomial common = isOneCluster() ? mean(coefficients, length) : Polynomial.ZERO;
    for (int done = 0; done < roots.size() && common.size() > 0; done++) {
      for (int k = roots.size() - 1; k >= done; k--) {
        Polynomial share = arithmetic.multiply(coefficients.get(k + 1), common, 0, length);
        coefficients.set(k, coefficients.get(k).plus(arithmetic, share));
      }
    }
    List<Polynomial> sheets = new ArrayList<>();
    for (ComplexBall root : roots) {
      sheets.add(sheet(coefficients, arithmetic.subtract(root, common.get(0)), length));
    }
    return sheets;
  }

  private boolean isOneCluster() {
    Magnitude width = roots.get(0).upper().scaled(-CLUSTER_BITS);
    return roots.stream()
        .allMatch(root -> arithmetic.subtract(root, roots.get(0)).upper().isLessThan(width));
  }

  /** An exact series near the mean of the sheets. */
  private Polynomial mean(List<Polynomial> coefficients, int length) {
    int d = roots.size();
    Polynomial divisor = coefficients.get(d).times(arithmetic, arithmetic.of(-d));
    Polynomial mean =
        arithmetic.multiply(
            coefficients.get(d - 1), divisor.inverse(arithmetic, length), 0, length);
    return Polynomial.of(mean.size(), k -> mean.get(k).midpoint());
  }

  /** The coefficients of the powers of y, as series in s. */
  private List<Polynomial> coefficients(int length) {
    Polynomial x = map.shape().series(arithmetic, length);
    List<Polynomial> powers = new ArrayList<>(List.of(Polynomial.of(ComplexBall.ONE)));
    List<Polynomial> coefficients = new ArrayList<>();
    for (Polynomial column : columns) {
      while (powers.size() < column.size()) {
        powers.add(arithmetic.multiply(powers.get(powers.size() - 1), x, 0, length));
      }
      Polynomial sum = Polynomial.ZERO;
      for (int j = 0; j < column.size(); j++) {
        sum = sum.plus(arithmetic, powers.get(j).times(arithmetic, column.get(j)));
      }
      coefficients.add(sum);
    }
    return coefficients;
  }

  /** The series of one sheet modulo s^length, by Newton's iteration. */
  private Polynomial sheet(List<Polynomial> coefficients, ComplexBall root, int length) {
    if (length == 1) {
      return Polynomial.of(root);
    }
    int known = (length + 1) / 2;
    int gained = length - known;
    Polynomial y = sheet(coefficients, root, known);
    Polynomial value = Polynomial.ZERO;
    Polynomial slope = Polynomial.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      slope = arithmetic.multiply(slope, y, 0, gained).plus(arithmetic, value.slice(0, gained));
      value =
          arithmetic
              .multiply(value, y, 0, length)
              .plus(arithmetic, coefficients.get(k).slice(0, length));
    }
    Polynomial step =
        arithmetic.multiply(
            value.slice(known, length), slope.inverse(arithmetic, gained), 0, gained);
    return y.plus(arithmetic, step.negate().raised(known));
  }

  /** The coefficients of the logarithm of a series, without the real part of the constant. */
  private WideComplex[] logarithm(Polynomial g, int length, double bound) {
    Polynomial derivative =
        arithmetic.multiply(
            g.derivative(arithmetic), g.inverse(arithmetic, length - 1), 0, length - 1);
    WideComplex[] terms = new WideComplex[length];
    terms[0] = WideComplex.of(0, g.get(0).approximation().arg(), 0);
    // The slope of the series is at most 4 times the bound; as much again covers the doubles.
    double error = 8 * bound * StepMap.ERROR;
    error += 2 * g.get(0).radius().dividedBy(g.get(0).lower()).toDouble(0);
    double power = 1;
    for (int k = 1; k < length; k++) {
      power *= map.reach();
      terms[k] = derivative.get(k - 1).approximation().times(WideComplex.of(1.0 / k, 0, 0));
      error += derivative.get(k - 1).radius().toDouble(0) * power / k;
    }
    if (!(error * roots.size() < ROUNDING)) {
      throw new InsufficientPrecisionException("the sheets along a path are not told apart");
    }
    return terms;
  }

  private static double imaginaryPart(WideComplex[] series, WideComplex s) {
    WideComplex sum = WideComplex.ZERO;
    for (int k = series.length - 1; k >= 0; k--) {
      sum = sum.times(s).plus(series[k]);
    }
    return sum.im(0);
  }
}
