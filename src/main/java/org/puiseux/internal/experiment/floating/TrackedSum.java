package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.work.Work;

/**
 * A computed number, with the sum of the absolute values of the terms that made it. Rounding errors
 * go with that size, so a test for zero against it does not depend on the units of x and y.
 */
public record TrackedSum<N>(N value, Magnitude size) {
  public static <N> TrackedSum<N> of(Scalars<N> scalars, N value) {
    return new TrackedSum<>(value, scalars.abs(value));
  }

  /** The first Taylor coefficients of a polynomial at a point, by synthetic division. */
  static <N> List<TrackedSum<N>> taylor(
      Scalars<N> scalars, List<TrackedSum<N>> p, N point, int count) {
    List<TrackedSum<N>> terms = new ArrayList<>(p);
    Magnitude reach = scalars.abs(point);
    for (int done = 0; done < count && !reach.isZero(); done++) {
      Work.checkpoint();
      for (int k = terms.size() - 2; k >= done; k--) {
        TrackedSum<N> high = terms.get(k + 1);
        if (!high.size.isZero()) {
          TrackedSum<N> low = terms.get(k);
          N value = scalars.multiplyAdd(high.value, point, low.value);
          terms.set(k, new TrackedSum<>(value, high.size.times(reach).plus(low.size)));
        }
      }
    }
    return terms.subList(0, Math.min(count, terms.size()));
  }

  /** The largest {@link #residue} of some numbers. */
  static <N> double largestResidue(Scalars<N> scalars, List<TrackedSum<N>> numbers) {
    double largest = Double.NEGATIVE_INFINITY;
    for (TrackedSum<N> number : numbers) {
      largest = Math.max(largest, number.residue(scalars));
    }
    return largest;
  }

  /** log2(|value| / size): 0 if nothing has cancelled, and about -bits if everything has. */
  double residue(Scalars<N> scalars) {
    Magnitude left = scalars.abs(value);
    return left.isZero() ? Double.NEGATIVE_INFINITY : left.log2() - size.log2();
  }
}
