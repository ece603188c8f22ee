package org.puiseux.internal.series.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PrimeCondition;
import org.puiseux.model.PrimeReport;

/** Decides whether a prime keeps the polygon trees above all points of some charts of one curve. */
public final class GoodReduction {
  private static final long DEFAULT_BOUND = 1L << 31;

  private final CriticalLocus locus;
  private final List<Requirement> requirements = new ArrayList<>();

  /**
   * The outcome for one prime.
   *
   * @param ideal a good one if there is any; null if the prime fails before ideals are looked at
   * @param failure null if the ideal is good
   */
  record Verdict(
      BigInteger prime, @Nullable PrimeIdeal ideal, PrimeReport.@Nullable Failure failure) {}

  /** The conditions for a good prime on one or more charts. */
  public GoodReduction(List<Chart> charts) {
    locus = charts.get(0).locus();
    for (Chart chart : charts) {
      requirements.addAll(Requirement.of(chart));
    }
    requirements.sort(null);
  }

  List<Requirement> requirements() {
    return requirements;
  }

  /** The good ideal of degree one above the largest prime below 2^31 that has one. */
  public PrimeIdeal firstGood() {
    return goodBelow(DEFAULT_BOUND);
  }

  /** The same for the primes below that of a word ideal. */
  PrimeIdeal nextGood(PrimeIdeal previous) {
    return goodBelow(previous.prime().longValue());
  }

  private PrimeIdeal goodBelow(long bound) {
    WordField words = WordField.below(bound, 2);
    for (; ; words = WordField.below(words.prime(), 2)) {
      Work.checkpoint();
      if (failureOf(BigInteger.valueOf(words.prime())) == null) {
        for (PrimeIdeal ideal : PrimeIdeal.ofDegreeOne(words, locus.curve().field())) {
          if (failureOf(ideal) == null) {
            return ideal;
          }
        }
      }
    }
  }

  /** All the ideals above a prime, or none if one of them is bad. */
  public List<PrimeIdeal> idealsIfAllGood(BigInteger p) {
    return check(p, true).failure() == null
        ? PrimeIdeal.above(p, locus.curve().field())
        : List.of();
  }

  /**
   * Checks the ideals above a prime, by rising degree.
   *
   * @param everyIdeal whether one bad ideal makes the prime bad; else one good ideal makes it good
   */
  Verdict check(BigInteger p, boolean everyIdeal) {
    PrimeReport.Failure early = failureOf(p);
    if (early != null) {
      return new Verdict(p, null, early);
    }
    Verdict first = null;
    for (PrimeIdeal ideal : PrimeIdeal.above(p, locus.curve().field())) {
      Verdict verdict = new Verdict(p, ideal, failureOf(ideal));
      if (everyIdeal == (verdict.failure() != null)) {
        return verdict;
      }
      first = first == null ? verdict : first;
    }
    String ramified = "p divides the discriminant of the field's minimal polynomial";
    return first != null
        ? first
        : new Verdict(p, null, new PrimeReport.Failure(PrimeCondition.FIELD, ramified));
  }

  private PrimeReport.@Nullable Failure failureOf(BigInteger p) {
    int d = locus.curve().degreeY();
    if (p.compareTo(BigInteger.valueOf(d)) <= 0) {
      return new PrimeReport.Failure(
          PrimeCondition.DEGREE, "p does not exceed the degree in y, which is " + d);
    }
    if (new MonogenicRing(locus.curve().field()).scale().mod(p).signum() == 0) {
      return new PrimeReport.Failure(
          PrimeCondition.DENOMINATOR, "p divides a denominator of the field's minimal polynomial");
    }
    if (locus.denominator().mod(p).signum() == 0) {
      return new PrimeReport.Failure(
          PrimeCondition.DENOMINATOR, "p divides a denominator of the curve");
    }
    return null;
  }

  private PrimeReport.@Nullable Failure failureOf(PrimeIdeal ideal) {
    for (Requirement requirement : requirements) {
      if (!ideal.keepsCoprime(requirement.first(), requirement.second())) {
        return requirement.failure();
      }
    }
    return null;
  }
}
