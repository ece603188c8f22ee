package org.puiseux.internal.evaluate;

import java.util.function.Supplier;
import org.puiseux.internal.work.Once;

/** A value with its source, which runs {@link Once}. */
final class Memo<T> {
  private final Supplier<T> source;
  private final Once<T> value = new Once<>();

  Memo(Supplier<T> source) {
    this.source = source;
  }

  T get() {
    return value.get(source);
  }
}
