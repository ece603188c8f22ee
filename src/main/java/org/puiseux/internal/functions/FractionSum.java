package org.puiseux.internal.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.exact.PartialFractions;
import org.puiseux.internal.work.Work;

/**
 * A combination of partial fractions.
 *
 * @param vector not zero; its coefficient k is that of the k-th fraction
 */
record FractionSum(PartialFractions fractions, ExactPolynomial vector) {
  /** For each denominator, the highest power of it that occurs. */
  List<Integer> powers() {
    List<Integer> powers = new ArrayList<>(Collections.nCopies(fractions.denominators().size(), 0));
    for (int n = 0; n <= vector.degree(); n++) {
      PartialFractions.Summand term = fractions.terms().get(n);
      if (term.k() > 0 && !vector.coefficient(n).isZero()) {
        powers.set(term.h(), Math.max(powers.get(term.h()), term.k()));
      }
    }
    return powers;
  }

  /** The sum, over the product of those powers. */
  CurveFunction function() {
    NumberField field = vector.field();
    // The key is a term with a = 0, and the value is its factor, a polynomial in x.
    Map<PartialFractions.Summand, List<NumberFieldElement>> parts = new HashMap<>();
    int degreeY = 0;
    for (int n = 0; n <= vector.degree(); n++) {
      PartialFractions.Summand term = fractions.terms().get(n);
      PartialFractions.Summand key = new PartialFractions.Summand(0, term.i(), term.h(), term.k());
      parts.computeIfAbsent(key, unused -> new ArrayList<>()).add(term.a(), vector.coefficient(n));
      degreeY = vector.coefficient(n).isZero() ? degreeY : Math.max(degreeY, term.i());
    }
    Function<PartialFractions.Summand, ExactPolynomial> part =
        key -> vector.with(parts.getOrDefault(key, List.of()));
    List<ExactPolynomial> numerator = new ArrayList<>();
    for (int i = 0; i <= degreeY; i++) {
      numerator.add(part.apply(new PartialFractions.Summand(0, i, 0, 0)));
    }
    ExactPolynomial denominator = ExactPolynomials.one(field);
    List<Integer> powers = powers();
    for (int h = 0; h < powers.size(); h++) {
      ExactPolynomial base = fractions.denominators().get(h);
      ExactPolynomial power = ExactPolynomials.power(base, powers.get(h));
      for (int i = 0; i <= degreeY; i++) {
        ExactPolynomial top = vector.with(List.of());
        for (int k = 1; k <= powers.get(h); k++) {
          Work.checkpoint();
          top = sum(product(base, top), part.apply(new PartialFractions.Summand(0, i, h, k)));
        }
        numerator.set(i, sum(product(power, numerator.get(i)), product(denominator, top)));
      }
      denominator = product(power, denominator);
    }
    return new CurveFunction(new BivariatePolynomial(field, numerator), denominator);
  }

  private static ExactPolynomial product(ExactPolynomial a, ExactPolynomial b) {
    return b.isZero() ? b : ExactPolynomials.multiply(a, b);
  }

  private static ExactPolynomial sum(ExactPolynomial a, ExactPolynomial b) {
    return a.with(FieldPolynomials.add(a.field(), a.coefficients(), b.coefficients()));
  }
}
