package org.puiseux.internal.cli.commands;

import java.util.List;
import java.util.Optional;
import org.puiseux.Coordinate;
import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.Integrals;
import org.puiseux.Options;
import org.puiseux.Route;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.model.IntegralGraph;
import org.puiseux.model.PathGraph;

/** What {@code eval} and {@code integrate} compute for the format svg. */
final class PathPictures {
  /** With fewer digits, the lines of a plot would show the rounding. */
  private static final int LEAST_DIGITS = 15;

  private PathPictures() {}

  static boolean isWanted(Call call) {
    return call.format().equals("svg");
  }

  /** The options of the command line, with enough digits for a plot. */
  static Options options(Call call) {
    Options options = call.options();
    return options.withDigits(Math.max(LEAST_DIGITS, options.digits()));
  }

  /** All sheets along the path, or the one that the command line chooses. */
  static PathGraph sheets(Call call, Curve curve, Evaluator evaluator) {
    Arguments arguments = call.arguments();
    Route given = EvalAnswers.route(call, curve.syntax());
    Route route = arguments.has(EvalCommand.RELATIVE) ? given.relative() : given;
    List<Coordinate> through = through(arguments);
    if (!through.isEmpty()) {
      return evaluator.graph(route, through.get(0), through.get(1));
    }
    Optional<SheetChoice> choice = SheetChoice.of(arguments, curve, options(call).digits());
    return choice.isPresent()
        ? evaluator.graph(route, choice.get()::position)
        : evaluator.graph(route);
  }

  /** The integrals on all sheets, or on the one of --through, with their integrand. */
  static IntegralGraph integrals(Call call, Curve curve, String integrand, Route route) {
    List<Coordinate> through = through(call.arguments());
    return through.isEmpty()
        ? Integrals.graph(curve, integrand, route, call.options())
        : Integrals.graph(curve, integrand, route, through.get(0), through.get(1), call.options());
  }

  /** The X and the Y of --through; empty without that option. */
  private static List<Coordinate> through(Arguments arguments) {
    return arguments.values(EvalCommand.THROUGH).stream()
        .flatMap(text -> PathText.pair(text, EvalCommand.THROUGH.name()).stream())
        .map(Coordinate::of)
        .toList();
  }
}
