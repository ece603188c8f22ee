package org.puiseux.internal.integrals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.local.Valuations;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/**
 * The exact facts about a differential P dx / Q on a curve: on which sheets it is defined, above
 * which points it may have poles, and at which places it has them.
 *
 * <p>If F = G H, and Q vanishes on the components of G, then Q + H takes the place of Q. That
 * changes nothing on H, and the sheets on G get no value.
 */
public final class RationalIntegrand {
  private final RiemannSurface surface;
  private final Gcd<BivariatePolynomial> split;
  private final Integrands integrands;
  private final NumericCurve above;
  private final NumericCurve below;
  private final Valuations numerator;
  private final Valuations denominator;

  /** Has a simple root at each regular point above which Q vanishes on some sheet. */
  private final ExactPolynomial regularPoles;

  private final PuncturedPlane plane;
  private final Map<LocalSeries, Memo<List<Boolean>>> holomorphic = new ConcurrentHashMap<>();
  private final int bits;
  private final Work work;

  /**
   * The differential p dx / q. Both polynomials are over the field of the curve, and have no common
   * factor.
   */
  public RationalIntegrand(
      RiemannSurface surface, BivariatePolynomial p, BivariatePolynomial q, int digits, Work work) {
    this.surface = surface;
    this.bits = Precision.startingBits(digits);
    this.work = work;
    work.begin("poles of the integrand");
    BivariatePolynomial curve = surface.curve();
    split = curve.gcd(q);
    BivariatePolynomial nowhereZero =
        split.common().degreeY() == 0 ? q : q.sparse().add(split.left().sparse()).dense();
    integrands = Integrands.quotient(surface, p, nowhereZero, work);
    above = new NumericCurve(p);
    below = new NumericCurve(q);
    numerator = new Valuations(curve, p, work);
    denominator = new Valuations(curve, nowhereZero, work);
    ExactPolynomial poles = Squarefree.radical(integrands.norm());
    regularPoles =
        ExactPolynomials.divideExactly(
            poles, ExactPolynomials.gcd(poles, surface.locus(work).integralResultant()));
    plane = new PuncturedPlane(surface, aboveRegularPoles(digits), digits, work);
  }

  /** The plane without the critical points and the points where Q vanishes on some sheet. */
  public PuncturedPlane plane() {
    return plane;
  }

  /** The value of P / Q at a point; empty if Q may vanish there. */
  Optional<ComplexBall> at(Arithmetic arithmetic, ComplexBall x, ComplexBall y) {
    ComplexBall divisor = arithmetic.evaluate(below.fibre(arithmetic, x), y);
    return divisor.excludesZero()
        ? Optional.of(
            arithmetic.divide(arithmetic.evaluate(above.fibre(arithmetic, x), y), divisor))
        : Optional.empty();
  }

  Integrands integrands() {
    return integrands;
  }

  /** A polynomial other than zero that has a finite puncture as a root. */
  ExactPolynomial vanishingAt(LocalSeries puncture) {
    return puncture.isCritical() ? surface.locus(work).integralResultant() : regularPoles;
  }

  /**
   * Whether Q vanishes on the whole sheet through a regular point, which lies on just one of G and
   * H.
   */
  boolean isUndefinedAt(RefinablePoint x, RefinablePoint y) {
    return split.common().degreeY() > 0
        && Precision.raise(
            work,
            bits,
            arithmetic -> {
              boolean onG = misses(arithmetic, split.left(), x, y);
              if (!onG && !misses(arithmetic, split.common(), x, y)) {
                throw new InsufficientPrecisionException("two components are not told apart");
              }
              return onG;
            });
  }

  /** Whether the differential is holomorphic at a place, so that an integral into it converges. */
  boolean isHolomorphicAt(Place place) {
    LocalSeries point = place.point();
    return holomorphic
        .computeIfAbsent(point, unused -> new Memo<>(() -> holomorphicAbove(point)))
        .get()
        .get(place.cycle());
  }

  /** In t, dx has the order e - 1 at a finite point, and -e - 1 at infinity. */
  private List<Boolean> holomorphicAbove(LocalSeries point) {
    List<OptionalInt> zeros = orders(numerator, point);
    List<OptionalInt> poles = orders(denominator, point);
    return IntStream.range(0, zeros.size())
        .mapToObj(
            c -> {
              int e = new Place(point, c).ramification();
              int ofDx = (point.isInfinity() ? -e : e) - 1;
              return zeros.get(c).isEmpty()
                  || zeros.get(c).getAsInt() + ofDx >= poles.get(c).orElseThrow();
            })
        .toList();
  }

  private List<OptionalInt> orders(Valuations valuations, LocalSeries point) {
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          Optional<List<OptionalInt>> orders = Optional.empty();
          for (int order = 3; orders.isEmpty(); order *= 2) {
            orders =
                valuations.at(
                    arithmetic,
                    point.point(),
                    vanishingAt(point),
                    point.series(order, arithmetic.bits()).cycles());
          }
          return orders.get();
        });
  }

  private List<LocalSeries> aboveRegularPoles(int digits) {
    if (regularPoles.degree() == 0) {
      return List.of();
    }
    Work alone = work.alone();
    return surface.points(new Selection.RootsOf(regularPoles), bits, work).stream()
        .map(
            point -> {
              AlgebraicNumber x = AlgebraicNumber.root(List.of(regularPoles), point::ball, false);
              return new LocalSeries(surface.curve(), point, x, digits, alone);
            })
        .toList();
  }

  /** Whether a polynomial is proved not to vanish at a point of the plane. */
  private static boolean misses(
      Arithmetic arithmetic, BivariatePolynomial polynomial, RefinablePoint x, RefinablePoint y) {
    return arithmetic
        .evaluate(
            new NumericCurve(polynomial).fibre(arithmetic, x.ball(arithmetic)), y.ball(arithmetic))
        .excludesZero();
  }
}
