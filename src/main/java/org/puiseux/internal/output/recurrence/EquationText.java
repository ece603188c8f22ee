package org.puiseux.internal.output.recurrence;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.DifferentialEquation;
import org.puiseux.model.Formula;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;
import org.puiseux.model.Recurrence;

/** Differential equations and recurrences for a reader, the latter in the notation of the OEIS. */
final class EquationText {
  /** The coefficients of a recurrence are factored if they have at most this many terms in all. */
  private static final int FACTORED_TERMS = 400;

  /** A derivative of a higher order has a number in place of primes. */
  private static final int MOST_PRIMES = 3;

  private EquationText() {}

  /** A title, and the equation for a function of this name on the next line. */
  static String of(DifferentialEquation equation, String function) {
    SumBuilder sum = new SumBuilder();
    for (int j = equation.order(); j >= 0; j--) {
      String mark = j <= MOST_PRIMES ? "'".repeat(j) : "^(" + j + ")";
      sum.add(equation.coefficients().get(j).formula(), Formula.symbol(function + mark));
    }
    return ("differential equation, of the least order " + equation.order())
        + (" and of degree " + equation.degree() + ":\n  " + sum.formula() + " = 0\n");
  }

  /** A title, and the recurrence with its range and initial terms on the next line. */
  static String of(Recurrence recurrence) {
    String n = index(recurrence);
    String a = sequence(recurrence);
    boolean factored =
        recurrence.coefficients().stream().mapToInt(c -> c.terms().size()).sum() <= FACTORED_TERMS;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= recurrence.order(); i++) {
      Polynomial c = recurrence.coefficients().get(i);
      if (!c.isZero()) {
        Formula term = Formula.symbol(a + "(" + n + (i == 0 ? "" : "-" + i) + ")");
        String product = (factored ? factors(c) : c.formula()).times(term).toString();
        boolean minus = product.startsWith("-");
        text.append(i == 0 ? "" : minus ? " - " : " + ");
        text.append(product.substring(minus ? 1 : 0).replace(" ", ""));
      }
    }
    List<String> initial = new ArrayList<>();
    for (int k = 0; k < recurrence.from(); k++) {
      initial.add(a + "(" + k + ") = " + recurrence.formula(recurrence.initial().get(k)));
    }
    if (recurrence.from() < recurrence.order()) {
      initial.add(a + "(k) = 0 for k < 0");
    }
    return ("recurrence, of order " + recurrence.order() + ":\n  ")
        + (text + " = 0 for " + n + " >= " + recurrence.from())
        + (initial.isEmpty() ? "" : ", with " + String.join(", ", initial))
        + ".\n";
  }

  /** The name of the index. */
  static String index(Recurrence recurrence) {
    return recurrence.coefficients().get(0).variables().get(0);
  }

  /** The name of the sequence: a, unless that is a generator of its field. */
  static String sequence(Recurrence recurrence) {
    return recurrence.field().generators().stream().anyMatch(g -> g.name().equals("a")) ? "u" : "a";
  }

  /** An integer polynomial as a product of irreducible ones; any other as it is. */
  private static Formula factors(Polynomial polynomial) {
    String variable = polynomial.variables().get(0);
    List<Rational> coefficients = new ArrayList<>();
    for (int k = 0; k <= polynomial.degree(variable); k++) {
      List<Rational> coordinates = polynomial.coefficient(k).coordinates();
      if (coordinates.size() > 1) {
        return polynomial.formula();
      }
      coefficients.add(coordinates.isEmpty() ? Rational.ZERO : coordinates.get(0));
    }
    ExactPolynomial whole = ExactPolynomial.overRationals(coefficients);
    Rational content =
        coefficients
            .get(whole.degree())
            .divide(ExactPolynomials.primitive(whole).coefficient(whole.degree()).coordinate(0));
    Formula product = Formula.number(content);
    for (Factor<NumberFieldElement> factor :
        FieldPolynomials.factor(whole.field(), whole.coefficients())) {
      ExactPolynomial primitive = ExactPolynomials.primitive(whole.with(factor.polynomial()));
      Formula base = Basis.powers(whole.field()).polynomial(primitive, variable).formula();
      product = product.times(base.power(factor.multiplicity()));
    }
    return product;
  }
}
