package org.puiseux.internal.cli.commands;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.Divisors;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.functions.FunctionSpaceReport;
import org.puiseux.model.InvalidInputException;

/** {@code riemann-roch}: the functions whose poles a divisor bounds. */
public final class RiemannRochCommand implements Command {
  private static final Option DIVISOR =
      Option.value(
          "--divisor", "D", "A sum of places, such as '5*[infinity,infinity] + [0,1] - [-1,0]'.");

  @Override
  public Usage usage() {
    return Usage.of("An exact basis of the functions f with div f + D >= 0.")
        .details(
            "A place [X,Y] is the point of the Riemann surface above X whose y is nearest to Y. X is"
                + " exact, near(Z) or infinity; Y may be infinity, or #C for cycle C of expand."
                + " The curve must be irreducible; it may be singular.")
        .with(SharedOptions.CURVE)
        .with(DIVISOR)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("riemann-roch --divisor '5*[0,0]' 'y^3+x^3*y+x'")
        .example("riemann-roch --divisor '3*[0,1.4]' --format json 'y^2-x^3-2'");
  }

  @Override
  public void check(Arguments arguments) {
    if (!arguments.has(DIVISOR)) {
      throw new InvalidInputException(
          "riemann-roch needs a divisor, such as --divisor '3*[infinity,infinity]'");
    }
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Divisor divisor = Divisor.parse(call.arguments().text(DIVISOR).orElseThrow());
    Curve curve = call.curve();
    call.write(new FunctionSpaceReport(curve, Divisors.riemannRoch(curve, divisor, options)));
  }
}
