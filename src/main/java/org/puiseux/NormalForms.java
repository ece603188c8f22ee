package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.functions.ExactDivisor;
import org.puiseux.internal.functions.forms.BirationalMap;
import org.puiseux.internal.functions.forms.EllipticCurve;
import org.puiseux.internal.functions.forms.RationalCurve;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.RationalParametrization;
import org.puiseux.model.Remedy;
import org.puiseux.model.WeierstrassForm;

/**
 * The normal forms of curves of genus 0 and 1, with the maps in both directions. A place may be
 * named as a divisor with one term; it goes to infinity. The listener gets a note if the result
 * needs a larger field than the curve's.
 *
 * <pre>{@code
 * RationalParametrization circle = NormalForms.parametrize(Curve.parse("x^2 + y^2 - 1"));
 * WeierstrassForm cubic = NormalForms.weierstrass(Curve.parse("x^3 + y^3 - 7"));
 * }</pre>
 */
public final class NormalForms {
  private NormalForms() {}

  /** A parametrisation, with a place that is searched for and the default options. */
  public static RationalParametrization parametrize(Curve curve) {
    return parametrize(curve, Optional.empty(), Options.defaults());
  }

  /**
   * A parametrisation of a curve of genus 0. With no place given, a curve over Q is parametrised
   * over Q whenever it can be.
   *
   * @throws InvalidInputException if the curve is reducible over C or has another genus, or the
   *     divisor is not one place
   * @throws LimitExceededException if the field would have a degree above 32, or if a rational
   *     point depends on prime factors that are too large to find
   */
  public static RationalParametrization parametrize(
      Curve curve, Optional<Divisor> place, Options options) {
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          requireGenus(curve, 0, "a parametrisation", work);
          List<ExactDivisor> poles =
              place.isPresent()
                  ? List.of(named(curve, place.get(), options))
                  : RationalCurve.places(curve.locus(work), work);
          BirationalMap map = RationalCurve.parametrisation(poles, work);
          FunctionWriter writer = FunctionWriter.of(curve, map.curve(), work);
          String t = curve.parsed().newVariable("t");
          return new RationalParametrization(
              writer.shown(map.x(), t),
              writer.shown(map.y(), t),
              writer.shown(map.coordinates().get(0)),
              writer.extension());
        });
  }

  /** Weierstrass's form, with a place that is searched for and the default options. */
  public static WeierstrassForm weierstrass(Curve curve) {
    return weierstrass(curve, Optional.empty(), Options.defaults());
  }

  /**
   * Weierstrass's form of a curve of genus 1.
   *
   * @throws InvalidInputException if the curve is reducible over C or has another genus, or the
   *     divisor is not one place
   * @throws LimitExceededException if the field would have a degree above 32
   */
  public static WeierstrassForm weierstrass(Curve curve, Optional<Divisor> place, Options options) {
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          requireGenus(curve, 1, "Weierstrass's form", work);
          ExactDivisor origin =
              place.isPresent()
                  ? named(curve, place.get(), options)
                  : EllipticCurve.place(curve.locus(work), work);
          EllipticCurve form = EllipticCurve.of(origin, work);
          BirationalMap map = form.map();
          FunctionWriter writer = FunctionWriter.of(curve, map.curve(), work);
          Variables names =
              new Variables(curve.parsed().newVariable("u"), curve.parsed().newVariable("v"));
          FunctionWriter onCubic = new FunctionWriter(writer.basis(), names, writer.extension());
          return new WeierstrassForm(
              writer.basis().polynomial(map.model(), names),
              form.model().coefficients().stream().map(writer.basis()::constant).toList(),
              writer.basis().constant(form.model().invariant()),
              writer.shown(map.coordinates().get(0)),
              writer.shown(map.coordinates().get(1)),
              onCubic.shown(map.x()),
              onCubic.shown(map.y()),
              writer.extension());
        });
  }

  private static void requireGenus(Curve curve, int wanted, String subject, Work work) {
    int genus = Divisors.genus(curve, subject + " belongs", work);
    if (genus != wanted) {
      throw new InvalidInputException(
          "the curve has genus " + genus + ", and " + subject + " needs genus " + wanted);
    }
  }

  private static ExactDivisor named(Curve curve, Divisor place, Options options) {
    if (place.summands().size() != 1 || place.degree() != 1) {
      throw new InvalidInputException(
          Message.of(
              Remedy.Kind.PLACE, " takes one place, such as [0,1], and not the divisor " + place));
    }
    Work work = options.work();
    return ExactDivisor.of(curve.locus(work), PlaceReader.terms(curve, place, options), work);
  }
}
