package org.puiseux;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.input.formulas.IntegralText;
import org.puiseux.internal.input.formulas.ParsedFormula;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.integrals.FormulaIntegral;
import org.puiseux.internal.surface.paths.PathVertex;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Formula;
import org.puiseux.model.FormulaSeries;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.PathGraph;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/**
 * A function of one variable as it was typed, with sums, quotients, roots and {@code abs}. Unlike a
 * {@link Curve} it has one value at each point: each root takes the value that it takes for a
 * number. That is the principal one, or for {@code cbrt} and the other odd root signs the real one
 * where the radicand is real. It is immutable and can be shared between threads.
 *
 * <pre>{@code
 * ClosedForm f = ClosedForm.parse("sqrt(x^3 + 3*x^2)");
 * Ball area = f.integral(Route.polyline(List.of("-2", "1")), Options.defaults());
 * Ball same = ClosedForm.parse("int(sqrt(x^3 + 3*x^2), x = -2..1)").integral(Options.defaults());
 * }</pre>
 */
public final class ClosedForm {
  private final ParsedFormula parsed;
  private final Syntax syntax;
  private final GivenField given;
  private final List<String> limits;

  /** Only a vertex near(Z) needs the curve. */
  private final Memo<Curve> curve;

  private ClosedForm(String text, Syntax typed) {
    Source source = new Source("the formula", text);
    Optional<IntegralText> integral = IntegralText.of(source);
    given = typed.constants();
    if (integral.isPresent()) {
      String variable = Words.name(integral.get().variable());
      Syntax named = typed.withVariables(variable, ParsedFormula.nameBeside(variable, given));
      parsed = ParsedFormula.of(integral.get(), given, named.conventions());
    } else {
      parsed = ParsedFormula.of(source, given, typed.conventions());
    }
    limits = integral.map(IntegralText::limits).orElse(List.of());
    syntax = typed.withVariables(parsed.variable(), parsed.name());
    curve = new Memo<>(() -> Curve.parse(parsed.name() + " = " + parsed.formula(), syntax));
  }

  /**
   * Reads an expression, an equation such as {@code y = sqrt(x)}, or a whole definite integral as
   * LaTeX, SymPy, Sage, Maple or Mathematica write it.
   *
   * @throws InvalidInputException if the text is none of these, or can be read in two ways
   * @throws LimitExceededException if it is too large
   */
  public static ClosedForm parse(String text) {
    return parse(text, Syntax.defaults());
  }

  /** The same, with a field, parameters, or the name of the variable. */
  public static ClosedForm parse(String text, Syntax syntax) {
    return Parallel.onDeepStack(() -> new ClosedForm(text, syntax));
  }

  /** The formula as it was read; of a whole integral, the integrand. */
  public Formula formula() {
    return parsed.formula();
  }

  /** The name of the variable. */
  public String xName() {
    return parsed.variable();
  }

  /** The name of the function's value. */
  public String yName() {
    return parsed.name();
  }

  /** The syntax under which {@link #toString} reads back as this function. */
  public Syntax syntax() {
    return syntax;
  }

  /** What was assumed while the text was read. */
  public List<Message> remarks() {
    return parsed.notes();
  }

  /** The path between the limits, if the text was a whole integral. */
  public Optional<Route> route() {
    return limits.isEmpty() ? Optional.empty() : Optional.of(Route.polyline(limits));
  }

  /** The value at an exact point, with the default options. */
  public Value value(String x) {
    return at(Coordinate.of(x), Options.defaults()).values().get(0);
  }

  /**
   * The one value at a point. Where the formula divides by zero, it is the limit along a horizontal
   * line, which may be infinite; the listener hears of a finite one. At infinity it is the limit
   * along the real axis.
   *
   * @throws InvalidInputException if the limits from the left and the right differ, or the argument
   *     of abs is not real
   */
  public Evaluation at(Coordinate x, Options options) {
    Work work = options.work();
    return Parallel.onDeepStack(
        () -> {
          PathVertex point = vertex(x, options);
          return point.isInfinity()
              ? onRay(AlgebraicNumber.ZERO, sign(x), options)
              : at(point.x(), options.digits(), work);
        });
  }

  /** The value at each point of a route, as for {@link #at}. They are computed one by one. */
  public Iterable<Evaluation> along(Route route, Options options) {
    SampledPath path = Parallel.onDeepStack(() -> path(route, options));
    return () ->
        IntStream.range(0, path.size())
            .mapToObj(i -> Parallel.onDeepStack(() -> at(path, i, options)))
            .iterator();
  }

  /**
   * The function at some hundreds of points of a route, for a plot. The route's own number of
   * points plays no part, and no limit is taken where the formula has no value. The critical points
   * are those at which a radicand, a denominator or the argument of abs may be zero.
   *
   * @throws InvalidInputException if the argument of abs is not real
   */
  public PathGraph graph(Route route, Options options) {
    Work work = options.work();
    int digits = options.digits();
    return Parallel.onDeepStack(
        () -> {
          List<Ball> critical = parsed.function().landmarks(digits, work);
          SampledPath path = path(route, options).refined(SampledPath.PLOTTED_POINTS, critical);
          return new PathGraph(
              work.map(path.size(), i -> sample(path.point(i), digits, work.alone())), critical);
        });
  }

