package org.puiseux.internal.cli;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/** The time that {@code --timeout} allows for one piece of work. */
public final class Deadline {
  private static final long GRACE_MILLIS = 200;

  private final Optional<String> seconds;
  private final long nanos;

  public Deadline(Optional<String> seconds) {
    this.seconds = seconds;
    double allowed =
        seconds.isPresent() ? Arguments.real("--timeout", seconds.get()) : Double.MAX_VALUE;
    if (allowed <= 0) {
      throw new InvalidInputException("--timeout needs a positive number of seconds");
    }
    nanos = (long) (allowed * TimeUnit.SECONDS.toNanos(1));
  }

  /**
   * Performs the call on a deep stack. When time is up it is interrupted, and not waited for long.
   *
   * @throws LimitExceededException if time is up
   */
  public void run(Call call, Command command) {
    if (seconds.isEmpty()) {
      onDeepStack(call, command);
    } else {
      runInterruptibly(call, command);
    }
  }

  /**
   * The same on a thread of its own, so that an interruption ends the wait at once, even if the
   * work is slow to notice.
   */
  public void runInterruptibly(Call call, Command command) {
    FutureTask<Boolean> future = new FutureTask<>(() -> onDeepStack(call, command));
    Thread thread = new Thread(future, "puiseux-timed");
    thread.setDaemon(true);
    thread.start();
    try {
      if (!endsInTime(future)) {
        String stage = call.stage();
        thread.interrupt();
        thread.join(GRACE_MILLIS);
        throw new LimitExceededException(
            "timed out after "
                + seconds.orElseThrow()
                + " s"
                + TimeoutAdvice.of(stage, call.arguments(), command.usage().listed()));
      }
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      Work.checkpoint();
    }
  }

  private boolean endsInTime(FutureTask<Boolean> future) throws InterruptedException {
    try {
      return future.get(nanos, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }

  private static boolean onDeepStack(Call call, Command command) {
    Parallel.writeOnDeepStack(() -> call.perform(command));
    return true;
  }
}
