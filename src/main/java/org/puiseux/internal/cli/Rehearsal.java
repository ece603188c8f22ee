package org.puiseux.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.cli.streams.Messages;
import org.puiseux.internal.cli.streams.Streams;

/** Runs the commands' examples unseen, so that Java can archive the classes that they load. */
public final class Rehearsal {
  /** Many simple branch points; singular points that are not rational; a tower of cusps. */
  private static final List<String> CURVES =
      List.of(
          "y^5 + (3*x - 7)*y^4 + (x^3 - 2)*y^2 + (9*x^4 + x)*y - 4*x^5 + 5*x^2 + 11",
          "(y^2 - (x^3 - x - 1)^3)*(x*y - 1)*(y + x^2 - 5)",
          "(y^2 - x^3)^2 - 4*x^5*y - x^7");

  private Rehearsal() {}

  /** Plays all the examples, and ends the process. */
  public static void main(String[] unused) throws IOException {
    Path file = Files.createTempFile("puiseux", ".txt");
    try {
      Files.writeString(file, CURVES.get(0));
      play(List.of("expand", "--file", file.toString()));
      play(List.of("batch", "expand", "--timeout", "10", "--file", file.toString()));
    } finally {
      Files.delete(file);
    }
    for (String curve : CURVES) {
      for (String command : List.of("expand", "genus", "monodromy")) {
        play(List.of(command, "--format", "json", curve));
      }
    }
    for (Program program : Commands.all().values()) {
      // The examples of batch name files.
      if (program instanceof Command) {
        program.usage().examples().forEach(Rehearsal::playExample);
      }
    }
    System.exit(0);
  }

  private static void playExample(String example) {
    play(without(words(example), "--output"));
    play(asJson(example));
  }

  /** The words of an example, changed to send JSON to standard output. */
  static List<String> asJson(String example) {
    List<String> words = without(without(words(example), "--output"), "--format");
    words.addAll(1, List.of("--format", "json"));
    return words;
  }

  private static void play(List<String> words) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    PrintStream err = new PrintStream(nowhere, false, StandardCharsets.UTF_8);
    Main.run(words, new Streams(InputStream.nullInputStream(), nowhere, new Messages(err, false)));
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
      } else if (quote == 0 && (c == '|' || c == '<' || c == '>' || c == '#')) {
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
  private static List<String> without(List<String> words, String option) {
    List<String> rest = new ArrayList<>(words);
    int position = rest.indexOf(option);
    if (position >= 0) {
      rest.subList(position, position + 2).clear();
    }
    rest.removeIf(word -> word.startsWith(option + "="));
    return rest;
  }
}
