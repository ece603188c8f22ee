package org.puiseux.internal.series.guided;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.roots.PairwiseDistances;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.modular.KnownTrees;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;

/**
 * Proves a point regular from its fibre alone. That spares the resultant, which is out of reach for
 * a curve of high degree in both variables, at the price of a more cautious radius.
 */
public final class RegularPoint {
  /** Up to this bound on its degree, the resultant is affordable. */
  private static final long AFFORDABLE_DEGREE = 20_000;

  /** A point that this precision does not prove regular is left to the exact stage. */
  private static final int BITS = 512;

  private final Arithmetic arithmetic;
  private final NumericCurve curve;
  private final ComplexBall x;
  private final List<ComplexBall> roots;
  private final PairwiseDistances distances;

  private RegularPoint(NumericCurve curve, RefinablePoint point, Work work) {
    this.arithmetic = Arithmetic.of(work.arithmetic(), Math.min(BITS, work.maxBits()));
    this.curve = curve;
    this.x = point.ball(arithmetic);
    this.roots = Roots.simple(arithmetic, curve.fibre(arithmetic, x), work);
    this.distances = new PairwiseDistances(arithmetic, roots);
  }

  /**
   * The point of a request for one point of a very large curve, if the point is plainly regular.
   */
  public static Optional<ExpansionPoint> of(
      BivariatePolynomial curve, Selection selection, Work work) {
    if (!(selection instanceof Selection.At at)
        || work.prime() instanceof PrimeChoice.Given
        || (2L * curve.degreeY() - 1) * curve.degreeX() <= AFFORDABLE_DEGREE) {
      return Optional.empty();
    }
    NumericCurve numeric = new NumericCurve(curve);
    RefinablePoint point = RefinablePoint.of(at.point());
    PolygonTree tree = KnownTrees.regular(curve.degreeY());
    VanishingOrders orders = new VanishingOrders(curve, at.minimalPolynomial());
    try {
      return new RegularPoint(numeric, point, work)
          .radius()
          .map(
              radius ->
                  new ExpansionPoint(numeric, point, orders, tree, Magnitude.HUGE, () -> radius));
    } catch (InsufficientPrecisionException mayBeCritical) {
      return Optional.empty();
    }
  }

  /** The largest power of two, up to about max(1, |x|), within which no point is critical. */
  private Optional<Magnitude> radius() {
    long high = Math.max(0, x.upper().exponent()) + 1;
    long low = high - BITS / 2;
    if (roots.size() < curve.degreeY() || !isFree(low)) {
      return Optional.empty();
    }
    while (high - low > 1) {
      long middle = Math.floorDiv(low + high, 2);
      if (isFree(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Optional.of(Magnitude.powerOfTwo(low));
  }

  /**
   * Whether every fibre p within 2^exponent of x has d distinct roots. It has a root within d |p /
   * p'| of each root of the central fibre, and these d discs must be disjoint.
   */
  private boolean isFree(long exponent) {
    BallPolynomial fibres = curve.fibre(arithmetic, x.widened(Magnitude.powerOfTwo(exponent)));
    BallPolynomial slopes = fibres.derivative(arithmetic);
    for (int i = 0; i < roots.size(); i++) {
      Work.checkpoint();
      ComplexBall z = roots.get(i).midpoint();
      Magnitude reach = arithmetic.evaluate(fibres, z).upper().times(2.0 * roots.size());
      Magnitude room =
          arithmetic.evaluate(slopes, z).lower().timesDown(distances.view(i).nearest());
      if (!reach.isLessThan(room)) {
        return false;
      }
    }
    return fibres.get(roots.size()).excludesZero();
  }
}
