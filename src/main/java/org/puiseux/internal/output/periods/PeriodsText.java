package org.puiseux.internal.output.periods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.internal.output.monodromy.MonodromyText;
import org.puiseux.model.Formula;
import org.puiseux.model.Homology;
import org.puiseux.model.PeriodMatrix;

/** The periods, or the differentials alone, for a reader. */
final class PeriodsText {
  /** If one matrix is wider, all are listed entry by entry. */
  private static final int WIDTH = 100;

  private PeriodsText() {}

  static String of(Curve curve, List<String> differentials) {
    StringBuilder text = new StringBuilder("\ngenus: " + differentials.size() + "\n");
    if (differentials.isEmpty()) {
      return text + "There is no holomorphic differential, and so no period.\n";
    }
    text.append("\nholomorphic differentials P d").append(curve.xName()).append(" / F_");
    text.append(curve.yName()).append(", where F is the left side of the equation\n");
    for (int k = 0; k < differentials.size(); k++) {
      text.append("  P").append(k + 1).append(" = ").append(differentials.get(k)).append('\n');
    }
    return text.toString();
  }

  static String of(Curve curve, PeriodMatrix result) {
    int g = result.genus();
    StringBuilder text = new StringBuilder(of(curve, result.differentials()));
    if (g == 0) {
      return text.toString();
    }
    List<List<String>> periods = map(result.periods(), BallText::of);
    List<List<String>> a = columns(periods, 0, g);
    List<List<String>> b = columns(periods, g, 2 * g);
    List<List<String>> tau = map(result.riemannMatrix(), BallText::of);
    boolean tables =
        Stream.of(a, b, tau)
            .flatMap(m -> table(m).lines())
            .allMatch(line -> line.length() <= WIDTH);
    text.append("\nperiods A: a row for each differential, a column for each cycle a\n");
    text.append(tables ? table(a) : list("A", a));
    text.append("\nperiods B, on the cycles b\n").append(tables ? table(b) : list("B", b));
    text.append("\nRiemann matrix tau = A^-1 B");
    text.append(result.reduction().isPresent() ? ", Siegel-reduced\n" : "\n");
    text.append(tables ? table(tau) : list("tau", tau));
    if (result.reduction().isPresent()) {
      text.append("\nA, B and tau above are those after the reduction. If T is the Riemann matrix");
      text.append(" without it,\ntau = (p T + q) (r T + s)^-1 for this matrix (p q; r s):\n");
      text.append(table(map(result.reduction().get(), BigInteger::toString)));
    }
    return text.toString();
  }

  static String cycles(Curve curve, Homology homology) {
    int count = homology.cycles().size();
    StringBuilder text = new StringBuilder(count == 0 ? "" : "\ncycles\n");
    for (int n = 0; n < count; n++) {
      text.append("  ").append(equation(homology, n)).append('\n');
    }
    text.append(count == 0 ? "" : "\nclosed paths, each with its sheet at the first corner\n");
    for (int n = 0; n < count; n++) {
      Homology.ClosedPath path = homology.paths().get(n);
      text.append("  c").append(n + 1).append(": ").append(MonodromyText.points(path.vertices()));
      text.append("\n    ").append(curve.yName()).append(" = ").append(BallText.of(path.y()));
      text.append('\n');
    }
    return text.toString();
  }

  /** One cycle in terms of the closed paths: {@code b2 = c1 - 2*c3}. */
  static String equation(Homology homology, int cycle) {
    List<BigInteger> factors = homology.cycles().get(cycle);
    SumBuilder sum = new SumBuilder();
    for (int k = 0; k < factors.size(); k++) {
      sum.add(Formula.number(factors.get(k).toString()), Formula.symbol("c" + (k + 1)));
    }
    int g = homology.cycles().size() / 2;
    return (cycle < g ? "a" : "b") + (cycle % g + 1) + " = " + sum.formula();
  }

  private static String list(String name, List<List<String>> entries) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < entries.size(); i++) {
      for (int j = 0; j < entries.size(); j++) {
        text.append("  ").append(name).append('[').append(i + 1).append(',').append(j + 1);
        text.append("] = ").append(entries.get(i).get(j)).append('\n');
      }
    }
    return text.toString();
  }

  /** A square matrix, in columns that are flush right. */
  private static String table(List<List<String>> entries) {
    int[] widths =
        IntStream.range(0, entries.size())
            .map(j -> entries.stream().mapToInt(row -> row.get(j).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> row : entries) {
      List<String> cells = new ArrayList<>();
      for (int j = 0; j < row.size(); j++) {
        cells.add(" ".repeat(widths[j] - row.get(j).length()) + row.get(j));
      }
      text.append("  ").append(String.join("   ", cells)).append('\n');
    }
    return text.toString();
  }

  static <T> List<List<String>> map(List<List<T>> matrix, Function<T, String> entry) {
    return matrix.stream().map(row -> row.stream().map(entry).toList()).toList();
  }

  static List<List<String>> columns(List<List<String>> matrix, int from, int to) {
    return matrix.stream().map(row -> row.subList(from, to)).toList();
  }
}
