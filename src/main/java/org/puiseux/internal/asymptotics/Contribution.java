package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.puiseux.internal.asymptotics.DiscWalk.Arrival;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.local.TruncatedSeries;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.model.DominantSingularity.PowerOfN;
import org.puiseux.model.Rational;

/**
 * What one dominant singularity adds to the n-th coefficient, in balls: x^-n times a sum of
 * constants times powers of n.
 *
 * @param terms by falling power; the first excludes zero
 */
record Contribution(ComplexBall x, SortedMap<Rational, ComplexBall> terms) {
  /** A formula of more terms than this is long. */
  private static final int LONG = 32;

  /**
   * Transfers the Puiseux series at which the sheet arrives.
   *
   * @throws InsufficientPrecisionException if the first constant may be zero
   */
  static Contribution of(Arithmetic arithmetic, Arrival arrival, Transfer transfer) {
    ComplexBall x = arrival.point().point().ball(arithmetic);
    Cycle cycle = cycle(arithmetic, arrival, transfer);
    ComplexBall scale = scale(arithmetic, arrival);
    Contribution contribution = new Contribution(x, transfer.terms(arithmetic, cycle, scale));
    if (!contribution.leading().excludesZero()) {
      throw new InsufficientPrecisionException("a leading constant is not told from zero");
    }
    return contribution;
  }

  /**
   * The c of the first singular term c (1 - x/x0)^a.
   *
   * @throws InsufficientPrecisionException if it may be zero
   */
  static ComplexBall amplitude(Arithmetic arithmetic, Arrival arrival, Transfer transfer) {
    ComplexBall amplitude =
        arithmetic.multiply(
            cycle(arithmetic, arrival, transfer).coefficient(transfer.first()),
            arithmetic.pow(scale(arithmetic, arrival), transfer.first()));
    if (!amplitude.excludesZero()) {
      throw new InsufficientPrecisionException("an amplitude is not told from zero");
    }
    return amplitude;
  }

  private static Cycle cycle(Arithmetic arithmetic, Arrival arrival, Transfer transfer) {
    return arrival
        .point()
        .series(transfer.order(), arithmetic.bits())
        .cycles()
        .get(arrival.label().cycle() - 1);
  }

  /** The root of -x0 for which t = scale * (1 - x/x0)^(1/e) on the sheet that arrives. */
  private static ComplexBall scale(Arithmetic arithmetic, Arrival arrival) {
    ComplexBall x = arrival.point().point().ball(arithmetic);
    // On the ray from 0, X is a positive multiple of -x. The segment turns from it by under pi/2.
    double turns = arrival.angle() + 2 * Math.PI * arrival.label().conjugate();
    return TruncatedSeries.parameter(
        arithmetic, x.negate(), turns, arrival.singularPart().ramification());
  }

  /** The terms in decimals. One that may be zero is measured against the first. */
  List<PowerOfN> decimals(int digits) {
    Magnitude part = Magnitude.tenToMinus(digits);
    List<PowerOfN> decimals = new ArrayList<>();
    for (Map.Entry<Rational, ComplexBall> term : terms.entrySet()) {
      ComplexBall constant = term.getValue();
      Magnitude tolerance = Decimals.tolerance(constant, part, leading().lower());
      if (Decimals.allowedRadius(tolerance).isLessThan(constant.radius())) {
        requireBitsForAll(decimals.size(), part);
      }
      decimals.add(new PowerOfN(term.getKey(), Decimals.toBall(constant, tolerance)));
    }
    return decimals;
  }

  /**
   * In a long formula each term loses about as many bits as the one before. So where only the first
   * few are narrow enough, this asks at once for the bits that the last will lack.
   *
   * @param good how many are narrow enough
   * @param part the relative accuracy that is wanted
   */
  private void requireBitsForAll(int good, Magnitude part) {
    if (good > 0 && terms.size() > LONG && !leading().isExact()) {
      long spare = leading().upper().times(part).exponent() - leading().radius().exponent();
      long missing = spare * (terms.size() - good) / Math.max(good, LONG / 2);
      // The loss grows a little from term to term, and a margin is cheaper than another try.
      throw new InsufficientPrecisionException(
          "a ball is too wide", Math.max(1, missing + missing / 3));
    }
  }

  /** The value of each term at a positive n, the largest power first. */
  List<ComplexBall> at(Arithmetic arithmetic, int n) {
    ComplexBall exponential = arithmetic.pow(x, -n);
    List<ComplexBall> values = new ArrayList<>();
    for (Map.Entry<Rational, ComplexBall> term : terms.entrySet()) {
      Rational p = term.getKey();
      ComplexBall root =
          Radicals.root(arithmetic, arithmetic.of(n), p.denominator().intValueExact());
      ComplexBall power = arithmetic.pow(root, p.numerator().longValueExact());
      values.add(arithmetic.multiply(exponential, arithmetic.multiply(term.getValue(), power)));
    }
    return values;
  }

  private ComplexBall leading() {
    return terms.values().iterator().next();
  }
}
