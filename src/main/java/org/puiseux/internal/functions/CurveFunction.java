package org.puiseux.internal.functions;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;

/**
 * A function P(x, y) / h(x) on a curve. The degree of P in y is below that of the curve, so the
 * form is unique, up to a constant, when no polynomial in x divides both.
 */
public record CurveFunction(BivariatePolynomial numerator, ExactPolynomial denominator) {
  /** The same function, without the common factors whose roots a squarefree polynomial has. */
  CurveFunction cancelled(ExactPolynomial squarefree) {
    ExactPolynomial common = ExactPolynomials.gcd(squarefree, denominator);
    for (int i = numerator.degreeY(); i >= 0; i--) {
      common = ExactPolynomials.gcd(common, numerator.coefficients().get(i));
    }
    if (common.degree() == 0) {
      return this;
    }
    List<ExactPolynomial> coefficients = new ArrayList<>();
    for (ExactPolynomial coefficient : numerator.coefficients()) {
      coefficients.add(ExactPolynomials.divideExactly(coefficient, common));
    }
    return new CurveFunction(
            new BivariatePolynomial(numerator.field(), coefficients),
            ExactPolynomials.divideExactly(denominator, common))
        .cancelled(common);
  }

  /** The rational multiple whose two polynomials are {@link ExactPolynomials#primitive}. */
  CurveFunction primitive() {
    List<NumberFieldElement> all = new ArrayList<>();
    numerator.coefficients().forEach(coefficient -> all.addAll(coefficient.coefficients()));
    ExactPolynomial scaled = ExactPolynomials.primitive(denominator.with(all));
    List<ExactPolynomial> coefficients = new ArrayList<>();
    int from = 0;
    for (ExactPolynomial coefficient : numerator.coefficients()) {
      int to = from + coefficient.degree() + 1;
      coefficients.add(scaled.with(scaled.coefficients().subList(from, to)));
      from = to;
    }
    return new CurveFunction(
        new BivariatePolynomial(numerator.field(), coefficients),
        ExactPolynomials.primitive(denominator));
  }
}
