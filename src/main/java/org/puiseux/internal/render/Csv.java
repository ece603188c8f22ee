package org.puiseux.internal.render;

import java.util.List;

/** Cells and rows of CSV, as RFC 4180 has them, with a line feed after each row. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Csv() {}

  /**
   * A cell of the user's text. It is quoted, and gets an apostrophe in front if a spreadsheet would
   * otherwise run it as a formula.
   */
  public static String text(String text) {
    String start = text.stripLeading();
    boolean formula = isFormulaStart(text) || isFormulaStart(start);
    return "\"" + (formula ? "'" : "") + text.replace("\"", "\"\"") + "\"";
  }

  /** A row of cells, each a number, a fixed word or the result of {@link #text}. */
  public static String row(List<String> cells) {
    return String.join(",", cells) + "\n";
  }

  private static boolean isFormulaStart(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
