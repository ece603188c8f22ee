package org.puiseux.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.model.InvalidInputException;

/** The commands, each loaded only when it is asked for. */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "expand",
          "tree",
          "prime",
          "rational",
          "singularities",
          "genus",
          "eval",
          "monodromy",
          "asymptotics",
          "integrate",
          "periods",
          "abel",
          "accuracy",
          "report",
          "batch");

  private Commands() {}

  /** The command of this name; a mistyped name is refused with a suggestion. */
  static Program named(String name) {
    return switch (name) {
      case "expand" -> new ExpandCommand();
      case "tree" -> new TreeCommand();
      case "prime" -> new PrimeCommand();
      case "rational" -> new RationalCommand();
      case "singularities" -> new SingularitiesCommand();
      case "genus" -> new GenusCommand();
      case "eval" -> new EvalCommand();
      case "monodromy" -> new MonodromyCommand();
      case "asymptotics" -> new AsymptoticsCommand();
      case "integrate" -> new IntegrateCommand();
      case "periods" -> new PeriodsCommand();
      case "abel" -> new AbelCommand();
      case "accuracy" -> new AccuracyCommand();
      case "report" -> new ReportCommand();
      case "batch" -> new BatchCommand();
      default -> throw unknown(name);
    };
  }

  static boolean exists(String name) {
    return NAMES.contains(name);
  }

  /** All of them, in the order of the help. */
  static Map<String, Program> all() {
    Map<String, Program> all = new LinkedHashMap<>();
    for (String name : NAMES) {
      all.put(name, named(name));
    }
    return all;
  }

  /** The names of those that list this option. */
  static List<String> taking(String option) {
    return NAMES.stream()
        .filter(
            name ->
                named(name).usage().listed().stream().anyMatch(own -> own.name().equals(option)))
        .toList();
  }

  private static InvalidInputException unknown(String name) {
    String hint = Spelling.suggestion(name, NAMES);
    String advice = hint.isEmpty() ? "; start with one of " + String.join(", ", NAMES) : hint;
    return new InvalidInputException("unknown command '" + name + "'" + advice);
  }
}
