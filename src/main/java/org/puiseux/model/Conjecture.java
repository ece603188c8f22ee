package org.puiseux.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * The proved verdict on a recurrence that was proposed for a sequence.
 *
 * @param from the least n that is not negative and from which on it holds; empty if it fails for
 *     infinitely many n
 * @param notes what was left out of its text, or assumed in reading it
 */
public record Conjecture(OptionalInt from, List<String> notes) {
  /** Copies the list. */
  public Conjecture {
    notes = List.copyOf(notes);
  }

  /** Whether the recurrence holds for all large n. */
  public boolean holds() {
    return from.isPresent();
  }
}
