package org.puiseux.internal.functions.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.functions.CurveExtension;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.functions.ExactDivisor;
import org.puiseux.internal.functions.RiemannRoch;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Parametrises a curve of genus 0. A function t with one simple pole generates its function field.
 * The proofs are in docs/normal-forms.md.
 */
public final class RationalCurve {
  /** The most places whose parametrisations are compared. */
  private static final int COMPARED_PLACES = 3;

  private record Candidate(CurveExtension curve, LinearSystem pencil, ParameterChange change) {}

  private RationalCurve() {}

  /**
   * The parametrisation with the smallest coefficients among those that have one of some places at
   * t = infinity. Each place is a divisor of degree 1.
   */
  public static BirationalMap parametrisation(List<ExactDivisor> places, Work work) {
    List<Candidate> candidates = new ArrayList<>();
    for (ExactDivisor place : places) {
      // The basis starts with 1, so the first numerator stays a polynomial in x.
      LinearSystem pencil = LinearSystem.of(place.basis(work)).saturated();
      work.begin("parametrisation");
      RationalMap map = RationalMap.of(place.curve().locus(), pencil);
      candidates.add(new Candidate(place.curve(), pencil, ParameterChange.shrinking(map)));
    }
    Candidate best =
        Collections.min(candidates, Comparator.comparing(c -> c.change().map().size()));
    CurveFunction t =
        LinearSystem.lowestTerms(
            best.pencil().numerator(best.change().newParameter()).coefficients(),
            best.pencil().numerators().get(0).coefficients().get(0));
    NumberField field = best.curve().field();
    BivariatePolynomial line = SparsePolynomial.term(field, field.one(), 0, 1).dense();
    RationalMap map = best.change().map();
    return new BirationalMap(best.curve(), line, List.of(t), map.coordinate(0), map.coordinate(1))
        .checked();
  }

  /** A few places of degree 1. Over Q, the field is extended only if the curve has none. */
  public static List<ExactDivisor> places(CriticalLocus locus, Work work) {
    CurveExtension curve = CurveExtension.of(locus);
    List<ExactPlace> places = PlaceSearch.of(locus, work);
    if (places.get(0).degree() > 1) {
      return List.of(constructed(curve, places, work));
    }
    return places.stream()
        .filter(place -> place.degree() == 1)
        .limit(COMPARED_PLACES)
        .map(place -> new ExactDivisor(curve, Map.of(place, 1)))
        .toList();
  }

  /** A place of degree 1, where the search met only these others. */
  private static ExactDivisor constructed(
      CurveExtension curve, List<ExactPlace> places, Work work) {
    CriticalLocus locus = curve.locus();
    for (ExactPlace place : places) {
      if (place.degree() % 2 == 1) {
        // The canonical divisor has degree -2, so this divisor has degree 1.
        List<CurveFunction> basis =
            RiemannRoch.basis(locus, Map.of(place, 1), place.degree() / 2, work);
        return smallPlace(curve, LinearSystem.of(basis));
      }
    }
    LinearSystem net = LinearSystem.of(RiemannRoch.basis(locus, Map.of(), -1, work)).saturated();
    List<NumberFieldElement> conic = conic(locus, net);
    if (curve.field().degree() == 1) {
      work.begin("conic");
      Optional<List<BigInteger>> point = Conic.point(matrix(conic));
      if (point.isPresent()) {
        List<NumberFieldElement> numbers =
            point.get().stream().map(n -> NumberFieldElement.of(Rational.of(n))).toList();
        return smallPlace(curve, linesThrough(numbers, net));
      }
      work.listener().note("the curve has no place over Q, and so no parametrisation over Q");
    } else {
      PlaceSearch.noteFailure(work);
    }
    return places.get(0).degree() == 2
        ? PlaceSearch.split(curve, places.get(0), work)
        : onSection(curve, conic, net, work);
  }

