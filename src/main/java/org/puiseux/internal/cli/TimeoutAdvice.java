package org.puiseux.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.puiseux.Options;
import org.puiseux.internal.cli.commands.EvalCommand;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.UncheckedOption;

/** Says where the time ran out, and names only the options that would shorten that stage. */
final class TimeoutAdvice {
  private static final String MORE_TIME = "raise --timeout";

  /** The stages that compute the resultant over Z, which --unchecked leaves out. */
  private static final Set<String> RESULTANT = Set.of("resultant", "squarefree parts");

  /** The other stages of exact algebra. No number of digits or terms plays a part in them. */
  private static final Set<String> EXACT =
      Set.of(
          "polygon trees",
          "components",
          "differentials",
          "factors",
          "differential equation",
          "recurrence");

  /** The stages that do the same work above each chosen point. */
  private static final Set<String> BY_POINT = Set.of("series", "expansions", "radii", "supports");

  /** Options, beside --digits, whose value says how much is asked for. */
  private static final List<String> AMOUNTS =
      List.of(
          "--order",
          "--max-order",
          "--samples",
          "--precisions",
          "--parameter",
          "--terms",
          "--term");

  private TimeoutAdvice() {}

  /**
   * The end of a message that starts with "timed out after 5 s".
   *
   * @param stage the stage that was running
   * @param arguments what the user gave
   * @param options the options that the command has
   */
  static String of(String stage, Arguments arguments, List<Option> options) {
    if (stage.isEmpty() || stage.equals("reading")) {
      return " while reading the input: " + MORE_TIME;
    }
    if (RESULTANT.contains(stage)) {
      boolean canSkip =
          options.contains(UncheckedOption.UNCHECKED)
              && !arguments.has(UncheckedOption.UNCHECKED)
              && !arguments.has(UncheckedOption.GENERIC)
              && !choosesPoints(arguments)
              && !isGiven(arguments, "--mod")
              && !isGiven(arguments, "--rational");
      return " in the exact resultant of the curve: "
          + (canSkip ? "do without a proof (--unchecked), or " : "")
          + MORE_TIME;
    }
    if (EXACT.contains(stage)) {
      return " in the exact " + stage + " of the curve: " + MORE_TIME;
    }
    List<String> names = lessWork(stage, arguments, options);
    return ": "
        + (names.isEmpty() ? "" : "ask for less (" + String.join(", ", names) + "), or ")
        + MORE_TIME;
  }

  /** The defaults are cheap, so an amount is named only if the user has set it. */
  private static List<String> lessWork(String stage, Arguments arguments, List<Option> options) {
    List<String> names = new ArrayList<>();
    if (arguments.integer(SharedOptions.DIGITS, 0) > Options.defaults().digits()) {
      names.add(SharedOptions.DIGITS.name());
    }
    if (stage.equals("coefficients") && isGiven(arguments, "--check")) {
      names.add("--check");
    } else if (!stage.equals("critical points")) {
      AMOUNTS.stream().filter(name -> isGiven(arguments, name)).forEach(names::add);
      // In eval, the third value of each of these is a number of points.
      Stream.of(EvalCommand.SEGMENT, EvalCommand.CIRCLE)
          .filter(route -> options.contains(route) && arguments.has(route))
          .forEach(route -> names.add(route.name()));
    }
    if (BY_POINT.contains(stage)
        && options.contains(SharedOptions.AT)
        && !choosesPoints(arguments)) {
      names.add(SharedOptions.AT.name());
    }
    return names;
  }

  private static boolean choosesPoints(Arguments arguments) {
    return SharedOptions.POINTS.stream().anyMatch(arguments::has);
  }

  private static boolean isGiven(Arguments arguments, String name) {
    return arguments.given().stream().anyMatch(use -> use.name().equals(name));
  }
}
