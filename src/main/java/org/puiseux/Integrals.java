package org.puiseux;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.puiseux.internal.formula.RadicalEquation;
import org.puiseux.internal.input.curves.FunctionOnCurve;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.integrals.PathIntegrals;
import org.puiseux.internal.integrals.RationalIntegrand;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Integral;
import org.puiseux.model.IntegralGraph;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.RationalFunction;
import org.puiseux.model.Remedy;

/**
 * Integrals of a rational function of x and y, times dx, along a path on the curve. The ends may be
 * branch points, singular points, poles of y or infinity. Whether an integral converges is decided
 * exactly, and its value is a ball with the digits of the options. An integral that 100 more digits
 * do not tell from zero gets a ball around zero.
 *
 * <pre>{@code
 * Curve circle = Curve.parse("y^2 + x^2 - 1");
 * Route diameter = Route.polyline(List.of("-1", "1"));
 * Integral pi = Integrals.through(circle, "1/y", diameter, "0", "1", Options.defaults());
 * }</pre>
 *
 * <p>For the integral of a formula as it was typed, see {@link ClosedForm}. The number of points of
 * a route plays no part, and a circle is closed.
 */
public final class Integrals {
  private Integrals() {}

  /** The integral on each sheet, with the default options. */
  public static List<Integral> of(Curve curve, String integrand, Route route) {
    return of(curve, integrand, route, Options.defaults());
  }

  /**
   * The integral on each sheet. One that has no value says why.
   *
   * @throws InvalidInputException if the integrand or the route cannot be read
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static List<Integral> of(Curve curve, String integrand, Route route, Options options) {
    return compute(
        curve,
        on -> FunctionOnCurve.parse(integrand, on),
        route,
        options,
        (integrals, reader) -> integrals.all());
  }

  /** The same, with the integrand as a value, in the variables of the curve. */
  public static List<Integral> of(
      Curve curve, RationalFunction integrand, Route route, Options options) {
    return compute(
        curve,
        on -> FunctionOnCurve.of(integrand, on),
        route,
        options,
        (integrals, reader) -> integrals.all());
  }

  /** The integral on one sheet, with the default options. */
  public static Integral through(Curve curve, String integrand, Route route, String x, String y) {
    return through(curve, integrand, route, x, y, Options.defaults());
  }

  /**
   * The integral on the sheet whose value is nearest to y at the first point of the route that is
   * nearest to x. That point must be regular. The result has a value.
   *
   * @throws InvalidInputException if the integral diverges, or the sheet has a branch point or a
   *     pole inside the route; the message names the place
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static Integral through(
      Curve curve, String integrand, Route route, String x, String y, Options options) {
    return compute(
        curve,
        on -> FunctionOnCurve.parse(integrand, on),
        route,
        options,
        oneSheet(Coordinate.of(x), Coordinate.of(y)));
  }

  /** The same, with the integrand, x and y as values. */
  public static Integral through(
      Curve curve,
      RationalFunction integrand,
      Route route,
      Coordinate x,
      Coordinate y,
      Options options) {
    return compute(curve, on -> FunctionOnCurve.of(integrand, on), route, options, oneSheet(x, y));
  }

  /** The integrals of {@link #of}, with the integrand at some hundreds of points, for a plot. */
  public static IntegralGraph graph(Curve curve, String integrand, Route route, Options options) {
    return compute(
        curve,
        on -> FunctionOnCurve.parse(integrand, on),
        route,
        options,
        (integrals, reader) -> integrals.graph());
  }

  /** The same for the one integral of {@link #through}. */
  public static IntegralGraph graph(
      Curve curve, String integrand, Route route, Coordinate x, Coordinate y, Options options) {
    return compute(
        curve,
        on -> FunctionOnCurve.parse(integrand, on),
        route,
        options,
        (integrals, reader) -> integrals.graph(reader.throughX(x), reader.throughY(y)));
  }

  private static BiFunction<PathIntegrals, PlaceReader, Integral> oneSheet(
      Coordinate x, Coordinate y) {
    return (integrals, reader) -> integrals.through(reader.throughX(x), reader.throughY(y));
  }

  private static <T> T compute(
      Curve curve,
      Function<ParsedCurve, FunctionOnCurve> source,
      Route route,
      Options options,
      BiFunction<PathIntegrals, PlaceReader, T> request) {
    if (route.isRelative()) {
      throw new InvalidInputException("an integral has no centre to measure a route from");
    }
    Work work = options.work();
    return Parallel.onDeepStack(
        () -> {
          FunctionOnCurve function = source.apply(curve.parsed());
          if (curve.parsed().origin().equation().flatMap(RadicalEquation::solution).isPresent()) {
            work.listener()
                .remark(
                    Message.of(
                        "each sheet is continued analytically, and may differ from the formula on a part of the path; for the integral of the formula as typed, use ",
                        Remedy.Kind.FORMULA));
          }
          RiemannSurface surface =
              function.curve().equals(curve.exact())
                  ? curve.surface()
                  : new RiemannSurface(function.curve());
          RationalIntegrand integrand =
              new RationalIntegrand(
                  surface, function.numerator(), function.denominator(), options.digits(), work);
          PlaceReader reader = new PlaceReader(curve, integrand.plane(), Optional.empty());
          SampledPath path = route.path(reader, work);
          route.ends().forEach(end -> reader.warnOfRoundedEnd(end, work));
          return request.apply(new PathIntegrals(integrand, path, options.digits(), work), reader);
        });
  }
}
