package org.puiseux.internal.input.files;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.input.curves.PlainNumber;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.model.InvalidInputException;

/** Cuts a line of a table into cells. */
public final class Cells {
  /** In order of precedence: a line with a semicolon can have decimal commas. */
  private static final String DELIMITERS = ";\t|,";

  private Cells() {}

  /** The line without its comment; empty if it has no cell with anything in it. */
  public static String content(String line) {
    StringBuilder content = new StringBuilder(line.length());
    boolean quoted = false;
    boolean filled = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      char plain = c < 0x80 ? c : (char) Characters.plain(c);
      quoted ^= c == '"';
      boolean comment =
          filled
              ? c == '#' && !quoted && Character.isWhitespace(line.charAt(i - 1))
              : beginsComment(line, i);
      if (comment) {
        break;
      }
      filled |= plain > ' ' && c != '"' && DELIMITERS.indexOf(c) < 0;
      content.append(plain);
    }
    // Spreadsheets name their delimiter in a first line, sep=;
    return !filled || line.startsWith("sep=") ? "" : withoutSpaces(content);
  }

  /** A spreadsheet's error, such as #N/A or #DIV/0!, is a bad cell and no comment. */
  private static boolean beginsComment(String line, int i) {
    return switch (line.charAt(i)) {
      case '#' -> !line.substring(i).matches("#(N/A|NV|[A-Z]+(/0)?[!?]).*");
      case '%' -> !line.startsWith("%i", i);
      default -> line.startsWith("//", i) || line.startsWith("```", i);
    };
  }

  /** The delimiter outside quotes that has precedence; a space if there is none. */
  public static char delimiter(String line) {
    int best = DELIMITERS.length();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      int rank = quoted ? -1 : DELIMITERS.indexOf(line.charAt(i));
      best = rank < 0 ? best : Math.min(best, rank);
    }
    return best < DELIMITERS.length() ? DELIMITERS.charAt(best) : ' ';
  }

  /** The cells without quotes and outer spaces, and without the empty ones at the end. */
  public static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == delimiter && !quoted)) {
        if (delimiter != ' ' || i > start) {
          cells.add(unquoted(line.substring(start, i)));
        }
        start = i + 1;
      } else {
        quoted ^= line.charAt(i) == '"';
      }
    }
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Spreadsheets keep the digits of a number by writing it as '1.5 or ="1.5". */
  public static String unquoted(String cell) {
    String text = cell.strip();
    int open = text.startsWith("=\"") ? 1 : 0;
    if (text.length() > open + 1 && text.charAt(open) == '"' && text.endsWith("\"")) {
      return unquoted(text.substring(open + 1, text.length() - 1).replace("\"\"", "\""));
    }
    if (text.startsWith("'")) {
      return text.substring(1, text.length() - (text.length() > 1 && text.endsWith("'") ? 1 : 0));
    }
    return text;
  }

  /** Refuses a cell such as (2.5), which is how accountants write a negative number. */
  public static void requireNoBrackets(String cell) {
    if (cell.startsWith("(")
        && cell.endsWith(")")
        && PlainNumber.real(cell.substring(1, cell.length() - 1).replace(',', '.')) != null) {
      throw new InvalidInputException(
          "ambiguous: a spreadsheet writes a negative number as "
              + cell
              + "; use a sign and no brackets");
    }
  }

  /** Tabs stay, since one at the start marks an empty cell. */
  private static String withoutSpaces(StringBuilder text) {
    int from = 0;
    while (text.charAt(from) == ' ') {
      from++;
    }
    return text.substring(from).stripTrailing();
  }
}
