package org.puiseux;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.apfloat.Apcomplex;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.evaluate.AlgebraicFunction;
import org.puiseux.internal.evaluate.Continuation;
import org.puiseux.internal.evaluate.DoubleFunction;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.PathGraph;
import org.puiseux.model.Rational;
import org.puiseux.model.SheetValues;
import org.puiseux.model.Value;

/**
 * The values of an algebraic function, each as a ball with the digits of the options. Near a
 * critical point or infinity they come from its series, with a proved bound on the tail; elsewhere
 * they are proved roots.
 *
 * <pre>{@code
 * Evaluator f = Evaluator.of(Curve.parse("y^3 - x^2 + 2"));
 * List<Value> values = f.at("0.3 + 2*I").values();
 * Evaluation close = f.centredOn(Points.near("1.41")).atOffset("1e-300");
 * }</pre>
 *
 * <p>An evaluator is immutable and can be shared between threads. Series are computed when they are
 * first needed, and kept; no result depends on earlier calls. Numbers are exact, and are read like
 * those of {@link Points}.
 */
public final class Evaluator {
  private final Curve curve;
  private final AlgebraicFunction function;

  private Evaluator(Curve curve, AlgebraicFunction function) {
    this.curve = curve;
    this.function = function;
  }

  /** An evaluator with the default options. */
  public static Evaluator of(Curve curve) {
    return of(curve, Options.defaults());
  }

  /** An evaluator. The order of the options plays no part: the number of terms is chosen. */
  public static Evaluator of(Curve curve, Options options) {
    return of(curve, List.of(), options);
  }

  /**
   * An evaluator that takes saved series, on trust, wherever their terms and digits prove the
   * digits of the options. Elsewhere it computes from the saved curve, and tells the listener so.
   */
  public static Evaluator of(SavedExpansions saved, Options options) {
    return of(saved.curve(), saved.expansions(), options);
  }

  private static Evaluator of(Curve curve, List<Expansion> saved, Options options) {
    Work work = options.work();
    return new Evaluator(
        curve, new AlgebraicFunction(curve.surface(), saved, options.digits(), work));
  }

  /**
   * The values at a point, critical or not, such as {@code "0.3+2*I"} or {@code "infinity"}.
   *
   * @throws InvalidInputException if the text is not a number
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public Evaluation at(String x) {
    return Curve.isInfinity(x)
        ? function.atInfinity()
        : function.at(AlgebraicNumber.of(curve.point(x)));
  }

  /** The values at a rational point. */
  public Evaluation at(Rational x) {
    return at(x, Rational.ZERO);
  }

  /** The values at the exact value of a double. */
  public Evaluation at(double x) {
    return at(x, 0);
  }

  /** The values at the exact value of re + im i. */
  public Evaluation at(double re, double im) {
    return at(ExactNumbers.of(re), ExactNumbers.of(im));
  }

  /** The values at the exact value of x. */
  public Evaluation at(Apcomplex x) {
    return at(ExactNumbers.of(x.real()), ExactNumbers.of(x.imag()));
  }

  /** The values at the exact point re + im i. */
  public Evaluation at(Rational re, Rational im) {
    return function.at(AlgebraicNumber.of(ExactPoint.gaussian(re, im)));
  }

  /**
   * The values at a rational point in no particular order, as a plot needs them. Near a critical
   * point that is quicker than {@link #at(Rational)}, which says which series each value belongs
   * to.
   */
  public List<Value> unorderedAt(Rational x) {
    return function.unlabelled(AlgebraicNumber.of(x));
  }

  /**
   * An evaluator with a centre x0: {@link Points#near} a critical point, {@link Points#at} any
   * point, or infinity. Offsets are measured from it, and its series serve out to 0.9 of their
   * radius. What this evaluator has computed is shared.
   *
   * @throws InvalidInputException if the points are not a single one
   */
  public Evaluator centredOn(Points centre) {
    return new Evaluator(
        curve, Parallel.onDeepStack(() -> function.centredOn(centre.resolve(curve))));
  }

