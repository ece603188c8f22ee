package org.puiseux.internal.recurrence;

import org.puiseux.internal.work.Limits;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * The stated limits on terms. The length of the n-th term of an algebraic series grows at most in
 * step with n, so the early terms show that a request is too large.
 */
public final class TermLimits {
  /** The most terms in a list. */
  public static final int COUNT = 1_000_000;

  /** The highest index of a single term. */
  public static final int INDEX = 10_000_000;

  /** The most digits of all the terms of a list. */
  static final long LIST_DIGITS = 200_000_000;

  /** The most digits of a single term. */
  static final long TERM_DIGITS = 2_000_000;

  /** The growth is measured at each multiple of this index. */
  private static final int SAMPLE = 256;

  private TermLimits() {}

  /** Refuses a number that is negative or past a limit; the name is for the message. */
  public static void require(String name, int number, int limit) {
    if (number < 0) {
      throw new InvalidInputException(name + " cannot be negative, as " + number + " is");
    }
    if (number > limit) {
      throw new LimitExceededException(name + " can be at most " + limit + ", not " + number);
    }
  }

  /** Refuses a list of this many terms if the growth so far makes it too long. */
  static void requireList(TermWindow window, int count) {
    if (window.count() % SAMPLE == 0 && digits(window, count) * count / 2 > LIST_DIGITS) {
      throw new LimitExceededException(
          count + " terms would have more digits in all than the limit of " + LIST_DIGITS);
    }
  }

  /** Refuses the term of this index if the growth so far makes it too long. */
  static void requireTerm(TermWindow window, int index) {
    if (digits(window, index) > TERM_DIGITS) {
      throw new LimitExceededException(
          "term " + index + " would have more digits than the limit of " + TERM_DIGITS);
    }
  }

  /**
   * About the digits of a later term. Terms that are still short are not extrapolated, since they
   * may grow only like a power of n.
   */
  private static double digits(TermWindow window, int index) {
    boolean telling = window.count() >= SAMPLE && window.bits() >= 4 * SAMPLE;
    return telling ? (double) window.bits() / Limits.bits(1000) * 1000 * index / window.count() : 0;
  }
}
