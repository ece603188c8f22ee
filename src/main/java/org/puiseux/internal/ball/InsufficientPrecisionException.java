package org.puiseux.internal.ball;

/**
 * A proof did not go through at the working precision. This is an ordinary outcome, which {@link
 * Precision} answers by trying again with more bits.
 */
public final class InsufficientPrecisionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long missingBits;

  /** Says what was not proved, where it is not known how many bits are missing. */
  public InsufficientPrecisionException(String what) {
    this(what, 0);
  }

  /** Says what was not proved, and about how many more bits it takes. */
  public InsufficientPrecisionException(String what, long missingBits) {
    super(what, null, false, false);
    this.missingBits = missingBits;
  }

  /** Zero if it is not known. */
  public long missingBits() {
    return missingBits;
  }
}
