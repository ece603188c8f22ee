package org.puiseux.internal.surface.tracking;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.ball.series.ShortSeries;
import org.puiseux.internal.roots.Spacing;

/**
 * One step in balls, whose length does not depend on how close the sheets are.
 *
 * <p>On the disc of a {@link StepMap}, a(x) and a(x) (y_i - y_j) are holomorphic, bounded and never
 * zero. So by the theorem of Borel and Caratheodory, the Taylor coefficients of log(y_i - y_j) are
 * at most 2 L, where exp(L) is the product of the two bounds over the product of the two values at
 * the centre. A few terms give the argument of every difference at both ends, and so the {@link
 * UnitVectorSums}.
 *
 * <p>The truncated series p_i of the sheets are guessed, and then proved as in {@link RoucheTest},
 * but with the norm that adds |c_k| q^k, where q is the reach. Let u_i bound every 1 / (p_i - p_j),
 * and let E be the sum of all |W_i| u_i, at most 1/64. Then e -&gt; -W_i / (1 + sum W_j / (p_i -
 * p_j + e)) contracts the ball |e| &lt;= 2 |W_i|, and p_i + e is the true series. So no logarithm
 * is off by more than 3 E.
 */
public final class BallStep {
  /** The largest reach of a map that is worth its terms. */
  static final double REACH = 0.5;

  /** Of the error of 1 that the unit vector sums tolerate, this is for the tails of the series. */
  private static final double TAILS = 0.7;

  /** This is for the rounding of the logarithms. */
  private static final double ROUNDING = 0.1;

  /** And three times this is for the errors of the guesses. */
  private static final double GUESSES = 1.0 / 32;

  /** Once the differences are found, little cancels: their logarithms start at this precision. */
  private static final int LOGARITHM_BITS = 80;

  private static final int START_GUARD_BITS = 8;

  private final Arithmetic arithmetic;
  private final Arithmetic coarse;
  private final StepMap map;
  private final int degree;
  private final double bound;
  private final int length;

  /** The coefficients of the powers of y, as series in s. */
  private final List<BallPolynomial> coefficients;

  private final List<Guess> sheets = new ArrayList<>();

  /** A series of exact numbers for one sheet, and balls for what it leaves of the equation. */
  private record Guess(BallPolynomial series, BallPolynomial residual) {}

  /**
   * One round of Newton's iteration.
   *
   * @param value what the series before the round left of the equation
   * @param step the new terms
   */
  private record Round(
      BallPolynomial series,
      BallPolynomial value,
      BallPolynomial derivative,
      BallPolynomial step,
      int known,
      int size) {
    /**
     * The square of the step vanishes modulo the power of s that is reached, so that F is affine in
     * it.
     */
    BallPolynomial residual(Arithmetic arithmetic) {
      BallPolynomial change = arithmetic.multiply(derivative, step, 0, size - known).raised(known);
      return value.plus(arithmetic, change);
    }
  }

  /**
   * Guesses the series of all sheets on the disc of a map.
   *
   * @param roots the values above the centre of the map
   */
  public BallStep(Arithmetic arithmetic, StepMap map, NewtonForms curve, List<ComplexBall> roots) {
    this.arithmetic = arithmetic;
    this.coarse = arithmetic.withBits(LOGARITHM_BITS + arithmetic.bits() / 8);
    this.map = map;
    degree = roots.size();
    List<BallPolynomial> columns = curve.columns(arithmetic);
    bound = coefficientBound(columns.get(degree), curve.majorant, roots);
    double q = map.reach();
    // The terms from s^length on add up to at most bound q^length / (1 - q).
    length = Math.max(2, 1 + (int) (Math.log(TAILS * (1 - q) / (degree * bound)) / Math.log(q)));
    coefficients =
        ShortSeries.substitute(arithmetic, columns, map.shape().series(arithmetic, length), length);
    List<ComplexBall> starts = starts(roots);
    List<ShortSeries> equations = new ShortSeries(arithmetic, coefficients).shifted(starts, length);
    for (int i = 0; i < degree; i++) {
      ShortSeries equation = equations.get(i);
      Round last = round(equation, equation.derivative(length / 2), length);
      BallPolynomial series = last.series().plus(arithmetic, BallPolynomial.of(starts.get(i)));
      sheets.add(new Guess(series, last.residual(arithmetic)));
    }
  }

  /**
   * Proves the guessed series.
   *
   * @param start sharp balls for the values at the start
   */
  public PairArguments arguments(List<ComplexBall> start) {
    WideComplex[][][] terms = new WideComplex[degree][degree][];
    Logarithm[][] logarithms = new Logarithm[degree][degree];
    Logarithm leading = new Logarithm(coefficients.get(degree));
    for (int i = 0; i < degree; i++) {
      logarithms[i][i] = leading;
      for (int j = 0; j < i; j++) {
        Logarithm logarithm =
            new Logarithm(sheets.get(i).series().plus(arithmetic, sheets.get(j).series().negate()));
        logarithms[i][j] = logarithm;
        logarithms[j][i] = logarithm;
        terms[i][j] = logarithm.terms;
      }
    }
    Magnitude error = Magnitude.ZERO;
    for (int i = 0; i < degree; i++) {
      error = error.plus(relativeError(i, logarithms[i]));
    }
    Precision.require(error.times(degree), Magnitude.of(GUESSES));
    List<BallPolynomial> series = sheets.stream().map(Guess::series).toList();
    return new PairArguments(arithmetic, map, terms, series, start);
  }

