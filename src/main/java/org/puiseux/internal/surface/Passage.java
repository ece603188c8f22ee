package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PlanePoint;

/**
 * The way past one critical point, or infinity, by its Puiseux series. On each arm of the tree
 * there is a connection point so near that the truncated series, with their tails, give disjoint
 * balls. A sheet is a cycle and one of the e values of t, continued counter-clockwise from the
 * first arm. So it keeps its number from one connection point to the next, with no tracking.
 *
 * @param order the series were summed up to this exponent
 * @param ramifications of the cycles, whose sheets are numbered in a row
 * @param points the connection points, in the order of the arms
 * @param fibres above them
 */
public record Passage(
    int order, List<Integer> ramifications, List<PlanePoint> points, List<Fibre> fibres) {
  /** A ball is this many times narrower than its distance to the others, as a power of two. */
  private static final int APART_BITS = 3;

  /** Chooses points on the arms of one vertex. */
  interface Chooser {
    /**
     * A decimal point at about a distance from the vertex; at infinity, that is the size of 1/x.
     */
    PlanePoint point(Arithmetic arithmetic, double angle, Magnitude distance);
  }

  /**
   * Moves along each arm towards the vertex, until the sheets are apart.
   *
   * @throws InsufficientPrecisionException if rounding hides them
   */
  static Passage find(
      Arithmetic arithmetic,
      LocalSeries series,
      List<SpanningTree.Arm> arms,
      Chooser chooser,
      Magnitude farthest) {
    List<PlanePoint> points = new ArrayList<>();
    List<Fibre> fibres = new ArrayList<>();
    Magnitude distance = farthest;
    while (points.size() < arms.size()) {
      Work.checkpoint();
      double angle = arms.get(points.size()).angle();
      PlanePoint point = chooser.point(arithmetic, angle, distance);
      RefinablePoint x = TreeVertex.locate(point);
      List<LocalSeries.Sum> sums = series.sums(arithmetic, x.ball(arithmetic), angle);
      long halvings = halvings(arithmetic, sums, series.order());
      distance = distance.scaled(-halvings);
      if (halvings == 0) {
        points.add(point);
        fibres.add(new Fibre(x, sums.stream().map(LocalSeries.Sum::ball).toList()));
      }
    }
    List<Integer> ramifications =
        series.cycles(arithmetic).stream().map(Cycle::ramification).toList();
    return new Passage(series.order(), ramifications, points, fibres);
  }

  /** A full turn multiplies t by exp(2 pi i / e). */
  public int[] turn() {
    int[] images = new int[fibres.get(0).values().size()];
    int first = 0;
    for (int e : ramifications) {
      for (int j = 0; j < e; j++) {
        images[first + j] = first + (j + 1) % e;
      }
      first += e;
    }
    return images;
  }

  /** Zero if the sheets are well apart; else a guess at how often to halve the distance. */
  private static long halvings(Arithmetic arithmetic, List<LocalSeries.Sum> sums, int order) {
    List<Magnitude> gaps =
        Spacing.nearest(arithmetic, sums.stream().map(LocalSeries.Sum::value).toList());
    long most = 0;
    for (int i = 0; i < sums.size(); i++) {
      LocalSeries.Sum sum = sums.get(i);
      Magnitude noise = sum.value().radius();
      Magnitude width = sum.tail().plus(noise).scaled(APART_BITS);
      if (width.isLessThan(gaps.get(i))) {
        continue;
      }
      if (!noise.isLessThan(sum.tail())) {
        throw new InsufficientPrecisionException("the sheets near a point are not told apart");
      }
      // The tail falls as the distance to the order, the gap at worst as its power r / e.
      Magnitude gap = gaps.get(i).max(noise);
      double gain = order - (double) sum.cycle().regularity() / sum.cycle().ramification();
      double excess = gap.isZero() ? 0 : width.dividedBy(gap).log2();
      most = Math.max(most, 1 + (long) (excess / gain));
    }
    return most;
  }
}
