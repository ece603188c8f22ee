package org.puiseux.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.cli.batch.BatchCommand;
import org.puiseux.internal.cli.commands.AbelCommand;
import org.puiseux.internal.cli.commands.AccuracyCommand;
import org.puiseux.internal.cli.commands.AsymptoticsCommand;
import org.puiseux.internal.cli.commands.EvalCommand;
import org.puiseux.internal.cli.commands.ExpandCommand;
import org.puiseux.internal.cli.commands.GenusCommand;
import org.puiseux.internal.cli.commands.IntegrateCommand;
import org.puiseux.internal.cli.commands.MonodromyCommand;
import org.puiseux.internal.cli.commands.ParametrizeCommand;
import org.puiseux.internal.cli.commands.PeriodsCommand;
import org.puiseux.internal.cli.commands.PrimeCommand;
import org.puiseux.internal.cli.commands.RationalCommand;
import org.puiseux.internal.cli.commands.RecurrenceCommand;
import org.puiseux.internal.cli.commands.ReportCommand;
import org.puiseux.internal.cli.commands.RiemannRochCommand;
import org.puiseux.internal.cli.commands.SingularitiesCommand;
import org.puiseux.internal.cli.commands.TreeCommand;
import org.puiseux.internal.cli.commands.WeierstrassCommand;
import org.puiseux.internal.cli.options.Spelling;
import org.puiseux.internal.cli.serve.ServeCommand;
import org.puiseux.model.InvalidInputException;

/** The commands, each set up only when it is asked for. */
public final class Commands {

  /** In the order of the help. The class RiemannRochCommand would be the command riemann-roch. */
  private static final List<Class<? extends Program>> CLASSES =
      List.of(
          ExpandCommand.class,
          TreeCommand.class,
          PrimeCommand.class,
          RationalCommand.class,
          SingularitiesCommand.class,
          GenusCommand.class,
          EvalCommand.class,
          MonodromyCommand.class,
          AsymptoticsCommand.class,
          RecurrenceCommand.class,
          IntegrateCommand.class,
          PeriodsCommand.class,
          AbelCommand.class,
          RiemannRochCommand.class,
          ParametrizeCommand.class,
          WeierstrassCommand.class,
          AccuracyCommand.class,
          ReportCommand.class,
          BatchCommand.class,
          ServeCommand.class);

  private static final List<String> NAMES = names();

  private Commands() {}

  /** The command of this name; a mistyped name is refused with a suggestion. */
  public static Program named(String name) {
    if (!exists(name)) {
      throw unknown(name);
    }
    try {
      return CLASSES.get(NAMES.indexOf(name)).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  public static boolean exists(String name) {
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
  public static List<String> taking(String option) {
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

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Class<? extends Program> type : CLASSES) {
      String words = type.getSimpleName().replace("Command", "");
      StringBuilder name = new StringBuilder();
      for (int i = 0; i < words.length(); i++) {
        char c = words.charAt(i);
        name.append(i > 0 && Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
      }
      names.add(name.toString());
    }
    return List.copyOf(names);
  }
}
