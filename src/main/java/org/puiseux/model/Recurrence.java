package org.puiseux.model;

import java.util.List;

/**
 * The recurrence c_0(n) a(n) + ... + c_s(n) a(n - s) = 0, where a(k) = 0 for negative k. For every
 * n from {@link #from} on it holds, and c_0(n) is not zero.
 *
 * @param coefficients the polynomials c_0 to c_s in n, which have no common factor
 * @param initial the terms before that n, as elements of the {@link #field}
 */
public record Recurrence(List<Polynomial> coefficients, List<FieldElement> initial) {
  /** Copies the lists. */
  public Recurrence {
    coefficients = List.copyOf(coefficients);
    initial = List.copyOf(initial);
  }

  /** The order s. */
  public int order() {
    return coefficients.size() - 1;
  }

  /** The first n for which the recurrence gives a(n). */
  public int from() {
    return initial.size();
  }

  /** The field of the terms. It may have more generators than that of the curve. */
  public ExactField field() {
    return coefficients.get(0).field();
  }

  /** A term, or any other element of the field, to be printed in any notation. */
  public Formula formula(FieldElement term) {
    return new Polynomial(field(), List.of(), List.of(new Polynomial.Monomial(List.of(), term)))
        .formula();
  }
}
