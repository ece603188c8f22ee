package org.puiseux.internal.cli.options;

import java.util.List;

/**
 * An option of the command line.
 *
 * @param name with its two dashes
 * @param labels one for each value that follows it; none for a flag
 * @param choices the values that it can have, the default first; empty if they are not few
 * @param repeatable whether it can be given more than once
 * @param namesFile whether its value can be a file that the command reads
 * @param help one sentence
 */
public record Option(
    String name,
    List<String> labels,
    List<String> choices,
    boolean repeatable,
    boolean namesFile,
    String help) {
  public static Option flag(String name, String help) {
    return new Option(name, List.of(), List.of(), false, false, help);
  }

  /** An option with one value for each word of the labels, such as "N" or "A B N". */
  public static Option value(String name, String labels, String help) {
    return new Option(name, List.of(labels.split(" ")), List.of(), false, false, help);
  }

  /** An option whose value is one of a few words, which the help lists. */
  static Option choice(String name, String label, List<String> choices, String help) {
    return new Option(name, List.of(label), choices, false, false, help);
  }

  public Option repeated() {
    return new Option(name, labels, choices, true, namesFile, help);
  }

  public Option namingAFile() {
    return new Option(name, labels, choices, repeatable, true, help);
  }
}
