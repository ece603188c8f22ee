package org.puiseux.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Names in LaTeX that pdflatex compiles with amsmath alone. */
final class LatexNames {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωϵϑϕςϖϱΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " sigma tau upsilon varphi chi psi omega epsilon vartheta phi varsigma varpi"
                  + " varrho Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" ", -1));

  private LatexNames() {}

  /** A name, with the digits at its end as a subscript. */
  static String of(String variable) {
    if (variable.equals("I")) {
      return "i";
    }
    String letters = variable.replaceFirst("_?\\d+$", "");
    String index = variable.substring(letters.length()).replace("_", "");
    return stem(letters) + (index.isEmpty() ? "" : "_{" + index + "}");
  }

  private static String stem(String letters) {
    if (COMMANDS.contains(letters)) {
      return "\\" + letters;
    }
    String spelled =
        letters.codePoints().mapToObj(LatexNames::letter).collect(Collectors.joining()).strip();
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
}
