package org.puiseux.internal.output;

import java.util.List;
import java.util.Locale;
import org.puiseux.model.Rational;

/** How formulas are spelled: for a reader, for LaTeX, or for a computer algebra system. */
public enum Notation {
  TEXT,
  LATEX,
  SAGE,
  MAPLE,
  MATHEMATICA,
  GP;

  /** The notation that a value of {@code --format} names. */
  public static Notation of(String format) {
    return valueOf(format.toUpperCase(Locale.ROOT));
  }

  /** The name of a variable; in LaTeX, the digits at its end are a subscript. */
  public String name(String variable) {
    return this == LATEX ? Latex.name(variable) : variable;
  }

  /** A power of a variable; empty for the exponent 0, as {@link SumBuilder} takes it. */
  public String power(String variable, long exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? "" : variable;
    }
    if (this == LATEX) {
      return variable + "^{" + exponent + "}";
    }
    return variable + "^" + (exponent < 0 ? "(" + exponent + ")" : Long.toString(exponent));
  }

  /** The same with a rational exponent. */
  public String power(String variable, Rational exponent) {
    if (exponent.isInteger()) {
      return power(variable, exponent.numerator().longValueExact());
    }
    return variable + (this == LATEX ? "^{" + exponent + "}" : "^(" + exponent + ")");
  }

  /** The product of two factors, of which neither is a sum. */
  public String product(String left, String right) {
    return left + (this == LATEX ? " \\, " : "*") + right;
  }

  public String bracketed(String formula) {
    return this == LATEX ? "\\left(" + formula + "\\right)" : "(" + formula + ")";
  }

  public String fraction(Rational number) {
    if (this != LATEX || number.isInteger()) {
      return number.toString();
    }
    String sign = number.signum() < 0 ? "-" : "";
    return sign + "\\frac{" + number.numerator().abs() + "}{" + number.denominator() + "}";
  }

  /** The error term of a series that is known below this order. */
  public String bigO(String variable, long order) {
    if (this == MATHEMATICA) {
      return order > 0
          ? power("O[" + variable + "]", order)
          : "SeriesData[" + variable + ", 0, {}, " + order + ", " + order + ", 1]";
    }
    if (order == 0) {
      return this == SAGE || this == GP ? "O(" + variable + "^0)" : "O(1)";
    }
    return "O(" + power(variable, order) + ")";
  }

  /** A list of formulas, on one line. */
  public String list(List<String> items) {
    String inside = String.join(", ", items);
    return this == MATHEMATICA ? "{" + inside + "}" : "[" + inside + "]";
  }

  /** A comment line, with its line break. The remark cannot end the comment. */
  public String comment(String remark) {
    String line = remark.replace('\n', ' ').replace('\r', ' ');
    return switch (this) {
      case TEXT, SAGE, MAPLE -> "# " + line + "\n";
      case LATEX -> "% " + line + "\n";
      case GP -> "\\\\ " + line + "\n";
      case MATHEMATICA -> "(* " + line.replace("*)", "* )").replace("(*", "( *") + " *)\n";
    };
  }

  /** The statement that names a list, with one item on each line. */
  public String assignment(String name, List<String> items) {
    String lines = "\n  " + String.join(",\n  ", items) + "\n";
    return switch (this) {
      case TEXT, LATEX, SAGE -> name + " = [" + lines + "]\n";
      case MAPLE -> name + " := [" + lines + "]:\n";
      case MATHEMATICA -> name + " = {" + lines + "};\n";
      case GP -> "{\n" + name + " = [" + lines + "];\n}\n";
    };
  }
}
