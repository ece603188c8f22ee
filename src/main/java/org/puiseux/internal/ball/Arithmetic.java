package org.puiseux.internal.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/**
 * Ball arithmetic at one working precision. Each result holds the exact result for every choice of
 * numbers from the arguments. Rounding adds about 2^-bits times the largest term to the radius, and
 * nothing where the result fits. It may add far less.
 */
public abstract sealed class Arithmetic
    permits BinaryArithmetic, ApfloatArithmetic, StrictArithmetic {
  private final int bits;

  Arithmetic(int bits) {
    this.bits = bits;
  }

  public static Arithmetic of(ArithmeticKind kind, int bits) {
    return kind == ArithmeticKind.APFLOAT ? new ApfloatArithmetic(bits) : new WordArithmetic(bits);
  }

  /** One that rounds as IEEE 754 does, with no spare bit, for measuring what a precision gives. */
  public static Arithmetic strict(int bits) {
    return new StrictArithmetic(bits);
  }

  /** The exact number. */
  public abstract ComplexBall of(Dyadic midpoint);

  /** An exact number within 2^-59 of the guess, relative to its size. */
  public ComplexBall of(WideComplex guess) {
    return of(Dyadic.of(guess));
  }

  /** The exact number. */
  public ComplexBall of(long integer) {
    return of(new Dyadic(BigInteger.valueOf(integer), BigInteger.ZERO, 0));
  }

  /** The integer, rounded to the working precision. */
  public final ComplexBall of(BigInteger integer) {
    ComplexBall exact = of(new Dyadic(integer, BigInteger.ZERO, 0));
    return integer.bitLength() <= bits ? exact : round(exact);
  }

  public final ComplexBall of(Rational number) {
    ComplexBall numerator = of(number.numerator());
    return number.isInteger() ? numerator : divide(numerator, of(number.denominator()));
  }

  public abstract Arithmetic withBits(int bits);

  /** The sum of factors[2k] * factors[2k+1] for k below the count, as if no factor had a radius. */
  abstract ComplexBall sumOfProducts(ComplexBall[] factors, int count);

  /** An exact number near the quotient of two midpoints that are not zero. Nothing is proved. */
  public abstract ComplexBall guessQuotient(ComplexBall dividend, ComplexBall divisor);

  /**
   * Whether this is apfloat's arithmetic or the strict one. Neither may hand its work to a tuned
   * kernel, so a kernel that is not a method of {@link BinaryArithmetic} must ask this first.
   */
  public final boolean isReference() {
    return !(this instanceof BinaryArithmetic);
  }

  public final int bits() {
    return bits;
  }

  /** The sum of factors[2k] * factors[2k+1] for k below the count. */
  public ComplexBall dot(ComplexBall[] factors, int count) {
    Magnitude error = Magnitude.ZERO;
    for (int k = 0; k < 2 * count; k += 2) {
      ComplexBall a = factors[k];
      ComplexBall b = factors[k + 1];
      // |A B - a b| <= |A - a| |B| + |a| |B - b|.
      if (!a.isExact()) {
        error = error.plus(a.radius().times(b.upper()));
      }
      if (!b.isExact()) {
        error = error.plus(b.radius().times(a.midpointSize()));
      }
    }
    return sumOfProducts(factors, count).widened(error);
  }

  /** The sum of a[k] b[k], for arrays of one length. */
  public final ComplexBall dot(ComplexBall[] a, ComplexBall[] b) {
    ComplexBall[] factors = new ComplexBall[2 * a.length];
    int count = 0;
    for (int k = 0; k < a.length; k++) {
      if (!a[k].isZero() && !b[k].isZero()) {
        factors[2 * count] = a[k];
        factors[2 * count + 1] = b[k];
        count++;
      }
    }
    return count == 0 ? ComplexBall.ZERO : dot(factors, count);
  }

  /** The ball with a midpoint of at most the working precision. */
  public final ComplexBall round(ComplexBall a) {
    return multiply(a, ComplexBall.ONE);
  }

  public final ComplexBall add(ComplexBall a, ComplexBall b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    return multiplyAdd(a, ComplexBall.ONE, b);
  }

  public final ComplexBall subtract(ComplexBall a, ComplexBall b) {
    return add(a, b.negate());
  }

  public final ComplexBall multiply(ComplexBall a, ComplexBall b) {
    return a.isZero() || b.isZero() ? ComplexBall.ZERO : dot(new ComplexBall[] {a, b}, 1);
  }

  /** The coefficients of X^from up to X^(to-1) in the product, moved down to X^0. */
  public BallPolynomial multiply(BallPolynomial a, BallPolynomial b, int from, int to) {
    ComplexBall[] factors = new ComplexBall[2 * Math.min(a.size(), b.size())];
    ComplexBall[] product =
        new ComplexBall[Math.max(0, Math.min(to, a.size() + b.degree()) - from)];
    for (int k = from; k < from + product.length; k++) {
      Work.checkpoint();
      int count = 0;
      for (int i = Math.max(0, k - b.degree()); i <= Math.min(k, a.degree()); i++) {
        if (!a.get(i).isZero() && !b.get(k - i).isZero()) {
          factors[2 * count] = a.get(i);
          factors[2 * count + 1] = b.get(k - i);
          count++;
        }
      }
      product[k - from] = count == 0 ? ComplexBall.ZERO : dot(factors, count);
    }
    return BallPolynomial.of(product);
  }

  /** The number a b + c. */
  public final ComplexBall multiplyAdd(ComplexBall a, ComplexBall b, ComplexBall c) {
    return a.isZero() ? c : dot(new ComplexBall[] {a, b, c, ComplexBall.ONE}, 2);
  }

  /**
   * The quotient: a / b = q + (a - q b) / b for any guess q.
   *
   * @throws InsufficientPrecisionException if the divisor may be zero
   */
  public final ComplexBall divide(ComplexBall a, ComplexBall b) {
    Magnitude least = b.lower();
    if (least.isZero()) {
      throw new InsufficientPrecisionException("a divisor is not proved to differ from zero");
    }
    ComplexBall guess = a.centre().isZero() ? ComplexBall.ZERO : guessQuotient(a, b);
    return guess.withRadius(multiplyAdd(guess.negate(), b, a).upper().dividedBy(least));
  }

  public final ComplexBall inverse(ComplexBall a) {
    return divide(ComplexBall.ONE, a);
  }

  /** Any integer power. */
  public final ComplexBall pow(ComplexBall a, long power) {
    if (power <= 1) {
      return power < 0 ? inverse(pow(a, -power)) : power == 0 ? ComplexBall.ONE : a;
    }
    ComplexBall half = pow(a, power / 2);
    ComplexBall square = multiply(half, half);
    return power % 2 == 0 ? square : multiply(square, a);
  }

  /** The value of a polynomial, by Horner's rule. */
  public ComplexBall evaluate(BallPolynomial p, ComplexBall z) {
    Work.checkpoint();
    ComplexBall value = ComplexBall.ZERO;
    for (int k = p.degree(); k >= 0; k--) {
      value = multiplyAdd(value, z, p.get(k));
    }
    return value;
  }

  /** The values of a polynomial at many points, which the threads of {@code work} may share. */
  public List<ComplexBall> evaluateAt(BallPolynomial p, List<ComplexBall> points, Work work) {
    return work.map(points.size(), i -> evaluate(p, points.get(i)));
  }

  /** The values of a polynomial at many points, on this thread. */
  public final List<ComplexBall> evaluateAt(BallPolynomial p, List<ComplexBall> points) {
    return evaluateAt(p, points, Work.sequential());
  }

  /** The values of many polynomials at one point. */
  public List<ComplexBall> evaluateEach(List<BallPolynomial> polynomials, ComplexBall z) {
    List<ComplexBall> values = new ArrayList<>();
    for (BallPolynomial p : polynomials) {
      values.add(evaluate(p, z));
    }
    return values;
  }
}
