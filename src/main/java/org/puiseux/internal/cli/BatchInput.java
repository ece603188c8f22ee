package org.puiseux.internal.cli;

import java.util.Optional;
import org.puiseux.internal.input.curves.TextLines;
import org.puiseux.internal.input.curves.Words;

/** The curves of a batch that fall to one shard. Blank lines and comments are passed over. */
final class BatchInput {
  private final TextLines lines;
  private final Shard shard;
  private long rank;
  private boolean ended;

  BatchInput(TextLines lines, Shard shard) {
    this.lines = lines;
    this.shard = shard;
  }

  Optional<BatchJob.Input> next() {
    if (ended) {
      return Optional.empty();
    }
    // A read that fails stops within a line, whose rest must not be taken for a curve.
    ended = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.strip();
      if (!text.isEmpty() && !isComment(text) && shard.holds(++rank)) {
        ended = false;
        return Optional.of(new BatchJob.Input(lines.number(), text));
      }
    }
    return Optional.empty();
  }

  /** Whether no curve has been seen, in any shard. */
  boolean isEmpty() {
    return rank == 0;
  }

  /** A line may start with %i, which is the imaginary unit in Maxima. */
  private static boolean isComment(String text) {
    return (text.startsWith("#") && Words.spreadsheetError(text, 0) == null)
        || text.startsWith("//")
        || text.startsWith("\\\\")
        || (text.startsWith("%") && !text.matches("%i\\b.*"));
  }
}
