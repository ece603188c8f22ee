package org.puiseux.internal.output.periods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Polynomial;

/** The differentials and the matrices as displayed formulas, which need amsmath. */
final class PeriodsLatex {
  private static final Notation LATEX = Notation.LATEX;

  private PeriodsLatex() {}

  static String of(Curve curve, List<Polynomial> differentials) {
    String form =
        "\\frac{d"
            + Formula.symbol(curve.xName()).toString(LATEX)
            + "}{F_{"
            + Formula.symbol(curve.yName()).toString(LATEX)
            + "}}";
    List<String> rows = new ArrayList<>(List.of("  g &= " + differentials.size()));
    for (Polynomial numerator : differentials) {
      Formula factor = numerator.formula();
      String product = factor.isOne() ? form : SumBuilder.asFactor(factor, LATEX) + " \\, " + form;
      rows.add("  \\omega_{" + rows.size() + "} &= " + product);
    }
    return Statements.comment(LATEX, CurveText.of(curve))
        + ("\\begin{align*}\n" + String.join(" \\\\\n", rows) + "\n\\end{align*}\n");
  }

  static String of(Curve curve, PeriodMatrix result) {
    int g = result.genus();
    StringBuilder text = new StringBuilder(of(curve, result.numerators()));
    if (g > 0) {
      BallText numbers = new BallText(LATEX, 0);
      List<List<String>> periods = PeriodsText.map(result.periods(), numbers::number);
      text.append(matrix("A", PeriodsText.columns(periods, 0, g)));
      text.append(matrix("B", PeriodsText.columns(periods, g, 2 * g)));
      text.append(
          matrix("\\tau = A^{-1} B", PeriodsText.map(result.riemannMatrix(), numbers::number)));
      if (result.reduction().isPresent()) {
        text.append(
            Statements.comment(LATEX, "This symplectic matrix takes the unreduced matrix to tau."));
        text.append(
            matrix("\\gamma", PeriodsText.map(result.reduction().get(), BigInteger::toString)));
      }
    }
    return text.toString();
  }

  /** An array, since the matrices of amsmath have at most ten columns. */
  private static String matrix(String name, List<List<String>> entries) {
    return ("\\[ " + name + " = \\left(\\begin{array}{" + "r".repeat(entries.size()) + "}\n")
        + entries.stream()
            .map(row -> "  " + String.join(" & ", row))
            .collect(Collectors.joining(" \\\\\n"))
        + "\n\\end{array}\\right) \\]\n";
  }
}
