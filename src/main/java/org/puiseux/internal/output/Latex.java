package org.puiseux.internal.output;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names and radicals in LaTeX that pdflatex compiles with amsmath alone. */
public final class Latex {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωϵϑϕςϖϱΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " sigma tau upsilon varphi chi psi omega epsilon vartheta phi varsigma varpi"
                  + " varrho Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" ", -1));

  private Latex() {}

  /** A name, with the digits at its end as a subscript. */
  static String name(String variable) {
    String letters = variable.replaceFirst("_?\\d+$", "");
    String index = variable.substring(letters.length()).replace("_", "");
    return stem(letters) + (index.isEmpty() ? "" : "_{" + index + "}");
  }

  private static String stem(String letters) {
    if (COMMANDS.contains(letters)) {
      return "\\" + letters;
    }
    String spelled =
        letters.codePoints().mapToObj(Latex::letter).collect(Collectors.joining()).strip();
    boolean symbol = spelled.matches("\\w|\\\\\\w+");
    return symbol ? spelled : "\\mathit{" + spelled + "}";
  }

  /**
   * A letter that mathematics has no symbol for is written as the last word of its Unicode name.
   */
  private static String letter(int c) {
    if (c < 0x80) {
      return c == '_' ? "\\_" : Character.toString(c);
    }
    int greek = GREEK.indexOf(c == 'µ' ? 'μ' : c);
    if (greek >= 0) {
      return "\\" + COMMANDS.get(greek) + " ";
    }
    String name = String.valueOf(Character.getName(c)).replaceFirst(".* LETTER ", "");
    name = name.replaceAll("[^A-Z0-9]", "");
    return Character.isUpperCase(c) ? name : name.toLowerCase(Locale.ROOT);
  }

  /** A formula of the plain syntax in radicals, such as {@code (sqrt(1 + 2^(1/3)) + I)}. */
  public static String formula(String plain) {
    StringBuilder text = new StringBuilder();
    Deque<String> closing = new ArrayDeque<>();
    Matcher token = Pattern.compile("sqrt\\(|\\^\\(|\\^\\d+|\\p{L}[\\p{L}\\w]*|.").matcher(plain);
    while (token.find()) {
      String piece = token.group();
      if (piece.endsWith("(")) {
        closing.push(piece.equals("(") ? ")" : "}");
      }
      text.append(
          switch (piece) {
            case "sqrt(" -> "\\sqrt{";
            case "^(" -> "^{";
            case ")" -> closing.pop();
            case "*" -> " \\, ";
            case "I" -> "i";
            default -> other(piece);
          });
    }
    return text.toString();
  }

  private static String other(String piece) {
    if (piece.startsWith("^")) {
      return "^{" + piece.substring(1) + "}";
    }
    return Character.isLetter(piece.codePointAt(0)) ? name(piece) : piece;
  }
}
