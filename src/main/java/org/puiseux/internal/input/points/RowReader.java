package org.puiseux.internal.input.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.PlainNumber;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.input.files.Cells;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/** Reads the rows of one point file, by its header and by what its clear rows have shown. */
final class RowReader {
  /** A row has two readings, which more of the file may settle. */
  static final class AmbiguousRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AmbiguousRow(String message) {
      super("ambiguous: " + message, null, false, false);
    }
  }

  private final GivenField given;
  private @Nullable Columns header;
  private boolean commaColumns;
  private boolean spaceColumns;
  private boolean decimalCommas;
  private boolean decimalPoints;

  RowReader(GivenField given) {
    this.given = given;
  }

  /** Starts afresh, under a header or without one. */
  void use(@Nullable Columns columns) {
    header = columns;
    commaColumns = false;
    spaceColumns = false;
    decimalCommas = false;
    decimalPoints = false;
  }

  /** Learns from a row that has only one reading. */
  void observe(String line) {
    List<String> cells = cells(line);
    if (cells == null) {
      return;
    }
    if (cells.size() == 2) {
      commaColumns |= Cells.delimiter(line) == ',' && line.indexOf(' ') < 0;
      spaceColumns |= Cells.delimiter(line) == ' ';
    }
    for (String cell : cells) {
      if (!cell.isEmpty() && !Character.isLetter(cell.charAt(0))) {
        boolean comma = cell.indexOf(',') >= 0;
        boolean point = cell.indexOf('.') >= 0;
        decimalCommas |= comma && !point && !mayBeThousands(cell, ',');
        decimalPoints |= point && !comma && !mayBeThousands(cell, '.');
      }
    }
  }

  boolean hasTwoColumns(String line) {
    List<String> cells = cells(line);
    return cells != null && cells.size() == 2;
  }

  /** The point of a row; an exception says why it has none. */
  PointRow read(long number, String line) {
    if (Numbers.isInfinity(line)) {
      return new PointRow.Infinite(number, PathText.sign(line) < 0);
    }
    List<String> cells = cells(line);
    if (cells == null) {
      throw new AmbiguousRow("one number or two columns; add a header, x or re,im");
    }
    List<String> parts = new ArrayList<>();
    for (String cell : cells) {
      if (Numbers.isInfinity(cell)) {
        return new PointRow.Infinite(number, PathText.sign(cell) < 0);
      }
      parts.add(withDecimalPoint(cell, Cells.delimiter(line)));
    }
    if (parts.size() == 1) {
      if (header != null && header.count() > 1) {
        Cells.requireNoBrackets(cells.get(0));
      }
      return new PointRow.Finite(number, parts.get(0), Numbers.parse(parts.get(0), given));
    }
    if (parts.size() != 2) {
      throw new InvalidInputException(
          header == null
              ? "more than two columns need a header that names re and im"
              : "the row has more cells than the header; a decimal comma needs quotes or"
                  + " semicolons");
    }
    cells.forEach(Cells::requireNoBrackets);
    return complex(number, parts.get(0), parts.get(1));
  }

  /** The cells that hold the point, or all of them if there are too many; null if in doubt. */
  private @Nullable List<String> cells(String line) {
    if (header == null) {
      return headless(line.strip());
    }
    if (header.count() == 1) {
      List<String> cells = Cells.split(line, Cells.delimiter(line));
      return cells.size() == 1 ? cells : List.of(line);
    }
    List<String> cells =
        Cells.split(line, header.delimiter() == ' ' ? Cells.delimiter(line) : header.delimiter());
    if (cells.size() > header.count()) {
      return List.of("", "", "");
    }
    cells.addAll(Collections.nCopies(header.count() - cells.size(), ""));
    return header.second() < 0
        ? List.of(cells.get(header.first()))
        : List.of(cells.get(header.first()), cells.get(header.second()));
  }

  private @Nullable List<String> headless(String line) {
    char delimiter = Cells.delimiter(line);
    if (delimiter == ',' && isBracketed(line) && !hasUnit(line)) {
      return Cells.split(line.substring(1, line.length() - 1), ',');
    }
    List<String> cells = Cells.split(line, delimiter);
    if (cells.size() == 1 || (delimiter != ',' && delimiter != ' ')) {
      return cells;
    }
    if (hasUnit(line)) {
      return List.of(line);
    }
    List<String> words = Cells.split(line, ' ');
    if (words.size() == 2 && isWhole(words.get(0)) && isWhole(words.get(1))) {
      boolean signed = "+-".indexOf(words.get(1).charAt(0)) >= 0;
      return signed && !spaceColumns ? null : words;
    }
    return delimiter == ' ' ? List.of(line) : byCommas(line, cells);
  }

  private static boolean isBracketed(String line) {
    int bracket = "([{".indexOf(line.charAt(0));
    return bracket >= 0 && line.indexOf(")]}".charAt(bracket)) == line.length() - 1;
  }

  private @Nullable List<String> byCommas(String line, List<String> cells) {
    if (PlainNumber.real(line.replace(',', '.')) == null && !mayBeThousandsAndDecimals(cells)) {
      return cells;
    }
    return commaColumns == decimalCommas ? null : commaColumns ? cells : List.of(line);
  }

  /** Whether the cells could be one number, such as 1,234.5, in a file with no other columns. */
  private static boolean mayBeThousandsAndDecimals(List<String> cells) {
    return cells.size() == 2
        && cells.get(1).indexOf('.') == 3
        && mayBeThousands(cells.get(0) + "," + cells.get(1).substring(0, 3), ',');
  }

  /** Whether a part of a line between spaces begins and ends as a number does. */
  private static boolean isWhole(String word) {
    return !word.isEmpty()
        && "*/^,".indexOf(word.charAt(0)) < 0
        && "+-*/^,".indexOf(word.charAt(word.length() - 1)) < 0
        && (Characters.isDigit(word.charAt(0)) || "+-.".indexOf(word.charAt(0)) >= 0);
  }

  private static boolean hasUnit(String line) {
    return line.indexOf('i') >= 0 || line.indexOf('I') >= 0 || line.indexOf('j') >= 0;
  }

  private String withDecimalPoint(String cell, char delimiter) {
    boolean comma = cell.indexOf(',') >= 0;
    if (comma && cell.indexOf('.') >= 0) {
      throw new InvalidInputException(
          "a number has a comma and a point; leave out thousands separators");
    }
    boolean commasAreDecimal = !decimalPoints && (decimalCommas || delimiter == ';');
    if (comma
        ? !commasAreDecimal && mayBeThousands(cell, ',')
        : decimalCommas && mayBeThousands(cell, '.')) {
      throw new AmbiguousRow(
          cell
              + " could have a decimal mark or a thousands separator; use one decimal mark in the"
              + " file, and no separators");
    }
    for (int i = cell.indexOf(','); i >= 0; i = cell.indexOf(',', i + 1)) {
      if (i == 0
          || !Characters.isDigit(cell.charAt(i - 1))
          || Characters.digitsEnd(cell, i + 1) == i + 1) {
        throw new InvalidInputException(
            "a decimal comma needs a digit on each side; give one point on a line");
      }
    }
    return cell.replace(',', '.');
  }

  /** Whether a cell is an integer with one group of three digits set off by the mark. */
  private static boolean mayBeThousands(String cell, char mark) {
    int start = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    int end = Characters.digitsEnd(cell, start);
    return end > start
        && end - start <= 3
        && cell.length() == end + 4
        && cell.charAt(start) != '0'
        && cell.charAt(end) == mark
        && Characters.digitsEnd(cell, end + 1) == cell.length();
  }

  private PointRow complex(long number, String re, String im) {
    Rational real = PlainNumber.real(re);
    Rational imaginary = PlainNumber.real(im);
    if (real != null && imaginary != null) {
      String sign = "+-".indexOf(im.charAt(0)) < 0 ? "+" : "";
      return new PointRow.Finite(number, re + sign + im + "*I", PlainNumber.point(real, imaginary));
    }
    requireReal(re, "real");
    requireReal(im, "imaginary");
    String text = "(" + re + ")+(" + im + ")*I";
    return new PointRow.Finite(number, text, Numbers.parse(text, given));
  }

  private void requireReal(String cell, String part) {
    if (cell.isEmpty()) {
      throw new InvalidInputException("the " + part + " part is missing");
    }
    ExactPoint point = Numbers.parse(cell, given);
    boolean real =
        point.value().isRational()
            || ExactPoints.isNegative(point)
            || ExactPoints.isNegative(new ExactPoint(point.field(), point.value().negate()));
    if (!real) {
      throw new InvalidInputException("the " + part + " part must be a real number");
    }
  }
}
