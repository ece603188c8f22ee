package org.puiseux.internal.input.curves.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites what is laid out in two dimensions, exponents and matrices, as a formula in a line. */
final class Typesetting {
  private static final String BEGIN = "\\begin{";

  private static final String BRACED_ARGUMENT =
      "(?<=[\\p{L}}])\\{\\\\left\\((\\\\?\\p{L}+) \\\\right\\)}";

  private Typesetting() {}

  /** The text with LaTeX's matrices as lists of rows, and with ^ for exponents in a line above. */
  static Source flattened(Source source) {
    Source flat = source.text().contains("matrix}") ? withoutLatexMatrices(source) : source;
    flat = flat.text().contains("{\\left(") ? withoutBracedArguments(flat) : flat;
    return flat.text().indexOf('\n') >= 0 ? withoutRaisedLines(flat) : flat;
  }

  private static Source withoutLatexMatrices(Source source) {
    String text = source.text();
    Rewriting flat = new Rewriting(source);
    int done = 0;
    Matcher begin = Pattern.compile(Pattern.quote(BEGIN) + "([pbBv]?|small)matrix}").matcher(text);
    while (begin.find(done)) {
      String closing = "\\end{" + begin.group(1) + "matrix}";
      int end = text.indexOf(closing, begin.end());
      String body = end < 0 ? "" : text.substring(begin.end(), end);
      if (!body.contains("&") || !body.contains("\\\\") || body.contains("=")) {
        break;
      }
      boolean bars = begin.group(1).equals("v");
      flat.copy(done, begin.start()).append(bars ? " det(" : "", begin.start());
      int place = begin.end();
      for (String row : List.of(body.stripTrailing().split("\\\\\\\\"))) {
        flat.append(
            place == begin.end() ? "[[" : "], [", place == begin.end() ? begin.start() : place - 2);
        flat.append(row.replace('&', ','), place);
        place += row.length() + 2;
      }
      flat.append(bars ? "]])" : "]]", end);
      done = end + closing.length();
    }
    return flat.copy(done, text.length()).source();
  }

  /** SymPy's LaTeX puts the argument of a function in braces, which would make it a factor. */
  private static Source withoutBracedArguments(Source source) {
    Rewriting flat = new Rewriting(source);
    Matcher argument = Pattern.compile(BRACED_ARGUMENT).matcher(source.text());
    int done = 0;
    while (argument.find()) {
      flat.copy(done, argument.start()).copy(argument.start(1) - 1, argument.end(1));
      flat.append(")", argument.end() - 2);
      done = argument.end();
    }
    return flat.copy(done, source.text().length()).source();
  }

  /** Macaulay2, and Maple and Maxima in a terminal, print exponents above gaps in the line. */
  private static Source withoutRaisedLines(Source source) {
    String[] lines = source.text().split("\n", -1);
    Rewriting flat = new Rewriting(source);
    int done = 0;
    int start = 0;
    for (int k = 0; k + 1 < lines.length; k++) {
      int below = start + lines[k].length() + 1;
      List<Integer> columns =
          start < done
              ? List.of()
              : exponentColumns(lines[k].stripTrailing(), lines[k + 1].stripTrailing());
      if (!columns.isEmpty()) {
        flat.copy(done, start);
        done = below - 1;
      }
      for (int column : columns) {
        flat.copy(done, below + column).append("^", start + column);
        flat.copy(start + column, start + Characters.digitsEnd(lines[k], column));
        done = below + column;
      }
      start = below;
    }
    return done == 0 ? source : flat.copy(done, source.text().length()).source();
  }

  /** The columns of the exponents that stand above a line; none if they are not such. */
  private static List<Integer> exponentColumns(String above, String line) {
    if (!above.startsWith(" ") || line.isBlank()) {
      return List.of();
    }
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < above.length(); i++) {
      int end = Characters.digitsEnd(above, i);
      if (above.charAt(i) == ' ') {
        continue;
      }
      if (end == i
          || i > line.length()
          || !isBase(line.charAt(i - 1))
          || !line.substring(i, Math.min(end, line.length())).isBlank()) {
        return List.of();
      }
      columns.add(i);
      i = end;
    }
    // One number above a line that begins with a sign can be the first term of a sum.
    boolean sum = columns.size() == 1 && "+-".indexOf(line.strip().charAt(0)) >= 0;
    return sum ? List.of() : columns;
  }

  private static boolean isBase(char c) {
    return Character.isLetter(c) || c == ')';
  }
}
