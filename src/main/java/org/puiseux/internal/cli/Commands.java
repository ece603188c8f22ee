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
  static Program named(String name) {
    Optional<Program> command = exists(name) ? load(name) : Optional.empty();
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

  static boolean exists(String name) {
    return NAMES.contains(name);
  }

  /** All of them, in the order of the help. */
  static Map<String, Program> all() {
    Map<String, Program> all = new LinkedHashMap<>();
    for (String name : NAMES) {
      load(name).ifPresent(command -> all.put(name, command));
    }
    return all;
  }

  private static Optional<Program> load(String name) {
    String simple = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      Class<?> type = Class.forName(Commands.class.getPackageName() + "." + simple);
      return Optional.of(type.asSubclass(Program.class).getDeclaredConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(simple + " cannot be made", e);
    }
  }
}
