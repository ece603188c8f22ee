package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.input.curves.tokens.Rewriting;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.input.files.Cells;
import org.puiseux.model.InvalidInputException;

/**
 * Rewrites a matrix that is a table as a list of rows. The rows are lines, or are parted by
 * semicolons in one line. This is how Sage, NumPy and MATLAB print one, and a spreadsheet saves it.
 */
final class MatrixTable {
  private MatrixTable() {}

  /** A part of the text, and the offset at which it stands. */
  private record Part(String text, int offset) {
    Part between(int from, int to) {
      return new Part(text.substring(from, to), offset + from);
    }

    Part stripped() {
      String rest = text.stripLeading();
      return new Part(rest.stripTrailing(), end() - rest.length());
    }

    /** The pieces into which this part was cut, each with its own offset. */
    List<Part> locate(List<String> pieces) {
      List<Part> parts = new ArrayList<>();
      int done = 0;
      for (String piece : pieces) {
        int found = text.indexOf(piece, done);
        parts.add(new Part(piece, offset + Math.max(found, done)));
        done = Math.min(text.length(), found < 0 ? done : found + piece.length() + 1);
      }
      return parts;
    }

    int end() {
      return offset + text.length();
    }
  }

  /** The text as a list of rows; the text itself if it is no table. */
  static StrippedText listed(StrippedText text, List<String> notes) {
    List<Part> lines = lines(text);
    if (lines.isEmpty()) {
      throw new InvalidInputException("the matrix is empty");
    }
    if (isList(String.join("\n", texts(lines)))) {
      return text;
    }
    // What stands before the first bracket, or alone in the first line, is a name such as M =.
    Part first = lines.remove(0);
    first = first.between(first.text.indexOf('=') + 1, first.text.length()).stripped();
    if (!first.text.isEmpty() || lines.isEmpty()) {
      lines.add(0, first);
    }
    while (lines.size() > 2 && isTitle(lines.get(0).text)) {
      notes.add("skipped the title '" + Source.abridged(lines.remove(0).text) + "'");
    }
    boolean framed = lines.size() == 1 || lines.get(0).text.contains("[");
    if (lines.size() == 1) {
      lines = lines.get(0).locate(List.of(lines.get(0).text.split(";")));
    }
    List<List<Part>> rows = new ArrayList<>();
    for (Part line : lines) {
      rows.add(cells(withoutFrame(line)));
    }
    return new StrippedText(list(text.source(), framed ? rows : withoutLabels(rows, notes)), 0);
  }

  /** The lines that have more than a comment, empty cells or a piece of a tall bracket. */
  private static List<Part> lines(StrippedText text) {
    Part all = new Part(text.source().text().substring(text.start()), text.start());
    List<Part> lines = new ArrayList<>();
    for (Part line : all.locate(all.text.lines().toList())) {
      String content = Cells.content(line.text);
      if (!content.isEmpty() && !content.matches("⎢ *⎥")) {
        int indent = 0;
        while (Characters.plain(line.text.charAt(indent)) == ' '
            && line.text.charAt(indent) != '\t') {
          indent++;
        }
        lines.add(new Part(content, line.offset + indent));
      }
    }
    return lines;
  }

  private static List<String> texts(List<Part> parts) {
    return parts.stream().map(Part::text).toList();
  }

  private static List<List<Part>> withoutLabels(List<List<Part>> rows, List<String> notes) {
    MatrixLabels labels = MatrixLabels.of(rows.stream().map(MatrixTable::texts).toList());
    if (!labels.header() && !labels.index()) {
      return rows;
    }
    notes.add(labels.note());
    return rows.stream()
        .skip(labels.header() ? 1 : 0)
        .map(row -> row.subList(labels.index() ? 1 : 0, row.size()))
        .toList();
  }

  /** The rows in brackets, with commas between the entries. */
  private static Source list(Source source, List<List<Part>> rows) {
    if (rows.stream().flatMap(List::stream).allMatch(cell -> cell.text.isEmpty())) {
      throw new InvalidInputException("the matrix is empty");
    }
    Rewriting list = new Rewriting(source);
    String separator = "[[";
    for (List<Part> row : rows) {
      for (Part cell : row) {
        requireWhole(source, cell);
        // Within a cell, a comma between digits can only be a decimal one.
        String entry =
            cell.text.indexOf(',') < 0 ? cell.text : cell.text.replaceAll("(?<=\\d),(?=\\d)", ".");
        list.append(separator, cell.offset).append(entry, cell.offset).append("", cell.end());
        separator = ", ";
      }
      separator = row.isEmpty() ? separator : "],\n[";
    }
    return list.append("]]", source.text().length()).source();
  }

  /** Refuses a cell whose fault the parser would blame on a comma or a bracket of the list. */
  private static void requireWhole(Source source, Part cell) {
    if (cell.text.isBlank()) {
      throw source.invalid(cell.offset, "an entry of the matrix is empty; write 0 for a zero");
    }
    if ("+-*/^".indexOf(cell.text.charAt(cell.text.length() - 1)) >= 0) {
      throw source.invalid(cell.end() - 1, "this entry of the matrix ends with an operator");
    }
    int depth = 0;
    for (int i = 0; i < cell.text.length() && depth >= 0; i++) {
      char c = cell.text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }
    if (depth != 0) {
      throw source.invalid(cell.offset, "unbalanced brackets in this entry of the matrix");
    }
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

  private static Part withoutFrame(Part row) {
    String line = row.text;
    int from = 0;
    int to = line.length();
    while (from < to && "[|⎡⎢⎣ ".indexOf(line.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && "]|⎤⎥⎦; ".indexOf(line.charAt(to - 1)) >= 0) {
      to--;
    }
    return row.between(from, to);
  }

  private static List<Part> cells(Part row) {
    char delimiter = Cells.delimiter(row.text);
    if (delimiter == ' ') {
      // A space beside an operator parts nothing, unless the operator is the sign of an entry.
      String[] cells = row.text.split("(?<![-+*/^( ]) +(?![ */^)]|[-+] )");
      return row.locate(Stream.of(cells).map(Cells::unquoted).toList());
    }
    List<String> cells = Cells.split(row.text, delimiter);
    for (String cell : cells) {
      if (!cell.startsWith("(-")) {
        Cells.requireNoBrackets(cell);
      }
    }
    return row.locate(cells);
  }
}
