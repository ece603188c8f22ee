package org.puiseux.internal.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.cli.batch.BatchColumns.Row;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.input.files.TextLines;

/**
 * The curves of a batch that fall to one shard, with their labels. Blank lines, comments and a
 * header are passed over. Lines are read ahead only to settle a line that has two readings.
 */
final class BatchInput {
  private static final int LOOKAHEAD_LINES = 1_000;
  private static final int LOOKAHEAD_CHARACTERS = 1 << 20;

  private record Line(long number, String text) {}

  private final TextLines lines;
  private final Shard shard;
  private final boolean matrices;
  private final BatchColumns columns;
  private final BatchNumbering numbering = new BatchNumbering();
  private final List<Line> ahead = new ArrayList<>();

  /** A failure of reading ahead, which is due once the lines before it have been given out. */
  private @Nullable RuntimeException failure;

  private long rank;
  private boolean ended;
  private boolean searchedForCommas;

  /**
   * Starts at the first line.
   *
   * @param matrices whether the lines hold matrices in the place of curves
   */
  BatchInput(TextLines lines, Shard shard, boolean matrices) {
    this.lines = lines;
    this.shard = shard;
    this.matrices = matrices;
    columns = new BatchColumns(matrices);
  }

  Optional<BatchJob.Input> next() {
    while (peek(0).isPresent()) {
      Line line = ahead.remove(0);
      if (columns.acceptHeader(line.text)) {
        continue;
      }
      Row row = row(line.text);
      boolean skipped = row.curve().isEmpty() || (row.label().isEmpty() && isComment(row.curve()));
      if (!skipped && shard.holds(++rank)) {
        return Optional.of(new BatchJob.Input(line.number, line.text.strip(), row));
      }
    }
    RuntimeException due = failure;
    failure = null;
    if (due != null) {
      throw due;
    }
    return Optional.empty();
  }

  /** Whether no curve has been seen, in any shard. */
  boolean isEmpty() {
    return rank == 0;
  }

  /** Whether numbers that could be coefficients were taken for those of a list. */
  boolean isNumbered() {
    return numbering.hasCounted();
  }

  private Row row(String line) {
    if (columns.isDoubtful(line) && !searchedForCommas) {
      searchedForCommas = true;
      long characters = 0;
      for (int k = 0; k < LOOKAHEAD_LINES && characters < LOOKAHEAD_CHARACTERS; k++) {
        Optional<String> later = columns.isDoubtful(line) ? peek(k) : Optional.empty();
        later.ifPresent(columns::observe);
        characters += later.map(String::length).orElse(LOOKAHEAD_CHARACTERS);
      }
    }
    Row row = columns.row(line);
    // The first number of a matrix without brackets is an entry.
    boolean table = matrices && !line.contains("[") && !line.contains("{");
    return row.label().isPresent() || row.refusal().isPresent() || table
        ? row
        : numbering.row(row.curve(), this::peekCurve).orElse(row);
  }

  private Optional<String> peekCurve(int distance) {
    return peek(distance).map(line -> columns.row(line).curve());
  }

  /** The line so many places after the next, counting those with more than a comment. */
  private Optional<String> peek(int distance) {
    while (!ended && ahead.size() <= distance) {
      try {
        String line = lines.next();
        ended = line == null;
        if (line != null && !isComment(line.strip()) && !line.matches("[\\s,;]*|sep=.\\s*")) {
          ahead.add(new Line(lines.number(), line));
        }
      } catch (RuntimeException e) {
        // A failed read stops in the middle of a line. The input then counts as ended, so that the
        // rest of that line is not read as a curve.
        ended = true;
        failure = e;
      }
    }
    return distance < ahead.size() ? Optional.of(ahead.get(distance).text) : Optional.empty();
  }

  /** A line may start with %i, which is the imaginary unit in Maxima. */
  static boolean isComment(String text) {
    return (text.startsWith("#") && Words.spreadsheetError(text, 0) == null)
        || text.startsWith("//")
        || text.matches("```\\w*")
        || text.startsWith("\\\\")
        || (text.startsWith("%") && !text.matches("%i\\b.*"));
  }
}
