package org.puiseux.internal.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the curve and its label in a line of a batch that is a row of a table. A tab, a semicolon,
 * a bar or a comma parts two cells, unless it is in brackets, in quotes or in a comment.
 */
final class BatchColumns {
  private static final String DELIMITERS = "\t;|,";
  private static final String OPENING_QUOTES = "\"'“‘";
  private static final String CLOSING_QUOTES = "\"'”’";

  private static final List<String> CURVE_HEADERS =
      List.of(
          "curve curves equation equations eq polynomial poly formula expression expr matrix f"
              .split(" "));
  private static final List<String> LABEL_HEADERS = List.of("label", "name", "id");

  /** What only a formula has. */
  private static final Pattern OPERATOR = Pattern.compile("[\\^*+²³⁴-⁹√]|sqrt|Curve[(\\[]");

  /** Words with no operator between them, of which one is too long for a product of letters. */
  private static final Pattern TITLE = Pattern.compile("(?=.*\\p{L}{4})\\p{L}++ [\\p{L}\\d ]++");

  /** A letter that is not the exponent of a decimal. */
  private static final Pattern VARIABLE = Pattern.compile("[\\p{L}&&[^eE]]|(?<![\\d.])[eE]");

  private static final Pattern TERMS_IN_X_AND_Y = Pattern.compile("[-−\\d ./]*[xy][-−\\dxy ./]*");
  private static final Pattern DIFFERENCE = Pattern.compile("[-\\d ]*\\p{L} ?[-−][-\\d ]*\\p{L}?");

  /**
   * What a line holds.
   *
   * @param curve without its quotes; empty if the row has no cell with anything in it
   * @param refusal why the line cannot be read, if it has two readings
   */
  record Row(String curve, Optional<String> label, Optional<String> refusal) {
    static Row of(String curve, String label) {
      String plain = label.replaceFirst("^(\\d+)[.)]$", "$1");
      return new Row(curve, Optional.of(plain).filter(text -> !text.isEmpty()), Optional.empty());
    }

    static Row refused(String line, String cause) {
      return new Row(line, Optional.empty(), Optional.of("ambiguous: " + cause));
    }
  }

  /** The cells of a line as they are typed, with their quotes. */
  private record Cut(char delimiter, List<String> cells) {
    String text(int column) {
      return column < 0 || column >= cells.size() ? "" : unquoted(cells.get(column));
    }
  }

  private final boolean matrices;

  /** The delimiter of the header, and the columns that it names; -1 for a column that it lacks. */
  private char headerDelimiter;

  private int headerWidth;
  private int curveColumn = -1;
  private int labelColumn = -1;

  /** Whether a row has shown that commas part the cells, and are no decimal marks. */
  private boolean commaColumns;

  /**
   * Starts a file.
   *
   * @param matrices whether each line holds a matrix, whose entries may have delimiters between
   */
  BatchColumns(boolean matrices) {
    this.matrices = matrices;
  }

  /** Whether a line is a header. If so, the later rows are read by it. */
  boolean acceptHeader(String line) {
    Cut cut = cut(line, DELIMITERS);
    List<String> names = new ArrayList<>();
    for (int k = 0; k < cut.cells.size(); k++) {
      names.add(cut.text(k).toLowerCase(Locale.ROOT));
    }
    // This is what pandas writes above a series without a name.
    int curve = names.equals(List.of("", "0")) ? 1 : firstOf(CURVE_HEADERS, names);
    for (int k = 0; k < names.size() && curve >= 0; k++) {
      if (k != curve && (rank(names.get(k)) > 1 || names.get(k).matches("[-\\d.]+|y"))) {
        return false;
      }
    }
    if (curve >= 0) {
      int label = firstOf(LABEL_HEADERS, names);
      headerDelimiter = cut.delimiter;
      headerWidth = names.size();
      curveColumn = curve;
      labelColumn = label >= 0 ? label : curve > 0 ? 0 : -1;
    }
    return curve >= 0;
  }

  private static int firstOf(List<String> wanted, List<String> names) {
    return wanted.stream().mapToInt(names::indexOf).filter(k -> k >= 0).findFirst().orElse(-1);
  }

  /** Whether the first comma of a line, as in 1,5*x, could end a label or be a decimal mark. */
  boolean isDoubtful(String line) {
    return !commaColumns && headerWidth < 2 && line.matches("\\s*\\d+,\\d.*");
  }

  /** Learns from a line that comes later whether commas part the cells. */
  void observe(String line) {
    row(line);
  }

  Row row(String line) {
    if (headerWidth > 1) {
      Cut cut = cut(line, String.valueOf(headerDelimiter));
      if (cut.cells.size() > headerWidth) {
        return Row.refused(line, "the row has more cells than the header; put the curve in quotes");
      }
      if (cut.cells.size() > 1 && !cut.text(curveColumn).isEmpty()) {
        return Row.of(cut.text(curveColumn), cut.text(labelColumn));
      }
    }
    Cut cut = cut(line, DELIMITERS);
    List<Integer> filled = new ArrayList<>();
    for (int k = 0; k < cut.cells.size(); k++) {
      if (!cut.text(k).isEmpty()) {
        filled.add(k);
      }
    }
    if (filled.size() == 1 && TITLE.matcher(cut.text(filled.get(0))).matches()) {
      return Row.refused(line, "a title or a product; write # before a title, and * for a product");
    }
    if (filled.size() < 2) {
      return Row.of(filled.isEmpty() ? "" : cut.text(filled.get(0)), "");
    }
    return headless(line, cut, filled);
  }

