package org.puiseux.internal.cli;

import java.io.IOException;
import java.util.List;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.cli.streams.Streams;

/** What the first word of a command line names: a {@link Command}, or {@code batch}. */
public interface Program {
  /** What it does and which options it takes. */
  Usage usage();

  /** Runs on the words that follow its name, and gives the exit status. */
  int execute(List<String> words, Streams streams) throws IOException;
}
