package org.puiseux.internal.work;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Listener;
import org.puiseux.model.PrimeChoice;

/**
 * The circumstances of one computation.
 *
 * @param threads how many threads may run at once
 * @param seed of every random choice
 * @param prime how the prime is found
 * @param arithmetic which ball arithmetic is used
 * @param maxBits the working precision that is never exceeded
 * @param listener hears notes and progress
 */
public record Work(
    int threads,
    long seed,
    PrimeChoice prime,
    ArithmeticKind arithmetic,
    int maxBits,
    Listener listener) {
  /** One silent thread, with the default prime, arithmetic and cap on precision. */
  public static Work sequential() {
    return new Work(
        1,
        0,
        new PrimeChoice.FirstGood(),
        ArithmeticKind.AUTO,
        Limits.bits(Limits.DEFAULT_WORKING_DIGITS),
        new Listener() {});
  }

  public Work withThreads(int threads) {
    return new Work(threads, seed, prime, arithmetic, maxBits, listener);
  }

  public Work withSeed(long seed) {
    return new Work(threads, seed, prime, arithmetic, maxBits, listener);
  }

  public Work withPrime(PrimeChoice prime) {
    return new Work(threads, seed, prime, arithmetic, maxBits, listener);
  }

  public Work withArithmetic(ArithmeticKind arithmetic) {
    return new Work(threads, seed, prime, arithmetic, maxBits, listener);
  }

  public Work withMaxBits(int maxBits) {
    return new Work(threads, seed, prime, arithmetic, maxBits, listener);
  }

  public Work withListener(Listener listener) {
    return new Work(threads, seed, prime, arithmetic, maxBits, listener);
  }

  /** The same work on one thread, for use inside a task that already runs in parallel. */
  public Work alone() {
    return withThreads(1);
  }

  /**
   * Computes an object that later calls will share. It may keep the work that it is given, which
   * reaches this listener only until the object is made.
   */
  public <T> T forKeeping(Function<Work, T> source) {
    LentListener lent = new LentListener(listener);
    try {
      return source.apply(withListener(lent));
    } finally {
      lent.giveBack();
    }
  }

  /** Says that a stage begins whose steps are not counted. */
  public void begin(String stage) {
    listener.progress(stage, 0, 0);
  }

  /** Says that a stage has ended, where the work that follows may have no name of its own. */
  public void end() {
    begin("working");
  }

  /** The results of the tasks 0 to count - 1, in order, spread over the threads. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    return Parallel.map(threads, count, task);
  }

  /** Like {@link #map(int, IntFunction)}, and reports progress under the name of the stage. */
  public <T> List<T> map(String stage, int count, IntFunction<T> task) {
    AtomicInteger done = new AtomicInteger();
    listener.progress(stage, 0, count);
    return map(
        count,
        i -> {
          T result = task.apply(i);
          listener.progress(stage, done.incrementAndGet(), count);
          return result;
        });
  }

  /**
   * Ends the computation if its thread is interrupted. Every loop that can run long calls this.
   *
   * @throws CancellationException with the thread's interrupt flag still set
   */
  public static void checkpoint() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the computation was interrupted");
    }
  }
}
