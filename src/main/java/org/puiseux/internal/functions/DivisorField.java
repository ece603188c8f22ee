package org.puiseux.internal.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.exact.ExactPlaces;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.FieldElement;
import org.puiseux.model.LimitExceededException;

/**
 * Finds a field over which a divisor is rational. Over a field L, each of its places belongs to an
 * {@link ExactPlace}, and the divisor is rational if all the conjugates in each of those have one
 * factor. While some do not, a coordinate of one of them is added to L.
 */
final class DivisorField {
  private final List<DivisorTerm> terms;
  private final Work work;
  private CurveExtension curve;

  /** For each term, its exact place over the curve's own field. */
  private final List<ExactPlace> wholes = new ArrayList<>();

  /** The factors of polynomials over the curve's own field, over the present field. */
  private final Map<ExactPolynomial, List<ExactPolynomial>> factors = new HashMap<>();

  DivisorField(CriticalLocus locus, List<DivisorTerm> given, Work work) {
    this.work = work;
    this.curve = CurveExtension.of(locus);
    this.terms = merged(given, work);
    List<ExactPolynomial> parts = locus.parts().stream().map(Squarefree.Part::polynomial).toList();
    for (DivisorTerm term : terms) {
      LocalSeries point = term.place().point();
      ExactPolynomial vanishing =
          point.isCritical() && !point.isInfinity()
              ? ExactPoints.factorAt(parts, point.centre())
              : term.vanishing();
      ExactPlace start = start(vanishing, point);
      Place place = term.place();
      wholes.add(
          among(new LinkedHashSet<>(wholes), start, place)
              .orElseGet(() -> ExactPlaces.above(locus.curve(), start, pathOf(place)).get(0)));
    }
  }

  ExactDivisor divisor() {
    while (true) {
      Map<ExactPlace, List<DivisorTerm>> classes = new LinkedHashMap<>();
      for (int k = 0; k < terms.size(); k++) {
        ExactPlace place = exact(terms.get(k).place(), wholes.get(k), classes.keySet());
        classes.computeIfAbsent(place, unused -> new ArrayList<>()).add(terms.get(k));
      }
      Map<ExactPlace, Integer> places = new LinkedHashMap<>();
      List<ExactPlace> uneven = new ArrayList<>();
      classes.forEach(
          (place, members) -> {
            int factor = members.get(0).factor();
            places.put(place, factor);
            if (members.stream().filter(term -> term.factor() == factor).count() < place.degree()) {
              uneven.add(place);
            }
          });
      if (uneven.isEmpty()) {
        return new ExactDivisor(curve, places);
      }
      ExactPlace widest = Collections.max(uneven, Comparator.comparingInt(ExactPlace::degree));
      extend(widest, oddOne(widest, classes.getOrDefault(widest, List.of())));
    }
  }

  /** Adds up the terms of each place, and drops those that cancel. */
  private static List<DivisorTerm> merged(List<DivisorTerm> given, Work work) {
    List<DivisorTerm> distinct = new ArrayList<>();
    List<Long> sums = new ArrayList<>();
    for (DivisorTerm term : given) {
      int k = 0;
      while (k < distinct.size() && !isSame(distinct.get(k).place(), term.place(), work)) {
        k++;
      }
      if (k == distinct.size()) {
        distinct.add(term);
        sums.add(0L);
      }
      sums.set(k, sums.get(k) + term.factor());
    }
    List<DivisorTerm> merged = new ArrayList<>();
    for (int k = 0; k < distinct.size(); k++) {
      long sum = sums.get(k);
      if (Math.abs(sum) > Integer.MAX_VALUE) {
        throw new LimitExceededException("the factor " + sum + " of a place is past 2^31");
      }
      if (sum != 0) {
        merged.add(
            new DivisorTerm((int) sum, distinct.get(k).place(), distinct.get(k).vanishing()));
      }
    }
    return merged;
  }

  private static boolean isSame(Place a, Place b, Work work) {
    return a.cycle() == b.cycle()
        && a.point().isInfinity() == b.point().isInfinity()
        && a.point().centre().minus(b.point().centre()).isZero(work);
  }

