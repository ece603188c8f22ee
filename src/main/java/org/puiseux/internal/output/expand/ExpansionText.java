package org.puiseux.internal.output.expand;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.internal.output.ProvedDigits;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Convergence;
import org.puiseux.model.Expansion;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/** The result of {@code expand} for a reader, in LaTeX, or as input for an algebra system. */
final class ExpansionText {
  private static final String PARAMETER = "t";

  private final Curve curve;
  private final List<Expansion> expansions;
  private final Notation notation;
  private final int digits;
  private final ExpansionLayout layout;

  ExpansionText(
      Curve curve,
      List<Expansion> expansions,
      Notation notation,
      int digits,
      ExpansionLayout layout) {
    this.curve = curve;
    this.expansions = expansions;
    this.notation = notation;
    this.digits = digits;
    this.layout = layout;
  }

  /** The whole result, except that plain text lacks the curve's equation. */
  String write() {
    return switch (notation) {
      case TEXT -> plain();
      case LATEX -> latex();
      default -> program();
    };
  }

  private String plain() {
    SeriesText formulas = SeriesText.beside(curve, notation, digits);
    StringBuilder text = new StringBuilder();
    for (Expansion expansion : expansions) {
      String local = formulas.localCoordinate(curve.xName(), expansion.x()).toString();
      PowersText powers = new PowersText(curve, expansion.x(), notation, digits);
      text.append('\n').append(heading(expansion, powers)).append('\n');
      String head = "  " + curve.yName() + " = ";
      String before = "";
      for (Branch branch : expansion.branches()) {
        String parameter = formulas.parameterPower(branch) + " = " + local;
        String indent = "    ";
        if (layout.powers()) {
          text.append(wrapped(head, powers.series(branch)));
        } else if (layout.width().isEmpty()) {
          text.append(head)
              .append(formulas.series(branch))
              .append(",  ")
              .append(parameter)
              .append('\n');
        } else {
          text.append(parameter.equals(before) ? "" : "  with " + parameter + ":\n");
          text.append(wrapped("  " + head, formulas.series(branch).toString()));
          before = parameter;
          indent += "  ";
        }
        for (String line : convergence(expansion, branch)) {
          text.append(indent).append(line).append('\n');
        }
      }
    }
    return text.toString();
  }

  private String wrapped(String head, String sum) {
    return layout.wrapped(head, sum) + "\n";
  }

  private String latex() {
    SeriesText formulas = SeriesText.beside(curve, notation, digits);
    StringBuilder text = new StringBuilder(Statements.comment(notation, CurveText.of(curve)));
    for (Expansion expansion : expansions) {
      String local = formulas.localCoordinate(curve.xName(), expansion.x()).toString(notation);
      PowersText powers = new PowersText(curve, expansion.x(), notation, digits);
      List<String> rows = new ArrayList<>();
      if (layout.powers() && powers.name().isPresent() && expansion.x() instanceof Ball x) {
        rows.add(
            "  "
                + Formula.symbol(powers.name().get()).toString(notation)
                + " &= "
                + new BallText(notation, digits).number(x));
      }
      for (Branch branch : expansion.branches()) {
        String series =
            layout.powers()
                ? powers.series(branch)
                : formulas.series(branch).toString(notation)
                    + ", & "
                    + formulas.parameterPower(branch).toString(notation)
                    + " &= "
                    + local;
        rows.add("  " + Formula.symbol(curve.yName()).toString(notation) + " &= " + series);
      }
      text.append(Statements.comment(notation, heading(expansion, powers)));
      text.append(convergenceComments(List.of(expansion))).append("\\begin{align*}\n");
      text.append(String.join(" \\\\\n", rows)).append("\n\\end{align*}\n");
    }
    return text.toString();
  }

