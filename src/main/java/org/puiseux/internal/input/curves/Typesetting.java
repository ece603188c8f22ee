package org.puiseux.internal.input.curves;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites what is laid out in two dimensions, exponents and matrices, as a formula in a line. */
final class Typesetting {
  private static final String BEGIN = "\\begin{";

  private static final String BRACED_ARGUMENT =
      "(?<=[\\p{L}}])\\{\\\\left\\((\\\\?\\p{L}+) \\\\right\\)}";

  private Typesetting() {}

  /** The text with LaTeX's matrices as lists of rows, and with ^ for exponents in a line above. */
  static Source flattened(Source source) {
    String text = source.text();
    text = text.contains("matrix}") ? withoutLatexMatrices(text) : text;
    // SymPy's LaTeX puts the argument of a function in braces, which would make it a factor.
    text = text.contains("{\\left(") ? text.replaceAll(BRACED_ARGUMENT, "($1)") : text;
    text = text.indexOf('\n') >= 0 ? withoutRaisedLines(text) : text;
    return new Source(source.subject(), text);
  }

  private static String withoutLatexMatrices(String text) {
    StringBuilder flat = new StringBuilder();
    int done = 0;
    Matcher begin = Pattern.compile(Pattern.quote(BEGIN) + "([pbBv]?|small)matrix}").matcher(text);
    while (begin.find(done)) {
      String closing = "\\end{" + begin.group(1) + "matrix}";
      int end = text.indexOf(closing, begin.end());
      String body = end < 0 ? "" : text.substring(begin.end(), end);
      if (!body.contains("&") || !body.contains("\\\\") || body.contains("=")) {
        break;
      }
      StringJoiner rows = new StringJoiner("], [", "[[", "]]");
      for (String row : List.of(body.strip().split("\\\\\\\\"))) {
        rows.add(row.replace('&', ','));
      }
      boolean bars = begin.group(1).equals("v");
      flat.append(text, done, begin.start()).append(bars ? " det(" + rows + ")" : rows.toString());
      done = end + closing.length();
    }
    return flat.append(text, done, text.length()).toString();
  }

  /** Macaulay2, and Maple and Maxima in a terminal, print exponents above gaps in the line. */
  private static String withoutRaisedLines(String text) {
    String[] lines = text.split("\n", -1);
    boolean changed = false;
    for (int k = 0; k + 1 < lines.length; k++) {
      String joined = joined(lines[k].stripTrailing(), lines[k + 1].stripTrailing());
      if (joined != null) {
        lines[k] = "";
        lines[k + 1] = joined;
        changed = true;
      }
    }
    return changed ? String.join("\n", lines) : text;
  }

  /** The line with the exponents that stand above it; null if they are not such. */
  private static @Nullable String joined(String above, String line) {
    if (!above.startsWith(" ") || line.isBlank()) {
      return null;
    }
    StringBuilder joined = new StringBuilder();
    int done = 0;
    int exponents = 0;
    for (int i = 0; i < above.length(); i++) {
      int end = Characters.digitsEnd(above, i);
      if (above.charAt(i) == ' ') {
        continue;
      }
      if (end == i
          || i > line.length()
          || !isBase(line.charAt(i - 1))
          || !line.substring(i, Math.min(end, line.length())).isBlank()) {
        return null;
      }
      joined.append(line, done, i).append('^').append(above, i, end);
      done = i;
      exponents++;
      i = end;
    }
    // One number above a line that begins with a sign can be the first term of a sum.
    boolean sum = exponents == 1 && "+-".indexOf(line.strip().charAt(0)) >= 0;
    return sum ? null : joined.append(line, done, line.length()).toString();
  }

  private static boolean isBase(char c) {
    return Character.isLetter(c) || c == ')';
  }
}
