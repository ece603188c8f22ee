package org.puiseux;

import org.puiseux.internal.access.Internals;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;

/** Opens the package-private members that the experiments and the report need. */
final class InternalsProvider extends Internals {
  @Override
  public Work work(Options options) {
    return options.work();
  }

  @Override
  public RiemannSurface surface(Curve curve) {
    return curve.surface();
  }

  @Override
  public Selection selection(Curve curve, Points points) {
    return points.resolve(curve);
  }
}
