package org.puiseux.internal.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Listener;

/**
 * Answers questions on several threads, and writes a line for each. If the lines keep the order of
 * the questions, threads run ahead of a slow one only as far as a fixed amount of memory allows.
 *
 * @param <Q> the type of the questions
 */
public final class AnswerLoop<Q> {
  private static final long WAITING_BYTES = 16L << 20;

  private final Supplier<Optional<Q>> questions;
  private final Answerer<Q> answerer;
  private final OutputStream out;
  private final Listener listener;
  private final Object reading = new Object();
  private final Map<Long, Answer> waiting = new HashMap<>();
  private long waitingBytes;
  private long taken;
  private long written;
  private long failed;
  private boolean stopped;

  /** One line of JSON, and the notes that go to the listener when it is written. */
  public record Answer(ByteArrayOutputStream json, List<String> notes, boolean failed) {}

  /** Answers one question. A question that fails gets an answer like any other. */
  public interface Answerer<Q> {
    Answer answer(Q question) throws IOException;
  }

  /** How many lines were written, and how many of them are errors. */
  public record Count(long written, long failed) {}

  /**
   * A loop that has not started.
   *
   * @param questions gives the next question, or nothing once they have ended
   */
  public AnswerLoop(
      Supplier<Optional<Q>> questions, Answerer<Q> answerer, OutputStream out, Listener listener) {
    this.questions = questions;
    this.answerer = answerer;
    this.out = out;
    this.listener = listener;
  }

  /**
   * Runs until the questions end.
   *
   * @param inOrder whether an answer waits for those to the earlier questions
   */
  public Count run(int threads, boolean inOrder) {
    Parallel.onDeepStack(
        () -> Work.sequential().withThreads(threads).map(threads, i -> work(inOrder)));
    return new Count(written, failed);
  }

  private boolean work(boolean inOrder) {
    try {
      while (hasRoom()) {
        Optional<Q> next;
        long ticket;
        synchronized (reading) {
          next = questions.get();
          ticket = taken++;
        }
        if (next.isEmpty()) {
          break;
        }
        deliver(
            inOrder ? OptionalLong.of(ticket) : OptionalLong.empty(), answerer.answer(next.get()));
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

  /**
   * A thread ends at the end of the input or on a failure; either way no question is taken after.
   */
  private synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  /** Writes all the answers that are due. One without a place in the order is due at once. */
  private synchronized void deliver(OptionalLong place, Answer answer) throws IOException {
    waiting.put(place.orElse(written), answer);
    waitingBytes += answer.json().size();
    for (Answer due = waiting.remove(written); due != null; due = waiting.remove(written)) {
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
