package org.puiseux.internal.input.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.PlainNumber;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.input.files.Cells;

/**
 * Where the header of a point file puts the point.
 *
 * @param count how many columns it names
 * @param first the column of the real part, or of the whole number
 * @param second the column of the imaginary part; -1 if there is none
 * @param assumption what the names leave open, as a note; null if they are clear
 */
record Columns(char delimiter, int count, int first, int second, @Nullable String assumption) {
  private static final List<String> POINT =
      List.of("x", "z", "re", "point", "points", "value", "values");

  /** Names that show a table to be in polar or geographic coordinates. */
  private static final List<String> ANGLES =
      List.of(
          ("theta phi varphi θ ϑ φ ϕ arg argument angle phase azimuth deg degrees radians lat"
                  + " latitude lon longitude")
              .split(" "));

  private static final List<String> LENGTHS =
      List.of("r rho ρ rad radius abs mod modulus mag magnitude amp amplitude norm".split(" "));

  /** The columns that a line names; null if it is not a header. */
  static @Nullable Columns ofHeader(String line) {
    List<String> names = names(line);
    return names.isEmpty() ? null : ofNames(names, Cells.delimiter(line));
  }

  /**
   * The columns of a line such as {@code x weight}, which could also be a title: it is a header if
   * the next row has a number under each word.
   */
  static @Nullable Columns ofWordsAbove(String line, String row) {
    List<String> names = names(line);
    List<String> cells = Cells.split(row, Cells.delimiter(row));
    if (!names.contains("x") || names.contains("im") || cells.size() != names.size()) {
      return null;
    }
    for (String cell : cells) {
      if (PlainNumber.parse(cell.replace(',', '.')) == null) {
        return null;
      }
    }
    return besideOthers(names, ' ');
  }

  /** Whether a line names coordinates that are not the real and the imaginary part. */
  static boolean namesOtherCoordinates(String line) {
    int angles = 0;
    int lengths = 0;
    List<String> names = names(line);
    for (String name : names) {
      String word = firstWord(name);
      angles += ANGLES.contains(word) ? 1 : 0;
      lengths += LENGTHS.contains(word) ? 1 : 0;
    }
    boolean table = Cells.delimiter(line) != ' ' && names.size() > 1;
    return table ? angles > 0 : angles > 0 && angles + lengths == names.size() && names.size() > 1;
  }

  /** The names in a line, each as its role; none if the line holds a number or is a sentence. */
  private static List<String> names(String line) {
    if (Characters.isDigit(line.charAt(0)) || line.charAt(0) == '-') {
      return List.of();
    }
    char delimiter = Cells.delimiter(line);
    List<String> names = new ArrayList<>();
    for (String cell : Cells.split(line, delimiter)) {
      if (!cell.isEmpty() && PlainNumber.parse(cell.replace(',', '.')) != null) {
        return List.of();
      }
      names.add(role(cell));
    }
    boolean sentence =
        delimiter == ' ' && !Collections.disjoint(names, List.of("and", "of", "part", "parts"));
    return sentence ? List.of() : names;
  }

  private static @Nullable Columns ofNames(List<String> names, char delimiter) {
    int count = names.size();
    if (names.contains("re") && names.contains("im")) {
      return new Columns(delimiter, count, names.indexOf("re"), names.indexOf("im"), null);
    }
    if (names.contains("im") || (delimiter == ' ' && count > (names.contains("y") ? 2 : 1))) {
      return null;
    }
    for (String name : POINT) {
      int index = names.indexOf(name);
      if (index >= 0 && hasOnlyLabels(names, index)) {
        return new Columns(delimiter, count, index, -1, null);
      }
    }
    // Beside another column, any other name for the point could be that of its real part.
    return names.contains("x") ? besideOthers(names, delimiter) : null;
  }

  private static Columns besideOthers(List<String> names, char delimiter) {
    int y = names.indexOf("y");
    String assumption =
        y >= 0
            ? "taking the columns x and y as real and imaginary part"
            : "taking the column x as the point, and leaving out the others; name two columns re"
                + " and im for a complex point";
    return new Columns(delimiter, names.size(), names.indexOf("x"), y, assumption);
  }

  /** Whether a comment is the header, as NumPy and gnuplot write it: # re im, or # x,weight. */
  static boolean isCommentedHeader(String line) {
    String rest = line.startsWith("#") ? Cells.content(line.substring(1)) : "";
    if (rest.isEmpty()) {
      return false;
    }
    Columns columns = ofHeader(rest);
    boolean bareNames =
        Cells.split(rest, Cells.delimiter(rest)).stream().noneMatch(name -> name.contains(" "));
    if (columns == null) {
      return bareNames && namesOtherCoordinates(rest);
    }
    return columns.second >= 0
        ? columns.count == 2 && columns.assumption == null
        : bareNames && columns.assumption != null;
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

  /**
   * The name in lower case, without a unit as in x (mm); "re" for such as Re(x), x_re and real
   * part, and "im" likewise.
   */
  private static String role(String cell) {
    String name = cell.toLowerCase(Locale.ROOT);
    String word = onlyWord(name);
    if (List.of("re", "rex", "xre", "rez").contains(word) || word.startsWith("real")) {
      return "re";
    }
    if (List.of("im", "imx", "xim", "imz").contains(word) || word.startsWith("imag")) {
      return "im";
    }
    return name.matches("[xy]( \\(.*\\)| ?\\[.*])") ? name.substring(0, 1) : name;
  }

  /** The word that says what a column holds, such as arg in arg(x); empty if there are several. */
  private static String onlyWord(String name) {
    List<String> words = new ArrayList<>(List.of(name.split("[^\\p{L}]+")));
    words.removeAll(List.of("", "x", "z", "point", "part", "of"));
    return words.size() == 1 ? words.get(0) : "";
  }

  /** The word of a name such as theta (deg), arg(z) or theta_1; empty for a phrase. */
  private static String firstWord(String name) {
    Matcher word = Pattern.compile("\\\\?(\\p{L}+)\\s*([(\\[_/].*)?").matcher(name);
    return word.matches() ? word.group(1) : "";
  }
}
