package org.puiseux.internal.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on threads that live no longer than the call. The outcome does not depend on
 * the number of threads: of several failures, that of the lowest task is thrown.
 */
public final class Parallel<T> implements Runnable {
  private final IntFunction<T> task;
  private final AtomicReferenceArray<T> results;
  private final AtomicInteger next = new AtomicInteger();
  private volatile int firstFailed = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  private Parallel(int count, IntFunction<T> task) {
    this.task = task;
    this.results = new AtomicReferenceArray<>(count);
  }

  /** Runs a task on a stack that is deep enough for any polygon tree, and waits for it. */
  public static <T> T onDeepStack(Supplier<T> task) {
    if (Thread.currentThread() instanceof Worker) {
      return task.get();
    }
    return new Parallel<T>(1, unused -> task.get()).runOn(1).get(0);
  }

  /** Work that writes a result. */
  public interface Writing {
    void run() throws IOException;
  }

  /** The same for work that writes. A failure to write becomes an {@link UncheckedIOException}. */
  public static void writeOnDeepStack(Writing task) {
    onDeepStack(
        () -> {
          try {
            task.run();
            return true;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  static <T> List<T> map(int threads, int count, IntFunction<T> task) {
    if (threads > 1 && count > 1) {
      return new Parallel<>(count, task).runOn(Math.min(threads, count));
    }
    List<T> results = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Work.checkpoint();
      results.add(task.apply(i));
    }
    return results;
  }

  @Override
  public void run() {
    for (int i = next.getAndIncrement();
        i < Math.min(results.length(), firstFailed);
        i = next.getAndIncrement()) {
      try {
        Work.checkpoint();
        results.set(i, task.apply(i));
      } catch (RuntimeException | Error thrown) {
        fail(i, thrown);
      }
    }
  }

  private synchronized void fail(int index, Throwable thrown) {
    if (index < firstFailed) {
      firstFailed = index;
      failure = thrown;
    }
  }

  private List<T> runOn(int threads) {
    Work.checkpoint();
    List<Thread> workers = new ArrayList<>();
    try {
      for (int i = 0; i < threads; i++) {
        Thread worker = new Worker(this);
        worker.start();
        workers.add(worker);
      }
    } finally {
      join(workers);
    }
    Work.checkpoint();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    List<T> list = new ArrayList<>(results.length());
    for (int i = 0; i < results.length(); i++) {
      list.add(results.get(i));
    }
    return list;
  }

  /** Waits for all the workers, and passes an interruption on to them. */
  private static void join(List<Thread> workers) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
          workers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable body) {
      super(null, body, "puiseux-worker", Limits.STACK_BYTES);
      setDaemon(true);
    }
  }
}
