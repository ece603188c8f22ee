package org.puiseux.internal.series.modular;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeReport;
import org.puiseux.model.Rational;

/** The strategies of section 4.3 of Poteaux and Rybowicz, beside the default and a given prime. */
public final class PrimeSearch {
  private static final BigInteger SMALL_BOUND = BigInteger.valueOf(100);

  private final List<Chart> charts;
  private final GoodReduction reduction;
  private final Work work;
  private final int degreeY;
  private final Random random;

  private record Outcome(GoodReduction.Verdict verdict, Optional<PrimeReport.Bounds> bounds) {}

  /** Searches for one prime for all the points of the charts. */
  public PrimeSearch(List<Chart> charts, Work work) {
    this.charts = charts;
    this.reduction = new GoodReduction(charts);
    this.work = work;
    this.degreeY = charts.get(0).curve().degreeY();
    // The first draws of Random for neighbouring seeds are close, unless the seed is mixed.
    this.random = new Random(new SplittableRandom(work.seed()).nextLong());
  }

  /** The prime that the strategy gives at its first go, good or not. */
  public PrimeReport report() {
    Outcome outcome = next();
    PrimeIdeal ideal = outcome.verdict().ideal();
    List<BigInteger> factor = new ArrayList<>();
    if (ideal != null && charts.get(0).curve().field().degree() > 1) {
      for (Rational coefficient : ideal.factor()) {
        factor.add(coefficient.numerator());
      }
    }
    return new PrimeReport(
        outcome.verdict().prime(),
        factor,
        Optional.ofNullable(outcome.verdict().failure()),
        outcome.bounds());
  }

  /** A checked prime ideal. A bad random prime is drawn again, and a bad given one is refused. */
  PrimeIdeal good() {
    while (true) {
      GoodReduction.Verdict verdict = next().verdict();
      PrimeReport.Failure failure = verdict.failure();
      if (failure == null) {
        return Objects.requireNonNull(verdict.ideal());
      }
      String complaint = complaint(verdict.prime(), failure);
      if (work.prime() instanceof PrimeChoice.Given) {
        throw new InvalidInputException(complaint);
      }
      if (!(work.prime() instanceof PrimeChoice.MonteCarlo)) {
        throw new IllegalStateException(complaint);
      }
      work.listener().note(complaint + "; drawing another");
    }
  }

  /** The words with which a bad prime is turned down. */
  public static String complaint(BigInteger p, PrimeReport.Failure failure) {
    return "p = " + p + " is a bad prime: " + failure.reason();
  }

  private Outcome next() {
    PrimeChoice choice = work.prime();
    if (choice instanceof PrimeChoice.FirstGood) {
      PrimeIdeal ideal = reduction.firstGood();
      return new Outcome(new GoodReduction.Verdict(ideal.prime(), ideal, null), Optional.empty());
    }
    if (choice instanceof PrimeChoice.Given given) {
      if (!Primes.isPrime(given.prime())) {
        throw new InvalidInputException(given.prime() + " is not a prime");
      }
      return new Outcome(reduction.check(given.prime(), false), Optional.empty());
    }
    PrimeBounds bounds = new PrimeBounds(charts, reduction.requirements());
    if (choice instanceof PrimeChoice.MonteCarlo monteCarlo) {
      return monteCarlo(bounds, bounds.estimated(), monteCarlo.epsilon(), false);
    }
    return choice instanceof PrimeChoice.LasVegas ? lasVegas(bounds) : deterministic(bounds);
  }

  /** Proposition 51. */
  private Outcome deterministic(PrimeBounds bounds) {
    return above(bounds, bounds.estimated().max(BigInteger.valueOf(degreeY + 1L)));
  }

  private Outcome above(PrimeBounds bounds, BigInteger bound) {
    BigInteger p = Primes.above(bound.max(BigInteger.valueOf(degreeY)));
    return new Outcome(
        reduction.check(p, false), Optional.of(bounds.report(bound, Optional.empty())));
  }

  /** LVGoodPrime. A prime divides no norm exactly if every ideal above it is good. */
  private Outcome lasVegas(PrimeBounds bounds) {
    BigInteger bound = bounds.computed(work);
    while (true) {
      Outcome outcome = monteCarlo(bounds, bound, 0.5, true);
      if (outcome.verdict().failure() == null) {
        return outcome;
      }
    }
  }

  /** MCGoodPrime. */
  private Outcome monteCarlo(
      PrimeBounds bounds, BigInteger bound, double epsilon, boolean everyIdeal) {
    if (bound.compareTo(SMALL_BOUND) < 0) {
      return above(bounds, bound);
    }
    BigInteger range = range(log(bound), epsilon);
    BigInteger p = Primes.random(degreeY + 1, range, random);
    return new Outcome(
        reduction.check(p, everyIdeal), Optional.of(bounds.report(bound, Optional.of(range))));
  }

  /** C = max(2d, K ln(K)^2), for K = 6 ln B' / (epsilon ln ln B') + 2d / ln d. */
  private BigInteger range(double logBound, double epsilon) {
    int d = Math.max(2, degreeY);
    // K itself overflows a double when epsilon is tiny.
    double scaledK = 6 * logBound / StrictMath.log(logBound) + epsilon * 2 * d / StrictMath.log(d);
    double logK = StrictMath.log(scaledK) - StrictMath.log(epsilon);
    return new BigDecimal(scaledK * logK * logK)
        .divide(new BigDecimal(epsilon), 0, RoundingMode.FLOOR)
        .toBigInteger()
        .max(BigInteger.valueOf(2L * d));
  }

  private static double log(BigInteger n) {
    int shift = Math.max(0, n.bitLength() - Long.SIZE);
    return StrictMath.log(n.shiftRight(shift).doubleValue()) + shift * StrictMath.log(2);
  }
}
