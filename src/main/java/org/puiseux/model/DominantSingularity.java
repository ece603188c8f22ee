package org.puiseux.model;

import java.util.List;
import java.util.Optional;

/**
 * A singularity of a power series on its circle of convergence. It adds x^-n times the sum of its
 * terms to the n-th coefficient.
 *
 * @param x the point
 * @param minimalPolynomial that of the point over the curve's field, if it came cheaply
 * @param terms by falling power. The first is proved not to be zero, and a term is left out only if
 *     it is proved to be zero.
 * @param equation the same minimal polynomial as a value
 */
public record DominantSingularity(
    Ball x,
    Optional<String> minimalPolynomial,
    List<PowerOfN> terms,
    Optional<Polynomial> equation) {
  /** Copies the list. */
  public DominantSingularity {
    terms = List.copyOf(terms);
  }

  /** A singularity whose minimal polynomial is known only as text, if at all. */
  public DominantSingularity(Ball x, Optional<String> minimalPolynomial, List<PowerOfN> terms) {
    this(x, minimalPolynomial, terms, Optional.empty());
  }

  /** A singularity whose minimal polynomial is given as a value, if at all. */
  public static DominantSingularity of(
      Ball x, Optional<Polynomial> equation, List<PowerOfN> terms) {
    return new DominantSingularity(x, equation.map(Polynomial::toString), terms, equation);
  }

  /** The exponent a of the first singular term (1 - z/x)^a of the function at this point. */
  public Rational exponent() {
    return terms.get(0).power().add(Rational.ONE).negate();
  }

  /**
   * The term {@code coefficient * n^power}.
   *
   * @param power exact
   * @param coefficient holds the true constant
   */
  public record PowerOfN(Rational power, Ball coefficient) {}
}
