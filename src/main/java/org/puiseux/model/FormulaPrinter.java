package org.puiseux.model;

import java.util.List;
import org.puiseux.model.Formula.Kind;

/** Writes formulas into one text, in one notation. */
final class FormulaPrinter {
  private final StringBuilder text = new StringBuilder();
  private final Notation notation;
  private final boolean latex;

  FormulaPrinter(Notation notation) {
    this.notation = notation;
    this.latex = notation == Notation.LATEX;
  }

  FormulaPrinter print(Formula formula) {
    List<Formula> parts = formula.operands();
    switch (formula.kind()) {
      case NUMBER -> text.append(latex ? latexNumber(formula.text()) : formula.text());
      case SYMBOL -> text.append(latex ? LatexNames.of(formula.text()) : formula.text());
      case NEGATION -> append("-").factor(formula.operand());
      case SUM -> {
        if (parts.size() == 1) {
          return print(parts.get(0));
        }
        for (int k = 0; k < parts.size(); k++) {
          summand(parts.get(k), k == 0);
        }
      }
      case PRODUCT -> {
        for (int k = 0; k < parts.size(); k++) {
          append(k == 0 ? "" : latex ? " \\, " : formula.text()).factor(parts.get(k));
        }
      }
      case QUOTIENT, FRACTION -> quotient(formula.kind(), parts.get(0), parts.get(1));
      case POWER -> power(parts.get(0), parts.get(1));
      case CALL -> call(formula.text(), parts);
      case BRACKET -> append("(").print(formula.operand()).append(")");
    }
    return this;
  }

  /** Adds one term of a sum, with the sign that joins it to the terms before it. */
  void summand(Formula term, boolean first) {
    if (term.kind() == Kind.NEGATION) {
      append(first ? "-" : " - ").factor(term.operand());
    } else {
      append(first ? "" : " + ").factor(term);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private FormulaPrinter factor(Formula formula) {
    return bracketedIf(formula.kind() == Kind.SUM || formula.kind() == Kind.NEGATION, formula);
  }

  private void quotient(Kind kind, Formula top, Formula bottom) {
    if (latex && kind == Kind.FRACTION) {
      append("\\frac{").print(top).append("}{").print(bottom).append("}");
    } else {
      bracketedIf(top.kind() == Kind.SUM, top).append("/");
      bracketedIf(!isAtom(bottom) && bottom.kind() != Kind.POWER, bottom);
    }
  }

  private void power(Formula base, Formula exponent) {
    // A number with a power of ten, such as 1e-9, is a product in LaTeX.
    boolean scaled = base.kind() == Kind.NUMBER && base.text().contains("e");
    bracketedIf(!isAtom(base) || scaled, base).append("^");
    boolean letter = exponent.kind() == Kind.SYMBOL && exponent.text().length() == 1;
    if (latex && !letter) {
      append("{").print(exponent).append("}");
    } else {
      bracketedIf(!isAtom(exponent), exponent);
    }
  }

  private void call(String function, List<Formula> arguments) {
    String closing = ")";
    if (notation == Notation.MATHEMATICA) {
      text.append(Character.toUpperCase(function.charAt(0)))
          .append(function.substring(1))
          .append('[');
      closing = "]";
    } else if (latex && function.equals("sqrt")) {
      text.append("\\sqrt{");
      closing = "}";
    } else {
      text.append(latex && function.equals("cos") ? "\\" : "").append(function).append('(');
    }
    for (int k = 0; k < arguments.size(); k++) {
      append(k == 0 ? "" : ", ").print(arguments.get(k));
    }
    text.append(closing);
  }

  private FormulaPrinter bracketedIf(boolean needed, Formula formula) {
    return needed
        ? append(latex ? "\\left(" : "(").print(formula).append(latex ? "\\right)" : ")")
        : print(formula);
  }

  private FormulaPrinter append(String piece) {
    text.append(piece);
    return this;
  }

  private static boolean isAtom(Formula formula) {
    Kind kind = formula.kind();
    return kind == Kind.NUMBER || kind == Kind.SYMBOL || kind == Kind.CALL || kind == Kind.BRACKET;
  }

  private static String latexNumber(String digits) {
    int mark = digits.indexOf('e');
    return mark < 0
        ? digits
        : digits.substring(0, mark) + " \\cdot 10^{" + digits.substring(mark + 1) + "}";
  }
}
