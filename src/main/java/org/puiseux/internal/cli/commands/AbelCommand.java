package org.puiseux.internal.cli.commands;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.Divisors;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.abel.AbelReport;
import org.puiseux.internal.output.abel.DivisorOrderReport;
import org.puiseux.model.AbelImage;
import org.puiseux.model.InvalidInputException;

/** {@code abel}: Abel's map of a divisor, and whether it may be torsion. */
public final class AbelCommand implements Command {
  private static final Option DIVISOR =
      Option.value(
          "--divisor",
          "D",
          "A sum of places of degree 0, such as '[0,1] + [0,-1] - 2*[infinity,infinity]'.");
  private static final Option MAX_ORDER =
      Option.value(
          "--max-order",
          "N",
          "Try the multiples n D up to this n (default: " + Periods.DEFAULT_MAX_ORDER + ").");
  private static final Option DECIDE =
      Option.flag(
          "--decide",
          "Prove the order: give the function of n D, or prove that there is no such n.");

  @Override
  public Usage usage() {
    return Usage.of("Abel's map of a divisor of degree 0, and the order that it may have.")
        .details(
            "A place [X,Y] is the point of the Riemann surface above X whose y is nearest to Y. X is"
                + " exact, near(Z) or infinity; Y may be infinity, or #C for cycle C of expand."
                + " Balls can prove that n D is not principal, but only that it may be;"
                + " --decide settles that exactly.")
        .with(SharedOptions.CURVE)
        .with(DIVISOR, MAX_ORDER, DECIDE)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("abel --divisor '[5,5]-[infinity,infinity]' 'y^2+y-x^3+x^2+10*x+20'")
        .example("abel --decide --divisor '[0,0]-[infinity,infinity]' 'y^2+y-x^3+x^2'")
        .example("abel --divisor '[0,0]-[infinity,0]' --format json 'x^3*y+y^3+x'");
  }

  @Override
  public void check(Arguments arguments) {
    if (!arguments.has(DIVISOR)) {
      throw new InvalidInputException(
          "abel needs a divisor, such as --divisor '[0,1] - [infinity,infinity]'");
    }
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    int maxOrder = call.arguments().integer(MAX_ORDER, Periods.DEFAULT_MAX_ORDER);
    Curve curve = call.curve();
    if (call.arguments().has(DECIDE)) {
      Divisor divisor = Divisor.parse(call.arguments().text(DIVISOR).orElseThrow());
      call.write(new DivisorOrderReport(curve, Divisors.order(curve, divisor, options)));
      return;
    }
    AbelImage image =
        Periods.abel(curve, call.arguments().text(DIVISOR).orElseThrow(), maxOrder, options);
    call.write(new AbelReport(curve, image));
  }
}
