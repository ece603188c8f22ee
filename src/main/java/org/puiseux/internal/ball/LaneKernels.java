package org.puiseux.internal.ball;

/**
 * The inner loops of {@link LaneSums}. Java 17 vectorises a loop only if it writes one array, and
 * reads every array at the index that it writes.
 *
 * <p>Each loop has an entry that only calls it. The launcher gives the entries to the optimising
 * compiler, which inlines the loops. Until that is done, an entry calls the quick compiler's copy
 * of its loop, where the loop itself would have had to wait in the interpreter.
 */
final class LaneKernels {
  private LaneKernels() {}

  /** Adds (a + b i)(c + d i) to re + im i, in the first {@code count} entries. */
  static void addProducts(long[] re, long[] im, long[] a, long[] b, long[] c, long[] d, int count) {
    productsLoop(re, im, a, b, c, d, count);
  }

  /** Keeps the lowest digit of each column, and adds the carry of the column {@code below}. */
  static void addCarries(long[] columns, long[] below, int count) {
    carriesLoop(columns, below, count);
  }

  /** Adds a constant to the entries {@code from} up to {@code to - 1}. */
  static void addConstant(long[] columns, long constant, int from, int to) {
    constantLoop(columns, constant, from, to);
  }

  private static void productsLoop(
      long[] re, long[] im, long[] a, long[] b, long[] c, long[] d, int count) {
    for (int i = 0; i < count; i++) {
      re[i] += a[i] * c[i] - b[i] * d[i];
    }
    for (int i = 0; i < count; i++) {
      im[i] += a[i] * d[i] + b[i] * c[i];
    }
  }

  private static void carriesLoop(long[] columns, long[] below, int count) {
    for (int i = 0; i < count; i++) {
      columns[i] = Limbs.lowest(columns[i]) + Limbs.carry(below[i]);
    }
  }

  private static void constantLoop(long[] columns, long constant, int from, int to) {
    for (int i = from; i < to; i++) {
      columns[i] += constant;
    }
  }
}
