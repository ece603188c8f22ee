package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.model.InvalidInputException;

/**
 * Rewrites a matrix that is a table as a list of rows. The rows are lines, or are parted by
 * semicolons in one line. This is how Sage, NumPy and MATLAB print one, and a spreadsheet saves it.
 */
final class MatrixTable {
  private MatrixTable() {}

  /** The text as a list of rows; the text itself if it is no table. */
  static Wrapping listed(Wrapping text, List<String> notes) {
    Source source = text.source();
    List<String> lines = new ArrayList<>();
    for (String line : source.text().substring(text.start()).lines().toList()) {
      String content = Cells.content(line);
      if (!content.isEmpty() && !content.matches("⎢ *⎥")) {
        lines.add(content);
      }
    }
    if (lines.isEmpty()) {
      throw new InvalidInputException("the matrix is empty");
    }
    if (isList(String.join("\n", lines))) {
      return text;
    }
    // What stands before the first bracket, or alone in the first line, is a name such as M =.
    lines.set(0, lines.get(0).substring(lines.get(0).indexOf('=') + 1).strip());
    if (lines.get(0).isEmpty()) {
      lines.remove(0);
    }
    while (lines.size() > 2 && isTitle(lines.get(0))) {
      notes.add("skipped the title '" + Source.abridged(lines.remove(0)) + "'");
    }
    if (lines.size() == 1) {
      lines = List.of(lines.get(0).split(";"));
    }
    StringJoiner rows = new StringJoiner("],\n[", "[[", "]]");
    for (String line : lines) {
      rows.add(String.join(", ", cells(withoutFrame(line))));
    }
    return new Wrapping(new Source(source.subject(), rows.toString()), 0);
  }

  /** A title is one cell with a word in it, and no operator. */
  private static boolean isTitle(String line) {
    char delimiter = Cells.delimiter(line);
    Matcher word = Pattern.compile("\\p{L}{4,}").matcher(line);
    return (delimiter == ' ' || Cells.split(line, delimiter).size() == 1)
        && line.chars().noneMatch(c -> "[*/^+".indexOf(c) >= 0)
        && word.find()
        && !Words.isGreek(word.group())
        && !word.group().equalsIgnoreCase("sqrt");
  }

  /** Whether the text has a constructor, LaTeX, or a comma between rows in brackets. */
  private static boolean isList(String text) {
    return Pattern.compile("[\\]}]\\s*,\\s*[\\[{]|atrix|array|Mat\\(|\\{\\s*\\{")
        .matcher(text)
        .find();
  }

  private static String withoutFrame(String line) {
    int from = 0;
    int to = line.length();
    while (from < to && "[|⎡⎢⎣ ".indexOf(line.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && "]|⎤⎥⎦; ".indexOf(line.charAt(to - 1)) >= 0) {
      to--;
    }
    return line.substring(from, to);
  }

  private static List<String> cells(String row) {
    char delimiter = Cells.delimiter(row);
    if (delimiter == ' ') {
      // A space beside an operator parts nothing, unless the operator is the sign of an entry.
      return List.of(row.split("(?<![-+*/^( ]) +(?![ */^)]|[-+] )"));
    }
    List<String> cells = new ArrayList<>();
    for (String cell : Cells.split(row, delimiter)) {
      if (!cell.startsWith("(-")) {
        Cells.requireNoBrackets(cell);
      }
      // Within a cell, a comma between digits can only be a decimal one.
      cells.add(cell.replaceAll("(?<=\\d),(?=\\d)", "."));
    }
    return cells;
  }
}
