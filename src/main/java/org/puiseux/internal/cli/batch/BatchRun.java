package org.puiseux.internal.cli.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Listener;

/**
 * Answers curves on several threads, and writes the answers in the order of the curves. Threads run
 * ahead of a slow curve only as far as a fixed amount of memory allows.
 */
final class BatchRun {
  private static final long WAITING_BYTES = 16L << 20;

  private final Supplier<Optional<BatchJob.Input>> input;
  private final BatchJob job;
  private final OutputStream out;
  private final Listener listener;
  private final Object reading = new Object();
  private final Map<Long, BatchJob.Answer> waiting = new HashMap<>();
  private long waitingBytes;
  private long taken;
  private long written;
  private long failed;
  private boolean stopped;

  /**
   * A run that has not started.
   *
   * @param input gives the next curve, or nothing once the curves have ended
   */
  BatchRun(
      Supplier<Optional<BatchJob.Input>> input, BatchJob job, OutputStream out, Listener listener) {
    this.input = input;
    this.job = job;
    this.out = out;
    this.listener = listener;
  }

  void run(int threads) {
    listener.progress("the first curve", 0, 0);
    Parallel.onDeepStack(() -> Work.sequential().withThreads(threads).map(threads, i -> work()));
    if (failed > 0) {
      listener.note(failed + " of " + written + " curves gave a line with \"error\"");
    }
  }

  private boolean work() {
    try {
      while (hasRoom()) {
        Optional<BatchJob.Input> next;
        long ticket;
        synchronized (reading) {
          next = input.get();
          ticket = taken++;
        }
        if (next.isEmpty()) {
          break;
        }
        deliver(ticket, job.answer(next.get()));
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      stop();
    }
  }

  private synchronized boolean hasRoom() {
    try {
      while (!stopped && waitingBytes > WAITING_BYTES) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Work.checkpoint();
    return !stopped;
  }

  /** A thread ends at the end of the input or on a failure; either way no curve is taken after. */
  private synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  private synchronized void deliver(long ticket, BatchJob.Answer answer) throws IOException {
    waiting.put(ticket, answer);
    waitingBytes += answer.json().size();
    for (BatchJob.Answer due = waiting.remove(written);
        due != null;
        due = waiting.remove(written)) {
      due.notes().forEach(listener::note);
      due.json().writeTo(out);
      waitingBytes -= due.json().size();
      failed += due.failed() ? 1 : 0;
      written++;
    }
    listener.progress("curves done:", (int) Math.min(Integer.MAX_VALUE, written), 0);
    notifyAll();
  }
}
