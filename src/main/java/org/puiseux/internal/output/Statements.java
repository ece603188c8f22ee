package org.puiseux.internal.output;

import java.util.List;
import java.util.Locale;
import org.puiseux.model.Notation;

/** What a program for an algebra system has besides formulas: comments, lists and assignments. */
public final class Statements {
  private Statements() {}

  /** The notation that the name of a format stands for. */
  public static Notation notation(String format) {
    return Notation.valueOf(format.toUpperCase(Locale.ROOT));
  }

  /** A list of items, on one line. */
  public static String list(Notation notation, List<String> items) {
    String inside = String.join(", ", items);
    return notation == Notation.MATHEMATICA ? "{" + inside + "}" : "[" + inside + "]";
  }

  /** A comment line, with its line break. The remark cannot end the comment. */
  public static String comment(Notation notation, String remark) {
    String line = remark.replace('\n', ' ').replace('\r', ' ');
    return switch (notation) {
      case TEXT, SAGE, MAPLE -> "# " + line + "\n";
      case LATEX -> "% " + line + "\n";
      case GP -> "\\\\ " + line + "\n";
      case MATHEMATICA -> "(* " + line.replace("*)", "* )").replace("(*", "( *") + " *)\n";
    };
  }

  /** The statement that names a value, which the system does not echo. */
  public static String assignment(Notation notation, String name, String value) {
    return switch (notation) {
      case TEXT, LATEX, SAGE -> name + " = " + value + "\n";
      case MAPLE -> name + " := " + value + ":\n";
      case MATHEMATICA, GP -> name + " = " + value + ";\n";
    };
  }

  /** The statement that names a list, with one item on each line. */
  public static String assignment(Notation notation, String name, List<String> items) {
    String lines = "\n  " + String.join(",\n  ", items) + "\n";
    String statement = assignment(notation, name, list(notation, List.of(lines)));
    return notation == Notation.GP ? "{\n" + statement + "}\n" : statement;
  }
}
