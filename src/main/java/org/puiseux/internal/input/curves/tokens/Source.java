package org.puiseux.internal.input.curves.tokens;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;

/**
 * A text that is being read, which can show a place in itself.
 *
 * @param subject what the text stands for, such as "the curve"
 * @param origin how it was made from the text that the user typed; null if it is that text
 */
public record Source(String subject, String text, @Nullable Rewriting origin) {
  /** How much of a long line is shown on each side of the place. */
  private static final int WINDOW = 36;

  public Source {
    if (text.length() > InputLimits.CHARACTERS) {
      throw new LimitExceededException(
          subject + " is longer than the limit of " + InputLimits.CHARACTERS + " characters");
    }
  }

  /** A text as the user typed it. */
  public Source(String subject, String text) {
    this(subject, text, null);
  }

  public InvalidInputException invalid(int offset, String cause) {
    return invalid(offset, Message.of(cause));
  }

  InvalidInputException invalid(int offset, Message cause) {
    return new InvalidInputException(Message.of(cause, place(offset)));
  }

  /** Whether the user typed these very characters at a place. */
  boolean hasTyped(int offset, String characters) {
    return origin == null
        ? text.startsWith(characters, offset)
        : origin.original().hasTyped(origin.originalOffset(offset), characters);
  }

  /** What follows the cause of an error: its place, then the line with a caret under that place. */
  String place(int offset) {
    if (origin != null) {
      return origin.original().place(origin.originalOffset(offset));
    }
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < offset; i++) {
      if (Characters.isLineBreak(text.charAt(i))) {
        line += text.startsWith("\r\n", i) ? 0 : 1;
        lineStart = i + 1;
      }
    }
    int lineEnd = Characters.lineEnd(text, offset);
    int from = whole(Math.max(lineStart, offset - WINDOW));
    int to = whole(Math.min(lineEnd, offset + WINDOW));
    String before = (from > lineStart ? "..." : "") + shown(from, offset);
    boolean oneLine = line == 1 && text.substring(lineEnd).isBlank();
    return (oneLine ? " (column " : " (line " + line + ", column ")
        + (text.codePointCount(lineStart, offset) + 1)
        + " of "
        + subject
        + ")\n  "
        + before
        + shown(offset, Math.max(offset, to))
        + (to < lineEnd ? "..." : "")
        + "\n  "
        + " ".repeat(before.codePointCount(0, before.length()))
        + "^";
  }

  /** The text itself if it is short, else its two ends. */
  public static String abridged(String text) {
    return text.length() <= 4 * WINDOW
        ? text
        : text.substring(0, 2 * WINDOW) + " ... " + text.substring(text.length() - WINDOW);
  }

  /** Moves an offset out of the middle of a surrogate pair. */
  private int whole(int offset) {
    boolean inPair =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return inPair ? offset - 1 : offset;
  }

  private String shown(int from, int to) {
    StringBuilder shown = new StringBuilder();
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      boolean unseen = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      shown.append(unseen ? ' ' : c);
    }
    return shown.toString();
  }
}
