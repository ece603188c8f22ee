package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.report.CurvePage;

/** {@code report}: one HTML page about a curve. */
public final class ReportCommand implements Command {
  /** A page is for reading: thirty digits would hide the shape of a series. */
  private static final int USUAL_DIGITS = 6;

  private static final Option DIGITS =
      Option.value(
          "--digits",
          "N",
          "Proved digits of every number, at least (default: " + USUAL_DIGITS + ").");

  @Override
  public Usage usage() {
    return Usage.of("One HTML page about a curve, with pictures.")
        .details(
            "The page has the genus, the singularities, the monodromy, a map of the critical"
                + " points and a plot of the real curve, and for each point its polygon tree, its"
                + " Newton polygons and its series. It needs no other file and no network. Name it"
                + " with --output.")
        .formats("html")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.SERIES)
        .with(DIGITS)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("report 'y^2-x^3-x^2'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options().withDigits(call.arguments().integer(DIGITS, USUAL_DIGITS));
    Optional<String> source =
        call.arguments().text(SharedOptions.FILE).filter(name -> !name.equals("-"));
    Curve curve = call.planeCurve();
    call.print(
        CurvePage.of(curve, options, Settings.threads(call.arguments()), source, curve.matrix()));
  }
}
