package org.puiseux.internal.roots;

import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * Newton's iteration without divisions, after Moser and Ulm: the inverse of the slope is refined
 * along with the root. Each step doubles the correct bits of both, and works at just that
 * precision. On long numbers it takes a third of the time of an iteration that divides.
 */
final class UlmIteration {
  /** So many bits of its scale the start should have right. */
  static final int START_BITS = 88;

  /** The precision at which the first slope is evaluated. */
  private static final int FIRST_BITS = 224;

  /** A step is expected to fall short of doubling the correct bits by at most twice this. */
  private static final int MARGIN_BITS = 8;

  private final Arithmetic arithmetic;
  private final BallPolynomial polynomial;
  private final BallPolynomial derivative;

  /** An exact number near a root, and a ball for the inverse of the slope at that number. */
  record Iterate(ComplexBall z, ComplexBall inverseSlope) {}

  UlmIteration(Arithmetic arithmetic, BallPolynomial polynomial, BallPolynomial derivative) {
    this.arithmetic = arithmetic;
    this.polynomial = polynomial;
    this.derivative = derivative;
  }

  /**
   * A ball for 1 / a, from an exact w near it. With e = 1 - w a, that is w + w e + w e^2 / (1 - e).
   *
   * @throws InsufficientPrecisionException if w is no good guess, and a may be zero
   */
  static ComplexBall inverse(Arithmetic arithmetic, ComplexBall a, ComplexBall w) {
    ComplexBall e = arithmetic.multiplyAdd(w.negate(), a, ComplexBall.ONE);
    Magnitude size = e.upper();
    return size.exponent() < -1
        ? arithmetic.multiplyAdd(w, e, w).widened(w.upper().times(size.times(size)).scaled(1))
        : arithmetic.inverse(a);
  }

  /**
   * An iterate from which one more step should reach the working precision. Empty if so much
   * cancels in the polynomial that the first slope is not sharp.
   *
   * @param scale a distance within which the polynomial is about linear
   */
  Optional<Iterate> halfway(ComplexBall start, Magnitude scale) {
    ComplexBall slope = arithmetic.withBits(FIRST_BITS).evaluate(derivative, start);
    if (!slope.radius().scaled(START_BITS).isLessThan(slope.lower())) {
      return Optional.empty();
    }
    long terms = polynomial.upper(start.upper()).exponent();
    long lost = Math.max(0, terms - slope.lower().exponent() - scale.exponent());
    if (lost > arithmetic.bits() / 2) {
      return Optional.empty();
    }
    Arithmetic coarse = arithmetic.withBits(START_BITS);
    Iterate first = new Iterate(start, coarse.inverse(slope));
    int goal = (int) (arithmetic.bits() - lost) / 2 + MARGIN_BITS;
    return Optional.of(refined(first, goal, (int) lost));
  }

  /**
   * The iterate with some correct bits, relative to the scale.
   *
   * @param lost how many bits cancel in the polynomial
   */
  private Iterate refined(Iterate first, int bits, int lost) {
    if (bits <= START_BITS) {
      return first;
    }
    Iterate last = refined(first, bits / 2 + MARGIN_BITS, lost);
    Arithmetic sums = arithmetic.withBits(bits + lost + MARGIN_BITS);
    ComplexBall w = last.inverseSlope().midpoint();
    ComplexBall value = sums.evaluate(polynomial, last.z()).midpoint();
    ComplexBall z = sums.multiplyAdd(w.negate(), value, last.z()).midpoint();
    Arithmetic products = arithmetic.withBits(bits + MARGIN_BITS);
    return new Iterate(z, inverse(products, sums.evaluate(derivative, z), w));
  }
}
