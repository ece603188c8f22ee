package org.puiseux.internal.output.periods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.RationalPuiseux;
import org.puiseux.Syntax;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Notation;
import org.puiseux.internal.output.ProvedDigits;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.Ball;
import org.puiseux.model.PeriodMatrix;

/**
 * The result as input for an algebra system. The variables become x and y, and the generator of a
 * given field a, since a system may reserve the user's own names. One object writes one program.
 */
final class PeriodsProgram {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\w]*");
  private static final Pattern SQUARE_ROOT = Pattern.compile("sqrt\\(");

  private final Curve curve;
  private final Notation notation;
  private final int digits;

  /** The user's name of the generator, once it has occurred. */
  private @Nullable String generator;

  PeriodsProgram(Curve curve, Notation notation, int digits) {
    this.curve = curve;
    this.notation = notation;
    this.digits = digits;
  }

  String of(List<String> differentials) {
    String equation = formula(curve.toString());
    List<String> numerators = differentials.stream().map(this::formula).toList();
    StringBuilder text = new StringBuilder(notation.comment(CurveText.of(curve)));
    text.append(notation.comment("Each entry P of differentials stands for P dx / F_y."));
    text.append(preamble(equation.matches("[-+*/^ \\dxy]*")));
    if (generator != null) {
      text.append(notation.comment("The symbol a stands for this algebraic number."));
      text.append(statement("generator", number(value(generator))));
    }
    return text + statement("F", equation) + notation.assignment("differentials", numerators);
  }

  String of(PeriodMatrix result) {
    StringBuilder text = new StringBuilder(of(result.differentials()));
    text.append(notation.comment("periods is (A B), and tau is the Riemann matrix A^-1 B."));
    text.append(matrix("periods", "CF", PeriodsText.map(result.periods(), this::number)));
    text.append(matrix("tau", "CF", PeriodsText.map(result.riemannMatrix(), this::number)));
    if (result.reduction().isPresent()) {
      text.append(notation.comment("This symplectic matrix takes the unreduced matrix to tau."));
      text.append(
          matrix(
              "reduction", "ZZ", PeriodsText.map(result.reduction().get(), BigInteger::toString)));
    }
    return text.toString();
  }

  /**
   * Asks a line over the given field, since radicals give the curve's own field another generator.
   */
  private Ball value(String name) {
    Syntax field = Syntax.defaults().withField(curve.syntax().field().orElseThrow());
    Curve line = Curve.parse("y-x*" + name, field);
    return RationalPuiseux.generator(line, Options.defaults().withDigits(digits)).orElseThrow();
  }

  private String preamble(boolean rational) {
    List<String> symbols = new ArrayList<>(List.of("x", "y"));
    if (generator != null) {
      symbols.add("a");
    }
    String all = String.join(", ", symbols);
    return switch (notation) {
      case SAGE ->
          ("CF = ComplexField(" + Limits.bits(digits + 2) + ")\n")
              + (all + (rational ? " = polygens(QQ, '" : " = var('") + all + "')\n");
      case MATHEMATICA -> "Clear[" + all + "];\n";
      case MAPLE -> "Digits := " + (digits + 2) + ":\n" + statements(symbols, "'%s'");
      default -> "default(realprecision, " + digits + ");\n" + statements(symbols, "'%s");
    };
  }

  private String statements(List<String> symbols, String quoted) {
    return symbols.stream()
        .map(symbol -> statement(symbol, quoted.replace("%s", symbol)))
        .collect(Collectors.joining());
  }

  private String formula(String plain) {
    String renamed = NAME.matcher(plain).replaceAll(name -> renamed(name.group()));
    return notation == Notation.MATHEMATICA ? withBrackets(renamed) : renamed;
  }

  private String renamed(String name) {
    if (name.equals(curve.xName()) || name.equals(curve.yName())) {
      return name.equals(curve.xName()) ? "x" : "y";
    }
    if (name.equals("I") || name.equals("sqrt")) {
      return name;
    }
    generator = name;
    return "a";
  }

  /** Mathematica writes Sqrt[2]. */
  private static String withBrackets(String formula) {
    char[] text = formula.toCharArray();
    SQUARE_ROOT
        .matcher(formula)
        .results()
        .forEach(
            root -> {
              int end = root.end();
              for (int depth = 1; depth > 0; end++) {
                depth += formula.charAt(end) == '(' ? 1 : formula.charAt(end) == ')' ? -1 : 0;
              }
              text[root.start()] = 'S';
              text[root.end() - 1] = '[';
              text[end - 1] = ']';
            });
    return new String(text);
  }

  /** An entry that is not told from zero is a floating-point zero, not the exact one. */
  private String number(Ball ball) {
    ProvedDigits parts = ProvedDigits.of(ball);
    if (!parts.isZero() || parts.scale().isEmpty()) {
      return new BallText(notation, digits).number(ball);
    }
    int scale = parts.scale().getAsInt();
    return switch (notation) {
      case GP -> "0.e" + -scale;
      case MATHEMATICA -> "0``" + scale;
      default -> "0.0";
    };
  }

  /** Takes Sage's name of the ring of the entries. */
  private String matrix(String name, String ring, List<List<String>> entries) {
    String rows = notation.assignment(name, entries.stream().map(notation::list).toList());
    return switch (notation) {
      case SAGE -> rows + statement(name, "matrix(" + ring + ", " + name + ")");
      case GP -> rows + statement(name, "Mat(" + name + "~)");
      case MAPLE -> rows + statement(name, "Matrix(" + (entries.isEmpty() ? "0, 0" : name) + ")");
      default -> rows;
    };
  }

  private String statement(String name, String value) {
    return switch (notation) {
      case SAGE -> name + " = " + value + "\n";
      case MAPLE -> name + " := " + value + ":\n";
      default -> name + " = " + value + ";\n";
    };
  }
}
