package org.puiseux;

import java.util.List;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.invariants.SingularPoints;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Singularity;

/**
 * The singular points of a curve's projective closure, with their exact invariants. Vertical lines
 * are part of the curve.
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
    return of(curve, Points.all(), options);
  }

  /**
   * The singular points whose x is one of some points. Infinity stands for the line at infinity.
   *
   * @throws InvalidInputException if the points cannot be read, or a given prime is bad
   * @throws LimitExceededException if a place needs more than the cap on precision
   */
  public static List<Singularity> of(Curve curve, Points points, Options options) {
    Work work = options.work();
    Curve whole = curve.withVerticalLines();
    return Parallel.onDeepStack(
        () -> {
          Selection selection = points.resolve(whole);
          return new SingularPoints(whole.locus(work), whole.lines(), options.digits(), work)
              .above(selection);
        });
  }
}
