package org.puiseux.internal.series.guided;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.ball.InsufficientPrecisionException;

/**
 * Matching by counting. A ball can prove that a number is not zero, never that it is zero. So what
 * is seen of a node errs on one side only: its polygon is too high, or its roots are merged. If the
 * nodes of a group show the same labels as their modular trees, each as often, nothing can have
 * erred, since the totals (area under the polygons, number of distinct roots) agree.
 */
final class Matching {
  private Matching() {}

  /**
   * Checks that two lists are equal as multisets.
   *
   * @throws InsufficientPrecisionException if they are not
   */
  static <T> void require(List<T> seen, List<T> expected, String what) {
    if (!seen.equals(expected) && !counts(seen).equals(counts(expected))) {
      throw new InsufficientPrecisionException(what + " do not yet match the polygon tree");
    }
  }

  private static <T> Map<T, Integer> counts(List<T> labels) {
    Map<T, Integer> counts = new HashMap<>();
    for (T label : labels) {
      counts.merge(label, 1, Integer::sum);
    }
    return counts;
  }
}