  /**
   * The start of the paths above a point, over the present field.
   *
   * @param vanishing over the curve's own field, with the point as a root if that is finite
   */
  private ExactPlace start(ExactPolynomial vanishing, LocalSeries point) {
    if (point.isInfinity()) {
      return ExactPlace.startAtInfinity(curve.field());
    }
    List<ExactPolynomial> all =
        factors.computeIfAbsent(vanishing, own -> ExactPolynomials.factors(curve.embed(own)));
    ExactPolynomial minimal = ExactPoints.factorAt(all, point.centre());
    long degree = (long) minimal.degree() * curve.field().degree();
    if (degree > Limits.PLACE_FIELD) {
      throw new LimitExceededException(
          "the x of a place needs a number field of degree "
              + degree
              + ", and the limit is "
              + Limits.PLACE_FIELD);
    }
    return ExactPlace.startAt(minimal);
  }

  /**
   * The exact place over the present field to which a place belongs.
   *
   * @param whole the one over the curve's own field
   * @param known are tried first, since a new one takes factoring
   */
  private ExactPlace exact(Place place, ExactPlace whole, Set<ExactPlace> known) {
    if (curve.field().degree() == whole.abscissa().field().degree()) {
      return whole;
    }
    ExactPlace start = start(whole.abscissa(), place.point());
    return among(known, start, place)
        .orElseGet(() -> ExactPlaces.within(whole, curve::embed, start, pathOf(place)).get(0));
  }

  /** The one of some exact places to which a place belongs, whose path has this start. */
  private Optional<ExactPlace> among(Set<ExactPlace> known, ExactPlace start, Place place) {
    return known.stream()
        .filter(
            one ->
                one.atInfinity() == start.atInfinity() && one.abscissa().equals(start.abscissa()))
        .filter(
            one ->
                matched(place, (match, cycles) -> match.members(one, cycles))
                    .contains(place.cycle()))
        .findFirst();
  }

  /** Chooses the one of some paths that a place follows. */
  private UnaryOperator<List<ExactPlace>> pathOf(Place place) {
    return paths ->
        paths.size() == 1
            ? paths
            : matched(place, (match, cycles) -> match.pathOf(cycles.get(place.cycle()), paths));
  }

  /** Asks a question about the cycles above the point of a place, with rising precision. */
  private <T> T matched(Place place, BiFunction<PlaceMatch, List<Cycle>, T> question) {
    return Precision.raise(
        work, place.point().reference().bits(), arithmetic -> matched(arithmetic, place, question));
  }

  private <T> T matched(
      Arithmetic arithmetic, Place place, BiFunction<PlaceMatch, List<Cycle>, T> question) {
    LocalSeries point = place.point();
    return question.apply(
        new PlaceMatch(arithmetic, curve.field(), point.point()),
        point.series(1, arithmetic.bits()).cycles());
  }

  /**
   * The conjugate whose factor the fewest others share, since its field is the likeliest to be
   * enough. Above one point, that may be a conjugate which the divisor leaves out.
   */
  private Place oddOne(ExactPlace exact, List<DivisorTerm> members) {
    List<Integer> all = members.stream().map(DivisorTerm::factor).toList();
    DivisorTerm rarest =
        Collections.min(
            members, Comparator.comparingInt(term -> Collections.frequency(all, term.factor())));
    if (exact.abscissa().degree() > 1
        || exact.degree() != members.size() + 1
        || Collections.frequency(all, rarest.factor()) == 1) {
      return rarest.place();
    }
    List<Integer> missing =
        new ArrayList<>(matched(rarest.place(), (match, cycles) -> match.members(exact, cycles)));
    missing.removeAll(members.stream().map(term -> term.place().cycle()).toList());
    return new Place(rarest.place().point(), missing.get(0));
  }

  /** Adds the first of the numbers x0, xi_1, xi_2, ... of a place that the field does not hold. */
  private void extend(ExactPlace exact, Place place) {
    ExactPolynomial minimal = exact.abscissa();
    int level = 0;
    while (minimal.degree() == 1) {
      List<FieldElement> next = exact.steps().get(level++).polynomial();
      minimal =
          minimal.with(next.stream().map(c -> new NumberFieldElement(c.coordinates())).toList());
    }
    int position = level;
    RefinablePoint root =
        arithmetic ->
            matched(
                arithmetic,
                place,
                (match, cycles) ->
                    match.roots(exact, cycles.get(place.cycle())).orElseThrow().get(position));
    curve = curve.adjoin(minimal, root);
    factors.clear();
  }
}
