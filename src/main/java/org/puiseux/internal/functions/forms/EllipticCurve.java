package org.puiseux.internal.functions.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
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
 * A curve of genus 1 in Weierstrass's form. A function p with a double pole, and its derivative p'
 * by a holomorphic differential, satisfy a cubic equation. The invariants of that cubic depend on
 * the differential alone, so they are small even where the place is not.
 *
 * @param model the cubic
 * @param map between it and the curve
 */
public record EllipticCurve(WeierstrassModel model, BirationalMap map) {
  /** A place of degree 1, over a larger field if none is found over that of the curve. */
  public static ExactDivisor place(CriticalLocus locus, Work work) {
    ExactPlace least = PlaceSearch.of(locus, work).get(0);
    if (least.degree() > 1) {
      PlaceSearch.noteFailure(work);
    }
    return PlaceSearch.split(CurveExtension.of(locus), least, work);
  }

  /** The form that has a given place at infinity, as a divisor of degree 1. */
  public static EllipticCurve of(ExactDivisor place, Work work) {
    CriticalLocus locus = place.curve().locus();
    NumberField field = place.curve().field();
    LinearSystem generators = generators(place, work);
    work.begin("Weierstrass's form");
    // The coefficients of p'^2 = k3 p^3 + k2 p^2 + k1 p + k0.
    FibreSample sample = new FibreSample(locus, generators.denominator(), 6);
    List<FibreSample.Values> values =
        generators.numerators().stream()
            .map(top -> sample.of(new CurveFunction(top, generators.denominator())))
            .toList();
    ExactPolynomial k =
        sample
            .quotient(
                values.get(2).times(values.get(2)),
                sample.powers(values.get(1), 3),
                values.subList(0, 1))
            .get(0);
    // Weierstrass's function is a p + b, where its derivative a p' has the square 4 P^3 - g2 P -
    // g3.
    NumberFieldElement a = k.coefficient(3).scale(Rational.of(1, 4));
    NumberFieldElement b = k.coefficient(2).scale(Rational.of(1, 12));
    NumberFieldElement g2 =
        field.multiply(b, b).scale(Rational.of(12)).subtract(field.multiply(a, k.coefficient(1)));
    NumberFieldElement g3 =
        field
            .power(b, 3)
            .scale(Rational.of(4))
            .subtract(field.multiply(g2, b))
            .subtract(field.multiply(field.multiply(a, a), k.coefficient(0)));
    WeierstrassModel model =
        WeierstrassModel.of(field, g2.scale(Rational.of(12)), g3.scale(Rational.of(216)));
    List<CurveFunction> coordinates = coordinates(model, generators, a, b);
    BirationalMap map =
        new BirationalMap(
            place.curve(),
            model.equation(),
            coordinates,
            inverse(locus, coordinates, 0),
            inverse(locus, coordinates, 1));
    return new EllipticCurve(model, map.checked());
  }

  /** The functions 1, p and p'. */
  private static LinearSystem generators(ExactDivisor place, Work work) {
    CriticalLocus locus = place.curve().locus();
    List<CurveFunction> two = place.times(2).basis(work);
    List<CurveFunction> three = place.times(3).basis(work);
    // The holomorphic differential is f dx / F_y.
    CurveFunction f = RiemannRoch.basis(locus, Map.of(), 1, work).get(0);
    LinearSystem space = LinearSystem.of(three);
    FibreSample sample =
        new FibreSample(locus, ExactPolynomials.multiply(space.denominator(), f.denominator()), 3);
    List<FibreSample.Values> multiples =
        three.stream().map(g -> sample.of(g).times(sample.of(f))).toList();
    FibreSample.Values derivative = sample.of(derivative(locus.curve(), two.get(1)));
    ExactPolynomial factors =
        sample.quotient(derivative, multiples, List.of(sample.monomial(0, 0))).get(0);
    return LinearSystem.of(List.of(two.get(0), two.get(1), space.function(factors.coefficients())));
  }

  /** The function F_y dp/dx = F_y p_x - F_x p_y, whose numerator is not reduced modulo F. */
  private static CurveFunction derivative(BivariatePolynomial curve, CurveFunction p) {
    NumberFieldElement minus = NumberFieldElement.of(-1);
    ExactPolynomial h = p.denominator();
    SparsePolynomial below = BivariatePolynomial.inX(h).sparse();
    SparsePolynomial inX =
        derivativeX(p.numerator())
            .multiply(below)
            .add(
                p.numerator()
                    .sparse()
                    .multiply(derivativeX(BivariatePolynomial.inX(h)))
                    .scale(minus));
    SparsePolynomial inY = p.numerator().derivativeY().sparse().multiply(below);
    SparsePolynomial top =
        inX.multiply(curve.derivativeY().sparse())
            .add(inY.multiply(derivativeX(curve)).scale(minus));
    return new CurveFunction(top.dense(), ExactPolynomials.multiply(h, h));
  }

  private static SparsePolynomial derivativeX(BivariatePolynomial g) {
    return new BivariatePolynomial(
            g.field(), g.coefficients().stream().map(ExactPolynomials::derivative).toList())
        .sparse();
  }

  /**
   * The functions u and v, where P = a p + b is Weierstrass's function: u + b2 / 12 = s^2 P, and 2
   * v + a1 u + a3 = s^3 P'. The sign of s is the one that makes the leading term of v positive.
   */
  private static List<CurveFunction> coordinates(
      WeierstrassModel model, LinearSystem generators, NumberFieldElement a, NumberFieldElement b) {
    NumberField field = model.field();
    Rational square = model.scale().multiply(model.scale());
    NumberFieldElement u0 =
        b.scale(square).subtract(NumberFieldElement.of(Rational.of(model.b2(), 12)));
    NumberFieldElement u1 = a.scale(square);
    NumberFieldElement leading =
        field.multiply(
            a,
            generators.numerators().get(2).leadingCoefficient().leadingConstant().coefficient(0));
    Rational half = Rational.of(leading.numerator(leading.size() - 1).signum(), 2);
    Rational shear = Rational.of(-model.a1(), 2);
    List<NumberFieldElement> v =
        List.of(
            u0.scale(shear).subtract(NumberFieldElement.of(Rational.of(model.a3(), 2))),
            u1.scale(shear),
            u1.scale(model.scale().multiply(half)));
    return List.of(generators.function(List.of(u0, u1)), generators.function(v));
  }

  /**
   * The function x for k = 0, or y for k = 1, as (A(u) + B(u) v) / C(u). If it has n poles, then C
   * has a degree of at most n, and the numerator a pole of order at most 2 n.
   */
  private static CurveFunction inverse(
      CriticalLocus locus, List<CurveFunction> coordinates, int k) {
    int n = k == 0 ? locus.curve().degreeY() : locus.curve().degreeX();
    FibreSample sample = new FibreSample(locus, LinearSystem.of(coordinates).denominator(), 3 * n);
    List<FibreSample.Values> powers = sample.powers(sample.of(coordinates.get(0)), n);
    FibreSample.Values v = sample.of(coordinates.get(1));
    List<FibreSample.Values> monomials = new ArrayList<>(powers);
    powers.subList(0, n - 1).forEach(power -> monomials.add(power.times(v)));
    List<ExactPolynomial> quotient = sample.quotient(sample.monomial(1 - k, k), monomials, powers);
    return LinearSystem.lowestTerms(BivariateGcd.unpacked(quotient.get(0), n + 1), quotient.get(1));
  }
}
