package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.model.Rational;

/** Which multiples of a point of the torus R^n / Z^n may be zero. */
public final class Torsion {
  /** Balls are this many bits narrower than they must be, so that few meet a fraction by chance. */
  private static final int SPARE_BITS = 16;

  private Torsion() {}

  /**
   * The least n up to a limit for which n times each real ball may be an integer. No ball holds two
   * fractions with denominators up to the limit, since they differ by at least 1 / limit^2. So n
   * must be a multiple of each ball's least denominator.
   *
   * @throws org.puiseux.internal.ball.InsufficientPrecisionException if a ball is too wide
   */
  static OptionalInt leastOrder(List<ComplexBall> coordinates, int limit) {
    Magnitude widest = Magnitude.ONE.dividedByDown(Magnitude.of(limit).pow(2)).scaled(-SPARE_BITS);
    BigInteger most = BigInteger.valueOf(limit);
    BigInteger order = BigInteger.ONE;
    for (ComplexBall coordinate : coordinates) {
      Precision.require(coordinate.radius(), widest);
      Rational middle = coordinate.dyadic().exactRe();
      Rational radius =
          coordinate.isExact()
              ? Rational.ZERO
              : ComplexBall.ONE.dyadic().scaled(coordinate.radius().exponent() + 1).exactRe();
      order =
          Integers.lcm(order, leastDenominator(middle.subtract(radius), middle.add(radius), most));
      if (order.compareTo(most) > 0) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(order.intValueExact());
  }

  /**
   * The least denominator of a fraction in a closed interval, or some number above the limit if
   * that is. The fraction has the continued fraction that the ends share, and then the least
   * integer between their remainders.
   */
  public static BigInteger leastDenominator(Rational from, Rational to, BigInteger limit) {
    Rational low = from;
    Rational high = to;
    BigInteger previous = BigInteger.ONE;
    BigInteger current = BigInteger.ZERO;
    while (current.compareTo(limit) <= 0) {
      BigInteger least = low.ceiling();
      if (Rational.of(least).compareTo(high) <= 0) {
        return least.multiply(current).add(previous);
      }
      BigInteger whole = least.subtract(BigInteger.ONE);
      BigInteger next = whole.multiply(current).add(previous);
      previous = current;
      current = next;
      Rational inverse = Rational.ONE.divide(high.subtract(Rational.of(whole)));
      high = Rational.ONE.divide(low.subtract(Rational.of(whole)));
      low = inverse;
    }
    return current;
  }
}
