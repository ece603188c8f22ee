package org.puiseux.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * An exact polynomial in some variables. Two are equal if they have the same field, variables and
 * terms.
 *
 * @param field holds the coefficients
 * @param variables their names; for a curve, the independent variable and then the function
 * @param terms those that are not zero, by falling powers of the last variable, then of the one
 *     before it
 */
public record Polynomial(ExactField field, List<String> variables, List<Monomial> terms) {
  /**
   * Takes the terms in any order, sorts them, and drops those that are zero.
   *
   * @throws InvalidInputException if a term does not fit the variables or the field, or two have
   *     the same exponents
   */
  public Polynomial {
    variables = List.copyOf(variables);
    List<Monomial> kept = new ArrayList<>(terms.size());
    for (Monomial term : terms) {
      int size = term.coefficient().coordinates().size();
      if (term.exponents().size() != variables.size() || size > field.degree()) {
        throw new InvalidInputException(
            "the term "
                + term
                + " does not fit the variables "
                + variables
                + " and a field of degree "
                + field.degree());
      }
      if (size > 0) {
        kept.add(term);
      }
    }
    kept.sort(FallingPowers.INSTANCE);
    for (int k = 1; k < kept.size(); k++) {
      if (FallingPowers.INSTANCE.compare(kept.get(k - 1), kept.get(k)) == 0) {
        throw new InvalidInputException("two terms have the exponents " + kept.get(k).exponents());
      }
    }
    terms = List.copyOf(kept);
  }

  /**
   * One term of a polynomial.
   *
   * @param exponents the power of each variable
   * @param coefficient an element of the polynomial's field
   */
  public record Monomial(List<Integer> exponents, FieldElement coefficient) {
    /** Copies the list, and refuses a negative exponent. */
    public Monomial {
      exponents = List.copyOf(exponents);
      for (int exponent : exponents) {
        if (exponent < 0) {
          throw new InvalidInputException("a polynomial has no negative exponents: " + exponents);
        }
      }
    }
  }

  /** The polynomial over Q in one variable, with these coefficients from the constant term up. */
  public static Polynomial of(String variable, List<Rational> coefficients) {
    List<Monomial> terms = new ArrayList<>();
    for (int k = 0; k < coefficients.size(); k++) {
      terms.add(new Monomial(List.of(k), FieldElement.of(coefficients.get(k))));
    }
    return new Polynomial(ExactField.RATIONALS, List.of(variable), terms);
  }

  /**
   * The polynomial over Q in two variables, of which entry [i][j] is the coefficient of y^i x^j.
   */
  public static Polynomial of(String x, String y, Rational[][] coefficients) {
    List<Monomial> terms = new ArrayList<>();
    for (int i = 0; i < coefficients.length; i++) {
      for (int j = 0; j < coefficients[i].length; j++) {
        terms.add(new Monomial(List.of(j, i), FieldElement.of(coefficients[i][j])));
      }
    }
    return new Polynomial(ExactField.RATIONALS, List.of(x, y), terms);
  }

  /** Whether there are no terms. */
  public boolean isZero() {
    return terms.isEmpty();
  }

  /** The highest power of a variable: 0 if it does not occur, and -1 in the zero polynomial. */
  public int degree(String variable) {
    int position = variables.indexOf(variable);
    int degree = -1;
    for (Monomial term : terms) {
      degree = Math.max(degree, position < 0 ? 0 : term.exponents().get(position));
    }
    return degree;
  }

  /** The coefficient of the term with these powers of the variables, which may be zero. */
  public FieldElement coefficient(int... exponents) {
    if (exponents.length != variables.size()) {
      throw new InvalidInputException("a term needs one exponent for each of " + variables);
    }
    Monomial zero =
        new Monomial(Arrays.stream(exponents).boxed().toList(), FieldElement.of(Rational.ZERO));
    int position = Collections.binarySearch(terms, zero, FallingPowers.INSTANCE);
    return (position < 0 ? zero : terms.get(position)).coefficient();
  }

  /** The sum of the terms, to be printed in any notation. */
  public Formula formula() {
    TermFormulas writer = new TermFormulas(field, variables);
    List<Formula> summands = new ArrayList<>();
    for (Monomial term : terms) {
      summands.addAll(writer.summands(term));
    }
    return Formula.sum(summands);
  }

  /** The plain syntax, such as {@code x*y^2 - (1 + a)*y + 1/2}, which reads back the same. */
  @Override
  public String toString() {
    // A curve can have a million terms, so their formulas are not all kept at once.
    TermFormulas writer = new TermFormulas(field, variables);
    FormulaPrinter printer = new FormulaPrinter(Notation.TEXT);
    boolean first = true;
    for (Monomial term : terms) {
      for (Formula summand : writer.summands(term)) {
        printer.summand(summand, first);
        first = false;
      }
    }
    return first ? "0" : printer.toString();
  }

  /** The order of the terms. */
  private enum FallingPowers implements Comparator<Monomial> {
    INSTANCE;

    @Override
    public int compare(Monomial a, Monomial b) {
      int order = 0;
      for (int k = a.exponents().size() - 1; order == 0 && k >= 0; k--) {
        order = b.exponents().get(k).compareTo(a.exponents().get(k));
      }
      return order;
    }
  }
}
