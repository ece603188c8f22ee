package org.puiseux.internal.work;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The values that were used last, by their keys, up to a fixed number. It can be shared between
 * threads.
 */
public final class RecentValues<K, V> {
  private final int capacity;
  private final Map<K, Once<V>> entries = new LinkedHashMap<>(4, 0.75f, true);

  public RecentValues(int capacity) {
    this.capacity = capacity;
  }

  /**
   * The value of a key. If it is not kept, one caller computes it while the others wait. A failure
   * is not kept.
   */
  public V get(K key, Supplier<V> source) {
    return entry(key).get(source);
  }

  private synchronized Once<V> entry(K key) {
    Once<V> entry = entries.get(key);
    if (entry == null) {
      entry = new Once<>();
      entries.put(key, entry);
      if (entries.size() > capacity) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return entry;
  }
}
