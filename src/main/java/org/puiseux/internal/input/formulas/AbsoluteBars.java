package org.puiseux.internal.input.formulas;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.internal.input.curves.tokens.Rewriting;
import org.puiseux.internal.input.curves.tokens.Source;

/** Rewrites the bars of an absolute value, as LaTeX has them, as calls of abs. */
final class AbsoluteBars {
  private static final Pattern BAR =
      Pattern.compile("(\\\\left|\\\\right)?\\s*(?:\\||\\\\([lr]?)vert(?![a-zA-Z]))");

  private AbsoluteBars() {}

  /** A plain bar closes an open one if it follows an operand, and else opens. */
  static Source rewritten(Source source) {
    String text = source.text();
    if (text.indexOf('|') < 0 && !text.contains("vert")) {
      return source;
    }
    Rewriting result = new Rewriting(source);
    int done = 0;
    int open = 0;
    boolean closes = false;
    for (Matcher bar = BAR.matcher(text); bar.find(); done = bar.end()) {
      String before = text.substring(done, bar.start());
      boolean afterOperand = before.isEmpty() ? closes : endsOperand(before);
      boolean isLeft = "\\left".equals(bar.group(1)) || "l".equals(bar.group(2));
      boolean isRight = "\\right".equals(bar.group(1)) || "r".equals(bar.group(2));
      closes = isRight || (!isLeft && open > 0 && afterOperand);
      open += closes ? -1 : 1;
      result.copy(done, bar.start()).append(closes ? ")" : " abs(", bar.start());
    }
    return result.copy(done, text.length()).source();
  }

  private static boolean endsOperand(String text) {
    return "+-*/^([{".indexOf(text.charAt(text.length() - 1)) < 0 && !text.endsWith("\\cdot");
  }
}
