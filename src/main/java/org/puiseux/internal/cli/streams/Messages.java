package org.puiseux.internal.cli.streams;

import java.io.PrintStream;
import java.util.Optional;
import org.puiseux.model.Listener;

/** Standard error: notes, errors and, on a terminal, the status of long work. */
public final class Messages implements Listener {
  private final PrintStream err;
  private final Optional<StatusLine> status;

  public Messages(PrintStream err, boolean terminal) {
    this.err = err;
    this.status = terminal ? Optional.of(StatusLine.ticking(err)) : Optional.empty();
  }

  @Override
  public void note(String message) {
    print("note: " + message);
  }

  public void error(String message) {
    print("error: " + message);
  }

  public synchronized void trace(Throwable thrown) {
    thrown.printStackTrace(err);
  }

  @Override
  public void progress(String stage, int done, int total) {
    if (status.isPresent()) {
      status.get().set(stage, done, total);
    }
  }

  /** Erases the status line, so that other text can take its place. */
  public void clear(boolean unfinishedLine) {
    if (status.isPresent()) {
      status.get().yieldTo(unfinishedLine);
    }
  }

  private synchronized void print(String line) {
    clear(false);
    err.print(line + "\n");
    err.flush();
  }
}
