package org.puiseux.internal.cli.batch;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.cli.batch.BatchColumns.Row;

/**
 * Tells the numbers of a list from coefficients. In {@code 2. x^2 + y^2} the 2 is a coefficient, as
 * Mathematica prints it, unless the lines around it count 1, 2, 3.
 */
final class BatchNumbering {
  /** A number as in 1. or 1) or (1) or [1] or 1: or alone, with no operator after it. */
  private static final Pattern ITEM =
      Pattern.compile(
          "([(\\[]?)(\\d{1,9})([.):\\]]?)(?:\\h++|(?<=[):])|(?<=\\.)(?=[(\\p{L}&&[^eE]]))"
              + "(?![*/^=+]|[-−]\\h)(.+)");

  /** So many lines that count show a list. */
  private static final int CLEAR_COUNT = 3;

  /**
   * A line that begins with a number.
   *
   * @param style the signs around the number
   */
  private record Item(String style, int number, String digits, String rest) {
    static @Nullable Item of(String line) {
      Matcher item = ITEM.matcher(line.strip());
      if (!item.matches()) {
        return null;
      }
      String style = item.group(1) + item.group(3);
      return style.matches("[.):]?|\\(\\)|\\[]")
          ? new Item(style, Integer.parseInt(item.group(2)), item.group(2), item.group(4))
          : null;
    }

    /** Whether the number cannot be a coefficient. */
    boolean isClear() {
      return style.equals(")") || style.equals(":") || !BatchColumns.unquoted(rest).equals(rest);
    }
  }

  /** The last item of the list that is being read. */
  private @Nullable Item last;

  /** Whether a number has been taken for a label because the lines count. */
  boolean hasCounted() {
    return last != null;
  }

  /**
   * The row of a line that is an item of a list; empty for any other line.
   *
   * @param ahead gives the line so many places after the next, or empty past the end of the file
   */
  Optional<Row> row(String line, IntFunction<Optional<String>> ahead) {
    Item item = Item.of(line);
    if (item == null) {
      return Optional.empty();
    }
    if (!item.isClear()) {
      Item previous = last != null && last.style.equals(item.style) ? last : null;
      if ((previous == null || item.number <= previous.number) && !beginsList(item, ahead)) {
        return previous == null
            ? Optional.empty()
            : Optional.of(
                Row.refused(
                    line,
                    "the lines above are numbered, but this number does not count on; write * after"
                        + " a coefficient, or a tab after a label"));
      }
      last = item;
    }
    return Optional.of(Row.of(BatchColumns.unquoted(item.rest), item.digits));
  }

  private static boolean beginsList(Item first, IntFunction<Optional<String>> ahead) {
    if (first.number > 1) {
      return false;
    }
    for (int k = 1; k < CLEAR_COUNT; k++) {
      Optional<String> line = ahead.apply(k - 1);
      if (line.isEmpty()) {
        return k > 1;
      }
      Item next = Item.of(line.get());
      if (next == null || !next.style.equals(first.style) || next.number != first.number + k) {
        return false;
      }
    }
    return true;
  }
}
