package org.puiseux.internal.monodromy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.Radicals;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.evaluate.TailBound;
import org.puiseux.internal.numeric.Cycle;
import org.puiseux.internal.numeric.Location;
import org.puiseux.internal.numeric.Site;
import org.puiseux.internal.numeric.Truncation;
import org.puiseux.internal.polygon.Side;
import org.puiseux.internal.tracking.Fibre;
import org.puiseux.internal.tracking.Spacing;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PlanePoint;
import org.puiseux.model.PolygonTree;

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
record Passage(
    int order, List<Integer> ramifications, List<PlanePoint> points, List<Fibre> fibres) {
  /** A ball is this many times narrower than its distance to the others, as a power of two. */
  private static final int APART_BITS = 3;

  /** Where an arm is at a distance from the point; at infinity, the distance is that of 1/x. */
  interface Arms {
    int count();

    /** The argument of x - x0, or of 1/x, to within a quarter of a turn. It rises with the arm. */
    double angle(int arm);

    PlanePoint point(Arithmetic arithmetic, int arm, Magnitude distance);
  }

  /** No connection point is farther from the site than about the given distance. */
  static Passage of(Site site, TailBound tails, Arms arms, Magnitude farthest, Work work) {
    int order = 2 + (int) contact(site.tree(), 1, 0);
    return Precision.raise(
        work,
        Place.BITS,
        arithmetic ->
            new Search(
                    arithmetic,
                    site,
                    site.cycles(arithmetic, Truncation.below(order)),
                    tails,
                    order)
                .passage(arms, farthest));
  }

  /** A full turn multiplies t by exp(2 pi i / e). */
  int[] turn() {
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

  /** The exponent at which the last two series part, or zero if that is negative. */
  private static double contact(PolygonTree tree, int e, int r) {
    double most = Math.max(0, (double) r / e);
    for (int s = 0; s < tree.edges().size(); s++) {
      Side side = Side.between(tree.polygon().get(s), tree.polygon().get(s + 1));
      for (PolygonTree child : tree.edges().get(s).children()) {
        most = Math.max(most, contact(child, e * side.q(), r * side.q() + side.m()));
      }
    }
    return most;
  }

  /** The truncated series of one sheet at one point, and a bound on the rest. */
  private record Sum(Cycle cycle, ComplexBall value, Magnitude tail) {}

  /** The search for connection points at one precision. */
  private record Search(
      Arithmetic arithmetic, Site site, List<Cycle> cycles, TailBound tails, int order) {
    Passage passage(Arms arms, Magnitude farthest) {
      List<PlanePoint> points = new ArrayList<>();
      List<Fibre> fibres = new ArrayList<>();
      Magnitude distance = farthest;
      while (points.size() < arms.count()) {
        Work.checkpoint();
        PlanePoint point = arms.point(arithmetic, points.size(), distance);
        Location x = Place.locate(point);
        List<Sum> sums = sums(x.ball(arithmetic), arms.angle(points.size()));
        long halvings = halvings(sums);
        distance = distance.scaled(-halvings);
        if (halvings == 0) {
          points.add(point);
          fibres.add(
              new Fibre(x, sums.stream().map(sum -> sum.value().widened(sum.tail())).toList()));
        }
      }
      return new Passage(order, cycles.stream().map(Cycle::ramification).toList(), points, fibres);
    }

    private List<Sum> sums(ComplexBall x, double angle) {
      ComplexBall local =
          site.isInfinity()
              ? arithmetic.inverse(x)
              : arithmetic.subtract(x, site.location(arithmetic));
      Map<Integer, List<ComplexBall>> roots = new HashMap<>();
      Map<Integer, Magnitude> rests = new HashMap<>();
      List<Sum> sums = new ArrayList<>();
      for (Cycle cycle : cycles) {
        int e = cycle.ramification();
        Magnitude tail = rests.computeIfAbsent(e, k -> tails.beyond(e, order * e, local.upper()));
        for (ComplexBall t : roots.computeIfAbsent(e, k -> roots(local, angle, e))) {
          ComplexBall sum = arithmetic.evaluate(cycle.coefficients(), t);
          sums.add(
              new Sum(
                  cycle,
                  cycle.start() == 0
                      ? sum
                      : arithmetic.multiply(sum, arithmetic.pow(t, cycle.start())),
                  tail));
        }
      }
      return sums;
    }

    /** The e-th roots, counter-clockwise from the one whose argument is about the angle over e. */
    private List<ComplexBall> roots(ComplexBall local, double angle, int e) {
      if (e == 1) {
        return List.of(local);
      }
      // The radicand is turned to the positive axis, far from the cut of the principal root.
      ComplexBall turn = arithmetic.of(WideComplex.polar(0, angle / e));
      ComplexBall radicand = arithmetic.divide(local, arithmetic.pow(turn, e));
      ComplexBall first = arithmetic.multiply(turn, Radicals.root(arithmetic, radicand, e));
      ComplexBall unity =
          e == 2 ? ComplexBall.ONE.negate() : Radicals.rootOfUnity(arithmetic, 1, e);
      List<ComplexBall> roots = new ArrayList<>(List.of(first));
      while (roots.size() < e) {
        roots.add(arithmetic.multiply(roots.get(roots.size() - 1), unity));
      }
      return roots;
    }

    /** Zero if the sheets are well apart; else a guess at how often to halve the distance. */
    private long halvings(List<Sum> sums) {
      List<Magnitude> gaps = Spacing.nearest(arithmetic, sums.stream().map(Sum::value).toList());
      long most = 0;
      for (int i = 0; i < sums.size(); i++) {
        Sum sum = sums.get(i);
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
}
