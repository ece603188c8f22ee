package org.puiseux.internal.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.Tower;

/**
 * Factors a polynomial in x and y over its number field, by lifting the factors of a fibre F(x0,
 * y). A polynomial is the list of its coefficients of the powers of y.
 *
 * <p>A divisor of F with an irreducible fibre is irreducible. By Hilbert's theorem, nearly every x0
 * leaves all factors irreducible. So where a lifted factor does not divide, another x0 is taken,
 * and no subsets are tried.
 */
public final class BivariateFactoring {
  /** Smaller integers are often special for the curves that people write. */
  private static final int FIRST_POINT = 5;

  private BivariateFactoring() {}

  /** The irreducible factors that hold y, up to units of K(x). None of them may be repeated. */
  public static List<List<ExactPolynomial>> factors(List<ExactPolynomial> f) {
    NumberField field = f.get(0).field();
    List<List<ExactPolynomial>> factors = new ArrayList<>();
    List<ExactPolynomial> rest = f;
    // Hilbert's irreducibility theorem promises a good x0 among all the integers. A sparser
    // sequence might hold none.
    for (long n = FIRST_POINT; ; n++) {
      NumberFieldElement x0 = NumberFieldElement.of(n);
      List<NumberFieldElement> fibre =
          rest.stream()
              .map(row -> FieldPolynomials.evaluate(field, row.coefficients(), x0))
              .toList();
      if (fibre.get(fibre.size() - 1).isZero() || Squarefree.hasRepeatedRoot(field, fibre)) {
        continue;
      }
      for (Factor<NumberFieldElement> factor : FieldPolynomials.factor(field, fibre)) {
        if (factor.degree() == rest.size() - 1) {
          factors.add(rest);
          return factors;
        }
        List<ExactPolynomial> guess = shifted(lifted(shifted(rest, x0), factor), x0.negate());
        guess = BivariateGcd.normalised(guess, ExactPolynomials.one(field));
        List<ExactPolynomial> quotient = BivariateGcd.quotient(rest, guess);
        if (quotient != null) {
          factors.add(guess);
          rest = quotient;
        }
      }
    }
  }

  /**
   * Hensel's lemma gives F = G H over the power series in x, with G monic in y. If G belongs to a
   * factor of F, its product with the leading coefficient of F has at most the degree of F in x.
   */
  private static List<ExactPolynomial> lifted(
      List<ExactPolynomial> f, Factor<NumberFieldElement> factor) {
    NumberField field = f.get(0).field();
    List<NumberFieldElement> modulus = factor.polynomial();
    Tower<NumberFieldElement> residues = new Tower<>(field, modulus);
    int length = BivariateGcd.degreeX(f) + 1;
    // Entry k of g and of h is the coefficient of x^k, a polynomial in y.
    List<List<NumberFieldElement>> g = new ArrayList<>(List.of(modulus));
    List<List<NumberFieldElement>> h = new ArrayList<>();
    h.add(FieldPolynomials.divide(field, row(f, 0), modulus).quotient());
    List<NumberFieldElement> inverse =
        residues.inverse(FieldPolynomials.divide(field, h.get(0), modulus).remainder());
    for (int k = 1; k < length; k++) {
      List<NumberFieldElement> defect = row(f, k);
      for (int j = 1; j < k; j++) {
        defect = lessProduct(field, defect, g.get(j), h.get(k - j));
      }
      g.add(residues.multiply(defect, inverse));
      defect = lessProduct(field, defect, g.get(k), h.get(0));
      h.add(FieldPolynomials.divide(field, defect, modulus).quotient());
    }
    ExactPolynomial leading = f.get(f.size() - 1);
    List<ExactPolynomial> columns = new ArrayList<>();
    for (int i = 0; i < modulus.size(); i++) {
      int power = i;
      ExactPolynomial series =
          leading.with(
              g.stream().map(row -> FieldPolynomials.coefficient(field, row, power)).toList());
      columns.add(
          leading.with(field.product(leading.coefficients(), series.coefficients(), length)));
    }
    return columns;
  }

  private static List<NumberFieldElement> lessProduct(
      NumberField field,
      List<NumberFieldElement> sum,
      List<NumberFieldElement> a,
      List<NumberFieldElement> b) {
    return FieldPolynomials.subtract(field, sum, field.product(a, b, Integer.MAX_VALUE));
  }

  /** The coefficient of x^k. */
  private static List<NumberFieldElement> row(List<ExactPolynomial> f, int k) {
    return f.get(0).with(f.stream().map(column -> column.coefficient(k)).toList()).coefficients();
  }

  /** The polynomial F(x0 + x, y). */
  private static List<ExactPolynomial> shifted(List<ExactPolynomial> f, NumberFieldElement x0) {
    return f.stream()
        .map(p -> p.with(FieldPolynomials.shift(p.field(), p.coefficients(), x0, p.degree() + 1)))
        .toList();
  }
}
