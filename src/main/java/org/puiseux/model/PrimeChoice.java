package org.puiseux.model;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** How the prime for the polygon trees is found. */
public sealed interface PrimeChoice {
  /** The largest good prime below 2^31. This is the default. */
  record FirstGood() implements PrimeChoice {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof FirstGood;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** The first prime above a bound that no bad prime exceeds. */
  record Deterministic() implements PrimeChoice {}

  /**
   * A random prime that is good with probability at least 1 - epsilon.
   *
   * @param epsilon above 0, and at most 1
   */
  record MonteCarlo(double epsilon) implements PrimeChoice {
    /** Refuses an epsilon that is not a probability. */
    public MonteCarlo {
      if (!(epsilon > 0 && epsilon <= 1)) {
        throw new InvalidInputException("epsilon must be above 0 and at most 1, not " + epsilon);
      }
    }
  }

  /** Random primes, until one is proved good. */
  record LasVegas() implements PrimeChoice {}

  /**
   * A prime of the user's choice, which is checked, and refused if it is bad.
   *
   * @param prime of any size
   */
  record Given(BigInteger prime) implements PrimeChoice {}
}
