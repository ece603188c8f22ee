package org.puiseux.internal.functions.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.functions.CurveExtension;
import org.puiseux.internal.functions.ExactDivisor;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.exact.ExactPlaces;
import org.puiseux.internal.series.guided.PointSet;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;
import org.puiseux.model.Remedy;

/**
 * Looks for a place over the field of a curve: at infinity, above the critical points in that
 * field, and above rational x of small height.
 */
final class PlaceSearch {
  /** Up to this height every fibre is factored, for its places of low degree. */
  private static final int EVERY_FIBRE = 1;

  /** The highest numerator and denominator of x over a number field. */
  private static final int HEIGHT = 8;

  /** The same over Q, where a sieve rules out most fibres. */
  private static final int SIEVED_HEIGHT = 300;

  private static final int SIEVE_PRIMES_BELOW = 150;

  private final BivariatePolynomial curve;
  private final List<ExactPlace> found = new ArrayList<>();

  private PlaceSearch(BivariatePolynomial curve) {
    this.curve = curve;
  }

  /** The places that were met, by rising degree. Of equal ones, those at infinity come first. */
  static List<ExactPlace> of(CriticalLocus locus, Work work) {
    work.begin("search for a place");
    PlaceSearch search = new PlaceSearch(locus.curve());
    boolean atInfinity = search.above(ExactPlace.startAtInfinity(locus.curve().field()));
    if (!search.aboveCriticalPoints(locus) && !atInfinity) {
      search.aboveSmallHeights();
    }
    return search.found.stream().sorted(Comparator.comparingInt(ExactPlace::degree)).toList();
  }

  /**
   * Extends the field of a curve until a place splits off one of degree 1 above its x, which is
   * rational.
   */
  static ExactDivisor split(CurveExtension curve, ExactPlace place, Work work) {
    for (ExactPlace.Step step : place.steps()) {
      if (step.degree() > 1) {
        List<NumberFieldElement> minimal =
            step.polynomial().stream().map(c -> new NumberFieldElement(c.coordinates())).toList();
        CurveExtension larger = withRoot(curve, place.abscissa().with(minimal), work);
        NumberFieldElement x = place.abscissa().coefficient(0).negate();
        ExactPolynomial abscissa = ExactPolynomial.linear(larger.field(), x);
        ExactPlace start = new ExactPlace(abscissa, place.atInfinity(), List.of());
        List<ExactPlace> places = ExactPlaces.above(larger.curve(), start, all -> all);
        return split(
            larger, Collections.min(places, Comparator.comparingInt(ExactPlace::degree)), work);
      }
    }
    return new ExactDivisor(curve, Map.of(place, 1));
  }

  /**
   * The curve over the field with a root of a monic irreducible polynomial, a real one if it can.
   */
  static CurveExtension withRoot(CurveExtension curve, ExactPolynomial minimal, Work work) {
    List<RefinablePoint> roots = PointSet.roots(minimal, work);
    Comparator<Ball> nearerToReal = Comparator.comparing(z -> z.im().abs().doubleValue());
    RefinablePoint root =
        Collections.min(
            roots, Comparator.comparing(z -> ExactPoints.decimal(z, 5, work), nearerToReal));
    return curve.adjoin(minimal, root);
  }

  /** Keeps the places above a point, and says whether one of them has degree 1. */
  private boolean above(ExactPlace start) {
    // Only a place above a rational x is kept for extending the field, so that its x stays the
    // same.
    boolean rational = start.abscissa().isRational();
    List<ExactPlace> places = ExactPlaces.above(curve, start, all -> all);
    places.stream().filter(place -> rational || place.degree() == 1).forEach(found::add);
    return places.stream().anyMatch(place -> place.degree() == 1);
  }

  private boolean aboveCriticalPoints(CriticalLocus locus) {
    for (Squarefree.Part part : locus.parts()) {
      for (ExactPolynomial factor : ExactPolynomials.factors(part.polynomial())) {
        if (factor.degree() == 1 && above(ExactPlace.startAt(factor))) {
          return true;
        }
      }
    }
    return false;
  }

  private void aboveSmallHeights() {
    boolean overQ = curve.field().degree() == 1;
    List<boolean[]> sieve = overQ ? sieve() : List.of();
    for (int height = 1; height <= (overQ ? SIEVED_HEIGHT : HEIGHT); height++) {
      Work.checkpoint();
      for (Rational x : ofHeight(height)) {
        if ((height <= EVERY_FIBRE || sieve.stream().allMatch(table -> passes(table, x)))
            && above(
                ExactPlace.startAt(
                    ExactPolynomial.linear(curve.field(), NumberFieldElement.of(x))))) {
          return;
        }
      }
    }
  }

  /** The fractions whose larger term is this height. */
  private static Set<Rational> ofHeight(int height) {
    Set<Rational> fractions = new LinkedHashSet<>();
    for (int k = 0; k <= height; k++) {
      Rational x = Rational.of(k, height);
      if (x.denominator().intValue() == height) {
        Rational inverse = k == 0 ? x : Rational.of(height, k);
        fractions.addAll(List.of(x, x.negate(), inverse, inverse.negate()));
      }
    }
    return fractions;
  }

  private static boolean passes(boolean[] table, Rational x) {
    BigInteger p = BigInteger.valueOf(table.length);
    return x.denominator().mod(p).signum() == 0
        || table[x.numerator().multiply(x.denominator().modInverse(p)).mod(p).intValue()];
  }

  /**
   * For each small prime p and each x modulo p, whether F(x, y) has a root y, or drops in degree.
   */
  private List<boolean[]> sieve() {
    Rational denominator = Rational.of(curve.sparse().denominator());
    List<boolean[]> tables = new ArrayList<>();
    for (int p = 2; p < SIEVE_PRIMES_BELOW; p++) {
      if (FieldPolynomials.leastPrimeFactor(p) == p) {
        tables.add(table(denominator, p));
      }
    }
    return tables;
  }

  private boolean[] table(Rational denominator, int p) {
    boolean[] table = new boolean[p];
    int[] fibre = new int[curve.degreeY() + 1];
    for (int x = 0; x < p; x++) {
      NumberFieldElement point = NumberFieldElement.of(x);
      Arrays.setAll(
          fibre,
          i ->
              FibreSample.at(curve.coefficients().get(i), point)
                  .scale(denominator)
                  .numerator(0)
                  .mod(BigInteger.valueOf(p))
                  .intValue());
      table[x] = fibre[curve.degreeY()] == 0;
      for (int y = 0; y < p && !table[x]; y++) {
        int value = 0;
        for (int i = curve.degreeY(); i >= 0; i--) {
          value = (value * y + fibre[i]) % p;
        }
        table[x] = value == 0;
      }
    }
    return table;
  }

  /** Says that the field is extended although it may hold a place. */
  static void noteFailure(Work work) {
    work.listener()
        .remark(
            Message.of(
                "no place over the curve's field was found at infinity, at the critical points or"
                    + " at small heights; if you know one, name it with ",
                Remedy.Kind.PLACE));
  }
}
