package org.puiseux.internal.algebra.factor;

import java.util.BitSet;
import java.util.List;

/** The degrees that a factor can have, if it must be made of some given pieces. */
public final class SubsetSums {
  private SubsetSums() {}

  /** The sums of some of the positive numbers, other than 0 and the sum of all. */
  public static BitSet proper(List<Integer> pieces) {
    int total = 0;
    for (int piece : pieces) {
      total += piece;
    }
    BitSet sums = new BitSet();
    sums.set(total);
    for (int piece : pieces) {
      sums.or(sums.get(piece, total + 1));
    }
    sums.clear(0);
    sums.clear(total);
    return sums;
  }
}
