package org.puiseux.internal.cli;

import java.io.PrintStream;
import org.puiseux.model.Listener;

/** Standard error: notes, errors and, on a terminal, a progress bar for long work. */
final class Messages implements Listener {
  private static final long QUIET_NANOS = 1_000_000_000L;
  private static final long REDRAW_NANOS = 100_000_000L;
  private static final int BAR_WIDTH = 24;

  private final PrintStream err;
  private final boolean terminal;
  private volatile long nextDrawing;
  private int drawn;

  Messages(PrintStream err, boolean terminal) {
    this(err, terminal, QUIET_NANOS);
  }

  Messages(PrintStream err, boolean terminal, long quietNanos) {
    this.err = err;
    this.terminal = terminal;
    this.nextDrawing = System.nanoTime() + quietNanos;
  }

  @Override
  public void note(String message) {
    print("note: " + message);
  }

  void error(String message) {
    print("error: " + message);
  }

  synchronized void trace(Throwable thrown) {
    thrown.printStackTrace(err);
  }

  /** A total of zero stands for an unknown one. */
  @Override
  public void progress(String stage, int done, int total) {
    if (terminal && System.nanoTime() - nextDrawing >= 0) {
      draw(stage, done, total);
    }
  }

  /** Erases the bar, so that other text can take its place. */
  synchronized void clear() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  private synchronized void print(String line) {
    clear();
    err.print(line + "\n");
    err.flush();
  }

  private synchronized void draw(String stage, int done, int total) {
    nextDrawing = System.nanoTime() + REDRAW_NANOS;
    String line = stage + " " + done;
    if (total > 0) {
      int full = (int) ((long) BAR_WIDTH * Math.min(done, total) / total);
      line = "[" + "#".repeat(full) + "-".repeat(BAR_WIDTH - full) + "] " + line + "/" + total;
    }
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = Math.max(drawn, line.length());
  }
}
