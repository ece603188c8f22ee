package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.periods.DifferentialsReport;
import org.puiseux.internal.output.periods.PeriodsReport;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PeriodMatrix;

/** {@code periods}: the holomorphic differentials, their periods, and the Riemann matrix. */
public final class PeriodsCommand implements Command {
  private static final Option DIFFERENTIALS =
      Option.flag("--differentials", "Only the exact basis of holomorphic differentials.");
  private static final Option REDUCE =
      Option.flag(
          "--reduce", "Choose cycles that make the Riemann matrix Siegel-reduced, and say how.");
  private static final Option PATHS =
      Option.flag("--paths", "Also the cycles, as sums of closed polylines.");

  @Override
  public Usage usage() {
    return Usage.of("Holomorphic differentials, their periods, and the Riemann matrix.")
        .details(
            "The curve must be irreducible; it may be singular. The differentials P dx / F_y are"
                + " exact, and the periods are proved balls on a symplectic basis of cycles.")
        .formats("text", "json", "gp", "sage", "maple", "mathematica", "latex", "svg")
        .with(SharedOptions.CURVE)
        .with(DIFFERENTIALS, REDUCE, PATHS)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("periods 'y^2-x^3+x'")
        .example("periods --reduce --paths --format json 'x^3*y+y^3+x'")
        .example("periods --format gp 'y^2-x^5+1'")
        .example("periods --differentials 'y^3+2*x^3*y-x^7'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(DIFFERENTIALS, REDUCE);
    arguments.atMostOne(DIFFERENTIALS, PATHS);
  }

  @Override
  public void run(Call call) throws IOException {
    Arguments arguments = call.arguments();
    boolean paths = arguments.has(PATHS);
    String format = call.format();
    if (paths && !List.of("text", "json", "svg").contains(format)) {
      throw new InvalidInputException("--paths needs the format text, json or svg, not " + format);
    }
    if (arguments.has(DIFFERENTIALS)) {
      printDifferentials(call);
      return;
    }
    Options options = call.options();
    Curve curve = call.curve();
    PeriodMatrix result =
        arguments.has(REDUCE) ? Periods.reduced(curve, options) : Periods.of(curve, options);
    call.write(new PeriodsReport(curve, result, options.digits(), paths));
  }

  private static void printDifferentials(Call call) throws IOException {
    if (call.format().equals("svg")) {
      throw new InvalidInputException(
          "the format svg draws the cycles, which --differentials omits");
    }
    Options options = call.options();
    Curve curve = call.curve();
    call.write(
        new DifferentialsReport(curve, Periods.numerators(curve, options), options.digits()));
  }
}
