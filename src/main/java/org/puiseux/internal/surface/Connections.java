package org.puiseux.internal.surface;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.local.TruncatedSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tree.TreeVertex;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PlanePoint;

/**
 * The connection points around one point: one on each of some rays, so near that the truncated
 * series, with their tails, give disjoint balls. The balls of each fibre are in the order of the
 * series' labels, with t continued counter-clockwise from the first ray. So a sheet keeps its
 * position from one connection point to the next, with no tracking.
 */
public record Connections(List<PlanePoint> points, List<Fibre> fibres) {
  /** A ball is this many times narrower than its distance to the others, as a power of two. */
  private static final int APART_BITS = 3;

  /** A connection point is within 2 to the minus this of its distance from where it is meant. */
  private static final int DECIMAL_BITS = 6;

  /** Gives a decimal point whose local coordinate X has about an argument and a size. */
  private interface Chooser {
    PlanePoint point(Arithmetic arithmetic, double angle, Magnitude distance);
  }

  /**
   * On rays from the point, or towards 0 from infinity.
   *
   * @param farthest the size of X to start from, at most a quarter of the radius
   * @param angles the arguments of X on the rays; they fix the conjugates as in {@link
   *     TruncatedSeries#parameter}
   */
  public static Connections around(
      LocalSeries series, List<Double> angles, Magnitude farthest, Work work) {
    Chooser chooser =
        (arithmetic, angle, distance) -> {
          ComplexBall offset = arithmetic.of(WideComplex.polar(distance.log2(), angle));
          ComplexBall x =
              series.isInfinity()
                  ? arithmetic.inverse(offset)
                  : arithmetic.add(series.point().ball(arithmetic), offset);
          Magnitude size = series.isInfinity() ? x.lower() : distance;
          return TreeVertex.midpoint(Decimals.toBall(x, size.scaled(-DECIMAL_BITS)));
        };
    return Precision.raise(
        work, series.reference().bits(), a -> find(a, series, angles, chooser, farthest));
  }

  /**
   * The sheets in the order of their labels, at a connection point on one ray from the point.
   *
   * @param angle the argument of X on the ray
   * @param farthest the connection point has at most this size of X, and a quarter of the radius
   */
  public static Fibre labelledFibre(
      LocalSeries series, double angle, Magnitude farthest, Work work) {
    Magnitude start =
        series.radius().map(radius -> radius.scaled(-2).min(farthest)).orElse(farthest);
    return around(series, List.of(angle), start, work).fibres().get(0);
  }

  /** For infinity: on the ray that runs left at a height, far beyond the finite points' extent. */
  public static Connections onRay(
      LocalSeries series, BigDecimal height, Magnitude extent, Work work) {
    Chooser chooser =
        (arithmetic, angle, distance) ->
            new PlanePoint(Decimals.roundedUp(Magnitude.ONE.dividedBy(distance)).negate(), height);
    Magnitude farthest = Magnitude.ONE.dividedByDown(extent).scaled(-2);
    return Precision.raise(
        work, series.reference().bits(), a -> find(a, series, List.of(Math.PI), chooser, farthest));
  }

  /** Moves inward along each ray, until the sheets are apart. */
  private static Connections find(
      Arithmetic arithmetic,
      LocalSeries local,
      List<Double> angles,
      Chooser chooser,
      Magnitude farthest) {
    int order = local.separatingOrder();
    TruncatedSeries series = local.series(order, arithmetic.bits());
    List<PlanePoint> points = new ArrayList<>();
    List<Fibre> fibres = new ArrayList<>();
    Magnitude distance = farthest;
    while (points.size() < angles.size()) {
      Work.checkpoint();
      double angle = angles.get(points.size());
      PlanePoint point = chooser.point(arithmetic, angle, distance);
      RefinablePoint x = TreeVertex.locate(point);
      ComplexBall coordinate = local.coordinate(arithmetic, x);
      List<ComplexBall> sums = series.partialSums(arithmetic, coordinate, order, angle);
      List<Magnitude> tails = series.tails(coordinate.upper(), order);
      long halvings = halvings(arithmetic, local, sums, tails);
      distance = distance.scaled(-halvings);
      if (halvings == 0) {
        // TreeLoops needs the point this close to its ray. At infinity the margin is wider, since
        // the ray is only parallel to the one through 0.
        ComplexBall meant = arithmetic.of(WideComplex.polar(distance.log2(), angle));
        Precision.require(
            arithmetic.subtract(coordinate, meant).upper(),
            distance.scaled(local.isInfinity() ? -1 : -4));
        points.add(point);
        fibres.add(
            new Fibre(
                x,
                IntStream.range(0, sums.size())
                    .mapToObj(k -> sums.get(k).widened(tails.get(k)))
                    .toList()));
      }
    }
    return new Connections(points, fibres);
  }

  /** Zero if the sheets are well apart; else a guess at how often to halve the distance. */
  private static long halvings(
      Arithmetic arithmetic, LocalSeries local, List<ComplexBall> sums, List<Magnitude> tails) {
    List<Magnitude> gaps = Spacing.nearest(arithmetic, sums);
    long most = 0;
    for (int i = 0; i < sums.size(); i++) {
      Magnitude noise = sums.get(i).radius();
      Magnitude width = tails.get(i).plus(noise).scaled(APART_BITS);
      if (width.isLessThan(gaps.get(i))) {
        continue;
      }
      if (!noise.isLessThan(tails.get(i))) {
        throw new InsufficientPrecisionException("the sheets near a point are not told apart");
      }
      // The tail falls as the distance to the order, the gap at worst as its power r / e.
      Cycle cycle = local.singularParts().get(local.labels().get(i).cycle() - 1);
      Magnitude gap = gaps.get(i).max(noise);
      double gain = local.separatingOrder() - (double) cycle.regularity() / cycle.ramification();
      double excess = gap.isZero() ? 0 : width.dividedBy(gap).log2();
      most = Math.max(most, 1 + (long) (excess / gain));
    }
    return most;
  }
}
