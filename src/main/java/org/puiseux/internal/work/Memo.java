package org.puiseux.internal.work;

import java.util.function.Supplier;

/** A value with its source, which runs {@link Once}. */
public final class Memo<T> {
  private final Supplier<T> source;
  private final Once<T> value = new Once<>();

  public Memo(Supplier<T> source) {
    this.source = source;
  }

  public T get() {
    return value.get(source);
  }
}
