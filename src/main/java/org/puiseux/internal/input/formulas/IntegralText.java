package org.puiseux.internal.input.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puiseux.internal.input.curves.tokens.Rewriting;
import org.puiseux.internal.input.curves.tokens.Source;

/**
 * A whole definite integral, taken apart. It may be written as in LaTeX, SymPy, Sage, Maple or
 * Mathematica.
 *
 * @param integrand the text of the function
 * @param limits the texts of the vertices of the path
 * @param isOneTerm whether the differential stood inside the integrand, which must then be no sum
 */
public record IntegralText(
    Source integrand, String variable, List<String> limits, boolean isOneTerm) {
  private static final String PROMPT = "\\s*(?:(?:In ?\\[\\d*] ?:=?|sage:|>+)\\s*)?";

  private static final Pattern CALL =
      Pattern.compile(
          PROMPT
              + "(?:(?:sp|sym|sympy)\\.)?(?:[Ii]nt|[Ii]ntegral|integrate|N?Integrate)\\s*[(\\[]");

  /** Sage's and SymPy's f.integrate(...). */
  private static final Pattern METHOD = Pattern.compile("\\.(?:integrate|integral)\\s*\\(");

  private static final Pattern SIGN =
      Pattern.compile(
          "\\s*(?:\\$+|\\\\[(\\[])?\\s*(?:\\\\displaystyle\\s*)?"
              + "\\\\int(?![a-zA-Z])\\s*(?:\\\\(?:no)?limits\\s*)?");

  private static final Pattern SCRIPT =
      Pattern.compile("\\s*([_^])\\s*(\\{|\\\\[a-zA-Z]+|[^\\s\\\\])");

  private static final String SPACE = "(?:\\s|~|\\\\[,;:! ]|\\\\q?quad)*+";

  private static final Pattern DIFFERENTIAL =
      Pattern.compile(
          "(?:\\\\(?:mathrm|text|textrm|operatorname)\\s*\\{\\s*d\\s*}|\\{\\\\rm\\s+d}"
              + "|\\\\mathrm\\s+d|(?<!\\\\[a-zA-Z]{0,12})d)"
              + SPACE
              + "((?:\\p{L}|\\\\[a-zA-Z]+)(?:_\\w|_\\{\\w+})?)(?!\\p{L})"
              + SPACE);

  private static final Pattern LATEX_END =
      Pattern.compile("[\\s.,;]*(?:\\$+|\\\\[)\\]])?[\\s.,;]*\\z");

  private static final Pattern CALL_END = Pattern.compile("\\s*[;:]?\\s*");

  /** The parts of a text; empty if it is no integral. */
  public static Optional<IntegralText> of(Source source) {
    String text = source.text();
    Matcher sign = SIGN.matcher(text);
    if (sign.lookingAt()) {
      return Optional.of(latex(source, sign.end()));
    }
    Matcher call = CALL.matcher(text);
    if (call.lookingAt()) {
      List<Integer> ends = argumentEnds(source, call.end());
      return Optional.of(called(part(source, call.end(), ends.get(0)), source, ends));
    }
    Matcher method = METHOD.matcher(text);
    if (method.find()) {
      Matcher prompt = Pattern.compile(PROMPT).matcher(text);
      List<Integer> ends = new ArrayList<>(List.of(method.end() - 1));
      ends.addAll(argumentEnds(source, method.end()));
      int start = prompt.lookingAt() ? prompt.end() : 0;
      requireOneOperand(source, start, method.start());
      return Optional.of(called(part(source, start, method.start()), source, ends));
    }
    return Optional.empty();
  }

  /** A method belongs to the last operand before it, so there must be no other. */
  private static void requireOneOperand(Source source, int from, int to) {
    int depth = 0;
    for (int i = from; i < to; i++) {
      char c = source.text().charAt(i);
      depth += nesting(c);
      if (depth == 0 && "+-*/^".indexOf(c) >= 0) {
        throw source.invalid(i, "this is outside the integral; put brackets around the integrand");
      }
    }
  }

  /** Where each argument ends, from the start of the first to the bracket that closes the text. */
  private static List<Integer> argumentEnds(Source source, int start) {
    String text = source.text();
    int close = closing(source, start);
    if (!CALL_END.matcher(text).region(close + 1, text.length()).matches()) {
      throw source.invalid(close + 1, "more follows the integral; give one integral only");
    }
    List<Integer> ends = new ArrayList<>();
    for (int i = start, depth = 0; i < close; i++) {
      depth += nesting(text.charAt(i));
      if (depth == 0 && text.charAt(i) == ',') {
        ends.add(i);
      }
    }
    ends.add(close);
    return ends;
  }

  /** Reads the range: (x, a, b), {x, a, b}, x = a..b, or three arguments x, a, b. */
  private static IntegralText called(Source integrand, Source source, List<Integer> ends) {
    int first = ends.get(0);
    String range =
        source.text().substring(first + 1, Math.max(first + 1, ends.get(ends.size() - 1))).strip();
    if (range.contains("...")) {
      throw source.invalid(
          first, "ambiguous: three points in a range; write 0 .. 0.5, with spaces");
    }
    boolean isListed = ends.size() == 2 && !range.isEmpty() && nesting(range.charAt(0)) > 0;
    List<String> items =
        ends.size() == 2 && !isListed
            ? Stream.of(range.split("=|\\.\\.", -1)).map(String::strip).toList()
            : items(isListed ? range.substring(1, Math.max(1, range.length() - 1)) : range);
    // Only Mathematica lists the vertices of a longer path.
    boolean isPath = isListed && range.startsWith("{") && items.size() > 3;
    if ((items.size() != 3 && !isPath)
        || items.contains("")
        || nesting(items.get(0).charAt(0)) > 0) {
      throw source.invalid(
          first,
          "an integral needs one variable and its two limits, as in integrate(f, (x, 0, 1)), and"
              + " no further option");
    }
    return new IntegralText(integrand, items.get(0), items.subList(1, items.size()), false);
  }

  private static List<String> items(String list) {
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int i = 0, depth = 0; i <= list.length(); i++) {
      if (i == list.length() || (depth == 0 && list.charAt(i) == ',')) {
        items.add(list.substring(start, i).strip());
        start = i + 1;
      } else {
        depth += nesting(list.charAt(i));
      }
    }
    return items;
  }

  private static IntegralText latex(Source source, int afterSign) {
    String text = source.text();
    Map<String, String> limits = new HashMap<>();
    int start = afterSign;
    Matcher script = SCRIPT.matcher(text);
    while (limits.size() < 2 && script.region(start, text.length()).lookingAt()) {
      boolean isGroup = script.group(2).equals("{");
      start = isGroup ? closing(source, script.end()) + 1 : script.end();
      limits.put(
          script.group(1), isGroup ? text.substring(script.end(), start - 1) : script.group(2));
    }
    String lower = limits.get("_");
    String upper = limits.get("^");
    if (lower == null || upper == null) {
      throw source.invalid(afterSign, "an integral needs its two limits, as in \\int_0^1");
    }
    Matcher tail = LATEX_END.matcher(text).region(start, text.length());
    int end = tail.find() ? tail.start() : text.length();
    return withoutDifferential(source, start, end, List.of(limit(lower), limit(upper)));
  }

  /** SymPy writes a space after a minus sign. */
  private static String limit(String text) {
    return text.strip().replaceFirst("^([+-])\\s+", "$1");
  }

  /** The differential is the last factor, the first, or the last of a numerator. */
  private static IntegralText withoutDifferential(
      Source source, int start, int end, List<String> limits) {
    String text = source.text();
    IntegralText found = null;
    Matcher d = DIFFERENTIAL.matcher(text).region(start, end);
    while (d.find()) {
      String before = text.substring(start, d.start()).replaceFirst(SPACE + "\\z", "");
      boolean endsFactors = d.end() == end || "}/".indexOf(text.charAt(d.end())) >= 0;
      if (endsFactors || before.isEmpty()) {
        boolean isAlone =
            before.isEmpty() || Stream.of("{", "*", "\\cdot").anyMatch(before::endsWith);
        String one = endsFactors ? "1" : "1*";
        Rewriting rest = new Rewriting(source).copy(start, start + before.length());
        rest.append(isAlone ? " " + one : "", d.start()).copy(d.end(), end);
        found = new IntegralText(rest.source(), d.group(1), limits, d.end() < end);
      }
    }
    if (found == null) {
      throw source.invalid(end, "the integral needs its differential, such as dx, at its end");
    }
    return found;
  }

  private static Source part(Source source, int from, int to) {
    return new Rewriting(source).copy(from, to).source();
  }

  /** The bracket that closes the one just before a place. */
  private static int closing(Source source, int inside) {
    for (int i = inside, depth = 1; i < source.text().length(); i++) {
      depth += nesting(source.text().charAt(i));
      if (depth == 0) {
        return i;
      }
    }
    throw source.invalid(inside - 1, "unbalanced brackets: this one is never closed");
  }

  private static int nesting(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }
}