  private String program() {
    SeriesText formulas = new SeriesText(notation, digits, PARAMETER);
    List<String> pairs = new ArrayList<>();
    for (Expansion expansion : expansions) {
      for (Branch branch : expansion.branches()) {
        String x = formulas.abscissa(expansion.x(), branch).toString(notation);
        pairs.add(
            Statements.list(notation, List.of(x, formulas.series(branch).toString(notation))));
      }
    }
    String pair = Statements.list(notation, List.of(curve.xName() + "(t)", curve.yName() + "(t)"));
    return Statements.comment(notation, CurveText.of(curve))
        + Statements.comment(notation, "One parametrisation " + pair + " for each cycle of series.")
        + convergenceComments(expansions)
        + preamble(notation, digits, longestNumber())
        + Statements.assignment(notation, "branches", pairs);
  }

  /** In gp a long decimal keeps all its digits, so the precision need only govern what is shown. */
  static String preamble(Notation notation, int digits, int longestNumber) {
    return switch (notation) {
      case SAGE ->
          "CF = ComplexField("
              + Limits.bits(longestNumber + 1)
              + ")\nt = LaurentSeriesRing(CF, 't').gen()\n";
      case GP -> "default(realprecision, " + digits + ");\nt = 't;\n";
      case MAPLE -> "Digits := " + longestNumber + ":\nt := 't':\n";
      default -> "Clear[t];\n";
    };
  }

  /** Close points and close series have more digits than were asked for, and must keep them. */
  private int longestNumber() {
    int longest = digits;
    for (Expansion expansion : expansions) {
      longest = Math.max(longest, length(expansion.x()));
      for (Branch branch : expansion.branches()) {
        for (Term term : branch.terms()) {
          longest = Math.max(longest, length(term.coefficient()));
        }
      }
    }
    return longest;
  }

  static int length(Value value) {
    if (!(value instanceof Ball ball)) {
      return 0;
    }
    ProvedDigits parts = ProvedDigits.of(ball);
    return Math.max(new BigDecimal(parts.re()).precision(), new BigDecimal(parts.im()).precision());
  }

  private String heading(Expansion expansion, PowersText powers) {
    String radius = "infinity";
    if (expansion.radius().isPresent()) {
      radius = DecimalText.of(expansion.radius().get()) + unit(expansion);
    }
    String name = layout.powers() ? powers.name().map(x0 -> x0 + " = ").orElse("") : "";
    return curve.xName() + " = " + name + BallText.of(expansion.x()) + "  (radius " + radius + ")";
  }

  /** The true radius of a branch and the points that limit it, if they were asked for. */
  private List<String> convergence(Expansion expansion, Branch branch) {
    List<String> lines = new ArrayList<>();
    if (branch.convergence().isPresent()) {
      Convergence convergence = branch.convergence().get();
      String unit = convergence.radius() instanceof Ball ? unit(expansion) : "";
      lines.add("true radius " + BallText.of(convergence.radius()) + unit);
      for (Ball x : convergence.limitedBy()) {
        lines.add(
            (lines.size() == 1 ? "limited by " : "and by ")
                + curve.xName()
                + " = "
                + BallText.of(x));
      }
      if (convergence.unprovedTie()) {
        lines.add("the tie is not proved: some of these points may lie just beyond the circle");
      }
    }
    return lines;
  }

  /** The same as comments, which count the cycles of these points in a row. */
  private String convergenceComments(List<Expansion> points) {
    StringBuilder comments = new StringBuilder();
    int cycle = 0;
    for (Expansion expansion : points) {
      for (Branch branch : expansion.branches()) {
        cycle++;
        if (branch.convergence().isPresent()) {
          comments.append(
              Statements.comment(
                  notation,
                  "cycle " + cycle + ": " + String.join(", ", convergence(expansion, branch))));
        }
      }
    }
    return comments.toString();
  }

  private String unit(Expansion expansion) {
    return expansion.x() instanceof Ball ? "" : " in 1/" + curve.xName();
  }
}
