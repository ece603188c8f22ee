package org.puiseux.internal.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;

/**
 * Tells which Puiseux series in balls belong to an exact place. Balls only ever prove that a series
 * does not belong. The number of those that do is exact, so they are known once no more are left.
 */
final class PlaceMatch {
  private final Arithmetic arithmetic;
  private final ComplexBall point;
  private final ExactPlace.Target<ComplexBall> balls;

  /** For places over a field, above one point. */
  PlaceMatch(Arithmetic arithmetic, NumberField field, ExpansionPoint point) {
    this.arithmetic = arithmetic;
    this.point = point.ball(arithmetic);
    ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, field);
    balls =
        new ExactPlace.Target<>(
            coordinates -> embedding.of(new NumberFieldElement(coordinates)),
            arithmetic::add,
            arithmetic::multiply);
  }

  /**
   * The positions of the cycles that a place stands for. The point is a root of its abscissa.
   *
   * @param cycles all those above the point
   * @throws InsufficientPrecisionException if the balls leave too many
   */
  List<Integer> members(ExactPlace place, List<Cycle> cycles) {
    List<Integer> members =
        IntStream.range(0, cycles.size())
            .filter(k -> roots(place, cycles.get(k)).isPresent())
            .boxed()
            .toList();
    return counted(members, place.degreeAbovePoint());
  }

  /**
   * The one of some paths that a cycle is known to follow, as a list.
   *
   * @throws InsufficientPrecisionException if the balls leave too many
   */
  List<ExactPlace> pathOf(Cycle cycle, List<ExactPlace> paths) {
    return counted(paths.stream().filter(path -> roots(path, cycle).isPresent()).toList(), 1);
  }

  /**
   * The numbers x0, xi_1, xi_2, ... that a cycle has along a path; empty if it is proved to leave
   * the path.
   *
   * <p>At each call X is lambda t^s, and the rest of y is scale t^position Y. If Y starts with w
   * t^(s m / q), the substitution X = xi^v X'^q, Y = X'^m (xi^u + Y') with u q - m v = 1 has xi =
   * w^q / lambda^m and lambda' = lambda^u / w^v.
   */
  Optional<List<ComplexBall>> roots(ExactPlace path, Cycle cycle) {
    List<ComplexBall> roots = new ArrayList<>(List.of(point));
    ComplexBall lambda = ComplexBall.ONE;
    ComplexBall scale = ComplexBall.ONE;
    int s = cycle.ramification();
    int position = 0;
    int unread = cycle.start();
    for (ExactPlace.Step step : path.steps()) {
      if (s % step.q() != 0) {
        return Optional.empty();
      }
      s /= step.q();
      position += s * step.m();
      if (position < unread
          || position >= cycle.end()
          || IntStream.range(unread, position).anyMatch(k -> cycle.coefficient(k).excludesZero())) {
        return Optional.empty();
      }
      unread = position + 1;
      ComplexBall w = arithmetic.divide(cycle.coefficient(position), scale);
      ComplexBall xi = powers(w, step.q(), lambda, -step.m());
      List<ComplexBall> phi = path.polynomialAfter(roots, balls);
      if (arithmetic.evaluate(BallPolynomial.of(phi.size(), phi::get), xi).excludesZero()) {
        return Optional.empty();
      }
      roots.add(xi);
      int v = step.bezout();
      lambda = powers(lambda, (1 + (long) step.m() * v) / step.q(), w, -v);
      scale = powers(scale, 1, lambda, step.m());
    }
    return Optional.of(roots);
  }

  /** The product a^j b^k. */
  private ComplexBall powers(ComplexBall a, long j, ComplexBall b, long k) {
    return arithmetic.multiply(arithmetic.pow(a, j), arithmetic.pow(b, k));
  }

  private static <T> List<T> counted(List<T> possible, int count) {
    if (possible.size() < count) {
      throw new IllegalStateException("an exact place does not match the series above its point");
    }
    if (possible.size() > count) {
      throw new InsufficientPrecisionException("a place is not told from another");
    }
    return possible;
  }
}
