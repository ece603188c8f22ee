package org.puiseux.internal.output.expand;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.internal.output.Notation;
import org.puiseux.internal.output.ProvedDigits;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/** The result of {@code expand} for a reader, in LaTeX, or as input for an algebra system. */
public final class ExpansionText {
  private static final String PARAMETER = "t";

  private final Curve curve;
  private final List<Expansion> expansions;
  private final Notation notation;
  private final int digits;

  private ExpansionText(Curve curve, List<Expansion> expansions, Notation notation, int digits) {
    this.curve = curve;
    this.expansions = expansions;
    this.notation = notation;
    this.digits = digits;
  }

  /** Takes the digits that were asked for, to set the precision of the other system. */
  public static String of(Curve curve, List<Expansion> expansions, Notation notation, int digits) {
    ExpansionText text = new ExpansionText(curve, expansions, notation, digits);
    return switch (notation) {
      case TEXT -> text.plain();
      case LATEX -> text.latex();
      default -> text.program();
    };
  }

  private String plain() {
    SeriesText formulas = SeriesText.beside(curve, notation, digits);
    StringBuilder text = new StringBuilder(CurveText.of(curve)).append('\n');
    for (Expansion expansion : expansions) {
      String local = formulas.localCoordinate(curve.xName(), expansion.x());
      text.append('\n').append(heading(expansion)).append('\n');
      for (Branch branch : expansion.branches()) {
        text.append("  ").append(curve.yName()).append(" = ").append(formulas.series(branch));
        text.append(",  ").append(formulas.parameterPower(branch));
        text.append(" = ").append(local).append('\n');
      }
    }
    return text.toString();
  }

  private String latex() {
    SeriesText formulas = SeriesText.beside(curve, notation, digits);
    StringBuilder text = new StringBuilder(notation.comment(CurveText.of(curve)));
    for (Expansion expansion : expansions) {
      String local = formulas.localCoordinate(notation.name(curve.xName()), expansion.x());
      List<String> rows = new ArrayList<>();
      for (Branch branch : expansion.branches()) {
        String series = notation.name(curve.yName()) + " &= " + formulas.series(branch);
        rows.add("  " + series + ", & " + formulas.parameterPower(branch) + " &= " + local);
      }
      text.append(notation.comment(heading(expansion))).append("\\begin{align*}\n");
      text.append(String.join(" \\\\\n", rows)).append("\n\\end{align*}\n");
    }
    return text.toString();
  }

  private String program() {
    SeriesText formulas = new SeriesText(notation, digits, PARAMETER);
    List<String> pairs = new ArrayList<>();
    for (Expansion expansion : expansions) {
      for (Branch branch : expansion.branches()) {
        String x = formulas.abscissa(expansion.x(), branch);
        pairs.add(notation.list(List.of(x, formulas.series(branch))));
      }
    }
    String pair = notation.list(List.of(curve.xName() + "(t)", curve.yName() + "(t)"));
    return notation.comment(CurveText.of(curve))
        + notation.comment("One parametrisation " + pair + " for each cycle of series.")
        + preamble()
        + notation.assignment("branches", pairs);
  }

  /** In gp a long decimal keeps all its digits, so the precision need only govern what is shown. */
  private String preamble() {
    return switch (notation) {
      case SAGE ->
          "CF = ComplexField("
              + Limits.bits(longestNumber() + 1)
              + ")\nt = LaurentSeriesRing(CF, 't').gen()\n";
      case GP -> "default(realprecision, " + digits + ");\nt = 't;\n";
      case MAPLE -> "Digits := " + longestNumber() + ":\nt := 't':\n";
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

  private static int length(Value value) {
    if (!(value instanceof Ball ball)) {
      return 0;
    }
    ProvedDigits parts = ProvedDigits.of(ball);
    return Math.max(new BigDecimal(parts.re()).precision(), new BigDecimal(parts.im()).precision());
  }

  private String heading(Expansion expansion) {
    String radius = "infinity";
    if (expansion.radius().isPresent()) {
      radius = DecimalText.of(expansion.radius().get());
      radius += expansion.x() instanceof Ball ? "" : " in 1/" + curve.xName();
    }
    return curve.xName() + " = " + BallText.of(expansion.x()) + "  (radius " + radius + ")";
  }
}
