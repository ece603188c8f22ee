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
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Polynomial;

/** The differentials, the matrices and Abel's map as displayed formulas, which need amsmath. */
public final class PeriodsLatex {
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

  /** The image of a divisor D, with z and tau as the arguments of a theta function. */
  public static String of(Curve curve, AbelImage image) {
    String differentials = of(curve, image.numerators());
    if (image.normalised().isEmpty()) {
      return differentials;
    }
    BallText numbers = new BallText(LATEX, 0);
    String cycles = image.reduced() ? "Siegel-reduced periods" : "periods";
    return differentials
        + Statements.comment(
            LATEX, "Abel's map, and its coordinates c in the " + cycles + " (A B).")
        + column("\\int_D \\omega", image.value(), numbers)
        + column("c", image.coordinates(), numbers)
        + column("z = A^{-1} \\int_D \\omega", image.normalised(), numbers)
        + matrix("\\tau = A^{-1} B", PeriodsText.map(image.riemannMatrix(), numbers::number));
  }

  private static String column(String name, List<Ball> entries, BallText numbers) {
    return matrix(name, entries.stream().map(entry -> List.of(numbers.number(entry))).toList());
  }

  /** An array, since the matrices of amsmath have at most ten columns. */
  private static String matrix(String name, List<List<String>> entries) {
    String columns = "r".repeat(entries.get(0).size());
    return ("\\[ " + name + " = \\left(\\begin{array}{" + columns + "}\n")
        + entries.stream()
            .map(row -> "  " + String.join(" & ", row))
            .collect(Collectors.joining(" \\\\\n"))
        + "\n\\end{array}\\right) \\]\n";
  }
}
