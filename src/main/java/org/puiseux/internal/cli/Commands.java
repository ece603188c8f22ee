package org.puiseux.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
          "accuracy",
          "report",
          "batch");

  private Commands() {}

  /** The command of this name; a mistyped name is refused with a suggestion. */
  static Command named(String name) {
    Optional<Command> command = NAMES.contains(name) ? load(name) : Optional.empty();
    if (command.isEmpty()) {
      String hint = Spelling.suggestion(name, NAMES);
      throw new InvalidInputException(
          "unknown command '"
              + name
              + "'"
              + (hint.isEmpty() ? "; start with one of " + String.join(", ", NAMES) : hint));
    }
    return command.get();
  }

  /** All of them, in the order of the help. */
  static Map<String, Command> all() {
    Map<String, Command> all = new LinkedHashMap<>();
    for (String name : NAMES) {
      load(name).ifPresent(command -> all.put(name, command));
    }
    return all;
  }

  private static Optional<Command> load(String name) {
    String simple = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      Class<?> type = Class.forName(Commands.class.getPackageName() + "." + simple);
      return Optional.of(type.asSubclass(Command.class).getDeclaredConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(simple + " cannot be made", e);
    }
  }
}
