package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Rational;
import org.puiseux.model.Vertex;

/**
 * CNPuiseux in floating point: the one recursion of all the uncertified methods. They differ in
 * their {@link Scalars}, and in the {@link Judge} of polygons and multiple roots.
 */
public final class NewtonPuiseux<N> {
  private static final int WIDENINGS = 3;

  private final Scalars<N> scalars;
  private final Rational order;

  /**
   * The recursion in one kind of floating point.
   *
   * @param order terms are wanted below this exponent, which must lie past every singular part
   */
  public NewtonPuiseux(Scalars<N> scalars, Rational order) {
    this.scalars = scalars;
    this.order = order;
  }

  /** Makes the decisions that exact arithmetic would make at one node. */
  public interface Judge<N> {
    List<Vertex> polygon(Node<N> node);

    /** The distinct roots of the characteristic polynomial of the side with this index. */
    List<ApproximateRoot<N>> roots(int side, List<TrackedSum<N>> characteristic);

    /** Expands the nodes of those roots, each under the judge that suits it. */
    List<Found> descend(
        int side, List<Node<N>> children, BiFunction<Node<N>, Judge<N>, Found> expand);
  }

  /**
   * The equation of Y in y = terms + X^r Y, where x = X^e.
   *
   * @param multiplicity the number of series that vanish at 0; for the first node, the degree d
   * @param terms by their power of X; none at the first node
   */
  record Node<N>(Equation<N> h, int multiplicity, int e, int r, Map<Integer, N> terms) {
    boolean isFirst() {
      return terms.isEmpty();
    }
  }

  /**
   * The cycles below a node, the polygon tree that led to them, and the largest {@link
   * Equation#misfit} on the way.
   */
  public record Found(List<Cycle> cycles, PolygonTree tree, double misfit) {}

  /**
   * One series for each cycle of a curve, given by the coefficients of y, above a point. After a
   * misjudgement some may part only past the order. It is then widened; series that still do not
   * part are missing from the result.
   */
  public Found cycles(List<BallPolynomial> curve, ComplexBall x0, Judge<N> judge) {
    int rows = curve.stream().mapToInt(BallPolynomial::size).max().orElseThrow();
    Equation<N> f = Equation.at(scalars, curve, x0, rows);
    return cycles(new Node<>(f, curve.size() - 1, 1, 0, Map.of()), judge, WIDENINGS);
  }

  private Found cycles(Node<N> first, Judge<N> judge, int widenings) {
    Found found = expand(first, judge);
    if (widenings == 0
        || found.cycles.stream().mapToInt(Cycle::ramification).sum() == first.multiplicity) {
      return found;
    }
    Rational wider = Rational.of(2L * Math.max(1, missing(1, 0)));
    return new NewtonPuiseux<>(scalars, wider).cycles(first, judge, widenings - 1);
  }

  private Found expand(Node<N> node, Judge<N> judge) {
    double misfit = node.h().misfit();
    if (node.multiplicity() == 1 && !node.isFirst()) {
      return new Found(List.of(lift(node)), PolygonTree.LEAF, misfit);
    }
    List<Cycle> cycles = new ArrayList<>();
    List<Vertex> polygon = judge.polygon(node);
    List<Side> sides = Side.of(polygon);
    List<PolygonTree.Edge> edges = new ArrayList<>();
    for (int s = 0; s < sides.size(); s++) {
      Side side = sides.get(s);
      if (missing(node.e() * side.q(), node.r() * side.q() + side.m()) <= 0) {
        edges.add(new PolygonTree.Edge(List.of(), List.of()));
        continue;
      }
      List<Node<N>> children =
          judge.roots(s, node.h().characteristic(side)).stream()
              .map(root -> child(node, side, root))
              .toList();
      List<Found> below = judge.descend(s, children, this::expand);
      edges.add(
          new PolygonTree.Edge(
              children.stream().map(Node::multiplicity).toList(),
              below.stream().map(Found::tree).toList()));
      for (Found found : below) {
        cycles.addAll(found.cycles());
        misfit = Math.max(misfit, found.misfit());
      }
    }
    return new Found(cycles, new PolygonTree(polygon, edges), misfit);
  }

  /** To give k series modulo X^n, their equation must be known modulo X^(k n). */
  private Node<N> child(Node<N> node, Side side, ApproximateRoot<N> root) {
    int e = node.e() * side.q();
    int r = node.r() * side.q() + side.m();
    int k = root.multiplicity();
    N alpha = scalars.root(root.value(), side.q());
    Map<Integer, N> terms = new HashMap<>();
    node.terms().forEach((power, term) -> terms.put(power * side.q(), term));
    terms.put(r, alpha);
    return new Node<>(node.h().substitute(side, alpha, k, k * missing(e, r)), k, e, r, terms);
  }

  /** The n for which Y is wanted modulo X^n. */
  private int missing(int e, int r) {
    return order.multiply(Rational.of(e)).ceiling().intValueExact() - r;
  }

  private Cycle lift(Node<N> node) {
    List<N> tail = node.h().solve(missing(node.e(), node.r()));
    Map<Integer, N> terms = new HashMap<>(node.terms());
    for (int n = 1; n < tail.size(); n++) {
      terms.put(node.r() + n, tail.get(n));
    }
    int start = Math.min(0, Collections.min(terms.keySet()));
    int end = node.r() + tail.size();
    BallPolynomial coefficients =
        BallPolynomial.of(
            end - start, k -> scalars.ball(terms.getOrDefault(start + k, scalars.zero())));
    return new Cycle(node.e(), node.r(), start, end, coefficients, Map.of());
  }
}
