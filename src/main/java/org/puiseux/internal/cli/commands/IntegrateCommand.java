package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import org.puiseux.ClosedForm;
import org.puiseux.Curve;
import org.puiseux.Integrals;
import org.puiseux.Options;
import org.puiseux.Route;
import org.puiseux.Syntax;
import org.puiseux.format.Pictures;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.Failure;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.output.integrate.FormulaIntegralReport;
import org.puiseux.internal.output.integrate.IntegralReport;
import org.puiseux.model.Ball;
import org.puiseux.model.Integral;
import org.puiseux.model.IntegralGraph;
import org.puiseux.model.InvalidInputException;

/** {@code integrate}: the integral of a closed form, or of a function on a curve, along a path. */
public final class IntegrateCommand implements Command {
  private static final Option OF =
      Option.value(
          "--of", "F", "The integrand on a curve: a rational function of x and y, without the dx.");
  private static final Option CIRCLE =
      Option.value("--circle", "C R", "The circle around C, counter-clockwise from C + R.");

  private static final String NO_PATH = "integrate needs a path: give --along or --circle";

  @Override
  public Usage usage() {
    return Usage.of("The integral of a formula, or of a function on a curve, along a path.")
        .details(
            "Every digit is proved, and convergence is decided exactly. Without --of, give a formula"
                + " with roots and abs, or a whole integral as LaTeX, SymPy, Sage, Maple or"
                + " Mathematica write it. With --of, y follows a sheet of the curve, and without"
                + " --through there is one integral for each sheet.")
        .formats("text", "json", "svg")
        .with(OF, EvalCommand.ALONG, CIRCLE, EvalCommand.THROUGH)
        .with(SharedOptions.CURVE)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("integrate --along -2,1 'sqrt(x^3+3*x^2)'")
        .example("integrate 'int(1/(sqrt(x)*(1+x)), x=0..infinity)'")
        .example("integrate --of 1/y --along -1,1 --through 0,1 'y^2+x^2-1'")
        .example("integrate --of '1/(y+1)' --along 1/4,4 --digits 10 'y^2-x'")
        .example("integrate --of 1/y^2 --along 0,1,infinity --through 1,1.26 'y^3-1-x^3'")
        .example("integrate --of y --circle 0 2 'y^2-x^2+1'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(EvalCommand.ALONG, CIRCLE);
    if (!arguments.has(OF) && arguments.has(EvalCommand.THROUGH)) {
      throw new InvalidInputException(
          "--through chooses a sheet of a curve, on which integrate needs an integrand: give --of, as in --of 1/y");
    }
    if (arguments.has(OF) && !hasPath(arguments)) {
      throw new InvalidInputException(NO_PATH);
    }
    arguments.text(EvalCommand.THROUGH).ifPresent(IntegrateCommand::through);
    EvalCommand.requireOneStandardInput(arguments);
  }

  @Override
  public void run(Call call) throws IOException {
    if (call.arguments().has(OF)) {
      onCurve(call);
    } else {
      ofFormula(call);
    }
  }

  private static boolean hasPath(Arguments arguments) {
    return arguments.has(EvalCommand.ALONG) || arguments.has(CIRCLE);
  }

  private static void ofFormula(Call call) throws IOException {
    Options options = call.options();
    ClosedForm form = call.closedForm();
    if (form.route().isPresent() == hasPath(call.arguments())) {
      throw new InvalidInputException(
          form.route().isEmpty()
              ? NO_PATH + ", or a whole integral with its limits"
              : "the integral has its own limits: give no other path");
    }
    Route route = form.route().orElseGet(() -> route(call, form.syntax()));
    Ball value = form.integral(route, options);
    if (PathPictures.isWanted(call)) {
      call.print(Pictures.ofIntegral(form, value, form.graph(route, PathPictures.options(call))));
    } else {
      call.write(new FormulaIntegralReport(form, value));
    }
  }

  private static void onCurve(Call call) throws IOException {
    Arguments arguments = call.arguments();
    Options options = call.options();
    Curve curve = call.curve();
    String integrand = arguments.values(OF).get(0);
    Route route = route(call, curve.syntax());
    if (PathPictures.isWanted(call)) {
      IntegralGraph graph = PathPictures.integrals(call, curve, integrand, route);
      call.print(Pictures.ofIntegrals(curve, integrand, graph));
      requireValue(call, graph.integrals());
      return;
    }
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
    requireValue(call, integrals);
  }

  private static void requireValue(Call call, List<Integral> integrals) {
    if (integrals.stream().allMatch(integral -> integral.value().isEmpty())) {
      call.listener()
          .note("no sheet has a value; on the first, " + integrals.get(0).error().orElseThrow());
      call.endWith(Failure.BAD_INPUT);
    }
  }

  private static Route route(Call call, Syntax syntax) {
    Arguments arguments = call.arguments();
    if (arguments.has(CIRCLE)) {
      return Route.circle(arguments.values(CIRCLE).get(0), arguments.values(CIRCLE).get(1));
    }
    List<String> vertices =
        VertexList.read(call, arguments.values(EvalCommand.ALONG).get(0), syntax);
    if (vertices.size() < 2) {
      throw new InvalidInputException("the path of an integral needs at least 2 vertices");
    }
    return Route.polyline(vertices);
  }

  private static List<String> through(String text) {
    return PathText.pair(text, EvalCommand.THROUGH.name());
  }
}
