package org.puiseux.internal.experiment;

import java.util.Locale;

/** How one run of a method ended. */
public enum Outcome {
  /** It gave the right cycles, with however many correct digits. */
  ANSWERED,
  /** It said that the precision is too low for a proof. */
  REFUSED,
  /** It gave cycles with other ramification indices than the true ones, and no warning. */
  WRONG_RAMIFICATION,
  /** It gave the right ramification indices from another polygon tree than the true one. */
  WRONG_TREE,
  /** It overflowed, divided by zero, or could not tell two series apart. */
  FAILED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
