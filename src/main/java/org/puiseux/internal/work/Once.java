package org.puiseux.internal.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that the first caller computes, on a deep stack. Others wait for it, and can be
 * interrupted while they do. A failure is not kept.
 */
public final class Once<T> {
  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable T value;

  /** The value. Every source that is ever given must give the same one. */
  public T get(Supplier<T> source) {
    T known = value;
    return known != null ? known : computed(source);
  }

  private T computed(Supplier<T> source) {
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
