package org.puiseux.internal.functions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.GoodReduction;
import org.puiseux.internal.series.modular.PrimeIdeal;
import org.puiseux.internal.work.Work;

/**
 * The primes that are good for a curve and a divisor: the points of the divisor stay integral,
 * distinct, and apart from the other critical points, and its places can be reduced.
 */
final class DivisorPrimes {
  private final GoodReduction reduction;
  private final ExactPolynomial points;
  private BigInteger denominator = BigInteger.ONE;

  DivisorPrimes(Chart critical, Chart infinity, Set<ExactPlace> places) {
    points =
        places.stream()
            .filter(place -> !place.atInfinity())
            .map(ExactPlace::abscissa)
            .distinct()
            .reduce(ExactPolynomials.one(critical.curve().field()), ExactPolynomials::multiply);
    List<Chart> charts = new ArrayList<>(List.of(critical, infinity));
    if (points.degree() > 0) {
      charts.add(Chart.above(critical.locus(), points));
    }
    reduction = new GoodReduction(charts);
    for (ExactPlace place : places) {
      place.abscissa().coefficients().forEach(this::note);
      for (ExactPlace.Step step : place.steps()) {
        step.polynomial().forEach(c -> note(new NumberFieldElement(c.coordinates())));
      }
    }
  }

  private void note(NumberFieldElement number) {
    denominator = Integers.lcm(denominator, number.denominator());
  }

  /** All the ideals above a prime, or none if one of them is bad. */
  List<PrimeIdeal> idealsIfAllGood(BigInteger p) {
    if (denominator.mod(p).signum() == 0) {
      return List.of();
    }
    List<PrimeIdeal> ideals = reduction.idealsIfAllGood(p);
    return ideals.stream().allMatch(ideal -> keepsDistinct(ideal.field())) ? ideals : List.of();
  }

  /** A good ideal above the largest prime below 2^31 that has only good ones. */
  PrimeIdeal first() {
    for (WordField words = WordField.below(1L << 31, 2);
        ;
        words = WordField.below(words.prime(), 2)) {
      Work.checkpoint();
      List<PrimeIdeal> ideals = idealsIfAllGood(BigInteger.valueOf(words.prime()));
      if (!ideals.isEmpty()) {
        return ideals.get(0);
      }
    }
  }

  private <E> boolean keepsDistinct(Field<E> field) {
    List<E> image = FieldPolynomials.of(field, points);
    return FieldPolynomials.euclid(field, image, FieldPolynomials.derivative(field, image)).size()
        == 1;
  }
}
