package org.puiseux.internal.functions.forms;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.model.Rational;

/** Some functions on a curve, as numerators over one denominator. */
record LinearSystem(List<BivariatePolynomial> numerators, ExactPolynomial denominator) {
  /** Brings functions to their least common denominator. */
  static LinearSystem of(List<CurveFunction> functions) {
    ExactPolynomial common = functions.get(0).denominator();
    for (CurveFunction function : functions) {
      ExactPolynomial gcd = ExactPolynomials.gcd(common, function.denominator());
      common =
          ExactPolynomials.multiply(
              common, ExactPolynomials.divideExactly(function.denominator(), gcd));
    }
    List<BivariatePolynomial> numerators = new ArrayList<>();
    for (CurveFunction function : functions) {
      ExactPolynomial cofactor = ExactPolynomials.divideExactly(common, function.denominator());
      numerators.add(function.numerator().times(cofactor));
    }
    return new LinearSystem(numerators, common);
  }

  /** Another basis of the same span, as {@link Lattices#saturated} gives it. */
  LinearSystem saturated() {
    return new LinearSystem(Lattices.saturated(numerators), denominator);
  }

  /** The numerator of a linear combination. */
  BivariatePolynomial numerator(List<NumberFieldElement> factors) {
    SparsePolynomial sum = new SparsePolynomial(denominator.field());
    for (int k = 0; k < factors.size(); k++) {
      if (!factors.get(k).isZero()) {
        sum.add(numerators.get(k).sparse().scale(factors.get(k)));
      }
    }
    return sum.dense();
  }

  /** A linear combination that is not zero, in lowest terms. */
  CurveFunction function(List<NumberFieldElement> factors) {
    return lowestTerms(numerator(factors).coefficients(), denominator);
  }

  /**
   * A function without common factors, with coprime integer coordinates.
   *
   * @param numerator the coefficients of the powers of the second variable
   */
  static CurveFunction lowestTerms(List<ExactPolynomial> numerator, ExactPolynomial denominator) {
    List<ExactPolynomial> all = new ArrayList<>(numerator);
    all.add(denominator);
    all = BivariateGcd.divided(all, BivariateGcd.content(all));
    NumberField field = denominator.field();
    NumberFieldElement inverse =
        field.inverse(all.get(numerator.size()).leadingConstant().coefficient(0));
    List<ExactPolynomial> monic =
        all.stream().map(p -> ExactPolynomials.scale(p, inverse)).toList();
    Rational content =
        Lattices.content(monic.stream().flatMap(p -> p.coefficients().stream()).toList());
    NumberFieldElement factor = NumberFieldElement.of(Rational.ONE.divide(content));
    all = monic.stream().map(p -> ExactPolynomials.scale(p, factor)).toList();
    int size = numerator.size();
    while (size > 1 && all.get(size - 1).isZero()) {
      size--;
    }
    return new CurveFunction(
        new BivariatePolynomial(field, all.subList(0, size)), all.get(numerator.size()));
  }
}
