package org.puiseux.internal.cli;

import java.io.IOException;

/**
 * A command. It has a constructor without arguments and no state, since {@code batch} runs one
 * instance on many curves at once. It reports bad input by throwing.
 */
interface Command {
  /** What it does and which options it takes. */
  Usage usage();

  /** Does the work, on a deep stack, and writes the result to the call. */
  void run(Call call) throws IOException;
}
