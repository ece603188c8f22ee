package org.puiseux.internal.ball.series;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.work.Work;

/** An immutable polynomial, or truncated series, with balls for coefficients. */
public final class BallPolynomial {
  public static final BallPolynomial ZERO = of();

  private final ComplexBall[] coefficients;

  private volatile int @Nullable [] support;

  private volatile double @Nullable [] exponents;

  private BallPolynomial(ComplexBall[] coefficients) {
    this.coefficients = coefficients;
  }

  /** Constant term first. Trailing coefficients that are exactly zero are dropped. */
  public static BallPolynomial of(ComplexBall... coefficients) {
    int size = coefficients.length;
    while (size > 0 && coefficients[size - 1].isZero()) {
      size--;
    }
    return new BallPolynomial(Arrays.copyOf(coefficients, size));
  }

  /** The polynomial whose coefficients below the size are those that a function gives. */
  public static BallPolynomial of(int size, IntFunction<ComplexBall> coefficient) {
    ComplexBall[] coefficients = new ComplexBall[Math.max(0, size)];
    for (int k = 0; k < size; k++) {
      coefficients[k] = coefficient.apply(k);
    }
    return of(coefficients);
  }

  /** One more than the degree. */
  public int size() {
    return coefficients.length;
  }

  public int degree() {
    return coefficients.length - 1;
  }

  /** The coefficient of X^k; zero outside the range. */
  public ComplexBall get(int k) {
    return k >= 0 && k < coefficients.length ? coefficients[k] : ComplexBall.ZERO;
  }

  /** The coefficients of X^from up to X^(to-1), moved down to X^0. */
  public BallPolynomial slice(int from, int to) {
    int end = Math.min(to, size());
    if (from == 0 && end == size()) {
      return this;
    }
    return from >= end ? ZERO : of(Arrays.copyOfRange(coefficients, from, end));
  }

  /** The product with X^power. */
  public BallPolynomial raised(int power) {
    return of(size() + power, k -> get(k - power));
  }

  public BallPolynomial negate() {
    return of(size(), k -> coefficients[k].negate());
  }

  public BallPolynomial conjugate() {
    return of(size(), k -> coefficients[k].conjugate());
  }

  public BallPolynomial plus(Arithmetic arithmetic, BallPolynomial other) {
    return of(Math.max(size(), other.size()), k -> arithmetic.add(get(k), other.get(k)));
  }

  public BallPolynomial times(Arithmetic arithmetic, ComplexBall factor) {
    return of(size(), k -> arithmetic.multiply(coefficients[k], factor));
  }

  public BallPolynomial derivative(Arithmetic arithmetic) {
    return of(degree(), k -> arithmetic.multiply(coefficients[k + 1], arithmetic.of(k + 1L)));
  }

  /**
   * The derivative of an order, over its factorial: at z, the coefficient of X^order in p(X + z).
   */
  public BallPolynomial taylorDerivative(Arithmetic arithmetic, int order) {
    if (order == 0) {
      return this;
    }
    ComplexBall[] result = new ComplexBall[Math.max(0, size() - order)];
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k < result.length; k++) {
      ComplexBall coefficient = coefficients[k + order];
      result[k] =
          coefficient.isZero()
              ? coefficient
              : arithmetic.multiply(coefficient, arithmetic.of(binomial));
      binomial =
          binomial.multiply(BigInteger.valueOf(k + order + 1L)).divide(BigInteger.valueOf(k + 1L));
    }
    return of(result);
  }

  /** The polynomial p(factor X). */
  public BallPolynomial dilated(Arithmetic arithmetic, ComplexBall factor) {
    ComplexBall[] result = new ComplexBall[size()];
    ComplexBall power = ComplexBall.ONE;
    for (int k = 0; k < size(); k++) {
      result[k] = arithmetic.multiply(coefficients[k], power);
      power = arithmetic.multiply(power, factor);
    }
    return of(result);
  }

  /** The Taylor shift p(X + offset), modulo X^length, by repeated synthetic division. */
  public BallPolynomial shifted(Arithmetic arithmetic, ComplexBall offset, int length) {
    if (offset.isZero()) {
      return slice(0, length);
    }
    ComplexBall[] result = coefficients.clone();
    int kept = Math.min(length, size());
    for (int done = 0; done < kept; done++) {
      Work.checkpoint();
      for (int k = size() - 2; k >= done; k--) {
        result[k] = arithmetic.multiplyAdd(result[k + 1], offset, result[k]);
      }
    }
    return of(Arrays.copyOf(result, kept));
  }

  /** The inverse series modulo X^length, by Newton's iteration. */
  BallPolynomial inverse(Arithmetic arithmetic, int length) {
    if (length <= 1) {
      return of(arithmetic.inverse(get(0)));
    }
    int known = (length + 1) / 2;
    return extendInverse(arithmetic, inverse(arithmetic, known), known, length);
  }

  /**
   * Extends the inverse series from modulo X^known to modulo X^length, which is at most twice as
   * long. The product with this series is 1 + X^known E exactly, so only E is computed.
   */
  public BallPolynomial extendInverse(
      Arithmetic arithmetic, BallPolynomial inverse, int known, int length) {
    BallPolynomial excess = arithmetic.multiply(this, inverse, known, length);
    BallPolynomial correction = arithmetic.multiply(excess, inverse, 0, length - known);
    return of(length, k -> k < known ? inverse.get(k) : correction.get(k - known).negate());
  }

  /** An upper bound on the size of the values on the disc of this radius about 0. */
  public Magnitude upper(Magnitude radius) {
    return Magnitude.horner(size(), k -> coefficients[k].upper(), radius);
  }

  /** Whether every coefficient has radius zero. */
  public boolean isExact() {
    for (ComplexBall coefficient : coefficients) {
      if (!coefficient.isExact()) {
        return false;
      }
    }
    return true;
  }

  /** The powers whose coefficients are not exactly zero, in increasing order; read only. */
  public int[] support() {
    int[] known = support;
    if (known == null) {
      int[] powers = new int[size()];
      int count = 0;
      for (int k = 0; k < size(); k++) {
        powers[count] = k;
        count += coefficients[k].isZero() ? 0 : 1;
      }
      known = Arrays.copyOf(powers, count);
      support = known;
    }
    return known;
  }

  /** For each coefficient, an e such that its size is below 2^(e + 1); read only. */
  public double[] exponents() {
    double[] known = exponents;
    if (known == null) {
      known = new double[size()];
      for (int k = 0; k < known.length; k++) {
        known[k] = (double) coefficients[k].upper().exponent();
      }
      exponents = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return Arrays.toString(coefficients);
  }
}
