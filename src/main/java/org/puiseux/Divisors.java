package org.puiseux;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.functions.ExactDivisor;
import org.puiseux.internal.functions.RiemannRoch;
import org.puiseux.internal.integrals.torsion.TorsionBounds;
import org.puiseux.internal.integrals.torsion.TorsionDecision;
import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.DivisorOrder;
import org.puiseux.model.DivisorPlace;
import org.puiseux.model.FunctionSpace;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;
import org.puiseux.model.TorsionBound;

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
          RiemannRoch.checkSize(BigInteger.valueOf(divisor.degree()));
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

  /** The order of a divisor of degree 0, with the default options. */
  public static DivisorOrder order(Curve curve, Divisor divisor) {
    return order(curve, divisor, Options.defaults());
  }

  /**
   * The order of a divisor D of degree 0: the least n for which n D is principal, with a function
   * whose divisor that is, or a proof that there is no such n. Two divisors are linearly equivalent
   * exactly if their difference has the order 1.
   *
   * @throws InvalidInputException if the curve is reducible over C, or the divisor cannot be read
   *     or has another degree
   * @throws LimitExceededException if the genus exceeds 1,000, or the only possible n D is past a
   *     limit of {@link #riemannRoch(Curve, Divisor, Options)}
   */
  public static DivisorOrder order(Curve curve, Divisor divisor, Options options) {
    return order(curve, divisor, false, options);
  }

  /** The same, with the image of the divisor on the cycles of {@link Periods#reduced}. */
  public static DivisorOrder orderReduced(Curve curve, Divisor divisor, Options options) {
    return order(curve, divisor, true, options);
  }

  private static DivisorOrder order(Curve curve, Divisor divisor, boolean reduce, Options options) {
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          List<BivariatePolynomial> basis = Periods.basisForPeriods(curve, options);
          List<DivisorTerm> terms = Periods.terms(curve, divisor, options);
          ExactDivisor exact = ExactDivisor.of(curve.locus(work), terms, work);
          TorsionBound bound = TorsionBounds.of(exact.curve().locus(), basis.size(), work);
          AbelImage image =
              Periods.image(curve, basis, terms, Periods.DEFAULT_MAX_ORDER, reduce, options);
          IntFunction<List<Ball>> coordinates =
              digits ->
                  digits <= options.digits()
                      ? image.coordinates()
                      : Periods.image(curve, basis, terms, 1, false, options.withDigits(digits))
                          .coordinates();
          TorsionDecision decision = TorsionDecision.of(exact, bound.bound(), coordinates, work);
          FunctionWriter writer = FunctionWriter.of(curve, exact.curve(), work);
          boolean finite = decision.function().isPresent();
          return new DivisorOrder(
              finite ? decision.candidate() : OptionalInt.empty(),
              decision.function().map(writer::shown),
              writer.extension(),
              bound,
              finite ? OptionalInt.empty() : decision.candidate(),
              image);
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
