package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.guided.GuidedPuiseux.Arrangement;
import org.puiseux.internal.series.modular.ModularTrees;
import org.puiseux.internal.series.modular.TreeGroup;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.PolygonTree;

/** Joins the two stages: finds the points that a request is about, and the tree of each. */
public final class ExpansionPoints {
  /** The digits with which a message names a point. */
  private static final int MESSAGE_DIGITS = 12;

  private final CriticalLocus locus;
  private final NumericCurve curve;
  private final int bits;
  private final Work work;
  private @Nullable List<RefinablePoint> critical;

  /**
   * The points of one curve.
   *
   * @param bits the precision at which they will first be wanted
   */
  public ExpansionPoints(CriticalLocus locus, int bits, Work work) {
    this.locus = locus;
    this.curve = new NumericCurve(locus.curve());
    this.bits = bits;
    this.work = work;
  }

  /** The points by real part, then by imaginary part; infinity is last. */
  public List<ExpansionPoint> select(Selection selection) {
    if (selection instanceof Selection.At at) {
      return List.of(at(at));
    }
    if (selection instanceof Selection.RootsOf roots) {
      return of(ModularTrees.above(locus, roots.polynomial(), work));
    }
    if (selection instanceof Selection.Near near) {
      return List.of(near(near.point()));
    }
    if (selection instanceof Selection.AtInfinity) {
      return List.of(infinity(() -> CriticalDistance.fromInfinity(locus, work)));
    }
    return all();
  }

  /** The points of some groups, critical or not. */
  public List<ExpansionPoint> of(List<TreeGroup> groups) {
    List<Point> points = points(groups);
    Separation separation = separation(points);
    List<ExpansionPoint> sorted = new ArrayList<>();
    for (int i : order(separation, points)) {
      Point point = points.get(i);
      Supplier<Magnitude> radius =
          () -> Nearest.distance(critical(), point.x(), point.critical(), work);
      sorted.add(
          new ExpansionPoint(
              curve, point.x(), point.orders(), point.tree(), separation.distance(i), radius));
    }
    return sorted;
  }

  /** The finite critical points that are nearest to a point: several at a tie, none if none. */
  List<Ball> nearestCritical(ExactPoint point, int digits) {
    List<Ball> nearest = new ArrayList<>();
    for (int i : Nearest.among(critical(), RefinablePoint.of(point), work)) {
      nearest.add(
          Precision.raise(
              work,
              bits,
              arithmetic -> Decimals.toBall(critical().get(i).ball(arithmetic), digits)));
    }
    return nearest;
  }

  private List<ExpansionPoint> all() {
    List<Point> points = points(ModularTrees.critical(locus, work));
    Separation separation = separation(points);
    List<ExpansionPoint> sorted = new ArrayList<>();
    for (int i : order(separation, points)) {
      Point point = points.get(i);
      Magnitude distance = separation.distance(i);
      sorted.add(
          new ExpansionPoint(
              curve, point.x(), point.orders(), point.tree(), distance, () -> distance));
    }
    sorted.add(infinity(separation::distanceFromInfinity));
    return sorted;
  }

  private ExpansionPoint infinity(Supplier<Magnitude> radius) {
    BivariatePolynomial reversed = locus.curve().atInfinity();
    ExactPolynomial origin = ExactPolynomial.linear(reversed.field(), reversed.field().zero());
    return new ExpansionPoint(
        new NumericCurve(reversed),
        null,
        new VanishingOrders(reversed, origin),
        ModularTrees.atInfinity(locus, work),
        Magnitude.HUGE,
        radius);
  }

  /** The roots of an irreducible polynomial are conjugate, and have one tree. */
  private ExpansionPoint at(Selection.At at) {
    PolygonTree tree =
        ModularTrees.above(locus, at.minimalPolynomial(), work).get(0).trees().get(0);
    RefinablePoint x = RefinablePoint.of(at.point());
    return new ExpansionPoint(
        curve,
        NearMiss.isRegular(tree) ? x : roundedOnce(x),
        new VanishingOrders(locus.curve(), at.minimalPolynomial()),
        tree,
        Magnitude.HUGE,
        () -> CriticalDistance.from(locus, at, work));
  }

