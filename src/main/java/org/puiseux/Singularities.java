package org.puiseux;

import java.util.List;
import org.puiseux.internal.invariants.SingularPoints;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Singularity;

/**
 * The singular points of a curve's projective closure, with their exact invariants.
 *
 * <pre>{@code
 * Singularity cusp = Singularities.of(Curve.parse("y^2 - x^3")).get(0);
 * System.out.println(cusp.type().orElseThrow() + ", delta " + cusp.delta());
 * }</pre>
 */
public final class Singularities {
  private Singularities() {}

  /** The singular points, with the default options. */
  public static List<Singularity> of(Curve curve) {
    return of(curve, Options.defaults());
  }

  /**
   * The singular points of the plane by x and then by y, followed by those at infinity. The digits
   * of the options are those of the places.
   *
   * @throws InvalidInputException if a given prime is bad
   * @throws LimitExceededException if a place needs more than the cap on precision
   */
  public static List<Singularity> of(Curve curve, Options options) {
    Work work = options.work();
    return Parallel.onDeepStack(() -> SingularPoints.of(curve.locus(work), options.digits(), work));
  }
}
