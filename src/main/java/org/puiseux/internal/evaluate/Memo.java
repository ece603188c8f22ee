package org.puiseux.internal.evaluate;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Parallel;

/**
 * A value that the first caller computes, on a deep stack. Others wait for it, and can be
 * interrupted while they do. A failure is not kept.
 */
final class Memo<T> {
  private final Supplier<T> source;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable T value;

  Memo(Supplier<T> source) {
    this.source = source;
  }

  T get() {
    T known = value;
    return known != null ? known : computed();
  }

  private T computed() {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the computation was interrupted");
    }
    try {
      T known = value;
      if (known == null) {
        known = Parallel.onDeepStack(source);
        value = known;
      }
      return known;
    } finally {
      lock.unlock();
    }
  }
}
