package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.functions.ExactDivisor;
import org.puiseux.internal.integrals.differentials.HolomorphicDifferentials;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.local.Valuations;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * Checks the theorem of Riemann and Roch on random curves and divisors: l(D) - l(K - D) = deg D + 1
 * - g. K is the divisor of a holomorphic differential, whose orders are counted place by place.
 * {@code scripts/check-riemann-roch} runs it at full size.
 */
public final class RandomDivisors {
  private static final int DIGITS = 30;

  /** Divisors with a larger field are drawn again, since K - D would take long over it. */
  private static final int FIELD_DEGREE = 6;

  private final Random random;
  private final Work work = Work.sequential();
  private final Options options = Options.defaults().withThreads(1);

  /** One curve and divisor, with both sides of the theorem. */
  record Outcome(
      String curve, String divisor, int genus, int fieldDegree, int space, int dual, long degree) {
    boolean obeysTheTheorem() {
      return space - dual == degree + 1 - genus;
    }
  }

  RandomDivisors(long seed) {
    random = new Random(seed);
  }

  /** The arguments are the number of cases and the seed. */
  public static void main(String[] arguments) {
    RandomDivisors cases = new RandomDivisors(Long.parseLong(arguments[1]));
    List<Outcome> all = new ArrayList<>();
    while (all.size() < Integer.parseInt(arguments[0])) {
      Outcome outcome = cases.next();
      all.add(outcome);
      if (!outcome.obeysTheTheorem()) {
        System.out.println("wrong: " + outcome);
      }
    }
    long right = all.stream().filter(Outcome::obeysTheTheorem).count();
    System.out.printf(
        "%d of %d obey Riemann-Roch; genus up to %d, %d special, %d over a number field%n",
        right,
        all.size(),
        all.stream().mapToInt(Outcome::genus).max().orElse(0),
        all.stream().filter(outcome -> outcome.space > 0 && outcome.dual > 0).count(),
        all.stream().filter(outcome -> outcome.fieldDegree > 1).count());
    System.exit(right == all.size() ? 0 : 1);
  }

  Outcome next() {
    while (true) {
      Optional<Outcome> outcome = curve().flatMap(this::check);
      if (outcome.isPresent()) {
        return outcome.get();
      }
    }
  }

  /** A sparse irreducible curve. It is often singular at 0 and at infinity, and seldom monic. */
  private Optional<Curve> curve() {
    int degreeY = 2 + random.nextInt(3);
    int degreeX = 2 + random.nextInt(8 - degreeY);
    int multiplicity = random.nextInt(4);
    String x = List.of("x", "x", "x", "(x^2-2)").get(degreeX < 4 ? random.nextInt(4) : 0);
    String y = List.of("y", "y", "(y-x)", "(y-1-x^2)").get(random.nextInt(4));
    String number = List.of("1", "1", "1", "I", "sqrt(2)").get(random.nextInt(5));
    StringBuilder text = new StringBuilder("0");
    for (int k = 0, terms = 3 + random.nextInt(4); k < terms; k++) {
      int i = k == 0 ? degreeY : k == 1 ? 0 : random.nextInt(degreeY + 1);
      int j = Math.max(multiplicity - i, random.nextInt(k == 0 ? 3 : degreeX + 1));
      text.append(random.nextBoolean() ? "+" : "-").append(1 + random.nextInt(3));
      text.append("*" + (k == 2 ? number : "1") + "*" + x + "^" + j + "*" + y + "^" + i);
    }
    try {
      return Optional.of(Curve.parse(text.toString())).filter(c -> c.genus().components() == 1);
    } catch (InvalidInputException notACurve) {
      return Optional.empty();
    }
  }

  private Optional<Outcome> check(Curve curve) {
    int genus = curve.genus().genusSum();
    Divisor divisor = divisor(curve, genus);
    CriticalLocus locus = curve.locus(work);
    List<DivisorTerm> terms = PlaceReader.terms(curve, divisor, options);
    int fieldDegree;
    try {
      fieldDegree = ExactDivisor.of(locus, terms, work).curve().field().degree();
    } catch (LimitExceededException largeField) {
      return Optional.empty();
    }
    if (fieldDegree > FIELD_DEGREE) {
      return Optional.empty();
    }
    List<DivisorTerm> dual = canonical(curve, genus);
    terms.forEach(t -> dual.add(new DivisorTerm(-t.factor(), t.place(), t.vanishing())));
    try {
      return Optional.of(
          new Outcome(
              curve.toString(),
              divisor.toString(),
              genus,
              fieldDegree,
              Divisors.riemannRoch(curve, divisor, options).dimension(),
              ExactDivisor.of(locus, dual, work).basis(work).size(),
              divisor.degree()));
    } catch (RuntimeException e) {
      throw new IllegalStateException(divisor + " on " + curve, e);
    }
  }

