package org.puiseux.internal.cli.streams;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The line on a terminal that shows the stage of a long wait and the time so far. It has a clock of
 * its own, so that it moves on while a stage reports nothing.
 */
final class StatusLine {
  private static final long QUIET_NANOS = 1_000_000_000L;
  private static final long TICK_MILLIS = 100;
  private static final int BAR_WIDTH = 24;

  private final PrintStream terminal;
  private final LongSupplier nanos;
  private final long start;
  private long quietUntil;
  private String state = "";
  private String drawn = "";
  private boolean midLine;

  StatusLine(PrintStream terminal, LongSupplier nanos) {
    this.terminal = terminal;
    this.nanos = nanos;
    this.start = nanos.getAsLong();
    this.quietUntil = start + QUIET_NANOS;
  }

  /** A line that redraws itself until the program ends. */
  static StatusLine ticking(PrintStream terminal) {
    StatusLine line = new StatusLine(terminal, System::nanoTime);
    Thread clock = new Thread(line::tickForever, "puiseux-status");
    clock.setDaemon(true);
    clock.start();
    return line;
  }

  /** An empty stage hides the line. A total of zero stands for an unknown one. */
  synchronized void set(String stage, int done, int total) {
    if (total == 0) {
      state = done == 0 ? stage : stage + " " + done;
    } else if (done >= total) {
      state = "working";
    } else if (total == 1) {
      state = stage;
    } else {
      int full = (int) ((long) BAR_WIDTH * done / total);
      state =
          "["
              + "#".repeat(full)
              + "-".repeat(BAR_WIDTH - full)
              + "] "
              + stage
              + " "
              + done
              + "/"
              + total;
    }
  }

  /** Makes room for other text on the terminal, and keeps out of its way for a while. */
  synchronized void yieldTo(boolean unfinishedLine) {
    if (!drawn.isEmpty()) {
      terminal.print("\r" + " ".repeat(drawn.length()) + "\r");
      terminal.flush();
      drawn = "";
    }
    midLine = unfinishedLine;
    quietUntil = nanos.getAsLong() + QUIET_NANOS;
  }

  synchronized void tick() {
    long now = nanos.getAsLong();
    if (state.isEmpty() || midLine || now - quietUntil < 0) {
      return;
    }
    String line = state + ", " + TimeUnit.NANOSECONDS.toSeconds(now - start) + " s";
    line += " ".repeat(Math.max(0, drawn.length() - line.length()));
    if (!line.equals(drawn)) {
      terminal.print("\r" + line);
      terminal.flush();
      drawn = line;
    }
  }

  private void tickForever() {
    try {
      while (true) {
        Thread.sleep(TICK_MILLIS);
        tick();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
