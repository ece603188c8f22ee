package org.puiseux.internal.input.points;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.input.files.Cells;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.internal.input.points.RowReader.AmbiguousRow;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;

/**
 * Streams the points of a file: one number a line, or real and imaginary parts in columns. A bad
 * row does not end the file. Lines are read ahead only to settle a row that has two readings.
 */
public final class PointReader {
  private static final int LOOKAHEAD_LINES = 1_000;
  private static final int LOOKAHEAD_CHARACTERS = 1 << 20;

  /**
   * A line of the file.
   *
   * @param text its cells, in plain characters
   * @param typed the line as the file has it, for messages
   */
  private record Line(long number, String text, String typed) {
    String quoted() {
      return "'" + Source.abridged(typed.strip()) + "'";
    }
  }

  private final TextLines lines;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final RowReader rows;
  private final boolean vertices;
  private long charactersAhead;
  private boolean started;

  /** The points may use the generator of the given field. The caller closes the lines. */
  public PointReader(TextLines lines, GivenField given) {
    this(lines, given, false);
  }

  private PointReader(TextLines lines, GivenField given, boolean vertices) {
    this.lines = lines;
    this.rows = new RowReader(given);
    this.vertices = vertices;
  }

  /** For the vertices of a path, where a line may also be near(Z). */
  public static PointReader ofVertices(TextLines lines, GivenField given) {
    return new PointReader(lines, given, true);
  }

  /**
   * The next row; null after the last.
   *
   * @throws InvalidInputException if the header names other coordinates, such as r,theta
   */
  public @Nullable PointRow next() {
    while (hasLineAhead()) {
      Line line = ahead.removeFirst();
      charactersAhead -= line.typed.length();
      PointRow row = row(line);
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  private @Nullable PointRow row(Line line) {
    if (vertices && PathText.near(line.text).isPresent()) {
      started = true;
      return new PointRow.Near(line.number, line.text);
    }
    Columns header = header(line);
    if (header != null) {
      rows.use(header);
      started = true;
      String assumption = header.assumption();
      return assumption == null ? null : new PointRow.Note(line.number, assumption);
    }
    rows.observe(line.text);
    PointRow row = settled(line);
    if (row instanceof PointRow.Bad && Columns.namesOtherCoordinates(line.text)) {
      throw new InvalidInputException(
          "line "
              + line.number
              + " of the points names the columns "
              + line.quoted()
              + ", which are other coordinates; give the real and the imaginary part, under the"
              + " header re,im");
    }
    if (!started && row instanceof PointRow.Bad && isTitle(line.text)) {
      rows.use(null);
      String columns =
          isAboveTwoColumns() ? ", and took the two columns as real and imaginary part" : "";
      return new PointRow.Note(line.number, "skipped the title " + line.quoted() + columns);
    }
    started |= !(row instanceof PointRow.Bad);
    return row;
  }

  private @Nullable Columns header(Line line) {
    Columns header = Columns.ofHeader(line.text);
    if (header != null || started || !isTitle(line.text) || !hasLineAhead()) {
      return header;
    }
    return Columns.ofWordsAbove(line.text, ahead.getFirst().text);
  }

  private boolean isAboveTwoColumns() {
    if (!hasLineAhead()) {
      return false;
    }
    Line next = ahead.getFirst();
    if (isTitle(next.text)) {
      return false;
    }
    rows.observe(next.text);
    return settled(next) instanceof PointRow.Finite && rows.hasTwoColumns(next.text);
  }

  private boolean hasLineAhead() {
    return !ahead.isEmpty() || readLine();
  }

  private PointRow settled(Line line) {
    while (true) {
      try {
        return rows.read(line.number, line.text);
      } catch (AmbiguousRow e) {
        if (ahead.size() >= LOOKAHEAD_LINES
            || charactersAhead >= LOOKAHEAD_CHARACTERS
            || !readLine()) {
          return bad(line, Message.of(String.valueOf(e.getMessage())));
        }
        rows.observe(ahead.getLast().text);
      } catch (InvalidInputException | LimitExceededException e) {
        return bad(line, e.message());
      }
    }
  }

  private static PointRow bad(Line line, Message cause) {
    // The cause is kept without the lines that show its place, which come after all remedies.
    List<String> texts = new ArrayList<>(cause.texts());
    texts.add(texts.remove(texts.size() - 1).lines().findFirst().orElse(""));
    return new PointRow.Bad(
        line.number, Message.of(line.quoted() + ": ", new Message(texts, cause.remedies())));
  }

  /** A title begins with a word, and not with a function or a constant that a number may have. */
  private static boolean isTitle(String text) {
    int start = text.startsWith("\"") ? 1 : 0;
    int end = start;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    String word = text.substring(start, end);
    return end > start && !Words.isRefused(word) && !word.equalsIgnoreCase("sqrt");
  }

  /** Queues the next line that has more than a comment or empty cells, if there is one. */
  private boolean readLine() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      String content = Cells.content(Columns.isCommentedHeader(text) ? text.substring(1) : text);
      if (!content.isEmpty()) {
        ahead.add(new Line(lines.number(), content, text));
        charactersAhead += text.length();
        return true;
      }
    }
    return false;
  }
}
