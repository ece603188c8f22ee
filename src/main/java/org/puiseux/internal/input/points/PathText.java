package org.puiseux.internal.input.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.model.InvalidInputException;

/** Takes apart lists of vertices, places and divisors. The numbers in them stay text. */
public final class PathText {
  private static final Pattern NEAR =
      Pattern.compile("\\s*near\\s*[(\\[]", Pattern.CASE_INSENSITIVE);

  /** What stands before a place in a divisor: a sign, and a factor. */
  private static final Pattern FACTOR =
      Pattern.compile("\\s*([-+\u2212]?)\\s*(?:(\\d+)\\s*\\*?)?\\s*\\[");

  private static final int LONGEST_INTEGER = 9;

  private PathText() {}

  /** A term factor * [x,y] of a divisor. */
  public record PlaceText(int factor, String x, String y) {
    /** The C of [X,#C]. */
    public Optional<Integer> cycle() {
      return y.startsWith("#") ? Optional.of(integer(y.substring(1).strip())) : Optional.empty();
    }
  }

  /** The vertex near(Z), perhaps plus or minus an offset, which keeps its sign. */
  public record NearText(String z, Optional<String> offset) {}

  /** The parts of a vertex that starts with near. */
  public static Optional<NearText> near(String vertex) {
    Matcher near = NEAR.matcher(vertex);
    if (!near.lookingAt()) {
      return Optional.empty();
    }
    int end = closing(vertex, near.end() - 1);
    String rest = vertex.substring(end + 1).strip();
    if (end < 0 || (!rest.isEmpty() && sign(rest) == 0)) {
      throw new InvalidInputException(
          "'"
              + vertex.strip()
              + "' is no vertex: write near(Z), or near(Z)+H for a point beside it");
    }
    return Optional.of(
        new NearText(
            vertex.substring(near.end(), end), Optional.of(rest).filter(h -> !h.isEmpty())));
  }

  /** 1 or -1 if a text starts with that sign, and else 0. */
  public static int sign(String text) {
    return text.matches("\\s*[-\u2212].*") ? -1 : text.matches("\\s*\\+.*") ? 1 : 0;
  }

  /**
   * The items of a list, which may stand in [ ] or { }. Semicolons separate them if there are any,
   * and else the commas that are in no brackets.
   */
  public static List<String> items(String text) {
    String list = text.strip();
    if (list.matches("[\\[{].*") && closing(list, 0) == list.length() - 1) {
      list = list.substring(1, list.length() - 1);
    }
    char separator = list.contains(";") ? ';' : ',';
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      if (list.charAt(i) == separator) {
        items.add(list.substring(start, i).strip());
        start = i + 1;
      } else if (isOpening(list.charAt(i))) {
        i = Math.max(i, closing(list, i));
      }
    }
    items.add(list.substring(start).strip());
    return items;
  }

  /**
   * The two items of X,Y, which may stand in any brackets.
   *
   * @param what how a message names the pair
   */
  public static List<String> pair(String text, String what) {
    String pair = text.strip();
    boolean enclosed = pair.startsWith("(") && closing(pair, 0) == pair.length() - 1;
    List<String> items = items(enclosed ? pair.substring(1, pair.length() - 1) : pair);
    if (items.size() != 2 || items.contains("")) {
      throw new InvalidInputException(what + " takes an x and a y, as in 0,1, not '" + pair + "'");
    }
    return items;
  }

  /** The terms of a sum such as [0,1] + [0,#2] - 2*[infinity,infinity]. */
  public static List<PlaceText> divisor(String text) {
    String sum = text.strip();
    List<PlaceText> terms = new ArrayList<>();
    Matcher factor = FACTOR.matcher(sum);
    int done = 0;
    do {
      boolean found = factor.region(done, sum.length()).lookingAt();
      int end = found ? closing(sum, factor.end() - 1) : -1;
      if (end < 0 || (done > 0 && factor.group(1).isEmpty())) {
        throw new InvalidInputException(
            "a divisor is a sum of places with integer factors, as in [0,1] + [0,-1] -"
                + " 2*[infinity,infinity]; it cannot be read from '"
                + sum.substring(done).strip()
                + "' on");
      }
      int size = factor.group(2) == null ? 1 : integer(factor.group(2));
      boolean positive = factor.group(1).isEmpty() || factor.group(1).equals("+");
      List<String> place = pair(sum.substring(factor.end() - 1, end + 1), "a place");
      terms.add(new PlaceText(positive ? size : -size, place.get(0), place.get(1)));
      done = end + 1;
    } while (done < sum.length());
    return terms;
  }

  private static int integer(String digits) {
    if (!digits.matches("[0-9]{1," + LONGEST_INTEGER + "}")) {
      throw new InvalidInputException(
          "'" + digits + "' is not a whole number of at most " + LONGEST_INTEGER + " digits");
    }
    return Integer.parseInt(digits);
  }

  private static boolean isOpening(char c) {
    return "([{".indexOf(c) >= 0;
  }

  /** Where the bracket at a position is closed; negative if it never is. */
  private static int closing(String text, int opening) {
    int depth = 0;
    for (int i = opening; i < text.length(); i++) {
      depth += isOpening(text.charAt(i)) ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
