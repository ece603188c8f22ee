package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.NewtonIteration;

/**
 * K terms of the Taylor series, at some t, of the p for which p(x^2) is Legendre's polynomial of
 * degree n. Its variable is the offset h of the point t + S h, where S = 4 t (1 - t), and it is
 * multiplied by K!. Both keep divisions out of its recurrence.
 *
 * <p>Legendre's equation reads S p'' + (2 - 6t) p' + n (n + 1) p = 0. Let D_k be the k-th
 * derivative of p, times S^k. Differentiating k times gives D_(k+2) = ((8k + 6) t - (4k + 2))
 * D_(k+1) + (2k (2k + 1) - n (n + 1)) S D_k.
 */
final class LegendreSeries {
  /** Each term has this many more bits than reach the result. */
  private static final int GUARD_BITS = 32;

  private final Bounds bounds;
  private final Arithmetic arithmetic;
  private final int guessBits;
  private final ComplexBall t;
  private final ComplexBall stretch;

  /**
   * Its value holds p at the point, times K! and the anchor's factor, if the point is real and in
   * [0, 1]. Its last coefficient is Lagrange's remainder, which serves the derivative too.
   */
  private final BallPolynomial taylor;

  /** The derivative in h, whose value holds p' at the point, times {@link #slopeFactor}. */
  private final BallPolynomial slope;

  private final ComplexBall slopeFactor;

  /** A real point t in (0, 1), with balls for p(t) and p'(t), both times one positive factor. */
  record Anchor(ComplexBall t, ComplexBall value, ComplexBall slope, ComplexBall factor) {}

  /** The sizes of the terms, for one degree and one precision. */
  static final class Bounds {
    private final Arithmetic arithmetic;
    private final int n;

    /** Entry k bounds the k-th derivative of p over k!, on [0, 1]. */
    private final List<Magnitude> sizes = new ArrayList<>(List.of(Magnitude.ONE));

    /**
     * The k-th derivative of p is a multiple of a Jacobi polynomial with the parameters k and k -
     * 1/2, so it is largest at 1 (Szego, Orthogonal Polynomials, Theorem 7.32.1). There p is 1, and
     * by the equation each derivative is at most n (n + 1) / 4k times the one before.
     *
     * @param guessBits the least accuracy of any guess
     */
    Bounds(Arithmetic arithmetic, int n, int guessBits) {
      this.arithmetic = arithmetic;
      this.n = n;
      for (int k = 1; k <= 2 || termBits(k - 1, guessBits) > 0; k++) {
        sizes.add(sizes.get(k - 1).times(n * (n + 1.0)).dividedBy(Magnitude.of(4.0 * k * k)));
      }
    }

    /** So many that the remainder of p' is below the precision, at a guess with some bits. */
    int termsNeeded(int guessBits) {
      int terms = 2;
      while (termBits(terms, guessBits) > 0) {
        terms++;
      }
      return terms;
    }

    /** About how many bits of term k reach the precision of p'. */
    private long termBits(int k, int guessBits) {
      return arithmetic.bits() + sizes.get(k).exponent() - (k - 1L) * guessBits;
    }
  }

  /**
   * The series at an anchor.
   *
   * @param terms K, which is at least 2
   * @param guessBits about how near the anchor is to the root; each term gets the bits that it then
   *     needs
   */
  LegendreSeries(Bounds bounds, Anchor anchor, int terms, int guessBits) {
    this.bounds = bounds;
    this.arithmetic = bounds.arithmetic;
    this.guessBits = guessBits;
    t = anchor.t();
    stretch = stretch(t);
    ComplexBall[] c = new ComplexBall[terms + 1];
    c[0] = anchor.value();
    c[1] = arithmetic.multiply(anchor.slope(), stretch);
    long eigenvalue = bounds.n * (bounds.n + 1L);
    for (int k = 0; k + 2 < terms; k++) {
      Arithmetic enough = forTerm(k + 2);
      ComplexBall first = enough.multiplyAdd(t, enough.of(8L * k + 6), enough.of(-4L * k - 2));
      ComplexBall second = enough.multiply(stretch, enough.of(2L * k * (2 * k + 1) - eigenvalue));
      c[k + 2] = enough.dot(new ComplexBall[] {c[k + 1], first, c[k], second}, 2);
    }
    BigInteger multiple = BigInteger.ONE;
    for (int k = terms - 1; k >= 0; k--) {
      multiple = multiple.multiply(BigInteger.valueOf(k + 1L));
      c[k] = forTerm(k).multiply(c[k], arithmetic.of(multiple));
    }
    ComplexBall factor = arithmetic.multiply(anchor.factor(), arithmetic.of(multiple));
    Magnitude rest = bounds.sizes.get(terms).times(stretch.upper().pow(terms));
    c[terms] = ComplexBall.ZERO.withRadius(rest.times(factor.upper()));
    taylor = BallPolynomial.of(c);
    slope = taylor.derivative(arithmetic);
    slopeFactor = arithmetic.multiply(factor, stretch);
  }

  /** An exact offset whose point is within about 2^-bits of the root. Nothing is proved. */
  ComplexBall guess(int bits) {
    int terms = 2;
    while (terms < taylor.degree()
        && bounds.termBits(terms, guessBits) > arithmetic.bits() - bits - 16) {
      terms++;
    }
    return new NewtonIteration(arithmetic, taylor.slice(0, terms + 1))
        .guess(ComplexBall.ZERO, Magnitude.of(1.0 / bounds.n / bounds.n), bits);
  }

  /** The anchor at the point of a real offset. */
  Anchor movedBy(ComplexBall offset) {
    ComplexBall value = arithmetic.multiply(arithmetic.evaluate(taylor, offset), stretch);
    return new Anchor(point(offset), value, arithmetic.evaluate(slope, offset), slopeFactor);
  }

  /** A bound on |p / p'| at the point of a real offset, as a change of the offset. */
  Magnitude newtonStep(ComplexBall offset) {
    Arithmetic coarse = arithmetic.withBits(Zeros.BITS);
    ComplexBall value = coarse.round(arithmetic.evaluate(taylor, offset));
    return coarse.divide(value, coarse.evaluate(slope, offset)).upper();
  }

  /**
   * The point of a real offset. Nothing that the series gives there is proved without this call.
   *
   * @throws InsufficientPrecisionException if it may lie outside [0, 1]
   */
  ComplexBall point(ComplexBall offset) {
    ComplexBall point = arithmetic.multiplyAdd(offset, stretch, t);
    if (!arithmetic.subtract(point.scaled(1), ComplexBall.ONE).upper().isLessThan(Magnitude.ONE)) {
      throw new InsufficientPrecisionException("a node of a quadrature is not told from its end");
    }
    return point;
  }

  /**
   * The weight on [0, 1] of a root. That is 1 / ((1 - x^2) P'^2), and so 1 / (S p'^2).
   *
   * @param root the point of the offset
   */
  ComplexBall weight(ComplexBall offset, ComplexBall root) {
    ComplexBall square = arithmetic.pow(arithmetic.evaluate(slope, offset), 2);
    return arithmetic.divide(
        arithmetic.pow(slopeFactor, 2), arithmetic.multiply(stretch(root), square));
  }

  private Arithmetic forTerm(int k) {
    long bits = Math.max(0, bounds.termBits(k, guessBits)) + GUARD_BITS;
    return arithmetic.withBits((int) Math.min(arithmetic.bits(), bits));
  }

  private ComplexBall stretch(ComplexBall point) {
    return arithmetic.multiplyAdd(point.negate(), point, point).scaled(2);
  }
}
