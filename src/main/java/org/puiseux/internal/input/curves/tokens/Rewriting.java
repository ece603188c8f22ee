package org.puiseux.internal.input.curves.tokens;

import java.util.Arrays;

/**
 * Builds a text out of another, and remembers where each part came from. An error in the new text
 * then shows the place in what the user typed.
 */
public final class Rewriting {
  private final Source original;
  private final StringBuilder text = new StringBuilder();

  /** Where each part begins in the new text, and in the original. */
  private int[] starts = new int[16];

  private int[] origins = new int[16];
  private int parts;

  public Rewriting(Source original) {
    this.original = original;
  }

  /** Appends the characters of the original from one offset up to another. */
  public Rewriting copy(int from, int to) {
    return append(original.text().substring(from, to), from);
  }

  /** Appends a text that stands for the one at an offset of the original. */
  public Rewriting append(String part, int origin) {
    if (parts > 0 && starts[parts - 1] == text.length()) {
      parts--;
    }
    if (parts == starts.length) {
      starts = Arrays.copyOf(starts, 2 * parts);
      origins = Arrays.copyOf(origins, 2 * parts);
    }
    starts[parts] = text.length();
    origins[parts++] = origin;
    text.append(part);
    return this;
  }

  /** The new text. Nothing is appended after this. */
  public Source source() {
    return new Source(original.subject(), text.toString(), this);
  }

  Source original() {
    return original;
  }

  /** The offset of the original that one of the new text stands for. */
  int originalOffset(int offset) {
    int found = Arrays.binarySearch(starts, 0, parts, offset);
    int part = found >= 0 ? found : -found - 2;
    int origin = origins[part] + offset - starts[part];
    int end = part + 1 < parts ? origins[part + 1] : original.text().length();
    // A part can be longer than what it stands for.
    return Math.min(origin, Math.max(origins[part], end));
  }
}
