package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Integral;
import org.puiseux.model.Value;

/**
 * Integrates dg for g = y^2 + c x y along a random path that ends at a critical point. On each
 * sheet that must give the change of g, or diverge if y has a pole at the end.
 */
public final class ExactDifferentials {
  private static final Arithmetic ARITHMETIC = Arithmetic.of(ArithmeticKind.AUTO, 400);

  private ExactDifferentials() {}

  /** Fails with an assertion if a sheet has another value. */
  public static void check(Curve curve, Random random, Options options) {
    int c = random.nextInt(-5, 6);
    Route route = route(curve, random, options);
    List<Evaluation> rows = new ArrayList<>();
    Evaluator.of(curve, options).along(route).forEach(rows::add);
    Evaluation start = rows.get(0);
    Evaluation end = rows.get(rows.size() - 1);
    List<Integral> integrals = Integrals.of(curve, integrand(curve, c), route, options);
    assertEquals(curve.degreeY(), integrals.size());
    for (Integral integral : integrals) {
      // Close values can overlap each other, so any of them will do.
      assertTrue(
          IntStream.range(0, curve.degreeY())
              .filter(k -> integral.y().overlaps((Ball) start.values().get(k)))
              .anyMatch(k -> isChange(integral, c, start.select(k), end.select(k))),
          integral + " on " + curve);
    }
  }

  /** Two random points, and then a critical point if the curve has one. */
  static Route route(Curve curve, Random random, Options options) {
    boolean critical = curve.locus(options.work()).integralResultant().degree() > 0;
    String end = critical ? "near(" + point(random) + ")" : point(random);
    return Route.polyline(List.of(point(random), point(random), end));
  }

  /** It lies on neither axis, where symmetric curves have ties and critical points in the way. */
  private static String point(Random random) {
    int re = 2 * random.nextInt(-2000, 2000) + 1;
    int im = 2 * random.nextInt(-1000, 1000) + 1;
    return re + "/2018+(" + im + "/1994)*I";
  }

  /** On the curve, dy = -F_x / F_y dx. */
  private static String integrand(Curve curve, int c) {
    BivariatePolynomial f = curve.exact();
    BivariatePolynomial slope =
        new BivariatePolynomial(
            f.field(), f.coefficients().stream().map(ExactPolynomials::derivative).toList());
    return "(%3$d)*%2$s - (2*%2$s + (%3$d)*%1$s)*(%4$s)/(%5$s)"
        .formatted(
            curve.xName(),
            curve.yName(),
            c,
            curve.parsed().shown(slope),
            curve.parsed().shown(f.derivativeY()));
  }

  private static boolean isChange(Integral integral, int c, Evaluation start, Evaluation end) {
    if (!(end.values().get(0) instanceof Ball)) {
      return integral.error().orElse("").contains("diverges at the end");
    }
    ComplexBall change = ARITHMETIC.subtract(g(c, end), g(c, start));
    return integral.value().isPresent()
        && !ARITHMETIC.subtract(ball(integral.value().get()), change).excludesZero();
  }

  private static ComplexBall g(int c, Evaluation at) {
    ComplexBall y = ball(at.values().get(0));
    return ARITHMETIC.multiply(y, ARITHMETIC.multiplyAdd(ARITHMETIC.of(c), ball(at.x()), y));
  }

  private static ComplexBall ball(Value value) {
    return Decimals.fromBall(ARITHMETIC, (Ball) value);
  }
}
