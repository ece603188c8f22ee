package org.puiseux.internal.output.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.model.Ball;
import org.puiseux.model.Formula;
import org.puiseux.model.Formula.Kind;
import org.puiseux.model.Value;

/**
 * Sets formulas in MathML. Browsers break no line inside a math element, so each summand gets its
 * own.
 */
final class MathMl {
  static final Formula INFINITY = Formula.symbol("∞");

  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)_?(\\d+)");
  private static final String MANY_ZEROS = "0".repeat(12);
  private static final String MINUS = "−";

  private MathMl() {}

  /** The proved digits of a ball, or the sign for infinity. */
  static Formula formula(Value value) {
    return value instanceof Ball ball ? BallText.PLAIN.formula(ball) : INFINITY;
  }

  /** One formula, or an equation between several. A line can break before each summand. */
  static Markup of(Formula... sides) {
    Markup html = new Markup();
    for (int side = 0; side < sides.length; side++) {
      List<Formula> terms = terms(sides[side]);
      for (int k = 0; k < terms.size(); k++) {
        Formula term = terms.get(k);
        html.text(side + k == 0 ? "" : " ").open("math");
        if (k > 0) {
          html.open("mo", "pm").text(sign(term)).close();
        } else if (side > 0) {
          html.open("mo", "eq").text("=").close();
        }
        html.add(set(k > 0 ? unsigned(term) : term)).close();
      }
    }
    return html;
  }

  /** A matrix in brackets. */
  static Markup matrix(List<List<Formula>> rows) {
    Markup math = new Markup().open("math", "matrix").open("mtable");
    for (List<Formula> row : rows) {
      math.open("mtr");
      row.forEach(entry -> math.open("mtd").add(set(entry)).close());
      math.close();
    }
    return math.close().close();
  }

  /** An equation in which no line can break. */
  static Markup unbroken(Formula left, Formula right) {
    return new Markup().open("math").add(set(left)).element("mo", "=").add(set(right)).close();
  }

  private static Markup set(Formula formula) {
    List<Formula> parts = formula.operands();
    Markup math = new Markup();
    return switch (formula.kind()) {
      case NUMBER -> number(formula.text());
      case SYMBOL -> name(formula.text());
      case NEGATION ->
          math.open("mo").set("form", "prefix").text(MINUS).close().add(factor(parts.get(0)));
      case SUM -> sum(parts);
      case PRODUCT -> product(parts);
      case QUOTIENT, FRACTION ->
          math.open("mfrac").add(group(parts.get(0))).add(group(parts.get(1))).close();
      case POWER -> math.open("msup").add(base(parts.get(0))).add(group(parts.get(1))).close();
      case CALL -> call(formula.text(), parts);
      case BRACKET -> bracketed(parts.get(0));
    };
  }

  private static Markup sum(List<Formula> terms) {
    Markup math = set(terms.get(0));
    for (Formula term : terms.subList(1, terms.size())) {
      math.element("mo", sign(term)).add(factor(unsigned(term)));
    }
    return math;
  }

  /** Factors stand side by side, with a dot only before a digit. */
  private static Markup product(List<Formula> factors) {
    Markup math = factor(factors.get(0));
    for (Formula factor : factors.subList(1, factors.size())) {
      if (startsWithDigit(factor)) {
        math.element("mo", "·");
      }
      math.add(factor(factor));
    }
    return math;
  }

  private static boolean startsWithDigit(Formula formula) {
    return switch (formula.kind()) {
      case NUMBER -> true;
      case PRODUCT, QUOTIENT, FRACTION, POWER -> startsWithDigit(formula.operand());
      default -> false;
    };
  }

  private static Markup call(String function, List<Formula> arguments) {
    if (function.equals("sqrt")) {
      return new Markup().open("msqrt").add(set(arguments.get(0))).close();
    }
    Markup inside = new Markup().open("mrow").add(set(arguments.get(0)));
    arguments.stream().skip(1).forEach(next -> inside.element("mo", ",").add(set(next)));
    // As text, the brackets of O(t^3) do not grow with the exponent.
    return name(function).element("mtext", "(").add(inside.close()).element("mtext", ")");
  }

  private static Markup base(Formula formula) {
    return switch (formula.kind()) {
      case NUMBER -> new Markup().element("mn", formula.text());
      case SYMBOL, BRACKET -> set(formula);
      case CALL -> group(formula);
      default -> bracketed(formula);
    };
  }

  private static Markup factor(Formula formula) {
    return formula.kind() == Kind.SUM || formula.kind() == Kind.NEGATION
        ? bracketed(formula)
        : set(formula);
  }

  /** A formula as one element, as a numerator or an exponent must be. */
  private static Markup group(Formula formula) {
    return formula.operands().isEmpty() ? set(formula) : row(formula);
  }

  private static Markup row(Formula formula) {
    return new Markup().open("mrow").add(set(formula)).close();
  }

  private static Markup bracketed(Formula formula) {
    return new Markup()
        .open("mrow")
        .element("mo", "(")
        .add(set(formula))
        .element("mo", ")")
        .close();
  }

  private static Markup number(String digits) {
    int mark = digits.indexOf('e');
    if (mark < 0 && digits.endsWith(MANY_ZEROS)) {
      BigDecimal stripped = new BigDecimal(digits).stripTrailingZeros();
      return number(stripped.unscaledValue() + "e" + -stripped.scale());
    }
    if (mark < 0) {
      return new Markup().element("mn", digits);
    }
    Markup math = new Markup().open("mrow");
    if (!digits.startsWith("1e")) {
      math.element("mn", digits.substring(0, mark)).element("mo", "·");
    }
    math.open("msup")
        .element("mn", "10")
        .element("mn", digits.substring(mark + 1).replace("-", MINUS));
    return math.close().close();
  }

  private static Markup name(String name) {
    Matcher indexed = INDEXED.matcher(name);
    Markup math = new Markup();
    return indexed.matches()
        ? math.open("msub").element("mi", indexed.group(1)).element("mn", indexed.group(2)).close()
        : math.element("mi", name);
  }

  private static List<Formula> terms(Formula formula) {
    return formula.kind() == Kind.SUM ? formula.operands() : List.of(formula);
  }

  private static String sign(Formula term) {
    return term.kind() == Kind.NEGATION ? MINUS : "+";
  }

  private static Formula unsigned(Formula term) {
    return term.kind() == Kind.NEGATION ? term.operand() : term;
  }
}
