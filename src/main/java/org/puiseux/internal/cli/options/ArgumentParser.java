package org.puiseux.internal.cli.options;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.puiseux.internal.cli.Commands;
import org.puiseux.model.InvalidInputException;

/**
 * Splits a command line into options and operands. A word with one leading minus is an operand or a
 * value, as in {@code -x+y^2} and {@code --at -1}. Picocli writes the help but does not parse:
 * class-data sharing cannot hold its classes, and loading them takes longer than starting Java.
 */
public final class ArgumentParser {
  private final Map<String, Option> known = new LinkedHashMap<>();
  private final Deque<String> words;
  private final List<Arguments.Given> given = new ArrayList<>();
  private final List<String> operands = new ArrayList<>();

  private ArgumentParser(List<Option> options, List<String> words) {
    for (Option option : options) {
      known.putIfAbsent(option.name(), option);
    }
    this.words = new ArrayDeque<>(words);
  }

  public static Arguments parse(List<Option> options, List<String> words) {
    return new ArgumentParser(options, words).parse();
  }

  private Arguments parse() {
    Set<String> seen = new HashSet<>();
    while (!words.isEmpty()) {
      String word = words.remove();
      if (word.equals("--")) {
        operands.addAll(words);
        break;
      }
      if (word.startsWith("--")) {
        Option option = readOption(word);
        if (!seen.add(option.name()) && !option.repeatable()) {
          throw new InvalidInputException(option.name() + " is given more than once");
        }
      } else if (word.length() > 2 && known.containsKey("-" + name(word))) {
        throw unknown(name(word));
      } else {
        operands.add(word);
      }
    }
    return new Arguments(List.copyOf(given), List.copyOf(operands));
  }

  private Option readOption(String word) {
    String name = name(word);
    Option option = known.get(name);
    if (option == null) {
      throw unknown(name);
    }
    List<String> values = new ArrayList<>();
    if (word.length() > name.length()) {
      if (option.labels().isEmpty()) {
        throw new InvalidInputException(name + " takes no value");
      }
      values.add(word.substring(name.length() + 1));
    }
    while (values.size() < option.labels().size()) {
      boolean missing = words.isEmpty() || words.element().startsWith("--");
      // Without a value, --matrix says how the text of the curve is read.
      if (missing && !name.equals(SharedOptions.MATRIX.name())) {
        throw new InvalidInputException(
            name + " needs a value: " + name + " " + String.join(" ", option.labels()));
      }
      values.add(missing ? "" : words.remove());
    }
    if (!option.choices().isEmpty()) {
      requireChoice(option, values.get(0));
    }
    given.add(new Arguments.Given(option, List.copyOf(values)));
    return option;
  }

  private static void requireChoice(Option option, String value) {
    if (!option.choices().contains(value)) {
      throw new InvalidInputException(
          "%s can be %s, not '%s'%s"
              .formatted(
                  option.name(),
                  String.join(", ", option.choices()),
                  value,
                  Spelling.suggestion(value, option.choices())));
    }
  }

  private InvalidInputException unknown(String name) {
    List<String> takers = Commands.taking(name);
    List<String> own = List.copyOf(known.keySet());
    if (!takers.isEmpty() && !Spelling.isOtherWordFor(name, own)) {
      return new InvalidInputException(
          "this command does not take "
              + name
              + ", which is an option of "
              + String.join(", ", takers)
              + "; --help lists its own");
    }
    String hint = Spelling.suggestion(name, own);
    return new InvalidInputException(
        "unknown option " + name + (hint.isEmpty() ? "; --help lists the options" : hint));
  }

  /** The word up to an equals sign, unless it is an equation such as {@code -x=y^2}. */
  private static String name(String word) {
    int equals = word.indexOf('=');
    return equals > 2 ? word.substring(0, equals) : word;
  }
}
