package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.puiseux.ClosedForm;
import org.puiseux.Coordinate;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.expand.ExpansionLayout;
import org.puiseux.internal.output.expand.ExpansionReport;
import org.puiseux.internal.output.expand.FormulaSeriesReport;
import org.puiseux.model.Expansion;
import org.puiseux.model.FormulaSeries;
import org.puiseux.model.InvalidInputException;

/** {@code expand}: certified Puiseux series. */
public final class ExpandCommand implements Command {
  private static final Option CONVERGENCE =
      Option.flag(
          "--convergence",
          "Each cycle's true radius of convergence, and the points that limit it.");
  private static final Option POWERS =
      Option.flag(
          "--powers", "Write text or latex in powers of x - x0, with real coefficients if it can.");

  private static final Option PRINCIPAL =
      Option.flag("--principal", "The one series that a formula is, just to the right of a point.");

  @Override
  public Usage usage() {
    return Usage.of("Puiseux series above every critical point, and above infinity.")
        .details(
            "Each line is one cycle of series: the others come from multiplying t by a root of"
                + " unity. Every digit is proved, and so is each point's radius of convergence.")
        .formats("text", "json", "latex", "sage", "maple", "mathematica", "gp")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.POINTS)
        .with(SharedOptions.SERIES)
        .with(CONVERGENCE, POWERS, PRINCIPAL, SharedOptions.WIDTH)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("expand 'x*y^2-y+1'")
        .example("expand --at 0 --order 10 --format gp 'y^2-x^3-x^2'")
        .example("expand --near 1.41 --digits 50 '(y^3-x)*(y-1)^2 - (x^2-2)^3'")
        .example("expand --at 0 --convergence '(y^2-1)^2 - 9*(1-x)'")
        .example("expand --principal --at 0 'sqrt(x+sqrt(x))'")
        .example("expand --singular --field 'a^2-2@1.4' '(y^2-a*x^3)^2 - x^7*y'");
  }

  @Override
  public void check(Arguments arguments) {
    if (!arguments.has(PRINCIPAL)) {
      return;
    }
    for (Option ofCurve : List.of(CONVERGENCE, POWERS, SharedOptions.AT_ROOT)) {
      arguments.atMostOne(PRINCIPAL, ofCurve);
    }
    arguments.atMostOne(SharedOptions.AT, SharedOptions.NEAR);
    if (!arguments.has(SharedOptions.AT) && !arguments.has(SharedOptions.NEAR)) {
      throw new InvalidInputException(
          "--principal needs one point: give --at, as in --at 0, or --near");
    }
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    if (call.arguments().has(PRINCIPAL)) {
      ClosedForm form = call.closedForm();
      FormulaSeries series = form.expand(point(call.arguments()), options);
      call.write(new FormulaSeriesReport(form, series, options.digits()));
      return;
    }
    ExpansionLayout layout = layout(call);
    Points points = call.points();
    Curve curve = call.curve();
    List<Expansion> expansions =
        call.arguments().has(CONVERGENCE)
            ? Puiseux.expandWithConvergence(curve, points, options)
            : Puiseux.expand(curve, points, options);
    call.write(
        new ExpansionReport(
            curve, expansions, options.digits(), layout, Settings.threads(call.arguments())));
  }

  private static Coordinate point(Arguments arguments) {
    return arguments.has(SharedOptions.AT)
        ? Coordinate.of(arguments.values(SharedOptions.AT).get(0))
        : Coordinate.near(Coordinate.of(arguments.values(SharedOptions.NEAR).get(0)));
  }

  private static ExpansionLayout layout(Call call) {
    Arguments arguments = call.arguments();
    if (arguments.has(POWERS) && !List.of("text", "latex").contains(call.format())) {
      throw new InvalidInputException(
          "--powers is for text and latex; in " + call.format() + " the series are in t");
    }
    int width = call.width();
    return new ExpansionLayout(
        width == 0 ? OptionalInt.empty() : OptionalInt.of(width), arguments.has(POWERS));
  }
}
