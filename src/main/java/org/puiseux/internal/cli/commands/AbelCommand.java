package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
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
import org.puiseux.model.DivisorOrder;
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
  private static final Option REDUCE =
      Option.flag(
          "--reduce", "Take the cycles of periods --reduce, as a theta function wants them.");

  @Override
  public Usage usage() {
    return Usage.of("Abel's map of a divisor of degree 0, and the order that it may have.")
        .details(
            "A place [X,Y] is the point of the Riemann surface above X whose y is nearest to Y. X is"
                + " exact, near(Z) or infinity; Y may be infinity, or #C for cycle C of expand."
                + " Balls can prove that n D is not principal, but only that it may be;"
                + " --decide settles that exactly.")
        .formats("text", "json", "gp", "sage", "maple", "mathematica", "latex")
        .with(SharedOptions.CURVE)
        .with(DIVISOR, MAX_ORDER, DECIDE, REDUCE)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("abel --divisor '[5,5]-[infinity,infinity]' 'y^2+y-x^3+x^2+10*x+20'")
        .example("abel --decide --divisor '[0,0]-[infinity,infinity]' 'y^2+y-x^3+x^2'")
        .example("abel --reduce --divisor '[0,1]-[infinity,infinity]' --format gp 'y^2-x^5+x-1'")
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
    boolean decide = call.arguments().has(DECIDE);
    if (decide && !List.of("text", "json").contains(call.format())) {
      throw new InvalidInputException(
          "--decide needs the format text or json, not " + call.format());
    }
    boolean reduce = call.arguments().has(REDUCE);
    Options options = call.options();
    int maxOrder = call.arguments().integer(MAX_ORDER, Periods.DEFAULT_MAX_ORDER);
    Curve curve = call.curve();
    Divisor divisor = Divisor.parse(call.arguments().text(DIVISOR).orElseThrow());
    if (decide) {
      DivisorOrder order =
          reduce
              ? Divisors.orderReduced(curve, divisor, options)
              : Divisors.order(curve, divisor, options);
      call.write(new DivisorOrderReport(curve, order));
      return;
    }
    AbelImage image =
        reduce
            ? Periods.abelReduced(curve, divisor, maxOrder, options)
            : Periods.abel(curve, divisor, maxOrder, options);
    call.write(new AbelReport(curve, image, options.digits()));
  }
}
