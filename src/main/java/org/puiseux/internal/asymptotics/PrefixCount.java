package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Work;

/**
 * Counts, exactly, the Puiseux series at 0 that begin with given terms. Balls only ever show too
 * many such series, so where they show just this many, each of them is proved to begin so.
 */
final class PrefixCount {
  private PrefixCount() {}

  /**
   * Entry k counts the series y with y = p_0 + ... + p_k x^k + o(x^k). They are the roots Y that
   * vanish at 0 of F(x, p_0 + ... + x^k (p_k + Y)), divided by its power of x.
   */
  static int[] of(BivariatePolynomial curve, List<NumberFieldElement> terms) {
    int[] counts = new int[terms.size()];
    // G has its two variables exchanged: coefficient j is that of x^j, a polynomial in Y.
    long rows = Math.min(curve.degreeX(), (long) curve.degreeY() * terms.size()) + 1;
    BivariatePolynomial g =
        of(curve.field(), (int) rows, curve.degreeY(), (j, i) -> curve.coefficient(i, j));
    for (int k = 0; k < counts.length; k++) {
      g = g.translated(terms.get(k));
      counts[k] = g.coefficients().get(0).valuation();
      if (counts[k] == 0) {
        break;
      }
      // A step divides by at most x^count, and counts do not rise.
      g = magnified(g, curve.degreeY(), counts[k] * (counts.length - k - 1) + 1);
    }
    return counts;
  }

  /** G(x, x Y) over its power of x, modulo x^rows. */
  private static BivariatePolynomial magnified(BivariatePolynomial g, int degree, int rows) {
    int height = g.coefficients().size();
    int power =
        IntStream.range(0, height)
            .filter(j -> !g.coefficients().get(j).isZero())
            .map(j -> j + g.coefficients().get(j).valuation())
            .min()
            .orElseThrow();
    return of(
        g.field(),
        Math.min(rows, height + degree),
        degree,
        (j, i) -> {
          int row = j + power - i;
          return row >= 0 && row < height ? g.coefficient(row, i) : NumberFieldElement.ZERO;
        });
  }

  private static BivariatePolynomial of(NumberField field, int rows, int degree, Entries entries) {
    List<ExactPolynomial> polynomials = new ArrayList<>();
    for (int j = 0; j < rows; j++) {
      Work.checkpoint();
      int row = j;
      List<NumberFieldElement> terms =
          IntStream.rangeClosed(0, degree).mapToObj(i -> entries.at(row, i)).toList();
      polynomials.add(new ExactPolynomial(field, terms));
    }
    while (polynomials.get(polynomials.size() - 1).isZero()) {
      polynomials.remove(polynomials.size() - 1);
    }
    return new BivariatePolynomial(field, polynomials);
  }

  /** The coefficient of x^j Y^i. */
  private interface Entries {
    NumberFieldElement at(int j, int i);
  }
}
