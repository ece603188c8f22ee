package org.puiseux.internal.ball.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.WordDot;
import org.puiseux.internal.work.Work;

/**
 * A polynomial in Y whose coefficients are short series, ready for Horner's rule at many series.
 * Each term of a step is one sum of products. It can be shared between threads.
 */
public final class ShortSeries {
  private final Arithmetic arithmetic;
  private final List<BallPolynomial> coefficients;

  /**
   * A polynomial in Y.
   *
   * @param coefficients those of the powers of Y, each a series
   */
  public ShortSeries(Arithmetic arithmetic, List<BallPolynomial> coefficients) {
    this.arithmetic = arithmetic;
    this.coefficients = coefficients;
  }

  /** With constant coefficients: its value at x + X is a Taylor shift. */
  public static ShortSeries of(Arithmetic arithmetic, BallPolynomial p) {
    return new ShortSeries(
        arithmetic,
        IntStream.range(0, p.size()).mapToObj(k -> BallPolynomial.of(p.get(k))).toList());
  }

  /**
   * The values of many polynomials at one series, modulo X^length. They share the powers of the
   * series, so that the only other products are those with their own coefficients.
   */
  public static List<BallPolynomial> substitute(
      Arithmetic arithmetic, List<BallPolynomial> polynomials, BallPolynomial x, int length) {
    List<BallPolynomial> powers = new ArrayList<>(List.of(BallPolynomial.of(ComplexBall.ONE)));
    List<BallPolynomial> values = new ArrayList<>();
    for (BallPolynomial p : polynomials) {
      while (powers.size() < p.size()) {
        powers.add(arithmetic.multiply(powers.get(powers.size() - 1), x, 0, length));
      }
      ComplexBall[] factors = new ComplexBall[2 * p.size()];
      ComplexBall[] value = new ComplexBall[length];
      for (int m = 0; m < length; m++) {
        Work.checkpoint();
        int count = 0;
        for (int k : p.support()) {
          count = add(factors, count, powers.get(k).get(m), p.get(k));
        }
        value[m] = count == 0 ? ComplexBall.ZERO : arithmetic.dot(factors, count);
      }
      values.add(BallPolynomial.of(value));
    }
    return values;
  }

  /**
   * For each of some numbers b, this polynomial at b + Y. The terms X^m Y^k in which m + k reaches
   * the length are left out. So the results hold modulo X^length, for series Y that vanish at 0.
   */
  public List<ShortSeries> shifted(List<ComplexBall> offsets, int length) {
    int width = Math.min(length, coefficients.size());
    ComplexBall[][][] terms = new ComplexBall[offsets.size()][width][length];
    for (int m = 0; m < length; m++) {
      int power = m;
      BallPolynomial row =
          BallPolynomial.of(coefficients.size(), k -> coefficients.get(k).get(power));
      for (int k = 0; k < width; k++) {
        List<ComplexBall> values =
            m + k < length
                ? arithmetic.evaluateAt(row.taylorDerivative(arithmetic, k), offsets)
                : Collections.nCopies(offsets.size(), ComplexBall.ZERO);
        for (int i = 0; i < offsets.size(); i++) {
          terms[i][k][m] = values.get(i);
        }
      }
    }
    List<ShortSeries> shifted = new ArrayList<>();
    for (ComplexBall[][] own : terms) {
      shifted.add(new ShortSeries(arithmetic, Arrays.stream(own).map(BallPolynomial::of).toList()));
    }
    return shifted;
  }

  /** The derivative by Y, with its coefficients modulo X^length. */
  public ShortSeries derivative(int length) {
    List<BallPolynomial> derivative = new ArrayList<>();
    for (int k = 1; k < coefficients.size(); k++) {
      derivative.add(coefficients.get(k).slice(0, length).times(arithmetic, arithmetic.of(k)));
    }
    return new ShortSeries(arithmetic, derivative);
  }

  /** The value at a series, modulo X^length. */
  public BallPolynomial at(BallPolynomial y, int length) {
    // If the series vanishes at 0, then step k of Horner's rule needs k terms fewer.
    int valuation = y.get(0).isZero() ? 1 : 0;
    if (arithmetic.bits() <= WordDot.MAX_BITS) {
      return termByTerm(y, valuation, length);
    }
    BallPolynomial value = BallPolynomial.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      int needed = Math.max(0, length - k * valuation);
      value =
          arithmetic
              .multiply(value, y, 0, needed)
              .plus(arithmetic, coefficients.get(k).slice(0, needed));
    }
    return value;
  }

  private BallPolynomial termByTerm(BallPolynomial y, int valuation, int length) {
    ComplexBall[] value = new ComplexBall[length];
    Arrays.fill(value, ComplexBall.ZERO);
    ComplexBall[] factors = new ComplexBall[2 * y.size() + 2];
    int size = 0;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      Work.checkpoint();
      BallPolynomial term = coefficients.get(k);
      int needed = Math.max(0, length - k * valuation);
      size = Math.min(needed, Math.max(size + y.degree(), Math.max(size, term.size())));
      for (int m = size - 1; m >= 0; m--) {
        int count = add(factors, 0, term.get(m), ComplexBall.ONE);
        for (int l = Math.min(m, y.degree()); l >= 0; l--) {
          count = add(factors, count, value[m - l], y.get(l));
        }
        value[m] = arithmetic.dot(factors, count);
      }
    }
    return BallPolynomial.of(value);
  }

  /**
   * The quotient of two series modulo X^length.
   *
   * @throws InsufficientPrecisionException if the divisor's constant term may be zero
   */
  public static BallPolynomial quotient(
      Arithmetic arithmetic, BallPolynomial a, BallPolynomial b, int length) {
    if (arithmetic.bits() > WordDot.MAX_BITS) {
      return arithmetic.multiply(a, b.inverse(arithmetic, length), 0, length);
    }
    ComplexBall inverse = arithmetic.inverse(b.get(0));
    BallPolynomial negated = b.slice(0, length).negate();
    ComplexBall[] quotient = new ComplexBall[length];
    ComplexBall[] factors = new ComplexBall[2 * length + 2];
    for (int m = 0; m < length; m++) {
      int count = add(factors, 0, a.get(m), ComplexBall.ONE);
      for (int l = Math.min(m, negated.degree()); l > 0; l--) {
        count = add(factors, count, quotient[m - l], negated.get(l));
      }
      quotient[m] = arithmetic.multiply(arithmetic.dot(factors, count), inverse);
    }
    return BallPolynomial.of(quotient);
  }

  /** Appends a product that is not zero to some factors, and gives the new count. */
  private static int add(ComplexBall[] factors, int count, ComplexBall a, ComplexBall b) {
    if (a.isZero() || b.isZero()) {
      return count;
    }
    factors[2 * count] = a;
    factors[2 * count + 1] = b;
    return count + 1;
  }
}
