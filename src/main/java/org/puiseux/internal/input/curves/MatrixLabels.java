package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.model.Rational;

/**
 * The labels that a data frame adds to a square matrix, as pandas and R save or print it.
 *
 * @param header whether the first row names the columns
 * @param index whether the first cell of each other row names that row
 */
record MatrixLabels(boolean header, boolean index) {
  static final MatrixLabels NONE = new MatrixLabels(false, false);

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_ .:]*");

  /** A word that is too long for a product such as Ix, or what pandas calls a nameless column. */
  private static final Pattern INDEX_NAME = Pattern.compile("[\\p{L}_]{3,}|id|ID|Unnamed: 0");

  /** The labels of a table, given by the cells of its rows. Without them it must be square. */
  static MatrixLabels of(List<List<String>> rows) {
    List<String> top = rows.get(0);
    int height = rows.size();
    int width = rows.get(height - 1).size();
    List<List<String>> body = rows.subList(1, height);
    if (height < 2 || width == 0 || body.stream().anyMatch(row -> row.size() != width)) {
      return NONE;
    }
    List<String> column = new ArrayList<>();
    rows.forEach(row -> column.add(row.isEmpty() ? "" : row.get(0)));
    if (top.size() == width && width != height) {
      return new MatrixLabels(
          height == width + 1 && areLabels(top, false),
          width == height + 1 && areLabels(column, false));
    }
    // A printed data frame has no cell in its corner.
    boolean corner = top.size() == width;
    boolean labelled =
        width == height
            && (corner ? isCorner(top.get(0), body) : top.size() == width - 1)
            && areLabels(top.subList(corner ? 1 : 0, top.size()), true)
            && areLabels(column.subList(1, height), true);
    return labelled ? new MatrixLabels(true, true) : NONE;
  }

  /** The corner is empty, or names the index: it is a word, where the entries have another. */
  private static boolean isCorner(String cell, List<List<String>> body) {
    if (cell.isEmpty()) {
      return true;
    }
    boolean variable = false;
    for (List<String> row : body) {
      for (String entry : row.subList(1, row.size())) {
        if (entry.contains(cell)) {
          return false;
        }
        variable |= entry.chars().anyMatch(Character::isLetter);
      }
    }
    return variable && INDEX_NAME.matcher(cell).matches() && !Words.isGreek(cell);
  }

  /** Whether cells count from 0, or from 1 if that is allowed, or are different names. */
  private static boolean areLabels(List<String> cells, boolean fromOne) {
    int first = fromOne && cells.size() > 1 && isNumber(cells.get(0), 1) ? 1 : 0;
    boolean counting = true;
    boolean names = cells.size() > 1 && new HashSet<>(cells).size() == cells.size();
    for (int k = 0; k < cells.size(); k++) {
      counting &= isNumber(cells.get(k), first + k);
      names &= NAME.matcher(cells.get(k)).matches();
    }
    return (counting && (fromOne || cells.size() > 1)) || names;
  }

  /** Whether a cell is a given integer, which a spreadsheet may write as 1.0 or 1.0E+00. */
  private static boolean isNumber(String cell, int number) {
    return Rational.of(number).equals(PlainNumber.real(cell.replace(',', '.')));
  }

  /** Says what was left out. */
  String note() {
    String what = header && index ? "row and the first column" : header ? "row" : "column";
    return "taking the first " + what + " of the table as labels, and not as entries";
  }
}
