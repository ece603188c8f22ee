package org.puiseux.internal.ball;

import java.util.function.Function;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** The one place where the working precision is raised. */
public final class Precision {
  /** Covers the rounding of a well-conditioned computation. */
  private static final int GUARD_BITS = 44;

  private Precision() {}

  /** The working precision at which to first try for this many correct digits. */
  public static int startingBits(int digits) {
    return Limits.bits(digits) + GUARD_BITS;
  }

  /**
   * Repeats an attempt with more and more bits, until it throws no {@link
   * InsufficientPrecisionException}.
   *
   * @throws LimitExceededException if it fails even at the cap on precision
   */
  public static <T> T raise(Work work, int startingBits, Function<Arithmetic, T> attempt) {
    int bits = Math.min(startingBits, work.maxBits());
    while (true) {
      Work.checkpoint();
      try {
        return attempt.apply(Arithmetic.of(work.arithmetic(), bits));
      } catch (InsufficientPrecisionException shortfall) {
        if (bits == work.maxBits()) {
          throw new LimitExceededException(
              Message.of(
                  "the cap on the working precision, "
                      + Limits.digits(bits)
                      + " digits, is too low: "
                      + shortfall.getMessage()
                      + "; raise the cap (",
                  Remedy.Kind.MAX_PRECISION,
                  "), or ask for fewer digits or terms"));
        }
        long missing = shortfall.missingBits();
        long more = missing == 0 ? bits : Math.max(missing + missing / 8 + 16, bits / 4);
        bits = (int) Math.min(bits + more, work.maxBits());
      }
    }
  }

  /** Throws {@link InsufficientPrecisionException} unless the radius is at most the bound. */
  public static void require(Magnitude radius, Magnitude bound) {
    if (bound.isLessThan(radius)) {
      throw new InsufficientPrecisionException(
          "a ball is too wide", bound.isZero() ? 0 : radius.exponent() - bound.exponent() + 1);
    }
  }
}