  /**
   * The conic onto which three functions that span L(-K) map the curve: the coefficients of f0^2,
   * f0 f1, f1^2, f0 f2, f1 f2 and f2^2.
   */
  private static List<NumberFieldElement> conic(CriticalLocus locus, LinearSystem net) {
    FibreSample sample = new FibreSample(locus, net.denominator(), 4);
    List<FibreSample.Values> products = new ArrayList<>();
    for (int j = 0; j < 3; j++) {
      for (int i = 0; i <= j; i++) {
        products.add(sample.of(net.numerators().get(i)).times(sample.of(net.numerators().get(j))));
      }
    }
    ExactPolynomial relation =
        ExactPolynomials.primitive(net.denominator().with(sample.relation(products).orElseThrow()));
    return IntStream.range(0, products.size()).mapToObj(relation::coefficient).toList();
  }

  private static BigInteger[][] matrix(List<NumberFieldElement> conic) {
    BigInteger[][] matrix = new BigInteger[3][3];
    int k = 0;
    for (int j = 0; j < 3; j++) {
      for (int i = 0; i <= j; i++) {
        matrix[i][j] = conic.get(k++).numerator(0).shiftLeft(i == j ? 1 : 0);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** A place over the field of a point of the conic with f2 = 0, which is at most quadratic. */
  private static ExactDivisor onSection(
      CurveExtension curve, List<NumberFieldElement> conic, LinearSystem net, Work work) {
    NumberFieldElement one = NumberFieldElement.ONE;
    NumberFieldElement zero = NumberFieldElement.ZERO;
    if (conic.get(2).isZero()) {
      return smallPlace(curve, linesThrough(List.of(zero, one, zero), net));
    }
    ExactPolynomial factor =
        ExactPolynomials.factors(net.denominator().with(conic.subList(0, 3))).get(0);
    if (factor.degree() == 1) {
      return smallPlace(
          curve, linesThrough(List.of(one, factor.coefficient(0).negate(), zero), net));
    }
    CurveExtension larger = PlaceSearch.withRoot(curve, factor, work);
    List<BivariatePolynomial> numerators = new ArrayList<>();
    for (BivariatePolynomial numerator : net.numerators()) {
      List<ExactPolynomial> rows = numerator.coefficients().stream().map(larger::embed).toList();
      numerators.add(new BivariatePolynomial(larger.field(), rows));
    }
    return onSection(
        larger,
        larger.embed(net.denominator().with(conic)).coefficients(),
        new LinearSystem(numerators, larger.embed(net.denominator())),
        work);
  }

  /** Two lines through a point of the conic. Their quotient has one pole on it. */
  private static LinearSystem linesThrough(List<NumberFieldElement> point, LinearSystem net) {
    int i = FieldPolynomials.valuation(net.denominator().field(), point);
    List<BivariatePolynomial> lines = new ArrayList<>();
    for (int j : List.of((i + 1) % 3, (i + 2) % 3)) {
      List<NumberFieldElement> line =
          new ArrayList<>(Collections.nCopies(3, NumberFieldElement.ZERO));
      line.set(j, point.get(i));
      line.set(i, point.get(j).negate());
      lines.add(net.numerator(line));
    }
    return new LinearSystem(lines, net.denominator());
  }

  /** A regular point of small height, from two functions whose quotient is a parameter. */
  private static ExactDivisor smallPlace(CurveExtension curve, LinearSystem pencil) {
    RationalMap map = RationalMap.of(curve.locus(), pencil.saturated()).reduced();
    for (int n = 0; ; n = n > 0 ? -n : 1 - n) {
      Optional<NumberFieldElement> x = map.value(0, NumberFieldElement.of(n));
      if (x.isPresent() && !FibreSample.at(curve.locus().integralResultant(), x.get()).isZero()) {
        NumberFieldElement y = map.value(1, NumberFieldElement.of(n)).orElseThrow();
        return new ExactDivisor(curve, Map.of(ExactPlace.regular(curve.field(), x.get(), y), 1));
      }
    }
  }
}
