package org.puiseux.internal.algebra.number;

import java.util.Optional;
import org.puiseux.internal.algebra.number.ZeroTest.Verdict;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * Decides whether an algebraic number is zero, for a caller that can do without the answer. Where
 * {@link AlgebraicNumber#isZero} would work on up to the cap on precision and then fail, this gives
 * up as soon as a proof is seen to be too long.
 */
public final class BoundedZeroTest {
  private static final int STARTING_BITS = 352;

  /** Every number is searched for a digit this far. A Liouville bound within it beats a gcd. */
  private static final int LEAST_SEARCH_BITS = 1 << 13;

  /** The search also goes to this multiple of the bits that it takes to write the number down. */
  private static final int SEARCH_FACTOR = 16;

  /** Covers the rounding errors at the precision of the Liouville bound. */
  private static final int SPARE_BITS = 256;

  private BoundedZeroTest() {}

  /**
   * A ball for the number that excludes zero, or is exactly zero; empty if neither was proved. If
   * the number is real, the real part of the midpoint has its sign.
   *
   * @param number the number to test
   * @param proofBits the highest precision that a proof by Liouville's inequality may take
   * @param work gives the cap on precision
   */
  public static Optional<ComplexBall> decide(AlgebraicNumber number, int proofBits, Work work) {
    Height height = Height.of(number);
    double gap = height.gap();
    double search = Math.max(LEAST_SEARCH_BITS, SEARCH_FACTOR * height.length());
    Verdict verdict = Verdict.OPEN;
    for (int bits = STARTING_BITS; ; bits = next(bits, gap, work)) {
      Work.checkpoint();
      Optional<ComplexBall> z = ball(number, bits, work);
      if (z.isPresent() && z.get().excludesZero()) {
        return z;
      }
      if (bits == STARTING_BITS && gap > Math.min(LEAST_SEARCH_BITS, work.maxBits() / 2)) {
        verdict = byGcds(number, height, work);
      }
      if (verdict == Verdict.ZERO || (z.isPresent() && z.get().upper().exponent() + 1 < -gap)) {
        return Optional.of(ComplexBall.ZERO);
      }
      boolean hopeless = verdict == Verdict.OPEN && gap > proofBits && bits >= search;
      if (hopeless || bits >= work.maxBits()) {
        return Optional.empty();
      }
    }
  }

  private static Verdict byGcds(AlgebraicNumber number, Height height, Work work) {
    try {
      return ZeroTest.of(number, height, work);
    } catch (LimitExceededException capped) {
      return Verdict.OPEN;
    }
  }

  /** Doubles the precision, but stops on the way where the Liouville bound should be met. */
  private static int next(int bits, double gap, Work work) {
    double aim = bits < gap ? Math.min(2.0 * bits, gap + SPARE_BITS) : 2.0 * bits;
    return Math.min(AlgebraicNumber.rung((int) aim), work.maxBits());
  }

  /** Empty if a part of the formula cannot be had at this precision. */
  private static Optional<ComplexBall> ball(AlgebraicNumber number, int bits, Work work) {
    try {
      return Optional.of(number.ball(Arithmetic.of(work.arithmetic(), bits)));
    } catch (InsufficientPrecisionException | LimitExceededException unavailable) {
      return Optional.empty();
    }
  }
}
