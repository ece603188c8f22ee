package org.puiseux;

import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;

/** The components and the genus of a curve, from its polygon trees. No floating point is used. */
public final class Topology {
  private Topology() {}

  /** The genus, with the default options. */
  public static Genus genus(Curve curve) {
    return genus(curve, Options.defaults());
  }

  /**
   * The number of components over C, vertical lines included, and the genus.
   *
   * @throws InvalidInputException if a given prime is bad
   */
  public static Genus genus(Curve curve, Options options) {
    Work work = options.work();
    int lines = curve.withVerticalLines().lines().degree();
    return Parallel.onDeepStack(() -> RiemannHurwitz.genus(curve.locus(work), lines, work));
  }
}
