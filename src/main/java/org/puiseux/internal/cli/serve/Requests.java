package org.puiseux.internal.cli.serve;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.cli.AnswerLoop;
import org.puiseux.internal.input.curves.InputLimits;

/**
 * The requests that are waiting or running. A thread of its own reads them, so that a cancellation
 * is seen while all others work.
 */
final class Requests {
  /** The input is read no further ahead than this many requests. */
  private static final int MOST_WAITING = 1024;

  /** A line may be four times the longest curve, for escapes and a file of points. */
  private static final int LONGEST_LINE = 4 * InputLimits.CHARACTERS;

  private final BlockingQueue<Optional<Request>> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Set<Request> unanswered = ConcurrentHashMap.newKeySet();

  /** A request, with the thread that is working on it. */
  static final class Request {
    private final RequestLine line;
    private @Nullable Thread thread;
    private boolean cancelled;

    private Request(RequestLine line) {
      this.line = line;
    }

    private synchronized void cancel() {
      cancelled = true;
      if (thread != null) {
        thread.interrupt();
      }
    }

    private synchronized void begin() {
      thread = Thread.currentThread();
      if (cancelled) {
        thread.interrupt();
      }
    }

    /**
     * After this no cancellation reaches the thread, and none is left on it for its next request.
     */
    private synchronized void end() {
      thread = null;
      Thread.interrupted();
    }
  }

  private Requests() {}

  /**
   * Starts to read requests.
   *
   * @param cancelAtEnd whether the end of the input cancels all that are unanswered
   */
  static Requests from(InputStream in, boolean cancelAtEnd) {
    Requests requests = new Requests();
    Thread reader =
        new Thread(
            () -> requests.readAll(new BufferedInputStream(in), cancelAtEnd), "puiseux-requests");
    reader.setDaemon(true);
    reader.start();
    return requests;
  }

  /** Waits for the next request; empty once the input has ended. */
  Optional<Request> next() {
    try {
      Optional<Request> next = waiting.take();
      if (next.isEmpty()) {
        // Every thread that asks must learn of the end.
        waiting.put(next);
      }
      return next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Answers a request on this thread, which a cancellation interrupts. */
  AnswerLoop.Answer answer(Request request, RequestRunner runner) throws IOException {
    request.begin();
    try {
      return runner.answer(request.line);
    } finally {
      request.end();
      unanswered.remove(request);
    }
  }

  private void readAll(InputStream in, boolean cancelAtEnd) {
    try {
      try {
        for (RequestLine line = read(in); line != null; line = read(in)) {
          accept(line);
        }
      } catch (IOException | OutOfMemoryError e) {
        accept(new RequestLine("the input cannot be read any further: " + e.getMessage()));
      }
      if (cancelAtEnd) {
        unanswered.forEach(Request::cancel);
      }
      waiting.put(Optional.empty());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A cancellation gets no answer of its own, and does nothing once its request is answered. */
  private void accept(RequestLine line) throws InterruptedException {
    Optional<RequestLine.Id> cancelled = line.cancelled();
    if (cancelled.isPresent()) {
      unanswered.stream()
          .filter(request -> request.line.id().equals(cancelled.get()))
          .forEach(Request::cancel);
    } else {
      Request request = new Request(line);
      unanswered.add(request);
      waiting.put(Optional.of(request));
    }
  }

  /** The next line that is not blank; null at the end of the input. */
  private static @Nullable RequestLine read(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b >= 0 && (b != '\n' || line.size() == 0); b = in.read()) {
      if (line.size() <= LONGEST_LINE && (b > ' ' || line.size() > 0)) {
        line.write(b);
      }
    }
    if (line.size() > LONGEST_LINE) {
      return new RequestLine("the line is longer than the limit of " + LONGEST_LINE + " bytes");
    }
    return line.size() == 0 ? null : new RequestLine(line.toByteArray());
  }
}