  /**
   * The values at x0 + offset, or at 1 / offset if the centre is infinity. No digits are lost,
   * however small the offset is; the offset 0 gives the centre itself.
   *
   * @throws InvalidInputException if there is no centre, or the text is not a number
   */
  public Evaluation atOffset(String offset) {
    return atOffset(Coordinate.of(offset));
  }

  /** The same, with the offset as a value. */
  public Evaluation atOffset(Coordinate offset) {
    if (offset.isInfinity()) {
      throw new InvalidInputException("an offset must be finite");
    }
    return function.atOffset(AlgebraicNumber.of(offset.number(curve)));
  }

  /**
   * The values at the points of a route, computed as they are asked for. Each position in the
   * values is one sheet, proved to be continuous along the whole route; the first point fixes their
   * order.
   *
   * <p>The route may end at a critical point. The labels there say which place each sheet reaches.
   *
   * @throws InvalidInputException if it meets a critical point before that, which the message names
   */
  public Iterable<Evaluation> along(Route route) {
    return Parallel.onDeepStack(() -> continuation(route, reader(route)).all());
  }

  /**
   * The values of one sheet along a route. The route may start or end at a critical point, and may
   * pass one where this sheet is analytic.
   *
   * @param choice picks the sheet's position, from 0, among the values at the first point
   * @throws InvalidInputException if the sheet has a branch point or a pole inside the route
   */
  public SheetValues along(Route route, ToIntFunction<Evaluation> choice) {
    return Parallel.onDeepStack(() -> continuation(route, reader(route)).sheet(choice));
  }

  /**
   * The same for the sheet whose value is nearest to y at the first point of the route that is
   * nearest to x. That point must be regular. On a relative route, x is relative too.
   *
   * @throws InvalidInputException if that names no single sheet, or the sheet has a branch point or
   *     a pole inside the route
   */
  public SheetValues along(Route route, String x, String y) {
    return along(route, Coordinate.of(x), Coordinate.of(y));
  }

  /** The same, with x and y as values. */
  public SheetValues along(Route route, Coordinate x, Coordinate y) {
    return Parallel.onDeepStack(
        () -> {
          PlaceReader reader = reader(route);
          return continuation(route, reader).through(reader.throughX(x), reader.throughY(y));
        });
  }

  /**
   * All sheets at some hundreds of points of a route, for a plot. The route's own number of points
   * plays no part, and a circle is whole.
   *
   * @throws InvalidInputException as for {@link #along(Route)}
   */
  public PathGraph graph(Route route) {
    return graph(route, (continuation, reader) -> continuation.all());
  }

  /** The same for the sheet of {@link #along(Route, ToIntFunction)}. */
  public PathGraph graph(Route route, ToIntFunction<Evaluation> choice) {
    return graph(route, (continuation, reader) -> continuation.sheet(choice));
  }

  /** The same for the sheet of {@link #along(Route, Coordinate, Coordinate)}. */
  public PathGraph graph(Route route, Coordinate x, Coordinate y) {
    return graph(
        route,
        (continuation, reader) -> continuation.through(reader.throughX(x), reader.throughY(y)));
  }

  private PathGraph graph(
      Route route, BiFunction<Continuation, PlaceReader, Iterable<Evaluation>> sheets) {
    return Parallel.onDeepStack(
        () -> {
          PlaceReader reader = reader(route);
          List<Ball> critical = function.criticalPoints();
          SampledPath path =
              route.path(reader, function.work()).refined(SampledPath.PLOTTED_POINTS, critical);
          List<Evaluation> samples = new ArrayList<>();
          sheets
              .apply(new Continuation(function, path, reader.origin()), reader)
              .forEach(samples::add);
          return new PathGraph(samples, critical);
        });
  }

  /** The fast path in plain doubles, with this evaluator's centre. Keep it for many calls. */
  public DoubleEvaluator inDoubles() {
    return new DoubleEvaluator(new DoubleFunction(function), curve.degreeY());
  }

  private PlaceReader reader(Route route) {
    Optional<AlgebraicNumber> origin =
        route.isRelative() ? Optional.of(function.origin()) : Optional.empty();
    return new PlaceReader(curve, function.plane(), origin);
  }

  private Continuation continuation(Route route, PlaceReader reader) {
    return new Continuation(function, route.path(reader, function.work()), reader.origin());
  }
}
