package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Monodromies;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.monodromy.LocalMonodromyReport;
import org.puiseux.internal.output.monodromy.MonodromyReport;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Monodromy;

/** {@code monodromy}: how loops about the critical points permute the sheets. */
public final class MonodromyCommand implements Command {
  private static final Option BASE =
      Option.value(
          "--base", "X", "An exact base point that is not critical (default: left of them all).");
  private static final Option PATHS =
      Option.flag("--paths", "Also each loop as a closed polyline.");
  private static final Option LOCAL =
      Option.flag(
          "--local",
          "Only each point's cycle type, radius, truncation order and connection points.");

  @Override
  public Usage usage() {
    return Usage.of("The monodromy: loops, their permutations of the sheets, and their group.")
        .details(
            "There is one counter-clockwise loop for each critical point, and last one for"
                + " infinity. Every step is proved, so that sheets cannot be swapped.")
        .formats("text", "json", "gap", "sage", "svg")
        .with(SharedOptions.CURVE)
        .with(BASE)
        .with(PATHS)
        .with(LOCAL)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("monodromy 'y^5-y-x'")
        .example("monodromy --base 1+I --paths --format json 'y^2-x^3+x'")
        .example("monodromy --format gap '8*y^4-8*y^2+1-x'")
        .example("monodromy --local 'x*y^2-y+1'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(PATHS, LOCAL);
  }

  @Override
  public void run(Call call) throws IOException {
    Arguments arguments = call.arguments();
    boolean paths = arguments.has(PATHS);
    boolean local = arguments.has(LOCAL);
    if ((paths || local) && !List.of("text", "json").contains(call.format())) {
      throw new InvalidInputException(
          (paths ? "--paths" : "--local") + " needs the format text or json, not " + call.format());
    }
    Options options = call.options();
    Optional<String> base = arguments.text(BASE);
    Curve curve = call.curve();
    if (local) {
      call.write(
          new LocalMonodromyReport(
              curve,
              base.isPresent()
                  ? Monodromies.local(curve, base.get(), options)
                  : Monodromies.local(curve, options)));
      return;
    }
    Monodromy monodromy =
        base.isPresent()
            ? Monodromies.of(curve, base.get(), options)
            : Monodromies.of(curve, options);
    call.write(new MonodromyReport(curve, monodromy, paths));
  }
}
