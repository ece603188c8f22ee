package org.puiseux;

import java.util.List;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.input.curves.Printer;
import org.puiseux.internal.integrals.PeriodMatrices;
import org.puiseux.internal.integrals.differentials.HolomorphicDifferentials;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.PeriodMatrix;

/**
 * The holomorphic differentials of an irreducible curve, their periods, and Abel's map. The
 * differentials are exact, and every ball provably holds its number.
 *
 * <pre>{@code
 * PeriodMatrix klein = Periods.of(Curve.parse("x^3*y + y^3 + x"));
 * System.out.println(klein.differentials());   // [1, x, y]
 * }</pre>
 */
public final class Periods {
  private Periods() {}

  /** The periods, with the default options. */
  public static PeriodMatrix of(Curve curve) {
    return of(curve, Options.defaults());
  }

  /**
   * The periods on a symplectic basis that does not depend on the digits.
   *
   * @throws InvalidInputException if the curve is reducible over C
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static PeriodMatrix of(Curve curve, Options options) {
    return matrix(curve, false, options);
  }

  /**
   * The periods on a basis whose Riemann matrix is Siegel-reduced, as a theta function wants it.
   *
   * @throws InvalidInputException if the curve is reducible over C
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static PeriodMatrix reduced(Curve curve, Options options) {
    return matrix(curve, true, options);
  }

  /**
   * The numerators P of the reduced echelon basis of the holomorphic differentials P dx / F_y.
   *
   * @throws InvalidInputException if the curve is reducible over C
   */
  public static List<String> differentials(Curve curve, Options options) {
    return Parallel.onDeepStack(() -> names(curve, basis(curve, options)));
  }

  private static PeriodMatrix matrix(Curve curve, boolean reduce, Options options) {
    return Parallel.onDeepStack(
        () -> {
          List<ExactCurve> basis = basis(curve, options);
          return PeriodMatrices.of(
              curve.surface(),
              basis,
              names(curve, basis),
              reduce,
              options.digits(),
              options.work());
        });
  }

  private static List<ExactCurve> basis(Curve curve, Options options) {
    Genus genus = Topology.genus(curve, options);
    if (genus.components() > 1) {
      throw new InvalidInputException(
          "the curve has "
              + genus.components()
              + " components over C, and periods belong to one irreducible curve; give one of its"
              + " factors, with --field if its coefficients need that");
    }
    Work work = options.work();
    return HolomorphicDifferentials.basis(curve.locus(work), genus.genusSum(), work);
  }

  private static List<String> names(Curve curve, List<ExactCurve> basis) {
    return basis.stream().map(p -> Printer.curve(p, curve.xName(), curve.yName())).toList();
  }
}
