package org.puiseux.internal.monodromy;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.work.Work;

/**
 * The Schreier-Sims algorithm, in Knuth's incremental form. Level k holds the elements that fix 0
 * to k - 1. Every Schreier generator is sifted, so that the order is exact.
 */
final class StabilizerChain {
  private final List<Level> levels = new ArrayList<>();

  StabilizerChain(int degree) {
    for (int k = 0; k < degree; k++) {
      levels.add(new Level());
    }
  }

  /** Enlarges the group by an element. */
  void add(int[] element) {
    add(0, element);
  }

  private void add(int k, int[] element) {
    if (contains(k, element)) {
      return;
    }
    Level level = levels.get(k);
    level.generators.add(element);
    Deque<int[]> pending = new ArrayDeque<>();
    pending.add(element);
    for (int[] inverse : level.inverses.values()) {
      pending.add(Permutations.product(Permutations.inverse(inverse), element));
    }
    while (!pending.isEmpty()) {
      Work.checkpoint();
      int[] next = pending.remove();
      int[] known = level.inverses.get(next[k]);
      if (next[k] == k || known != null) {
        add(k + 1, known == null ? next : Permutations.product(next, known));
      } else {
        level.inverses.put(next[k], Permutations.inverse(next));
        level.generators.forEach(generator -> pending.add(Permutations.product(next, generator)));
      }
    }
  }

  BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (Level level : levels) {
      order = order.multiply(BigInteger.valueOf(level.inverses.size() + 1L));
    }
    return order;
  }

  private boolean contains(int from, int[] element) {
    int[] rest = element.clone();
    for (int k = from; k < rest.length; k++) {
      if (rest[k] != k) {
        int[] inverse = levels.get(k).inverses.get(rest[k]);
        if (inverse == null) {
          return false;
        }
        for (int i = k; i < rest.length; i++) {
          rest[i] = inverse[rest[i]];
        }
      }
    }
    return true;
  }

  private static final class Level {
    final List<int[]> generators = new ArrayList<>();

    /** For each other point in the orbit of k, an element that takes it to k. */
    final Map<Integer, int[]> inverses = new HashMap<>();
  }
}
