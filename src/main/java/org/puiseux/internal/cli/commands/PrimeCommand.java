package org.puiseux.internal.cli.commands;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.GoodPrimes;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.tree.GoodPrimeReport;
import org.puiseux.internal.series.modular.PrimeSearch;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeReport;

/** A good prime and why it is good, or the verdict on a given one. */
public final class PrimeCommand implements Command {
  private static final Option CHECK =
      Option.value("--check", "P", "Say whether P is good, and if not, which condition it fails.");

  @Override
  public Usage usage() {
    return Usage.of("A prime that keeps the polygon trees, and why it does.")
        .formats("text", "json")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.POINTS)
        .with(CHECK)
        .with(SharedOptions.PRIME)
        .example("prime --strategy las-vegas --at 0 'y^2-x^3*(5+x)'")
        .example("prime --check 5 'y^2-x^3*(5+x)'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(CHECK, SharedOptions.STRATEGY, SharedOptions.GIVEN_PRIME);
  }

  @Override
  public void run(Call call) throws IOException {
    Arguments arguments = call.arguments();
    Options options = call.options();
    PrimeChoice choice =
        arguments
            .text(CHECK)
            .<PrimeChoice>map(
                prime -> new PrimeChoice.Given(Arguments.bigInteger(CHECK.name(), prime)))
            .orElse(Settings.prime(arguments));
    boolean forced = arguments.has(SharedOptions.GIVEN_PRIME);

    Curve curve = call.curve();
    PrimeReport report = GoodPrimes.find(curve, call.points(), options.withPrime(choice));
    if (forced && !report.isGood()) {
      throw new InvalidInputException(
          PrimeSearch.complaint(report.prime(), report.failure().orElseThrow()));
    }
    call.write(new GoodPrimeReport(curve, report, choice));
  }
}
