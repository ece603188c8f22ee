package org.puiseux.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;

/**
 * Bounds what the truncated series above one point leave out. X is x - x0, or 1/x at infinity.
 *
 * <p>If every root of F is at most M on a circle |X| = r within the radius of convergence, then
 * Cauchy's estimate gives |c_k| &lt;= M / r^(k/e), at poles too. With q = |X| / r, the terms from
 * t^n on add up to at most M q^(n/e) / (1 - q^(1/e)), and 1 - q^(1/e) &gt;= (1 - q) / e.
 */
public final class TailBound {
  /** Circles, as parts of the radius: a wide one has the smaller q, a narrow one the smaller M. */
  private static final double[] PARTS = {63.0 / 64, 15.0 / 16, 0.75, 0.5, 0.125};

  /** Circles, as powers of two times |X|, for series that converge everywhere. */
  private static final int[] WIDENINGS = {2, 8, 32, 128, 1024};

  /** A Taylor shift costs the degree for each term, so that later terms are only estimated. */
  private static final int MOVED_TERMS = 32;

  /** The shift ends earlier once the estimate is below 2 to the minus this of the terms so far. */
  private static final int NEGLIGIBLE_BITS = 6;

  private static final int STARTING_BITS = 128;

  /**
   * Entry i bounds the coefficients of a_i(X), the coefficient of y^i, until the circles are fixed.
   */
  private final List<Magnitude[]> sizes = new ArrayList<>();

  /** The v in a_d = X^v u(X), where u(0) is not zero. */
  private final int valuation;

  private final Magnitude unit;
  private final Optional<Magnitude> radius;
  private final List<Circle> circles = new ArrayList<>();

  private record Circle(Magnitude radius, Magnitude maximum) {}

  /**
   * For a point that is known as a ball.
   *
   * @param curve F, or x^n F(1/x, y) with the centre 0 for infinity
   * @param radius no other critical point is nearer; empty if there is none
   * @throws InsufficientPrecisionException if the ball is too wide
   */
  public TailBound(
      Arithmetic arithmetic,
      NumericCurve curve,
      ComplexBall centre,
      PolygonTree tree,
      Optional<Magnitude> radius) {
    this.radius = radius;
    valuation = tree.polygon().get(tree.polygon().size() - 1).j();
    List<BallPolynomial> columns = curve.derivatives(arithmetic, 0);
    List<BallPolynomial> rows = new ArrayList<>();
    ComplexBall leading = ComplexBall.ZERO;
    for (int i = 0; i < columns.size(); i++) {
      int power = i;
      BallPolynomial column = columns.get(i);
      IntFunction<ComplexBall> term =
          radius.isEmpty() || centre.isZero()
              ? column.shifted(arithmetic, centre, column.size())::get
              : j -> {
                rows.addAll(curve.rows(arithmetic, centre, rows.size(), j + 1));
                return rows.get(j).get(power);
              };
      sizes.add(termBounds(column, centre, term));
      leading = i < columns.size() - 1 ? leading : term.apply(valuation);
    }
    unit = leading.lower();
    if (!leading.radius().isLessThan(unit)) {
      throw new InsufficientPrecisionException("a leading coefficient may be zero");
    }
    if (radius.isPresent()) {
      for (double part : PARTS) {
        circles.add(circle(radius.get().timesDown(part)));
      }
      sizes.clear();
    }
  }

  /** The bound above a point of the curve F, which may be infinity. */
  static TailBound of(ExpansionPoint point, Work work) {
    Optional<Magnitude> radius = point.radius();
    return Precision.raise(
        work,
        STARTING_BITS,
        arithmetic ->
            new TailBound(arithmetic, point.curve(), point.ball(arithmetic), point.tree(), radius));
  }

  /**
   * A bound on the sum of the terms from t^end on, in any cycle with this ramification, for |X| up
   * to a positive distance; huge beyond 63/64 of the radius. For a negative end it holds only where
   * |X| is the distance itself, so that case is huge too.
   */
  public Magnitude beyond(int ramification, int end, Magnitude distance) {
    Magnitude best = Magnitude.HUGE;
    for (Circle circle : circles(distance)) {
      Magnitude ratio = distance.dividedBy(circle.radius());
      if (end >= 0 && ratio.isLessThan(Magnitude.ONE)) {
        Magnitude power =
            end % ramification == 0
                ? ratio.pow(end / ramification)
                : ratio.pow(end).root(ramification);
        best = best.min(factor(circle, ratio).times(power).times(ramification));
      }
    }
    return best;
  }

