package org.puiseux;

import java.math.BigInteger;
import java.util.Set;
import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.series.exact.FiniteReduction;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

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

  /**
   * The genus of the curve's reduction to the field with prime^degree elements, and its number of
   * components over the algebraic closure of that field, vertical lines included. The prime may be
   * bad. The field is chosen as in {@link RationalPuiseux#expandModulo}.
   *
   * @throws InvalidInputException if the prime is none, is not above the degree in y, or divides a
   *     denominator; or if the reduction has a lower degree in y, or a repeated factor
   * @throws LimitExceededException if the degree is above 200, or the prime has over 10,000 bits
   */
  public static Genus genusModulo(Curve curve, BigInteger prime, int degree, Options options) {
    Work work = options.work();
    return Parallel.onDeepStack(
        () ->
            RiemannHurwitz.genus(
                curve.exact(),
                FiniteReduction.image(curve.locus(work), prime, degree, Set.of(), work),
                curve.withVerticalLines().lines(),
                work));
  }
}