  /**
   * The midpoints of the roots, without the digits that no sheet needs: each stays about as
   * accurate, for its distance from the others, as the least accurate root. Any choice is sound.
   */
  private List<ComplexBall> starts(List<ComplexBall> roots) {
    List<Magnitude> gaps = Spacing.nearest(arithmetic, roots);
    long accuracy = arithmetic.bits();
    for (int i = 0; i < degree; i++) {
      accuracy = Math.min(accuracy, gaps.get(i).exponent() - roots.get(i).radius().exponent());
    }
    List<ComplexBall> starts = new ArrayList<>();
    for (int i = 0; i < degree; i++) {
      long common = Math.max(0, roots.get(i).upper().exponent() - gaps.get(i).exponent());
      int bits =
          (int) Math.min(arithmetic.bits(), common + Math.max(0, accuracy) + START_GUARD_BITS);
      starts.add(arithmetic.withBits(bits).round(roots.get(i)).midpoint());
    }
    return starts;
  }

  /** At least 2 L, for every pair. */
  private double coefficientBound(
      BallPolynomial column, Majorant majorant, List<ComplexBall> roots) {
    Magnitude leading =
        arithmetic.evaluate(column, map.shape().series(arithmetic, 1).get(0)).lower();
    Magnitude least = leading.timesDown(leading).timesDown(Spacing.gap(arithmetic, roots));
    if (least.isZero()) {
      throw new InsufficientPrecisionException("a path is not told from a pole");
    }
    Magnitude size = map.shape().size(arithmetic);
    Magnitude most = majorant.integralRoots(size).scaled(1).times(majorant.leading(size));
    return 2 * Math.log(2) * (most.dividedBy(least).exponent() + 2);
  }

  /**
   * The series of one sheet without its constant term, modulo s^size for a size above 1, by
   * Newton's iteration. Only midpoints are kept: radii would lose all the bits that cancel once
   * more in each round.
   *
   * @param equation F, shifted to the value of the sheet at the centre
   * @param slope its derivative
   */
  private Round round(ShortSeries equation, ShortSeries slope, int size) {
    int known = (size + 1) / 2;
    int gained = size - known;
    BallPolynomial y = known == 1 ? BallPolynomial.ZERO : round(equation, slope, known).series();
    BallPolynomial value = equation.at(y, size);
    BallPolynomial derivative = slope.at(y, gained);
    BallPolynomial step =
        midpoints(
                ShortSeries.quotient(
                    arithmetic, midpoints(value.slice(known, size)), midpoints(derivative), gained))
            .negate();
    return new Round(
        BallPolynomial.of(size, k -> k < known ? y.get(k) : step.get(k - known)),
        value,
        derivative,
        step,
        known,
        size);
  }

  private static BallPolynomial midpoints(BallPolynomial series) {
    return BallPolynomial.of(series.size(), k -> series.get(k).midpoint());
  }

  /**
   * A bound on |W_i| u_i.
   *
   * @param factors the logarithms of the factors of its denominator; entry i is that of a
   */
  private Magnitude relativeError(int i, Logarithm[] factors) {
    Magnitude least = Magnitude.ONE;
    Magnitude largestInverse = Magnitude.ZERO;
    double change = 0;
    for (int j = 0; j < degree; j++) {
      least = least.timesDown(factors[j].constant);
      change += factors[j].change;
      Magnitude inverse = exponential(factors[j].change).dividedBy(factors[j].constant);
      largestInverse = j == i ? largestInverse : largestInverse.max(inverse);
    }
    BallPolynomial residual = sheets.get(i).residual();
    Magnitude norm = Magnitude.ZERO;
    for (int k = length - 1; k >= 0; k--) {
      norm = norm.times(map.reach()).plus(residual.get(k).upper());
    }
    return norm.times(exponential(change)).dividedBy(least).times(largestInverse);
  }

  /** A bound on the norm of exp(f), from that of a series f with no constant term. */
  private Magnitude exponential(double norm) {
    Magnitude sum = Magnitude.ONE;
    for (int k = length - 1; k > 0; k--) {
      sum = sum.times(norm * (1 + 0x1p-30) / k).plus(Magnitude.ONE);
    }
    return sum;
  }

  /** The logarithm of a series, in doubles. */
  private final class Logarithm {
    /** A lower bound on the constant term of the series. */
    final Magnitude constant;

    /** A bound on the norm of the logarithm without its constant term. */
    final double change;

    /** The real part of the constant term is left out. */
    private final WideComplex[] terms = new WideComplex[length];

    Logarithm(BallPolynomial g) {
      BallPolynomial derivative = ShortSeries.quotient(coarse, g.derivative(coarse), g, length - 1);
      constant = g.get(0).lower();
      terms[0] = WideComplex.of(0, g.get(0).approximation().arg(), 0);
      // The slope of the series is at most 4 times the bound; as much again covers the doubles.
      double error =
          8 * bound * StepMap.ERROR + 2 * g.get(0).radius().dividedBy(constant).toDouble(0);
      double power = 1;
      double norm = 0;
      for (int k = 1; k < length; k++) {
        power *= map.reach();
        terms[k] = derivative.get(k - 1).approximation().times(WideComplex.of(1.0 / k, 0, 0));
        error += derivative.get(k - 1).radius().toDouble(0) * power / k;
        norm += derivative.get(k - 1).upper().toDouble(0) * power / k;
      }
      if (!(error * degree < ROUNDING && norm < 0x1p32)) {
        throw new InsufficientPrecisionException("the sheets along a path are not told apart");
      }
      change = norm;
    }
  }
}