  /** Up to four places, with a degree from 0 to 2g, where the theorem says the most. */
  private Divisor divisor(Curve curve, int genus) {
    Divisor divisor = Divisor.zero();
    int places = 1 + random.nextInt(4);
    for (int k = 1; k <= places; k++) {
      Coordinate x =
          Coordinate.of(
              List.of("0", "0", "infinity", "infinity", "1", "-1", "sqrt(2)")
                  .get(random.nextInt(7)));
      LocalSeries point =
          PlaceReader.terms(curve, Divisor.zero().plusCycle(1, x, 1), options)
              .get(0)
              .place()
              .point();
      int factor =
          k < places
              ? random.nextInt(7) - 3
              : random.nextInt(2 * genus + 2) - (int) divisor.degree();
      divisor = divisor.plusCycle(factor, x, 1 + random.nextInt(point.singularParts().size()));
    }
    return divisor;
  }

  /** The divisor of one of the holomorphic differentials P dx / F_y; in genus 0, P is 1. */
  private List<DivisorTerm> canonical(Curve curve, int genus) {
    BivariatePolynomial f = curve.exact();
    CriticalLocus locus = curve.locus(work);
    BivariatePolynomial p =
        genus == 0
            ? new BivariatePolynomial(f.field(), List.of(ExactPolynomials.one(f.field())))
            : HolomorphicDifferentials.basis(locus, genus, work).get(random.nextInt(genus));
    Valuations numerator = new Valuations(f, p, work);
    Valuations denominator = new Valuations(f, f.derivativeY(), work);
    List<LocalSeries> points = new ArrayList<>(curve.surface().series(DIGITS, work));
    ExactPolynomial resultant = locus.integralResultant();
    ExactPolynomial zeros =
        Squarefree.radical(ExactPolynomials.multiply(f.resultant(p, work), resultant));
    ExactPolynomial regular =
        ExactPolynomials.divideExactly(zeros, ExactPolynomials.gcd(zeros, resultant));
    if (regular.degree() > 0) {
      for (ExpansionPoint point :
          curve.surface().points(new Selection.RootsOf(regular), 128, work)) {
        AlgebraicNumber x = AlgebraicNumber.root(List.of(regular), point::ball, false);
        points.add(new LocalSeries(f, point, x, DIGITS, work));
      }
    }
    List<DivisorTerm> terms = new ArrayList<>();
    for (LocalSeries point : points) {
      List<OptionalInt> top = orders(numerator, point, zeros);
      List<OptionalInt> bottom = orders(denominator, point, zeros);
      for (int k = 0; k < top.size(); k++) {
        Place place = new Place(point, k);
        int ofDx = point.isInfinity() ? -place.ramification() - 1 : place.ramification() - 1;
        int order = top.get(k).orElseThrow() + ofDx - bottom.get(k).orElseThrow();
        if (order != 0) {
          terms.add(new DivisorTerm(order, place, zeros));
        }
      }
    }
    assertEquals(
        2 * genus - 2, terms.stream().mapToInt(DivisorTerm::factor).sum(), curve.toString());
    return terms;
  }

  /** The orders of a polynomial, with the cycles numbered as places are. */
  private List<OptionalInt> orders(
      Valuations polynomial, LocalSeries point, ExactPolynomial vanishing) {
    return Precision.raise(
        work,
        point.reference().bits(),
        arithmetic -> {
          Optional<List<OptionalInt>> orders = Optional.empty();
          for (int order = 3; orders.isEmpty(); order *= 2) {
            List<Cycle> cycles = point.series(order, arithmetic.bits()).cycles();
            orders = polynomial.at(arithmetic, point.point(), vanishing, cycles);
          }
          return orders.get();
        });
  }
}