  /**
   * A point whose balls have just one rounding in them, like those of {@link PointSet}. So a close
   * call of {@link StandardOrder} goes one way, whether a critical point was typed or found.
   */
  private static RefinablePoint roundedOnce(RefinablePoint x) {
    return arithmetic ->
        arithmetic.round(x.ball(arithmetic.withBits(arithmetic.bits() + Long.SIZE)));
  }

  private ExpansionPoint near(ExactPoint point) {
    List<ExpansionPoint> all = all();
    List<ExpansionPoint> finite = all.subList(0, all.size() - 1);
    List<RefinablePoint> xs = finite.stream().map(p -> p.finite().orElseThrow()).toList();
    return finite.get(Nearest.meant(xs, point, i -> name(finite.get(i)), work));
  }

  private String name(ExpansionPoint point) {
    return PointName.of((Ball) point.value(MESSAGE_DIGITS, work));
  }

  private synchronized List<RefinablePoint> critical() {
    if (critical == null) {
      critical = PointSet.critical(locus, work);
    }
    return critical;
  }

  private Separation separation(List<Point> points) {
    return Separation.of(points.stream().map(Point::x).toList(), bits, work);
  }

  /** The order that the standard digits give. They are consulted only at a close call. */
  private List<Integer> order(Separation separation, List<Point> points) {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), bits);
    List<Integer> positions = IntStream.range(0, points.size()).boxed().toList();
    List<Integer> order = Roots.sorted(arithmetic, positions, separation::ball);
    int standardBits = Precision.startingBits(StandardOrder.DIGITS);
    for (int n = 1; n < order.size() && bits != standardBits; n++) {
      int left = order.get(n - 1);
      int right = order.get(n);
      boolean conjugates =
          points.get(left).x() instanceof PointSet.Conjugate lower
              && lower.partner().equals(points.get(right).x());
      if (!conjugates
          && !CloseCalls.isClearlyLeft(arithmetic, separation.ball(left), separation.ball(right))) {
        Separation standard =
            Separation.of(
                points.stream().map(Point::x).toList(),
                standardBits,
                work.withMaxBits(Math.max(work.maxBits(), standardBits)));
        return Roots.sorted(arithmetic, positions, standard::ball);
      }
    }
    return order;
  }

  private List<Point> points(List<TreeGroup> groups) {
    List<Point> points = new ArrayList<>();
    for (TreeGroup group : groups) {
      work.begin("critical points");
      List<RefinablePoint> roots = PointSet.roots(group.polynomial(), work);
      List<PolygonTree> trees = assign(roots, group.trees());
      VanishingOrders orders = new VanishingOrders(locus.curve(), group.polynomial());
      for (int i = 0; i < roots.size(); i++) {
        points.add(new Point(roots.get(i), orders, trees.get(i), group.multiplicity() > 0));
      }
    }
    return points;
  }

  /** Which root has which tree. Where the trees differ, one run on all the roots finds out. */
  private List<PolygonTree> assign(List<RefinablePoint> roots, List<PolygonTree> trees) {
    if (Collections.frequency(trees, trees.get(0)) == trees.size()) {
      return trees;
    }
    int rows = Truncation.SINGULAR.rows(trees, 1, 0);
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          List<Node> nodes =
              work.map(
                  roots.size(),
                  i ->
                      Node.root(
                          curve.at(arithmetic, roots.get(i).ball(arithmetic), rows),
                          curve.degreeY()));
          new GuidedPuiseux(arithmetic, Truncation.SINGULAR, Arrangement.AS_FOUND)
              .expand(nodes, trees);
          return nodes.stream().map(Node::tree).toList();
        });
  }

  private record Point(
      RefinablePoint x, VanishingOrders orders, PolygonTree tree, boolean critical) {}
}
