package org.puiseux.internal.input.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.Characters;
import org.puiseux.internal.input.curves.PlainNumber;

/**
 * Where the header of a point file puts the point.
 *
 * @param count how many columns it names
 * @param first the column of the real part, or of the whole number
 * @param second the column of the imaginary part; -1 if there is none
 * @param isGuess whether the two are called x and y
 */
record Columns(char delimiter, int count, int first, int second, boolean isGuess) {
  private static final List<String> POINT =
      List.of("x", "z", "re", "point", "points", "value", "values");

  /** The columns that a line names; null if it is not a header. */
  static @Nullable Columns ofHeader(String line) {
    if (Characters.isDigit(line.charAt(0)) || line.charAt(0) == '-') {
      return null;
    }
    char delimiter = Cells.delimiter(line);
    List<String> names = new ArrayList<>();
    for (String cell : Cells.split(line, delimiter)) {
      if (!cell.isEmpty() && PlainNumber.parse(cell.replace(',', '.')) != null) {
        return null;
      }
      names.add(role(cell));
    }
    boolean sentence =
        delimiter == ' ' && !Collections.disjoint(names, List.of("and", "of", "part", "parts"));
    return sentence ? null : ofNames(names, delimiter);
  }

  private static @Nullable Columns ofNames(List<String> names, char delimiter) {
    int count = names.size();

    if (names.contains("re") && names.contains("im")) {
      return new Columns(delimiter, count, names.indexOf("re"), names.indexOf("im"), false);
    }
    if (names.contains("im") || (delimiter == ' ' && count > (names.contains("y") ? 2 : 1))) {
      return null;
    }
    if (names.contains("x") && names.contains("y")) {
      return new Columns(delimiter, count, names.indexOf("x"), names.indexOf("y"), true);
    }
    for (String name : POINT) {
      int index = names.indexOf(name);
      // Beside one other column, the point's name could be that of its real part, or a title.
      if (index >= 0 && (count == 1 || hasOnlyLabels(names, index))) {
        return new Columns(delimiter, count, index, -1, false);
      }
    }
    return null;
  }

  /** Whether a comment is the header, as NumPy and gnuplot write it: # re im. */
  static boolean isCommentedHeader(String line) {
    String rest = line.startsWith("#") ? Cells.content(line.substring(1)) : "";
    Columns columns = rest.isEmpty() ? null : ofHeader(rest);
    return columns != null && columns.count == 2 && columns.second >= 0 && !columns.isGuess;
  }

  private static boolean hasOnlyLabels(List<String> names, int point) {
    for (int k = 0; k < names.size(); k++) {
      if (k != point
          && !"  id n no index name label note notes comment ".contains(" " + names.get(k) + " ")) {
        return false;
      }
    }
    return true;
  }

  /** The name in lower case; "re" for such as Re(x), x_re and real part, and "im" likewise. */
  private static String role(String cell) {
    String name = cell.toLowerCase(Locale.ROOT);
    List<String> words = new ArrayList<>(List.of(name.split("[^\\p{L}]+")));
    words.removeAll(List.of("", "x", "z", "point", "part", "of"));
    String word = words.size() == 1 ? words.get(0) : "";
    if (List.of("re", "rex", "xre", "rez").contains(word) || word.startsWith("real")) {
      return "re";
    }
    return List.of("im", "imx", "xim", "imz").contains(word) || word.startsWith("imag")
        ? "im"
        : name;
  }
}
