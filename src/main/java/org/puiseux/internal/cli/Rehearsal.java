package org.puiseux.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Runs the commands' examples unseen, so that Java can archive the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes no arguments. */
  public static void main(String[] unused) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Messages messages =
        new Messages(new PrintStream(nowhere, false, StandardCharsets.UTF_8), false);
    Streams streams = new Streams(InputStream.nullInputStream(), nowhere, messages);
    for (Program command : Commands.all().values()) {
      for (String example : command.usage().examples()) {
        List<String> words = without(without(words(example), "--output"), "--format");
        Main.run(words, streams);
        words.addAll(1, List.of("--format", "json"));
        Main.run(words, streams);
      }
    }
    System.exit(0);
  }

  /** The words of an example, as a shell would pass them, up to a pipe or a redirection. */
  static List<String> words(String example) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char quote = 0;
    for (int i = 0; i <= example.length(); i++) {
      char c = i < example.length() ? example.charAt(i) : ' ';
      if (quote != 0 ? c == quote : c == '\'' || c == '"') {
        quote = quote == 0 ? c : 0;
      } else if (quote == 0 && (c == '|' || c == '>' || c == '#')) {
        break;
      } else if (quote != 0 || c != ' ') {
        word.append(c);
      } else if (word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }

  /** The words without an option and its value. */
  static List<String> without(List<String> words, String option) {
    List<String> rest = new ArrayList<>(words);
    int position = rest.indexOf(option);
    if (position >= 0) {
      rest.subList(position, position + 2).clear();
    }
    rest.removeIf(word -> word.startsWith(option + "="));
    return rest;
  }
}
