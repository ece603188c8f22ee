package org.puiseux.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;

/** The time that {@code --timeout} allows for one piece of work. */
final class Deadline {
  private static final long GRACE_MILLIS = 200;

  private final Optional<String> seconds;
  private final long nanos;

  /** Time is up. */
  static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Passed(String message) {
      super(message);
    }
  }

  /** Work that writes. */
  interface Task {
    void run() throws IOException;
  }

  Deadline(Optional<String> seconds) {
    this.seconds = seconds;
    double allowed =
        seconds.isPresent() ? Arguments.real("--timeout", seconds.get()) : Double.MAX_VALUE;
    if (allowed <= 0) {
      throw new InvalidInputException("--timeout needs a positive number of seconds");
    }
    nanos = (long) (allowed * TimeUnit.SECONDS.toNanos(1));
  }

  /** Runs the task on a deep stack. When time is up it is interrupted, and not waited for long. */
  void run(Task task) {
    if (seconds.isEmpty()) {
      onDeepStack(task);
      return;
    }
    FutureTask<Boolean> future = new FutureTask<>(() -> onDeepStack(task));
    Thread thread = new Thread(future, "puiseux-timed");
    thread.setDaemon(true);
    thread.start();
    try {
      await(future, thread);
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      Work.checkpoint();
    }
  }

  private void await(FutureTask<Boolean> future, Thread thread) throws InterruptedException {
    try {
      future.get(nanos, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      thread.interrupt();
      thread.join(GRACE_MILLIS);
      throw new Passed("timed out after " + seconds.orElseThrow() + " s");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }

  private static boolean onDeepStack(Task task) {
    return Parallel.onDeepStack(
        () -> {
          try {
            task.run();
            return true;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
