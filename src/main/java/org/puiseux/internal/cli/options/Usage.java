package org.puiseux.internal.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a command does and takes, for the parser, the help and shell completion. */
public final class Usage {
  private final String summary;
  private final List<Option> options = new ArrayList<>();
  private final List<String> examples = new ArrayList<>();
  private List<String> formats = List.of("text", "json");
  private String details = "";
  private String operand = "CURVE";
  private boolean complete;

  private Usage(String summary) {
    this.summary = summary;
  }

  /** Starts from the sentence that stands in the list of commands. */
  public static Usage of(String summary) {
    return new Usage(summary);
  }

  /** Sets a paragraph for the command's own help. */
  public Usage details(String paragraph) {
    details = paragraph;
    return this;
  }

  /** Sets the values of --format, the default first, if they are not text and json. */
  public Usage formats(String... names) {
    formats = List.of(names);
    return this;
  }

  /** Names the argument that is not an option, if it is not CURVE; empty if there is none. */
  public Usage operand(String label) {
    operand = label;
    return this;
  }

  /** Adds a group of {@link SharedOptions}. */
  public Usage with(List<Option> group) {
    options.addAll(group);
    return this;
  }

  /** Sets all the options of a program that is no usual command, and so lacks the common ones. */
  public Usage only(Option... all) {
    complete = true;
    return with(all);
  }

  public Usage with(Option... own) {
    return with(List.of(own));
  }

  /**
   * Adds an example: what follows "puiseux" in a shell. Every command has one, and tests run it.
   */
  public Usage example(String commandLine) {
    examples.add(commandLine);
    return this;
  }

  public String summary() {
    return summary;
  }

  public String paragraph() {
    return details;
  }

  public String operandLabel() {
    return operand;
  }

  public List<String> examples() {
    return examples;
  }

  public Option format() {
    return Option.choice("--format", "F", formats, "The form of the result");
  }

  /** The options that the help lists: its own, then those of every command. */
  public List<Option> listed() {
    List<Option> all = new ArrayList<>(options);
    if (!complete) {
      all.add(format());
      all.addAll(SharedOptions.ALWAYS);
    }
    return withoutRepeats(all);
  }

  /** A script may pass the numeric options to any command: an exact result meets them all. */
  public List<Option> accepted() {
    List<Option> all = listed();
    all.addAll(SharedOptions.NUMERIC);
    return withoutRepeats(all);
  }

  private static List<Option> withoutRepeats(List<Option> options) {
    Map<String, Option> byName = new LinkedHashMap<>();
    for (Option option : options) {
      byName.putIfAbsent(option.name(), option);
    }
    return new ArrayList<>(byName.values());
  }
}
