package org.puiseux.internal.functions.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.Echelon;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.functions.CurveFunction;

/**
 * Finds linear relations between functions from their values on a few regular fibres. On the fibre
 * above a rational x0, a function is a polynomial in y modulo F(x0, y). A combination with more
 * zeros than it can have poles is zero.
 */
final class FibreSample {
  private final NumberField field;
  private final List<NumberFieldElement> abscissas = new ArrayList<>();
  private final List<ExactPolynomial> moduli;

  /** The values of one function: a polynomial in y for each fibre. */
  final class Values {
    private final List<ExactPolynomial> residues;

    private Values(IntFunction<ExactPolynomial> polynomial) {
      residues =
          IntStream.range(0, moduli.size())
              .mapToObj(
                  k -> ExactPolynomials.divide(polynomial.apply(k), moduli.get(k)).remainder())
              .toList();
    }

    Values times(Values other) {
      return new Values(k -> ExactPolynomials.multiply(residues.get(k), other.residues.get(k)));
    }
  }

  /**
   * Chooses the fibres.
   *
   * @param avoided a polynomial in x whose roots hold the poles that are not critical
   * @param poles the most poles that a combination can have
   */
  FibreSample(CriticalLocus locus, ExactPolynomial avoided, int poles) {
    BivariatePolynomial curve = locus.curve();
    field = curve.field();
    for (int n = 0; abscissas.size() * curve.degreeY() <= poles; n = n > 0 ? -n : 1 - n) {
      NumberFieldElement x = NumberFieldElement.of(n);
      if (!at(locus.integralResultant(), x).isZero() && !at(avoided, x).isZero()) {
        abscissas.add(x);
      }
    }
    moduli = abscissas.stream().map(x -> ExactPolynomials.monic(at(curve, x))).toList();
  }

  static NumberFieldElement at(ExactPolynomial polynomial, NumberFieldElement x) {
    return FieldPolynomials.evaluate(polynomial.field(), polynomial.coefficients(), x);
  }

  private ExactPolynomial at(BivariatePolynomial polynomial, NumberFieldElement x) {
    return new ExactPolynomial(
        field, polynomial.coefficients().stream().map(c -> at(c, x)).toList());
  }

  Values of(BivariatePolynomial polynomial) {
    return new Values(k -> at(polynomial, abscissas.get(k)));
  }

  Values of(CurveFunction function) {
    return new Values(
        k ->
            ExactPolynomials.scale(
                at(function.numerator(), abscissas.get(k)),
                field.inverse(at(function.denominator(), abscissas.get(k)))));
  }

  /** The values of x^i y^j. */
  Values monomial(int i, int j) {
    return of(SparsePolynomial.term(field, field.one(), i, j).dense());
  }

  /** The values of 1, f, ..., f^n. */
  List<Values> powers(Values f, int n) {
    List<Values> powers = new ArrayList<>(List.of(monomial(0, 0)));
    while (powers.size() <= n) {
      powers.add(powers.get(powers.size() - 1).times(f));
    }
    return powers;
  }

  /**
   * The factors of the relation that involves the fewest functions from the start of a list. The
   * last factor is 1. Nothing if the functions are independent.
   */
  Optional<List<NumberFieldElement>> relation(List<Values> functions) {
    List<List<NumberFieldElement>> rows = new ArrayList<>();
    for (int k = 0; k < moduli.size(); k++) {
      for (int j = 0; j < moduli.get(k).degree(); j++) {
        List<NumberFieldElement> row = new ArrayList<>();
        for (Values function : functions) {
          row.add(function.residues.get(k).coefficient(j));
        }
        rows.add(row);
      }
    }
    Echelon<NumberFieldElement> echelon = Echelon.of(field, rows);
    int last = 0;
    while (echelon.pivots().contains(last)) {
      last++;
    }
    if (last == functions.size()) {
      return Optional.empty();
    }
    List<NumberFieldElement> factors = new ArrayList<>();
    echelon.column(last).subList(0, last).forEach(c -> factors.add(c.negate()));
    factors.add(field.one());
    return Optional.of(factors);
  }

  /**
   * Writes a function as a quotient of linear combinations, with the shortest denominator.
   *
   * @return the factors of the numerators, and those of the denominators
   */
  List<ExactPolynomial> quotient(Values f, List<Values> numerators, List<Values> denominators) {
    List<Values> all = new ArrayList<>(numerators);
    denominators.forEach(denominator -> all.add(denominator.times(f)));
    List<NumberFieldElement> factors = relation(all).orElseThrow();
    int n = numerators.size();
    return List.of(
        new ExactPolynomial(
            field, factors.subList(0, n).stream().map(NumberFieldElement::negate).toList()),
        new ExactPolynomial(field, factors.subList(n, factors.size())));
  }
}
