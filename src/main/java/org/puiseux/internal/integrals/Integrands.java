package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.Nearest;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;

/**
 * Some differentials P dx / Q on a curve, with one denominator Q. On each sheet they are
 * holomorphic away from the <i>obstacles</i>: the critical points, and the roots of the norm
 * Res_y(F, Q). It can be shared between threads.
 */
public final class Integrands {
  private final RiemannSurface surface;
  private final List<BivariatePolynomial> numerators;
  private final Zeros critical;
  private final List<RefinablePoint> obstacles = new ArrayList<>();
  private final Map<Integer, InBalls> embedded = new ConcurrentHashMap<>();
  private final Work work;

  /** Null if Q is F_y. */
  private final @Nullable Denominator denominator;

  /** Q, with its norm, the roots of that, and the roots of the leading coefficient of F. */
  private record Denominator(
      BivariatePolynomial q, ExactPolynomial norm, Zeros poles, Zeros leading) {}

  /** F, Q unless it is F_y, and each P, as lists of the coefficients of the powers of y. */
  record InBalls(
      List<BallPolynomial> curve,
      Optional<List<BallPolynomial>> denominator,
      List<List<BallPolynomial>> numerators) {}

  private Integrands(
      RiemannSurface surface,
      List<BivariatePolynomial> numerators,
      @Nullable Denominator denominator,
      Work work) {
    this.surface = surface;
    this.numerators = List.copyOf(numerators);
    this.denominator = denominator;
    this.work = work;
    CriticalLocus locus = surface.locus(work);
    critical = new Zeros(locus.resultant(), locus.parts(), work);
    obstacles.addAll(critical.points());
    obstacles.addAll(poles());
  }

  /** The differential P dx / Q. Q must not vanish on a component of the curve. */
  public static Integrands quotient(
      RiemannSurface surface, BivariatePolynomial p, BivariatePolynomial q, Work work) {
    ExactPolynomial norm = surface.curve().resultant(q, work);
    Zeros leading = new Zeros(surface.curve().leadingCoefficient(), work);
    return new Integrands(
        surface, List.of(p), new Denominator(q, norm, new Zeros(norm, work), leading), work);
  }

  /** The differentials P dx / F_y. Each P has a degree of at most d - 2 in y. */
  static Integrands overDerivative(
      RiemannSurface surface, List<BivariatePolynomial> numerators, Work work) {
    return new Integrands(surface, numerators, null, work);
  }

  /** Res_y(F, Q). */
  public ExactPolynomial norm() {
    return denominator == null ? surface.locus(work).resultant() : denominator.norm();
  }

  /** The roots of the norm, each once; none if Q is F_y, whose norm has the critical points. */
  public List<RefinablePoint> poles() {
    return denominator == null ? List.of() : denominator.poles().points();
  }

  RiemannSurface surface() {
    return surface;
  }

  int count() {
    return numerators.size();
  }

  /** A point may be listed twice. */
  List<RefinablePoint> obstacles() {
    return obstacles;
  }

  InBalls inBalls(Arithmetic arithmetic) {
    return embedded.computeIfAbsent(
        arithmetic.bits(),
        unused -> {
          ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, surface.curve().field());
          return new InBalls(
              embedding.of(surface.curve().coefficients()),
              Optional.ofNullable(denominator).map(q -> embedding.of(q.q().coefficients())),
              numerators.stream().map(p -> embedding.of(p.coefficients())).toList());
        });
  }

  /**
   * For each quotient P / Q, a bound on an ellipse, for all sheets.
   *
   * @throws InsufficientPrecisionException if an obstacle may lie on the ellipse
   */
  List<Magnitude> boundsOn(Ellipse ellipse) {
    return boundsWithin(ellipse, ellipse::distanceFrom);
  }

  /**
   * The same on any set of points that are no farther from the centre of an ellipse than its
   * radius.
   *
   * @param distances gives a lower bound on the distance from a point to the set
   */
  List<Magnitude> boundsWithin(Ellipse ellipse, Function<RefinablePoint, Magnitude> distances) {
    InBalls balls = inBalls(ellipse.arithmetic());
    IntegrandBound bound = new IntegrandBound(ellipse, balls.curve());
    List<Magnitude> powers;
    if (denominator == null) {
      powers = bound.overDerivative(critical.least(distances));
    } else {
      int q = Math.max(0, denominator.q().degreeY());
      int k = Math.max(q, numerators.get(0).degreeY());
      Magnitude loss = Magnitude.ONE.dividedBy(denominator.leading().least(distances)).pow(k - q);
      Magnitude least = denominator.poles().least(distances).dividedByDown(loss);
      powers = bound.over(balls.denominator().orElseThrow(), k, least);
    }
    return balls.numerators().stream().map(p -> bound.of(p, powers)).toList();
  }

  /** An upper bound on the size of every obstacle. */
  private Magnitude extent() {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), Zeros.BITS);
    Magnitude largest = Magnitude.ZERO;
    for (RefinablePoint obstacle : obstacles) {
      largest = largest.max(obstacle.ball(arithmetic).upper());
    }
    return largest;
  }

  /**
   * A lower bound on the distance from a point to the other obstacles, in 1/x at infinity; huge if
   * there are none.
   *
   * @param vanishing a polynomial other than zero that has the point as a root, unless that is
   *     infinity
   */
  Magnitude clearance(LocalSeries point, ExactPolynomial vanishing) {
    if (point.isInfinity()) {
      Magnitude extent = extent();
      return extent.isZero() ? Magnitude.HUGE : Magnitude.ONE.dividedByDown(extent);
    }
    RefinablePoint x = point.point()::ball;
    Magnitude clearance = Nearest.distance(critical.points(), x, point.isCritical(), work);
    if (denominator == null || poles().isEmpty()) {
      return clearance;
    }
    boolean isPole = isRoot(x, Squarefree.radical(vanishing), denominator.norm());
    return clearance.min(Nearest.distance(poles(), x, isPole, work));
  }

  /** The same for a critical point. */
  Magnitude clearance(LocalSeries point) {
    return clearance(point, surface.locus(work).integralResultant());
  }

  /** A root of a squarefree polynomial is a root of just one of its gcd and the cofactor. */
  private boolean isRoot(RefinablePoint x, ExactPolynomial squarefree, ExactPolynomial other) {
    ExactPolynomial common = ExactPolynomials.gcd(squarefree, other);
    ExactPolynomial rest = ExactPolynomials.divideExactly(squarefree, common);
    return Precision.raise(
        work,
        Zeros.BITS,
        arithmetic -> {
          ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, squarefree.field());
          ComplexBall ball = x.ball(arithmetic);
          boolean isRoot = arithmetic.evaluate(embedding.of(rest), ball).excludesZero();
          if (!isRoot && !arithmetic.evaluate(embedding.of(common), ball).excludesZero()) {
            throw new InsufficientPrecisionException("a point is not told from a pole");
          }
          return isRoot;
        });
  }
}
