package org.puiseux.internal.output;

import java.util.List;

/** Rows of CSV. No cell is the user's text, so none needs quotes or can act as a formula. */
public final class Csv {
  private Csv() {}

  /** A row of cells, each a number or a word, with its line feed. */
  public static String row(List<String> cells) {
    return String.join(",", cells) + "\n";
  }
}
