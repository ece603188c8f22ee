package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Integrals;
import org.puiseux.Options;
import org.puiseux.Route;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.Failure;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.output.integrate.IntegralReport;
import org.puiseux.model.Integral;
import org.puiseux.model.InvalidInputException;

/** {@code integrate}: the integral of a rational function of x and y along a path. */
public final class IntegrateCommand implements Command {
  private static final Option OF =
      Option.value("--of", "F", "The integrand: a rational function of x and y, without the dx.");
  private static final Option CIRCLE =
      Option.value("--circle", "C R", "The circle around C, counter-clockwise from C + R.");

  @Override
  public Usage usage() {
    return Usage.of("The integral of a rational function of x and y along a path.")
        .details(
            "Every digit is proved. The ends may be branch points, singular points, poles of y or"
                + " infinity, and convergence is decided exactly. Without --through there is one"
                + " integral for each sheet.")
        .with(OF, EvalCommand.ALONG, CIRCLE, EvalCommand.THROUGH)
        .with(SharedOptions.CURVE)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("integrate --of 1/y --along -1,1 --through 0,1 'y^2+x^2-1'")
        .example("integrate --of '1/(y+1)' --along 1/4,4 --digits 10 'y^2-x'")
        .example("integrate --of 1/y^2 --along 0,1,infinity --through 1,1.26 'y^3-1-x^3'")
        .example("integrate --of y --circle 0 2 'y^2-x^2+1'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(EvalCommand.ALONG, CIRCLE);
    if (!arguments.has(OF)) {
      throw new InvalidInputException("integrate needs an integrand: give --of, as in --of 1/y");
    }
    if (!arguments.has(EvalCommand.ALONG) && !arguments.has(CIRCLE)) {
      throw new InvalidInputException("integrate needs a path: give --along or --circle");
    }
    arguments.text(EvalCommand.THROUGH).ifPresent(IntegrateCommand::through);
    EvalCommand.requireOneStandardInput(arguments);
  }

  @Override
  public void run(Call call) throws IOException {
    Arguments arguments = call.arguments();
    Options options = call.options();
    Curve curve = call.curve();
    String integrand = arguments.values(OF).get(0);
    Route route = route(call, curve);
    List<Integral> integrals =
        arguments
            .text(EvalCommand.THROUGH)
            .map(IntegrateCommand::through)
            .map(
                at ->
                    List.of(
                        Integrals.through(curve, integrand, route, at.get(0), at.get(1), options)))
            .orElseGet(() -> Integrals.of(curve, integrand, route, options));
    call.write(new IntegralReport(curve, integrals));
    if (integrals.stream().allMatch(integral -> integral.value().isEmpty())) {
      call.listener()
          .note("no sheet has a value; on the first, " + integrals.get(0).error().orElseThrow());
      call.endWith(Failure.BAD_INPUT);
    }
  }

  private static Route route(Call call, Curve curve) {
    Arguments arguments = call.arguments();
    if (arguments.has(CIRCLE)) {
      return Route.circle(arguments.values(CIRCLE).get(0), arguments.values(CIRCLE).get(1));
    }
    List<String> vertices =
        VertexList.read(call, arguments.values(EvalCommand.ALONG).get(0), curve);
    if (vertices.size() < 2) {
      throw new InvalidInputException("the path of an integral needs at least 2 vertices");
    }
    return Route.polyline(vertices);
  }

  private static List<String> through(String text) {
    return PathText.pair(text, EvalCommand.THROUGH.name());
  }
}