  /** The curve is the cell that looks most like a formula, and the label is the first other. */
  private Row headless(String line, Cut cut, List<Integer> filled) {
    int curve = filled.get(0);
    int formulas = 0;
    for (int k : filled) {
      formulas += rank(cut.text(k)) == 3 ? 1 : 0;
      curve = rank(cut.text(k)) >= rank(cut.text(curve)) ? k : curve;
    }
    int label = filled.get(curve == filled.get(0) ? 1 : 0);
    boolean quoted = !cut.text(curve).equals(cut.cells.get(curve).strip());
    boolean parted =
        quoted
            || (matrices
                ? formulas == 1
                : cut.delimiter == '\t'
                    ? !isOneFormula(cut, filled)
                    : hasLabel(line, cut, label, curve));
    if (!parted) {
      return Row.of(line.strip(), "");
    }
    if (formulas > 1) {
      return Row.refused(
          line, "several columns could hold the curve; add a header that calls one of them curve");
    }
    commaColumns |= cut.delimiter == ',';
    return Row.of(cut.text(curve), cut.text(label));
  }

  /** Whether each tab stands beside an operator, and so is only a space. */
  private boolean isOneFormula(Cut cut, List<Integer> filled) {
    for (int k = 1; k < filled.size(); k++) {
      String left = cut.text(filled.get(k - 1));
      char next = cut.text(filled.get(k)).charAt(0);
      boolean term = k > 1 || rank(left) == 3 || TERMS_IN_X_AND_Y.matcher(left).matches();
      if ("+-−*/^=:".indexOf(left.charAt(left.length() - 1)) < 0
          && "*/^=".indexOf(next) < 0
          && !(term && "+-−".indexOf(next) >= 0)) {
        return false;
      }
    }
    return true;
  }

  /** A comma or a semicolon can also part two equations, and a comma can be a decimal mark. */
  private boolean hasLabel(String line, Cut cut, int label, int curve) {
    String text = cut.text(label);
    return label < curve
        && rank(text) < 2
        && !line.contains("|-->")
        && !(cut.delimiter == ',' && isDoubtful(line));
  }

  /** How much a cell looks like a curve: 0 for a number, 1 for a name, 3 for a clear formula. */
  private int rank(String cell) {
    if (matrices) {
      return cell.contains("[") || cell.contains("{") ? 3 : 0;
    }
    if (!VARIABLE.matcher(cell).find()) {
      return 0;
    }
    if (OPERATOR.matcher(cell).find()) {
      return 3;
    }
    return cell.contains("=")
            || TERMS_IN_X_AND_Y.matcher(cell).matches()
            || DIFFERENCE.matcher(cell).matches()
        ? 2
        : 1;
  }

  /** Cuts a line at the first of some delimiters that parts it. */
  private static Cut cut(String line, String delimiters) {
    for (int k = 0; k < delimiters.length(); k++) {
      char delimiter = delimiters.charAt(k);
      List<String> cells = line.indexOf(delimiter) < 0 ? List.of() : cells(line, delimiter);
      if (cells.size() > 1) {
        return new Cut(delimiter, cells);
      }
    }
    return new Cut('\t', List.of(line));
  }

  private static List<String> cells(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean blank = true;
    boolean mayQuote = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (depth <= 0 && c == delimiter) {
        cells.add(line.substring(start, i));
        start = i + 1;
      } else if (depth <= 0 && beginsComment(line, i)) {
        // A comment in a cell of its own is left out, and any other stays with its cell.
        cells.add(blank ? "" : line.substring(start));
        return cells;
      } else if (mayQuote && OPENING_QUOTES.indexOf(c) >= 0) {
        i = Math.max(i, closingQuote(line, i));
      } else {
        depth += changeOfDepth(c);
        // LaTeX writes spaces as \, and \;.
        i += line.startsWith("\\,", i) || line.startsWith("\\;", i) ? 1 : 0;
      }
      blank = start > i || (blank && c <= ' ');
      mayQuote = DELIMITERS.indexOf(c) >= 0 || (mayQuote && c == ' ');
    }
    cells.add(line.substring(start));
    return cells;
  }

  private static int changeOfDepth(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  private static boolean beginsComment(String line, int i) {
    return i > 0
        && line.charAt(i - 1) <= ' '
        && "#%/".indexOf(line.charAt(i)) >= 0
        && BatchInput.isComment(line.substring(i));
  }

  /** Where the quote at an offset is closed, or -1. Two quotes in a row stand for one. */
  private static int closingQuote(String text, int open) {
    char quote = CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(text.charAt(open)));
    int close = text.indexOf(quote, open + 1);
    while (close >= 0 && close + 1 < text.length() && text.charAt(close + 1) == quote) {
      close = text.indexOf(quote, close + 2);
    }
    return close;
  }

  static String unquoted(String cell) {
    String text = cell.strip();
    if (text.isEmpty() || OPENING_QUOTES.indexOf(text.charAt(0)) < 0) {
      return text;
    }
    int close = closingQuote(text, 0);
    boolean whole =
        close > 0
            && (close == text.length() - 1
                || BatchInput.isComment(text.substring(close + 1).strip()));
    return whole ? text.substring(1, close).replace("\"\"", "\"").strip() : text;
  }
}
