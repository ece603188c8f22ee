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
 * @param amplitude the c of the first singular term c (1 - z/x)^a of the function, with the root
 *     that is positive between 0 and x. Every computed result has it.
 * @param amplitudePolynomial the minimal polynomial of c over the curve's field, if it came cheaply
 */
public record DominantSingularity(
    Ball x,
    Optional<String> minimalPolynomial,
    List<PowerOfN> terms,
    Optional<Polynomial> equation,
    Optional<Ball> amplitude,
    Optional<Polynomial> amplitudePolynomial) {
  /** Copies the list. */
  public DominantSingularity {
    terms = List.copyOf(terms);
  }

  /** A singularity whose minimal polynomial is known only as text, if at all. */
  public DominantSingularity(Ball x, Optional<String> minimalPolynomial, List<PowerOfN> terms) {
    this(x, minimalPolynomial, terms, Optional.empty(), Optional.empty(), Optional.empty());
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
