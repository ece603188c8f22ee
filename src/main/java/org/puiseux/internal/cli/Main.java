package org.puiseux.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.streams.Messages;
import org.puiseux.internal.cli.streams.StandardOutput;
import org.puiseux.internal.cli.streams.Streams;
import org.puiseux.model.InvalidInputException;

/** The program {@code puiseux}. */
public final class Main {
  private Main() {}

  /** Runs one command line, and ends the process with its status. */
  public static void main(String[] words) {
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8);
    // Java 17 cannot tell whether standard error is a terminal, so the launcher does.
    Messages messages = new Messages(err, Boolean.getBoolean("puiseux.terminal"));
    Streams streams = new Streams(System.in, new FileOutputStream(FileDescriptor.out), messages);
    System.exit(run(List.of(words), streams));
  }

  /** Runs one command line, and gives its exit status. */
  static int run(List<String> words, Streams streams) {
    StandardOutput out = new StandardOutput(streams);
    try {
      Optional<String> answer = aboutItself(words);
      if (answer.isPresent()) {
        out.write(answer.get().getBytes(StandardCharsets.UTF_8));
        return 0;
      }
      Streams guarded = new Streams(streams.in(), out, streams.messages());
      return Commands.named(words.get(0)).execute(words.subList(1, words.size()), guarded);
    } catch (IOException | RuntimeException | Error thrown) {
      if (out.isAbandoned()) {
        return 0;
      }
      Failure failure = Failure.of(thrown, () -> options(words));
      streams.messages().error(failure.message());
      if (Boolean.getBoolean("puiseux.trace")) {
        streams.messages().trace(thrown);
      }
      return failure.status();
    } finally {
      streams.messages().progress("", 0, 0);
      streams.messages().clear(false);
    }
  }

  private static List<Option> options(List<String> words) {
    return words.stream()
        .filter(Commands::exists)
        .limit(words.get(0).equals("batch") ? 2 : 1)
        .flatMap(name -> Commands.named(name).usage().listed().stream())
        .toList();
  }

  /** The help, the version or the completion script, if the words ask for one. */
  private static Optional<String> aboutItself(List<String> words) throws IOException {
    if (words.isEmpty()) {
      throw new InvalidInputException("no command is given\n" + Help.overview().stripTrailing());
    }
    int end = words.indexOf("--");
    List<String> options = end < 0 ? words : words.subList(0, end);
    String first = words.get(0);
    if (options.contains("--version") || first.equals("-V")) {
      return Optional.of("puiseux " + version() + "\n");
    }
    if (first.equals("completion")) {
      return Optional.of(Help.completion());
    }
    if (!first.equals("help") && !options.contains("--help") && !options.contains("-h")) {
      return Optional.empty();
    }
    String name = first.equals("help") && words.size() > 1 ? words.get(1) : first;
    boolean overview = name.equals("help") || name.startsWith("-");
    return Optional.of(overview ? Help.overview() : Help.of(name, Commands.named(name).usage()));
  }

  private static String version() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Main.class.getResourceAsStream("build.properties")) {
      build.load(Objects.requireNonNull(in));
    }
    return build.getProperty("version", "");
  }
}
