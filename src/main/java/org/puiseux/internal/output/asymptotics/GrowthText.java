package org.puiseux.internal.output.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.internal.output.SumLines;
import org.puiseux.internal.output.asymptotics.GrowthFormula.Summand;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.CoefficientGrowth.Check;
import org.puiseux.model.CoefficientGrowth.Coefficient;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;

/** The result of {@code asymptotics} for a reader, or in LaTeX. */
public final class GrowthText {
  private static final int WIDTH = 100;

  /** How many characters of LaTeX source fill about a line of a page. */
  private static final int LATEX_WIDTH = 80;

  private static final String POLYNOMIAL =
      "The series is a polynomial: it converges everywhere, and a(n) = 0 for all large n.";

  private static final List<String> UNPROVED_TIE =
      List.of(
          "The tie is not proved: some of these points may lie just beyond the circle. If so, they",
          "are not dominant, and the formula and its remainder are those of the others alone.",
          "A higher --max-precision allows a longer proof.");

  private final Curve curve;
  private final CoefficientGrowth growth;
  private final Notation notation;
  private final GrowthFormula formula;

  private GrowthText(Curve curve, CoefficientGrowth growth, Notation notation) {
    this.curve = curve;
    this.growth = growth;
    this.notation = notation;
    this.formula = new GrowthFormula(growth, notation);
  }

  /** The series, its dominant singularities, the formula and the checks. */
  public static String plain(Curve curve, CoefficientGrowth growth) {
    return new GrowthText(curve, growth, Notation.TEXT).plain();
  }

  /** The same, for a document that uses amsmath. */
  public static String latex(Curve curve, CoefficientGrowth growth) {
    return new GrowthText(curve, growth, Notation.LATEX).latex();
  }

  private String plain() {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(SumLines.of(curve.yName() + " = ", series("..."), WIDTH));
    lines.add("a(n) is the coefficient of " + curve.xName() + "^n.");
    lines.add("");
    if (growth.singularities().isEmpty()) {
      lines.add(POLYNOMIAL);
    } else {
      lines.add("Radius of convergence: " + BallText.of(growth.radius()));
      lines.add(
          growth.singularities().size() > 1 ? "Dominant singularities:" : "Dominant singularity:");
      for (DominantSingularity singularity : growth.singularities()) {
        lines.add("  " + described(singularity));
        amplitude(singularity).ifPresent(line -> lines.add("    " + line));
      }
      lines.addAll(unprovedTie());
      nextRadius().ifPresent(lines::add);
      lines.add("");
      lines.addAll(plainFormula());
      lines.add("");
      lines.addAll(caveat());
    }
    for (Check check : growth.checks()) {
      lines.addAll(List.of("", "n = " + check.n()));
      lines.add("  a(n)     " + BallText.of(check.coefficient()));
      lines.add("  formula  " + BallText.of(check.formula()));
      check.ratio().ifPresent(ratio -> lines.add("  ratio    " + BallText.of(ratio)));
    }
    return String.join("\n", lines) + "\n";
  }

  private List<String> plainFormula() {
    List<String> lines = new ArrayList<>();
    for (Summand summand : summands()) {
      String head = lines.isEmpty() ? "a(n) ~ " : "     + ";
      if (summand.exponential().isEmpty()) {
        boolean negative = !lines.isEmpty() && summand.sum().startsWith("-");
        lines.add(
            SumLines.of(
                negative ? "     - " : head, summand.sum().substring(negative ? 1 : 0), WIDTH));
        continue;
      }
      head += summand.exponential() + " *";
      if (summand.sum().matches("[0-9.]+")) {
        lines.add(head + " " + summand.sum());
        continue;
      }
      // A long base would leave no room for the terms beside it.
      if (head.length() > WIDTH / 4 && head.length() + summand.sum().length() + 3 > WIDTH) {
        lines.add(head);
        head = " ".repeat(7);
      }
      lines.add(SumLines.of(head + " (", summand.sum(), WIDTH - 1) + ")");
    }
    return lines;
  }

