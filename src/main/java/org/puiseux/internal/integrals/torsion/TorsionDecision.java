package org.puiseux.internal.integrals.torsion;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.functions.ExactDivisor;
import org.puiseux.internal.functions.RiemannRoch;
import org.puiseux.internal.integrals.Torsion;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * Decides the order of a divisor D. Abel's map leaves at most one order n up to a bound on the
 * torsion, and the space L(-n D) tells whether n D is principal.
 *
 * @param candidate that n, if there is one
 * @param function one whose divisor is n D; empty if the order is infinite
 */
public record TorsionDecision(OptionalInt candidate, Optional<CurveFunction> function) {
  /**
   * Balls are this many digits narrower than they must be, so that few meet a fraction by chance.
   */
  private static final int SPARE_DIGITS = 6;

  /** Fewer digits than these are no cheaper, so the doubling starts from here. */
  private static final int LEAST_DIGITS = 30;

  /** How often the digits are doubled to get rid of a candidate that is too large to try. */
  private static final int DOUBLINGS = 3;

  /**
   * The decision.
   *
   * @param bound no finite order exceeds it
   * @param coordinates gives those of D in the periods, with at least some digits
   * @throws LimitExceededException if a candidate persists whose function is past a limit
   */
  public static TorsionDecision of(
      ExactDivisor divisor, BigInteger bound, IntFunction<List<Ball>> coordinates, Work work) {
    int digits = 2 * Limits.digits(bound.bitLength()) + 2 + SPARE_DIGITS;
    for (int doubled = 0; ; doubled++) {
      List<Ball> balls = coordinates.apply(digits);
      Optional<BigInteger> n = candidate(balls, bound);
      if (n.isEmpty()) {
        return new TorsionDecision(OptionalInt.empty(), Optional.empty());
      }
      try {
        RiemannRoch.checkSize(n.get().multiply(BigInteger.valueOf(divisor.size())));
        int order = n.get().intValueExact();
        List<CurveFunction> space = divisor.times(-order).basis(work);
        return new TorsionDecision(OptionalInt.of(order), space.stream().findFirst());
      } catch (LimitExceededException tooLarge) {
        if (doubled == DOUBLINGS) {
          throw new LimitExceededException(
              "to "
                  + digits
                  + " digits, D may have the order "
                  + n.get()
                  + " and no other finite one, but that multiple is too large to decide: "
                  + tooLarge.getMessage());
        }
        digits = 2 * Math.max(digits, LEAST_DIGITS);
      }
    }
  }

  /**
   * The only order up to the bound that the balls allow. Two fractions with denominators up to N
   * differ by at least 1 / N^2, so each ball holds at most one, and the order is the least common
   * multiple of their denominators.
   */
  private static Optional<BigInteger> candidate(List<Ball> coordinates, BigInteger bound) {
    Rational widest = new Rational(BigInteger.ONE, bound.pow(2).shiftLeft(1));
    BigInteger order = BigInteger.ONE;
    for (Ball coordinate : coordinates) {
      Rational middle = Rational.of(coordinate.re());
      Rational radius = Rational.of(coordinate.rad());
      if (radius.compareTo(widest) >= 0) {
        throw new IllegalStateException("a coordinate has fewer digits than were asked for");
      }
      order =
          Integers.lcm(
              order, Torsion.leastDenominator(middle.subtract(radius), middle.add(radius), bound));
      if (order.compareTo(bound) > 0) {
        return Optional.empty();
      }
    }
    return Optional.of(order);
  }
}
