package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.Asymptotics;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.asymptotics.GrowthReport;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.InvalidInputException;

/** {@code asymptotics}: how the coefficients of one power series grow. */
public final class AsymptoticsCommand implements Command {
  private static final int DRAWN_BY_DEFAULT = 100;

  /** A picture has about this many dots at most. */
  private static final int MOST_DOTS = 400;

  static final Option START =
      Option.value(
          "--start",
          "A0,A1,...",
          "The first coefficients of the series that is meant: exact, or decimals that are right to"
              + " a unit of their last place.");
  private static final Option ORDER =
      Option.value(
          SharedOptions.ORDER.name(),
          "R",
          "The powers of n within less than the rational R of the largest (default: 3).");
  private static final Option CHECK =
      Option.value(
              "--check",
              "N",
              "Set the true N-th coefficient beside the formula; in svg, draw up to N (default: "
                  + DRAWN_BY_DEFAULT
                  + ").")
          .repeated();

  @Override
  public Usage usage() {
    return Usage.of(
            "The dominant singularities of one power series, and how its coefficients grow.")
        .details(
            "Without --start it takes the only power series at 0, or that of the principal roots of"
                + " a closed form. The constants are proved; the remainder is an O-term without a"
                + " constant. The svg shows the ratio of coefficient to formula against n.")
        .formats("text", "json", "latex", "svg")
        .with(SharedOptions.CURVE)
        .with(START, ORDER, CHECK)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("asymptotics 'C = 1 + z*C^2'")
        .example("asymptotics --start 1,-1 --digits 10 --check 200 'y^2 = 1-2*x+5*x^2'")
        .example("asymptotics --start 0,1,1,4 --order 1 --format latex 'y^3+y^2-3*x*y+2*x^2'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    List<String> start = start(call.arguments());
    List<Integer> checks =
        call.arguments().values(CHECK).stream()
            .map(n -> Arguments.integer(CHECK.name(), n, Limits.ORDER))
            .toList();
    Curve curve = call.curve(syntax -> syntax.withLeftSideAsFunction(true));
    boolean drawn = call.format().equals("svg");
    CoefficientGrowth growth = Asymptotics.of(curve, start, drawn ? dots(checks) : checks, options);
    call.write(new GrowthReport(curve, growth));
  }

  /** The first terms that choose the series; none if the option is not given. */
  static List<String> start(Arguments arguments) {
    return arguments.text(START).map(AsymptoticsCommand::terms).orElse(List.of());
  }

  /** The terms between commas outside brackets. A list may be pasted with its brackets and dots. */
  private static List<String> terms(String text) {
    String list =
        text.strip()
            .replaceFirst("^[\\[{](.*)[]}]$", "$1")
            .replaceFirst(",\\s*(\\.\\.\\.|…)?\\s*$", "");
    List<String> terms = new ArrayList<>();
    int from = 0;
    int depth = 0;
    for (int i = 0; i <= list.length(); i++) {
      char c = i < list.length() ? list.charAt(i) : ',';
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && (depth <= 0 || i == list.length())) {
        terms.add(list.substring(from, i));
        from = i + 1;
      }
    }
    if (terms.stream().anyMatch(String::isBlank)) {
      throw new InvalidInputException(
          "--start needs numbers between commas, as in 1,1,2; not '" + text + "'");
    }
    return terms;
  }

  /** The n up to the largest check. A prime step meets every residue of a period that it misses. */
  private static List<Integer> dots(List<Integer> checks) {
    int last = checks.stream().mapToInt(n -> n).max().orElse(DRAWN_BY_DEFAULT);
    if (last < 1) {
      return checks;
    }
    int step =
        last <= MOST_DOTS
            ? 1
            : BigInteger.valueOf(Math.max(6, last / MOST_DOTS)).nextProbablePrime().intValueExact();
    return IntStream.rangeClosed(0, (last - 1) / step)
        .mapToObj(k -> (last - 1) % step + 1 + k * step)
        .toList();
  }
}
