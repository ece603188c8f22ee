package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.factor.BivariateFactoring;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * An algebraic Laurent series, x^valuation times a unit, with its minimal polynomial. Each
 * operation finds an equation for its result, and keeps the one factor that the terms do not
 * refute.
 *
 * @param curve irreducible over K(x); it is y for the series 0
 * @param unit gives that factor modulo a power of x; its constant term is 0 only for the series 0
 */
public record LaurentBranch(
    BivariatePolynomial curve, int valuation, IntFunction<ExactPolynomial> unit) {

  /** The series of a quotient of two polynomials in x. */
  public static LaurentBranch of(ExactPolynomial numerator, ExactPolynomial denominator) {
    NumberField field = denominator.field();
    ExactPolynomial below = shifted(denominator, -denominator.valuation());
    return chosen(
        List.of(ExactPolynomials.scale(numerator, NumberFieldElement.of(-1)), denominator),
        -denominator.valuation(),
        n ->
            product(
                numerator,
                unitPower(below, Rational.of(-1), field.inverse(below.coefficient(0)), n),
                n));
  }

  public boolean isZero() {
    return curve.coefficients().get(0).isZero();
  }

  /** The coefficient of the lowest term. */
  public NumberFieldElement leadingCoefficient() {
    return unit.apply(1).coefficient(0);
  }

  /** The same series, which must have no pole, with the terms that single it out. */
  public AlgebraicSeries powerSeries() {
    return AlgebraicSeries.of(curve, n -> shifted(unit.apply(n), valuation));
  }

  /**
   * The sum with another series.
   *
   * @param equation has the sum among its roots
   */
  public LaurentBranch plus(LaurentBranch other, BivariatePolynomial equation) {
    int lowest = Math.min(valuation, other.valuation);
    return chosen(
        equation.coefficients(),
        lowest,
        n -> {
          ExactPolynomial own = shifted(unit.apply(n), valuation - lowest);
          ExactPolynomial added = shifted(other.unit.apply(n), other.valuation - lowest);
          return own.with(
              FieldPolynomials.add(own.field(), own.coefficients(), added.coefficients()));
        });
  }

  /**
   * The product with another series.
   *
   * @param equation has the product among its roots
   */
  public LaurentBranch times(LaurentBranch other, BivariatePolynomial equation) {
    return chosen(
        equation.coefficients(),
        valuation + other.valuation,
        n -> product(unit.apply(n), other.unit.apply(n), n));
  }

  /** The negative, which solves F(x, -y). */
  public LaurentBranch negative() {
    NumberFieldElement minusOne = NumberFieldElement.of(-1);
    List<ExactPolynomial> mirrored = new ArrayList<>(curve.coefficients());
    for (int i = 1; i < mirrored.size(); i += 2) {
      mirrored.set(i, ExactPolynomials.scale(mirrored.get(i), minusOne));
    }
    return new LaurentBranch(
        normalised(mirrored), valuation, n -> ExactPolynomials.scale(unit.apply(n), minusOne));
  }

  /**
   * A positive power of a series that is not zero.
   *
   * @param equation has the power among its roots
   */
  public LaurentBranch power(int exponent, BivariatePolynomial equation) {
    NumberFieldElement leading = curve.field().power(leadingCoefficient(), exponent);
    return chosen(
        equation.coefficients(),
        valuation * exponent,
        n -> unitPower(unit.apply(n), Rational.of(exponent), leading, n));
  }

  /** The reciprocal of a series that is not zero. */
  public LaurentBranch reciprocal() {
    List<ExactPolynomial> reversed = new ArrayList<>(curve.coefficients());
    Collections.reverse(reversed);
    NumberFieldElement leading = curve.field().inverse(leadingCoefficient());
    return chosen(reversed, -valuation, n -> unitPower(unit.apply(n), Rational.of(-1), leading, n));
  }

  /**
   * A root of a series that is not zero.
   *
   * @param index divides the valuation
   * @param leading the root of the leading coefficient that is meant
   */
  public LaurentBranch root(int index, NumberFieldElement leading) {
    List<ExactPolynomial> inflated = new ArrayList<>();
    for (int i = 0; i <= curve.degreeY() * index; i++) {
      inflated.add(
          i % index == 0
              ? curve.coefficients().get(i / index)
              : new ExactPolynomial(curve.field(), List.of()));
    }
    return chosen(
        inflated,
        valuation / index,
        n -> unitPower(unit.apply(n), Rational.of(1, index), leading, n));
  }

  /**
   * The compositional inverse of a series of valuation 1. Its curve has x and y exchanged. By
   * Lagrange's formula, k times its coefficient of x^k is that of x^(k-1) in the unit to the -k.
   */
  public LaurentBranch reversion() {
    NumberField field = curve.field();
    List<ExactPolynomial> exchanged = new ArrayList<>();
    for (int j = 0; j <= curve.degreeX(); j++) {
      int power = j;
      exchanged.add(
          new ExactPolynomial(
              field, curve.coefficients().stream().map(row -> row.coefficient(power)).toList()));
    }
    LaurentBranch reciprocal = reciprocal();
    return new LaurentBranch(
        normalised(exchanged),
        1,
        remembered(
            n -> {
              List<NumberFieldElement> terms = new ArrayList<>();
              ExactPolynomial power = ExactPolynomials.one(field);
              for (int k = 1; k <= n; k++) {
                power = product(power, reciprocal.unit.apply(n), n);
                terms.add(power.coefficient(k - 1).scale(Rational.of(1, k)));
              }
              return new ExactPolynomial(field, terms);
            }));
  }

  /**
   * The series x^shift times a power series, which is known to solve an equation.
   *
   * @param source gives the power series modulo a power of x
   */
  private static LaurentBranch chosen(
      List<ExactPolynomial> equation, int shift, IntFunction<ExactPolynomial> source) {
    IntFunction<ExactPolynomial> terms = remembered(source);
    List<List<ExactPolynomial>> factors = new ArrayList<>(factors(normalised(equation)));
    for (int n = 2; factors.size() > 1; n *= 2) {
      int length = n;
      factors.removeIf(factor -> !mayVanish(factor, shift, terms.apply(length), length));
    }
    BivariatePolynomial curve = normalised(factors.get(0));
    int length = 1;
    while (!curve.coefficients().get(0).isZero() && terms.apply(length).isZero()) {
      length *= 2;
    }
    int zeros = terms.apply(length).valuation();
    return new LaurentBranch(curve, shift + zeros, n -> shifted(terms.apply(n + zeros), -zeros));
  }

  private static List<List<ExactPolynomial>> factors(BivariatePolynomial equation) {
    return equation.degreeY() == 1
        ? List.of(equation.coefficients())
        : BivariateFactoring.factors(equation.gcd(equation.derivativeY()).left().coefficients());
  }

  /** Whether F(x, x^shift series), over a power of x, vanishes modulo x^length. */
  private static boolean mayVanish(
      List<ExactPolynomial> f, int shift, ExactPolynomial series, int length) {
    int lowest = Math.min(0, shift * (f.size() - 1));
    List<ExactPolynomial> scaled =
        IntStream.range(0, f.size()).mapToObj(i -> shifted(f.get(i), shift * i - lowest)).toList();
    return AlgebraicSeries.value(scaled, series, length).isZero();
  }

  private static BivariatePolynomial normalised(List<ExactPolynomial> f) {
    NumberField field = f.get(0).field();
    return new BivariatePolynomial(field, BivariateGcd.normalised(f, ExactPolynomials.one(field)));
  }

  /** Keeps the longest answer of a source, and cuts each to the length that was asked for. */
  private static IntFunction<ExactPolynomial> remembered(IntFunction<ExactPolynomial> source) {
    TreeMap<Integer, ExactPolynomial> known = new TreeMap<>();
    return n -> {
      if (known.isEmpty() || known.lastKey() < n) {
        known.put(n, source.apply(n));
      }
      ExactPolynomial longest = known.lastEntry().getValue();
      return longest.with(longest.coefficients().subList(0, Math.min(n, longest.degree() + 1)));
    };
  }

  /** The power g = f^a modulo x^length, with a given constant term, from f g' = a f' g. */
  private static ExactPolynomial unitPower(
      ExactPolynomial f, Rational a, NumberFieldElement constant, int length) {
    NumberField field = f.field();
    NumberFieldElement inverse = field.inverse(f.coefficient(0));
    List<NumberFieldElement> g = new ArrayList<>(List.of(constant));
    for (int k = 1; k < length; k++) {
      Work.checkpoint();
      NumberFieldElement sum = field.zero();
      for (int j = 1; j <= Math.min(k, f.degree()); j++) {
        Rational weight = a.multiply(Rational.of(j)).add(Rational.of(j - k));
        sum = sum.add(field.multiply(f.coefficient(j), g.get(k - j)).scale(weight));
      }
      g.add(field.multiply(sum, inverse).scale(Rational.of(1, k)));
    }
    return f.with(g);
  }

  private static ExactPolynomial product(ExactPolynomial a, ExactPolynomial b, int length) {
    return a.with(a.field().product(a.coefficients(), b.coefficients(), length));
  }

  /** The product with a power of x. A negative one must divide the polynomial. */
  private static ExactPolynomial shifted(ExactPolynomial f, int power) {
    if (f.isZero()) {
      return f;
    }
    return power >= 0
        ? f.inflated(power, 1)
        : f.with(f.coefficients().subList(-power, f.degree() + 1));
  }
}
