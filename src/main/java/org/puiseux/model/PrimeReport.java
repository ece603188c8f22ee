package org.puiseux.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * A prime, and whether it is good for a curve above some points.
 *
 * @param prime the prime p
 * @param ideal the monic polynomial m, constant term first, of the prime ideal (p, m(a)) that was
 *     tested, where a generates the field; its degree is that of the residue field. Empty over Q,
 *     and if p fails before an ideal is chosen.
 * @param failure the first condition that fails; empty if the prime is good
 * @param bounds those that the strategy used; empty if it needs none
 */
public record PrimeReport(
    BigInteger prime, List<BigInteger> ideal, Optional<Failure> failure, Optional<Bounds> bounds) {
  /** Copies the list. */
  public PrimeReport {
    ideal = List.copyOf(ideal);
  }

  /** Whether every condition holds. */
  public boolean isGood() {
    return failure.isEmpty();
  }

  /**
   * Why a prime is bad.
   *
   * @param condition the condition that it fails
   * @param reason what goes wrong, in words
   */
  public record Failure(PrimeCondition condition, String reason) {}

  /**
   * Bounds on the integers that a bad prime above the degree in y divides, each rounded down.
   *
   * @param b0 B_0, on the lowest term of the discriminant
   * @param b1 B_1, on its norm
   * @param b2 B_2, on the discriminant of the field's minimal polynomial
   * @param bound the B above which the deterministic strategy looks, or the B' of a random one
   * @param range the C up to which a random prime is drawn; empty if none was drawn
   */
  public record Bounds(
      BigInteger b0, BigInteger b1, BigInteger b2, BigInteger bound, Optional<BigInteger> range) {}
}
