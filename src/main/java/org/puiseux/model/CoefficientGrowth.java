package org.puiseux.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * How the coefficients a(n) of one power series at 0 grow: a(n) is the sum of what its dominant
 * singularities add, and a remainder.
 *
 * @param digits the digits that were asked for
 * @param first the first coefficients, from a(0) on
 * @param real whether all the coefficients are proved to be real
 * @param radius the radius of convergence; infinity for a polynomial
 * @param singularities the singularities on the circle of convergence; by real part, then by
 *     imaginary part
 * @param remainder the p for which the remainder is O(radius^-n n^p), with a constant that is not
 *     known; empty if it is exponentially smaller than radius^-n
 * @param checks true coefficients beside the formula, for the n that were asked for
 * @param unprovedTie whether a proof that the singularities are equally far from 0 was out of
 *     reach. Then they include all the dominant ones, but some may lie just beyond the circle.
 * @param nextRadius the distance of the nearest critical point beyond the radius, or infinity.
 *     Every computed result has it.
 */
public record CoefficientGrowth(
    int digits,
    List<Coefficient> first,
    boolean real,
    Value radius,
    List<DominantSingularity> singularities,
    Optional<Rational> remainder,
    List<Check> checks,
    boolean unprovedTie,
    Optional<Value> nextRadius) {
  /** From this n on, the wait for a formula to become good counts as long. */
  private static final BigDecimal LONG_WAIT = BigDecimal.valueOf(200);

  /** The natural logarithm of 100. */
  private static final BigDecimal LOG_OF_100 = new BigDecimal("4.6");

  /** Copies the lists. */
  public CoefficientGrowth {
    first = List.copyOf(first);
    singularities = List.copyOf(singularities);
    checks = List.copyOf(checks);
  }

  /** With singularities that all lie on the circle of convergence. */
  public CoefficientGrowth(
      int digits,
      List<Coefficient> first,
      boolean real,
      Value radius,
      List<DominantSingularity> singularities,
      Optional<Rational> remainder,
      List<Check> checks) {
    this(digits, first, real, radius, singularities, remainder, checks, false, Optional.empty());
  }

  /**
   * A warning that the next critical point is very near: roughly the n at which (radius /
   * nextRadius)^n has fallen to 1/100, if that is 200 or more. Until then the formula may be poor.
   * It is an estimate, and too low if the digits do not tell the two distances apart.
   */
  public Optional<BigInteger> slowUntil() {
    if (!(radius instanceof Ball own)
        || !(nextRadius.orElse(Infinity.INSTANCE) instanceof Ball next)) {
      return Optional.empty();
    }
    BigDecimal gap = next.re().subtract(own.re()).add(next.rad()).add(own.rad());
    BigDecimal n = own.re().multiply(LOG_OF_100).divide(gap, new MathContext(2));
    return n.compareTo(LONG_WAIT) >= 0 ? Optional.of(n.toBigInteger()) : Optional.empty();
  }

  /**
   * One coefficient of the series.
   *
   * @param value holds it
   * @param exact the coefficient itself, if it and those before it were proved to be fractions
   */
  public record Coefficient(Ball value, Optional<Rational> exact) {}

  /**
   * The true n-th coefficient beside the formula.
   *
   * @param n the index
   * @param coefficient holds a(n)
   * @param formula holds the sum of all the terms at n, without the remainder
   * @param ratio the coefficient over the formula; empty if the formula may be zero
   */
  public record Check(int n, Ball coefficient, Ball formula, Optional<Ball> ratio) {}
}
