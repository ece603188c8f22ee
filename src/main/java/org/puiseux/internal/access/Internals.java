package org.puiseux.internal.access;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;

/**
 * The door through which the experiments and the report reach what the public classes keep to
 * themselves. The root package provides the one instance, so that none of this has to be public
 * API.
 */
public abstract class Internals {
  private static volatile @Nullable Internals instance;

  /** Called once, when {@link Options} is loaded. */
  public static void provide(Internals internals) {
    instance = internals;
  }

  public static Internals get() {
    // Loading that class provides the instance.
    Objects.requireNonNull(Options.defaults());
    return Objects.requireNonNull(instance);
  }

  public abstract Work work(Options options);

  public abstract RiemannSurface surface(Curve curve);

  public abstract Selection selection(Curve curve, Points points);
}
