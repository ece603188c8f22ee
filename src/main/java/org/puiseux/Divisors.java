package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.functions.ExactDivisor;
import org.puiseux.internal.functions.RiemannRoch;
import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.DivisorPlace;
import org.puiseux.model.FunctionSpace;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * The functions with given zeros and poles, on a curve that is irreducible over C. Every result is
 * exact and proved.
 *
 * <pre>{@code
 * Curve curve = Curve.parse("y^2 - x^3 + x - 1");
 * FunctionSpace space = Divisors.riemannRoch(curve, Divisor.parse("5*[infinity,infinity]"));
 * System.out.println(space.basis());   // [1, x, x^2, y, x*y]
 * }</pre>
 */
public final class Divisors {
  private Divisors() {}

  /** The space L(D), with the default options. */
  public static FunctionSpace riemannRoch(Curve curve, Divisor divisor) {
    return riemannRoch(curve, divisor, Options.defaults());
  }

  /**
   * The space L(D) of the functions f with div f + D >= 0. The listener gets a note if the divisor
   * needs a larger field than the curve's.
   *
   * @throws InvalidInputException if the curve is reducible over C, or a place cannot be read
   * @throws LimitExceededException if the factors of the divisor add up to more than 1,000 without
   *     their signs, if its field has a degree above 32, or if the functions have more than 5,000
   *     unknown coefficients
   */
  public static FunctionSpace riemannRoch(Curve curve, Divisor divisor, Options options) {
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          if (divisor.degree() > 0) {
            RiemannRoch.checkSize(divisor.degree());
          }
          genus(curve, "a Riemann-Roch space belongs", work);
          List<DivisorTerm> terms = PlaceReader.terms(curve, divisor, options);
          List<DivisorPlace> places =
              terms.stream().map(term -> term.decimal(options.digits(), work)).toList();
          if (divisor.degree() < 0) {
            return new FunctionSpace(List.of(), places, Optional.empty());
          }
          ExactDivisor exact = ExactDivisor.of(curve.locus(work), terms, work);
          List<CurveFunction> basis = exact.basis(work);
          FunctionWriter writer = FunctionWriter.of(curve, exact.curve(), work);
          return new FunctionSpace(
              basis.stream().map(writer::shown).toList(), places, writer.extension());
        });
  }

  /**
   * The genus of a curve, which is refused if it is reducible over C.
   *
   * @param subject what was asked for, with its verb, such as "periods belong"
   */
  static int genus(Curve curve, String subject, Work work) {
    // A factor in x alone was dropped when the curve was read, and is no component here.
    Genus genus = RiemannHurwitz.genus(curve.locus(work), 0, work);
    if (genus.components() > 1) {
      throw new InvalidInputException(
          Message.of(
              "the curve has "
                  + genus.components()
                  + " components over C, and "
                  + subject
                  + " to one irreducible curve; give one of its factors, with ",
              Remedy.Kind.FIELD,
              " if its coefficients need that"));
    }
    return genus.genusSum();
  }
}
