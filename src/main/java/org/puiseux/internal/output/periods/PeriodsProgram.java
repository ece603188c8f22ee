package org.puiseux.internal.output.periods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.ProvedDigits;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.ExactField;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Polynomial;

/**
 * Periods or Abel's map as input for an algebra system. The variables become x and y, and the
 * generator of a given field a, since a system may reserve the user's own names.
 */
public final class PeriodsProgram {

  private final Curve curve;
  private final Notation notation;
  private final int digits;

  /** The user's names, with those that the program has for them. */
  private final Map<String, String> names = new HashMap<>();

  /** The generator of a given field, if the curve has one. */
  private final Optional<ExactField.Generator> generator;

  /**
   * A writer for the results of one curve.
   *
   * @param digits that were asked for, to set the precision of the system
   */
  public PeriodsProgram(Curve curve, Notation notation, int digits) {
    this.curve = curve;
    this.notation = notation;
    this.digits = digits;
    generator =
        curve.polynomial().field().generators().stream()
            .filter(step -> step.root().isPresent())
            .findFirst();
    generator.ifPresent(step -> names.put(step.name(), "a"));
    names.put(curve.xName(), "x");
    names.put(curve.yName(), "y");
  }

  String of(List<Polynomial> differentials) {
    Formula equation = curve.polynomial().formula().renamed(names);
    List<String> numerators =
        differentials.stream().map(p -> p.formula().renamed(names).toString(notation)).toList();
    boolean named = generator.isPresent() && holds(equation, "a");
    StringBuilder text = new StringBuilder(Statements.comment(notation, CurveText.of(curve)));
    text.append(
        Statements.comment(notation, "Each entry P of differentials stands for P dx / F_y."));
    text.append(
        preamble(
            curve.polynomial().terms().stream()
                .allMatch(term -> term.coefficient().coordinates().size() == 1),
            named));
    if (named) {
      text.append(Statements.comment(notation, "The symbol a stands for this algebraic number."));
      text.append(statement("generator", number(generatorValue())));
    }
    return text
        + statement("F", equation.toString(notation))
        + Statements.assignment(notation, "differentials", numerators);
  }

  String of(PeriodMatrix result) {
    StringBuilder text = new StringBuilder(of(result.numerators()));
    text.append(
        Statements.comment(notation, "periods is (A B), and tau is the Riemann matrix A^-1 B."));
    text.append(matrix("periods", "CF", PeriodsText.map(result.periods(), this::number)));
    text.append(matrix("tau", "CF", PeriodsText.map(result.riemannMatrix(), this::number)));
    if (result.reduction().isPresent()) {
      text.append(
          Statements.comment(
              notation, "This symplectic matrix takes the unreduced matrix to tau."));
      text.append(
          matrix(
              "reduction", "ZZ", PeriodsText.map(result.reduction().get(), BigInteger::toString)));
    }
    return text.toString();
  }

  /** The image of a divisor, with z and tau as the arguments of a theta function. */
  public String of(AbelImage image) {
    String cycles = image.reduced() ? "Siegel-reduced periods" : "periods";
    return of(image.numerators())
        + Statements.comment(
            notation, "Abel's map, and its coordinates in the " + cycles + " (A B).")
        + vector("integrals", image.value())
        + vector("coordinates", image.coordinates())
        + Statements.comment(notation, "z is A^-1 integrals, and tau is the Riemann matrix A^-1 B.")
        + vector("z", image.normalised())
        + matrix("tau", "CF", PeriodsText.map(image.riemannMatrix(), this::number));
  }

  /** The generator of the given field. With radicals, the curve's own field has another one. */
  private Ball generatorValue() {
    GivenField given = GivenField.parse(curve.syntax().field().orElseThrow());
    return ExactPoints.decimal(
        RefinablePoint.of(new ExactPoint(given.field(), given.generator())),
        digits,
        Work.sequential());
  }

  private static boolean holds(Formula formula, String symbol) {
    return formula.kind() == Formula.Kind.SYMBOL
        ? formula.text().equals(symbol)
        : formula.operands().stream().anyMatch(part -> holds(part, symbol));
  }

  private String preamble(boolean rational, boolean named) {
    List<String> symbols = new ArrayList<>(List.of("x", "y"));
    if (named) {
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

  /**
   * The statements that name a matrix.
   *
   * @param ring Sage's name for the ring of the entries
   */
  private String matrix(String name, String ring, List<List<String>> entries) {
    String rows =
        Statements.assignment(
            notation, name, entries.stream().map(row -> Statements.list(notation, row)).toList());
    return switch (notation) {
      case SAGE -> rows + statement(name, "matrix(" + ring + ", " + name + ")");
      case GP -> rows + statement(name, "Mat(" + name + "~)");
      case MAPLE -> rows + statement(name, "Matrix(" + (entries.isEmpty() ? "0, 0" : name) + ")");
      default -> rows;
    };
  }

  /** The statements that name a vector. The theta functions of Maple and Mathematica take lists. */
  private String vector(String name, List<Ball> entries) {
    String list =
        Statements.assignment(notation, name, entries.stream().map(this::number).toList());
    return switch (notation) {
      case SAGE -> list + statement(name, "vector(CF, " + name + ")");
      case GP -> list + statement(name, name + "~");
      default -> list;
    };
  }

  private String statement(String name, String value) {
    return Statements.assignment(notation, name, value);
  }
}
