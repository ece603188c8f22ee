package org.puiseux.internal.output.report;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.Curve;
import org.puiseux.internal.output.Notation;
import org.puiseux.internal.output.expand.SeriesText;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.model.Branch;

/**
 * Sets formulas of the plain syntax in MathML. Browsers break no line inside a math element, so
 * each summand gets its own.
 */
public final class MathMl {
  private static final Pattern TOKEN =
      Pattern.compile("\\d+(?:\\.\\d+)?(?:e-?\\d+)?|\\p{L}[\\p{L}\\p{N}_]*|\\S");
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)_?(\\d+)");
  private static final List<String> OPERATORS = List.of("+", "-", "=");

  private static final String MANY_ZEROS = "0".repeat(12);

  private final Deque<String> tokens;

  private MathMl(String formula) {
    tokens = new ArrayDeque<>(TOKEN.matcher(formula).results().map(MatchResult::group).toList());
  }

  /** A sum or an equation, such as {@code y = (1 - 2.5e-9i)*t^(-2) + 1/3*sqrt(2)}. */
  public static Markup of(String formula) {
    MathMl reader = new MathMl(formula);
    Markup html = new Markup();
    for (boolean first = true; !reader.tokens.isEmpty(); first = false) {
      html.text(first ? "" : " ").open("math");
      if (!first) {
        String operator = sign(reader.tokens.remove());
        html.open("mo", operator.equals("=") ? "eq" : "pm").text(operator).close();
      }
      html.add(reader.summand()).close();
    }
    return html;
  }

  /** The series of a branch, and the equation of its parameter, given what t^e stands for. */
  public static List<Markup> of(Curve curve, Branch branch, String coordinate) {
    SeriesText text = SeriesText.beside(curve, Notation.TEXT, 0);
    String parameter = text.parameterPower(branch) + " = " + coordinate;
    return List.of(
        of(curve.yName() + " = " + text.series(branch)),
        new Markup().open("math").add(new MathMl(parameter).sum()).close());
  }

  private Markup sum() {
    Markup math = summand();
    while (OPERATORS.contains(next())) {
      math.element("mo", sign(tokens.remove())).add(summand());
    }
    return math;
  }

  private Markup summand() {
    Markup math = new Markup();
    if (take("-")) {
      math.open("mo").set("form", "prefix").text(sign("-")).close();
    }
    math.add(quotient());
    while (!next().isEmpty() && !next().equals(")") && !OPERATORS.contains(next())) {
      if (take("*") && Character.isDigit(next().charAt(0))) {
        math.element("mo", "·");
      }
      math.add(quotient());
    }
    return math;
  }

  private Markup quotient() {
    Markup top = power();
    return take("/") ? new Markup().open("mfrac").add(top).add(power()).close() : top;
  }

  private Markup power() {
    Markup base = atom();
    if (!take("^")) {
      return base;
    }
    Markup exponent = take("(") ? bracketed("mrow") : atom();
    return new Markup().open("msup").add(base).add(exponent).close();
  }

  private Markup atom() {
    String token = tokens.remove();
    if (token.equals("(")) {
      Markup math = new Markup().open("mrow").element("mo", "(").add(sum()).element("mo", ")");
      take(")");
      return math.close();
    }
    if (token.equals("sqrt") && take("(")) {
      return bracketed("msqrt");
    }
    if (take("(")) {
      // As text, the brackets of O(t^3) do not grow with the exponent.
      return name(token).element("mtext", "(").add(bracketed("mrow")).element("mtext", ")");
    }
    return Character.isDigit(token.charAt(0)) ? number(token) : name(token);
  }

  /** What stands before the closing bracket, in an element that needs none. */
  private Markup bracketed(String element) {
    Markup math = new Markup().open(element).add(sum()).close();
    take(")");
    return math;
  }

  private Markup number(String token) {
    int mark = token.indexOf('e');
    if (mark < 0 && token.endsWith(MANY_ZEROS) && !next().equals("^")) {
      BigDecimal stripped = new BigDecimal(token).stripTrailingZeros();
      return number(stripped.unscaledValue() + "e" + -stripped.scale());
    }
    if (mark < 0) {
      return new Markup().element("mn", token);
    }
    Markup math = new Markup().open("mrow");
    if (!token.startsWith("1e")) {
      math.element("mn", token.substring(0, mark)).element("mo", "·");
    }
    math.open("msup").element("mn", "10").element("mn", sign(token.substring(mark + 1)));
    return math.close().close();
  }

  private static Markup name(String token) {
    Matcher indexed = INDEXED.matcher(token);
    Markup math = new Markup();
    return indexed.matches()
        ? math.open("msub").element("mi", indexed.group(1)).element("mn", indexed.group(2)).close()
        : math.element("mi", token);
  }

  private static String sign(String text) {
    return text.replace('-', '−');
  }

  private String next() {
    return tokens.isEmpty() ? "" : tokens.element();
  }

  private boolean take(String token) {
    return next().equals(token) && tokens.remove() != null;
  }
}
