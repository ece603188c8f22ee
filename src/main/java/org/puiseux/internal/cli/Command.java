package org.puiseux.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.puiseux.internal.cli.options.ArgumentParser;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.streams.OutputFile;
import org.puiseux.internal.cli.streams.Streams;

/**
 * A command with one result. It has no state, since {@code batch} runs one instance on many curves
 * at once. It reports bad input by throwing.
 */
public interface Command extends Program {
  /** Refuses the options that are wrong whatever the curve is. It comes before {@link #run}. */
  default void check(Arguments arguments) {}

  /** Does the work, on a deep stack, and writes the result to the call. */
  void run(Call call) throws IOException;

  @Override
  default int execute(List<String> words, Streams streams) throws IOException {
    Arguments arguments = ArgumentParser.parse(usage().accepted(), words);
    Optional<Path> output = Settings.output(arguments);
    if (output.isEmpty()) {
      return execute(arguments, streams, streams.out());
    }
    try (OutputFile file = new OutputFile(output.get())) {
      int status = execute(arguments, streams, file);
      file.commit();
      noteOtherFormat(output.get().toString(), arguments, streams);
      return status;
    }
  }

  /** The name of a file does not choose the format, though its writer may expect that. */
  private void noteOtherFormat(String file, Arguments arguments, Streams streams) {
    Option format = usage().format();
    String written = arguments.choice(format);
    String ending = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String named = ending.equals("tex") ? "latex" : ending;
    if (written.equals("text")
        && !named.equals(written)
        && file.contains(".")
        && format.choices().contains(named)) {
      streams.messages().note(file + " holds text; for " + named + ", add --format " + named);
    }
  }

  private int execute(Arguments arguments, Streams streams, OutputStream out) {
    String format = arguments.choice(usage().format());
    Call call = new Call(arguments, format, streams.in(), out, streams.messages(), json -> {});
    new Deadline(arguments.text(SharedOptions.TIMEOUT)).run(call, this);
    return call.status();
  }
}
