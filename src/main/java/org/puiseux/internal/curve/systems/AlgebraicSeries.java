package org.puiseux.internal.curve.systems;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;

/**
 * A power series, by its minimal polynomial and its first coefficients.
 *
 * @param start no other branch of the curve at 0 begins with these
 */
public record AlgebraicSeries(BivariatePolynomial curve, List<NumberFieldElement> start) {
  /**
   * The series that is known to lie on a squarefree curve. If F_y has the order v on it, then by
   * Hensel's lemma its first v + 1 terms tell it from all other roots of F.
   *
   * @param firstTerms gives the series modulo a power of x
   */
  static AlgebraicSeries of(BivariatePolynomial curve, IntFunction<ExactPolynomial> firstTerms) {
    List<ExactPolynomial> derivative = curve.derivativeY().coefficients();
    for (int length = 2; ; length *= 2) {
      ExactPolynomial series = firstTerms.apply(length);
      ExactPolynomial slope = value(derivative, series, length);
      if (!slope.isZero()) {
        return new AlgebraicSeries(
            curve,
            IntStream.rangeClosed(0, slope.valuation()).mapToObj(series::coefficient).toList());
      }
    }
  }

  /** F(x, series) modulo x^length, from the coefficients of the powers of y in F. */
  static ExactPolynomial value(List<ExactPolynomial> f, ExactPolynomial series, int length) {
    NumberField field = series.field();
    List<NumberFieldElement> sum = List.of();
    for (int j = f.size() - 1; j >= 0; j--) {
      List<NumberFieldElement> row = f.get(j).coefficients();
      sum =
          FieldPolynomials.add(
              field,
              field.product(sum, series.coefficients(), length),
              row.subList(0, Math.min(length, row.size())));
    }
    return series.with(sum);
  }
}
