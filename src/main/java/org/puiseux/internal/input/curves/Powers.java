package org.puiseux.internal.input.curves;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Powers of polynomials with few terms, in time that is linear in the size of the result. */
final class Powers {
  private Powers() {}

  /**
   * The terms of Q = P^n, for a P in one variable that is not zero. By P Q' = n P' Q, each term of
   * Q follows from lower ones at the cost of one pass over P.
   */
  static Map<Integer, Algebraic> of(NumberField field, Map<Integer, Algebraic> terms, int n) {
    TreeMap<Integer, Algebraic> higher = new TreeMap<>(terms);
    Map.Entry<Integer, Algebraic> lowest = Objects.requireNonNull(higher.pollFirstEntry());
    Algebraic inverse = higher.isEmpty() ? Algebraic.ONE : field.inverse(lowest.getValue());
    Map<Integer, Algebraic> power = new HashMap<>();
    TreeMap<Integer, Algebraic> sums = new TreeMap<>();
    Algebraic coefficient = of(field, lowest.getValue(), n);
    int k = 0;
    while (true) {
      Work.checkpoint();
      power.put(n * lowest.getKey() + k, coefficient);
      for (Map.Entry<Integer, Algebraic> term : higher.entrySet()) {
        int i = term.getKey() - lowest.getKey();
        Algebraic weighted = term.getValue().scale(Rational.of((long) n * i - k));
        Algebraic sum = sums.getOrDefault(k + i, Algebraic.ZERO);
        sums.put(k + i, sum.add(field.multiply(weighted, coefficient)));
      }
      Map.Entry<Integer, Algebraic> next = sums.pollFirstEntry();
      while (next != null && next.getValue().isZero()) {
        next = sums.pollFirstEntry();
      }
      if (next == null) {
        return power;
      }
      k = next.getKey();
      coefficient = field.multiply(next.getValue(), inverse.scale(Rational.of(1, k)));
    }
  }

  private static Algebraic of(NumberField field, Algebraic base, int n) {
    if (n == 1 || Sparse.isOne(base)) {
      return base;
    }
    Work.checkpoint();
    Algebraic half = of(field, base, n / 2);
    Algebraic square = field.multiply(half, half);
    return n % 2 == 0 ? square : field.multiply(square, base);
  }
}