  private Evaluation sample(PathVertex point, int digits, Work work) {
    if (point.isInfinity()) {
      return evaluation(Infinity.INSTANCE, Infinity.INSTANCE);
    }
    return evaluation(
        point.x().decimal(digits, work),
        parsed.function().value(point.x(), digits, work).orElse(Infinity.INSTANCE));
  }

  /**
   * The series that the function is just to the right of a point, or for large positive x. It has
   * the terms below the order of the options, and always its first term.
   *
   * @throws InvalidInputException if the formula has no value there
   * @throws LimitExceededException if a proof needs more than a stated limit
   */
  public FormulaSeries expand(Coordinate x, Options options) {
    if (x.isInfinity() && PathText.sign(x.toString()) < 0) {
      throw new InvalidInputException(
          "the series at infinity is that for large positive values; for large negative ones,"
              + " change the sign of the variable in the formula");
    }
    return Parallel.onDeepStack(
        () ->
            parsed
                .function()
                .series(
                    x.isInfinity() ? Optional.empty() : Optional.of(vertex(x, options).x()),
                    options.order(),
                    options.digits(),
                    options.work()));
  }

  /**
   * The value of the whole integral that the text was.
   *
   * @throws InvalidInputException if the text had no limits, or the integral diverges
   */
  public Ball integral(Options options) {
    return integral(
        route().orElseThrow(() -> new InvalidInputException("the integral needs a route")),
        options);
  }

  /**
   * The integral along a route. The function may change sheets and have integrable singularities
   * anywhere on it. An integral that 100 more digits do not tell from zero gets a ball around zero.
   *
   * @throws InvalidInputException if the integral diverges, which is decided exactly, or the
   *     formula has no value on a part of the route
   * @throws LimitExceededException if a proof needs more than a stated limit
   */
  public Ball integral(Route route, Options options) {
    List<Coordinate> circle = route.centreAndRadius();
    if (!circle.isEmpty() && circle.get(0).target().isPresent()) {
      throw new InvalidInputException(
          "for the integral of a formula, the centre of a circle must be an exact number");
    }
    return Parallel.onDeepStack(
        () -> {
          SampledPath path = path(route, options);
          return circle.isEmpty()
              ? FormulaIntegral.along(parsed.function(), path, options.digits(), options.work())
              : FormulaIntegral.around(
                  parsed.function(),
                  circle.get(0).number(given),
                  circle.get(1).number(given),
                  options.digits(),
                  options.work());
        });
  }

  /** The formula in the plain syntax. */
  @Override
  public String toString() {
    return Parallel.onDeepStack(parsed.formula()::toString);
  }

  private SampledPath path(Route route, Options options) {
    if (route.isRelative()) {
      throw new InvalidInputException("a formula has no centre to measure a route from");
    }
    return route.path(x -> vertex(x, options), x -> x.number(given), options.work());
  }

  private PathVertex vertex(Coordinate x, Options options) {
    if (x.isInfinity()) {
      return PathVertex.infinity(PathText.sign(x.toString()));
    }
    if (x.target().isEmpty()) {
      return PathVertex.at(AlgebraicNumber.of(x.number(given)));
    }
    PuncturedPlane plane =
        new PuncturedPlane(curve.get().surface(), List.of(), options.digits(), options.work());
    return new PlaceReader(curve.get(), plane, Optional.empty()).vertex(x);
  }

  private static AlgebraicNumber sign(Coordinate infinity) {
    return AlgebraicNumber.of(Rational.of(PathText.sign(infinity.toString()) < 0 ? -1 : 1));
  }

  private Evaluation at(SampledPath path, int i, Options options) {
    PathVertex point = path.point(i);
    return point.isInfinity()
        ? onRay(path.point(i == 0 ? 1 : i - 1).x(), point.x(), options)
        : at(point.x(), options.digits(), options.work());
  }

  private Evaluation at(AlgebraicNumber x, int digits, Work work) {
    Ball shown = x.decimal(digits, work);
    Optional<Value> value = parsed.function().value(x, digits, work);
    Value limit = value.orElseGet(() -> parsed.function().limit(x, digits, work));
    if (value.isEmpty() && limit.isFinite()) {
      work.listener()
          .note(
              "the formula divides by zero at "
                  + PointName.of(shown)
                  + "; giving its limit along a horizontal line");
    }
    return evaluation(shown, limit);
  }

  private Evaluation onRay(AlgebraicNumber from, AlgebraicNumber direction, Options options) {
    return evaluation(
        Infinity.INSTANCE,
        parsed.function().limitOnRay(from, direction, options.digits(), options.work()));
  }

  private static Evaluation evaluation(Value x, Value value) {
    return new Evaluation(
        x, Optional.empty(), List.of(value), List.of(1), Optional.empty(), List.of());
  }
}