  /**
   * About the least order n for which {@code beyond(1, n, distance)} is below 2^goal; that bound,
   * times e, holds for the terms from t^(n e) on. It is the largest int if there is no such order.
   */
  public int order(Magnitude distance, double goal) {
    double best = Integer.MAX_VALUE;
    for (Circle circle : circles(distance)) {
      Magnitude ratio = distance.dividedBy(circle.radius());
      if (ratio.isLessThan(Magnitude.ONE)) {
        best = Math.min(best, (factor(circle, ratio).exponent() + 1 - goal) / -ratio.log2());
      }
    }
    return (int) Math.max(1, Math.ceil(best));
  }

  /**
   * Bounds on the Taylor coefficients of a column at the centre. The later ones come from Cauchy's
   * estimate, on a circle at least twice as wide as the disc.
   */
  private Magnitude[] termBounds(
      BallPolynomial column, ComplexBall centre, IntFunction<ComplexBall> term) {
    Magnitude[] bounds = new Magnitude[column.size()];
    if (radius.isEmpty() || centre.isZero() || bounds.length == 0) {
      Arrays.setAll(bounds, j -> term.apply(j).upper());
      return bounds;
    }
    Magnitude r = radius.get();
    Magnitude wide = r.scaled(1).max(centre.upper().dividedBy(Magnitude.of(bounds.length)));
    Magnitude estimate = column.upper(centre.upper().plus(wide));
    // The terms so far on the circle r, over r^j.
    Magnitude earlier = Magnitude.ZERO;
    for (int j = 0; j < bounds.length; j++) {
      boolean moved =
          j <= valuation
              || (j < valuation + MOVED_TERMS
                  && earlier.isLessThan(estimate.scaled(NEGLIGIBLE_BITS)));
      bounds[j] = moved ? term.apply(j).upper() : estimate;
      earlier = (j < valuation ? earlier : earlier.plus(bounds[j])).dividedBy(r);
      estimate = estimate.dividedBy(wide);
    }
    return bounds;
  }

  private static Magnitude factor(Circle circle, Magnitude ratio) {
    return circle.maximum().dividedBy(Magnitude.ONE.minusDown(ratio));
  }

  private List<Circle> circles(Magnitude distance) {
    if (radius.isPresent()) {
      return circles;
    }
    List<Circle> wider = new ArrayList<>();
    for (int widening : WIDENINGS) {
      wider.add(circle(distance.scaled(widening)));
    }
    return wider;
  }

  /** The circle |X| = r, with a bound on all the roots above it. */
  private Circle circle(Magnitude r) {
    int d = sizes.size() - 1;
    Magnitude leading = leadingAtLeast(r);
    return new Circle(
        r, Roots.fujiwaraBound(d, k -> sum(sizes.get(d - k), 0, r).dividedBy(leading)));
  }

  /**
   * A lower bound on |a_d| on the circle. The roots of u are critical points, so that each of its
   * linear factors keeps 1 - r / radius of its size; without such points u is constant.
   */
  private Magnitude leadingAtLeast(Magnitude r) {
    Magnitude[] leading = sizes.get(sizes.size() - 1);
    Magnitude least = unit;
    if (radius.isPresent()) {
      Magnitude kept = Magnitude.ONE.minusDown(r.dividedBy(radius.get()));
      Magnitude loss = Magnitude.ONE.dividedBy(kept).pow(leading.length - 1L - valuation);
      Magnitude others = sum(leading, valuation + 1, r).times(r);
      least = unit.dividedByDown(loss).max(unit.minusDown(others));
    }
    return least.dividedByDown(Magnitude.ONE.dividedBy(r).pow(valuation));
  }

  private static Magnitude sum(Magnitude[] coefficients, int from, Magnitude r) {
    return Magnitude.horner(coefficients.length - from, j -> coefficients[from + j], r);
  }
}
