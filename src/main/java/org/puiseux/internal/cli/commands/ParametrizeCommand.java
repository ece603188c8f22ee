package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.NormalForms;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.functions.ParametrizationReport;

/** {@code parametrize}: x and y as rational functions of one parameter. */
public final class ParametrizeCommand implements Command {
  /** The option that {@code weierstrass} has too. */
  static final Option PLACE =
      Option.value(
          "--place",
          "P",
          "The place that goes to infinity, such as '[2,-1]' (default: search for one).");

  @Override
  public Usage usage() {
    return Usage.of("A curve of genus 0 as x(t) and y(t), with the inverse t(x, y).")
        .details(
            "A curve over Q is parametrised over Q whenever it can be. Otherwise a note names the"
                + " larger field. A place is written as for abel.")
        .with(SharedOptions.CURVE)
        .with(PLACE)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("parametrize '(x^2+y^2)^2-x^2+y^2'")
        .example("parametrize --place '[-1,0]' --format json 'x^2+y^2-1'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Optional<Divisor> place = call.arguments().text(PLACE).map(Divisor::parse);
    Curve curve = call.curve();
    call.write(new ParametrizationReport(curve, NormalForms.parametrize(curve, place, options)));
  }
}