  private String latex() {
    StringBuilder text = new StringBuilder(Statements.comment(notation, CurveText.of(curve)));
    List<String> series = SumLines.lines(series("\\cdots"), LATEX_WIDTH);
    text.append(
        aligned(Formula.symbol(curve.yName()).toString(notation) + " &= " + continued(series)));
    if (growth.singularities().isEmpty()) {
      text.append(Statements.comment(notation, POLYNOMIAL));
    } else {
      for (DominantSingularity singularity : growth.singularities()) {
        text.append(Statements.comment(notation, described(singularity)));
        amplitude(singularity).ifPresent(line -> text.append(Statements.comment(notation, line)));
      }
      nextRadius().ifPresent(line -> text.append(Statements.comment(notation, line)));
      unprovedTie().forEach(line -> text.append(Statements.comment(notation, line)));
      List<String> rows = new ArrayList<>();
      for (Summand summand : summands()) {
        String sum = continued(SumLines.lines(summand.sum(), LATEX_WIDTH));
        String gap = summand.exponential().length() > LATEX_WIDTH / 4 ? " \\\\\n  &\\qquad " : " ";
        String row =
            summand.exponential().isEmpty()
                ? sum
                : summand.exponential() + gap + "\\bigl(" + sum + "\\bigr)";
        rows.add(
            (rows.isEmpty() ? "a(n) &\\sim " : row.startsWith("-") ? "&\\quad " : "&\\quad + ")
                + row);
      }
      text.append(aligned(String.join(" \\\\\n  ", rows)));
      caveat().forEach(line -> text.append(Statements.comment(notation, line)));
    }
    for (Check check : growth.checks()) {
      String row = "a(" + check.n() + ") &= " + number(check.coefficient());
      row += " \\\\\n  \\text{formula} &= " + number(check.formula());
      text.append(
          aligned(
              row + check.ratio().map(r -> " \\\\\n  \\text{ratio} &= " + number(r)).orElse("")));
    }
    return text.toString();
  }

  /** With the remainder: inside the bracket if there is only one, else after all. */
  private List<Summand> summands() {
    List<Summand> summands = new ArrayList<>(formula.summands());
    Optional<String> inside = formula.remainder(false);
    if (summands.size() == 1 && inside.isPresent()) {
      Summand only = summands.get(0);
      return List.of(new Summand(only.exponential(), only.sum() + " + " + inside.get()));
    }
    summands.add(new Summand("", formula.remainder(true).orElse("O(c^n)")));
    return summands;
  }

  private List<String> unprovedTie() {
    return growth.unprovedTie() ? UNPROVED_TIE : List.of();
  }

  private List<String> caveat() {
    List<String> lines = new ArrayList<>();
    if (growth.remainder().isEmpty()) {
      String rate = formula.rate().toString();
      lines.add("Here c is some number below " + rate + ".");
    }
    lines.add(
        "The constants are proved to every digit shown. The remainder is an O-term without a");
    lines.add("constant: it does not bound the error at any one n.");
    return lines;
  }

  /** The first terms, and dots unless they are a whole polynomial. */
  private String series(String dots) {
    SumBuilder sum = new SumBuilder();
    for (int k = 0; k < growth.first().size(); k++) {
      Coefficient coefficient = growth.first().get(k);
      sum.add(
          coefficient
              .exact()
              .map(SumBuilder::fraction)
              .orElseGet(() -> BallText.PLAIN.formula(coefficient.value())),
          Formula.symbol(curve.xName()).power(k));
    }
    boolean whole = growth.singularities().isEmpty() && growth.first().size() > curve.degreeX();
    return sum.formula().toString(notation) + (whole ? "" : " + " + dots);
  }

  private String described(DominantSingularity singularity) {
    String kind =
        singularity.exponent().isInteger()
            ? "a pole of order " + singularity.exponent().negate()
            : "exponent " + singularity.exponent();
    String root = singularity.minimalPolynomial().map(p -> ", a root of " + p).orElse("");
    return curve.xName() + " = " + BallText.of(singularity.x()) + root + ";  " + kind;
  }

  /** A polynomial that would fill more than a line is left to the JSON. */
  private static Optional<String> amplitude(DominantSingularity singularity) {
    String root =
        singularity
            .amplitudePolynomial()
            .map(
                p ->
                    p.toString().length() <= WIDTH
                        ? ", a root of " + p
                        : ", of degree "
                            + p.degree(p.variables().get(0))
                            + " (the JSON has its polynomial)")
            .orElse("");
    return singularity.amplitude().map(c -> "amplitude " + BallText.of(c) + root);
  }

  private Optional<String> nextRadius() {
    return growth
        .nextRadius()
        .filter(Ball.class::isInstance)
        .map(next -> "Distance of the next critical point: " + BallText.of(next));
  }

  private String number(Ball ball) {
    return new BallText(notation, 0).number(ball);
  }

  private static String continued(List<String> lines) {
    return String.join(" \\\\\n  &\\qquad ", lines);
  }

  private static String aligned(String rows) {
    return "\\begin{align*}\n  " + rows + "\n\\end{align*}\n";
  }
}
