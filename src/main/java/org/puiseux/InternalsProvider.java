package org.puiseux;

import org.puiseux.internal.access.Internals;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.work.Work;

/** Opens the package-private members that the experiments need. */
final class InternalsProvider extends Internals {
  @Override
  public Work work(Options options) {
    return options.work();
  }

  @Override
  public CriticalLocus locus(Curve curve, Work work) {
    return curve.locus(work);
  }

  @Override
  public Selection selection(Curve curve, Points points) {
    return points.resolve(curve);
  }
}
