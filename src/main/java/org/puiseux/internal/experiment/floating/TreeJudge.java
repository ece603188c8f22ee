package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.experiment.Assignment;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Found;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Judge;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Node;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/** The guided methods: polygons and multiplicities are read off the exact tree. */
public record TreeJudge<N>(Scalars<N> scalars, PolygonTree tree, Splitter<N> splitter)
    implements Judge<N> {
  /** A number that cancels to within this many bits of the working precision is mere rounding. */
  private static final int NOISE_BITS = 6;

  /** Finds the roots of a polynomial, in the order of their known multiplicities. */
  public interface Splitter<N> {
    List<ApproximateRoot<N>> roots(
        Scalars<N> scalars, List<TrackedSum<N>> p, List<Integer> partition);
  }

  @Override
  public List<Vertex> polygon(Node<N> node) {
    return tree.polygon();
  }

  /**
   * Where 0 can be a root, the tree does not say whether it is one. Noise in its place would make
   * terms that have not come from cancellation, and so would count against the right subtree.
   */
  @Override
  public List<ApproximateRoot<N>> roots(int side, List<TrackedSum<N>> characteristic) {
    List<ApproximateRoot<N>> roots =
        new ArrayList<>(
            splitter.roots(scalars, characteristic, tree.edges().get(side).partition()));
    ApproximateRoot<N> least =
        Collections.min(roots, Comparator.comparing(root -> scalars.abs(root.value())));
    List<TrackedSum<N>> low = characteristic.subList(0, least.multiplicity());
    if (side == 0
        && zeroMayBeRoot()
        && TrackedSum.largestResidue(scalars, low) < NOISE_BITS - scalars.bits()) {
      roots.set(roots.indexOf(least), new ApproximateRoot<>(scalars.zero(), least.multiplicity()));
    }
    return roots;
  }

  /**
   * Only the first side can start at a vertex that is not in the support, and only if it is the
   * horizontal one of an exceptional polygon, or the one of slope -1 of a generic polygon.
   */
  private boolean zeroMayBeRoot() {
    Side first = Side.of(tree.polygon()).get(0);
    return first.m() == 0 || first.m() == first.q();
  }

  /**
   * Nor does it say which of the roots of one multiplicity has which subtree. Each is tried with
   * each. Any wrong pairing drops some term that is not zero, so the least misfit decides.
   */
  @Override
  public List<Found> descend(
      int side, List<Node<N>> children, BiFunction<Node<N>, Judge<N>, Found> expand) {
    PolygonTree.Edge edge = tree.edges().get(side);
    List<Found> chosen = new ArrayList<>();
    while (chosen.size() < children.size()) {
      int from = chosen.size();
      int to = edge.partition().lastIndexOf(edge.partition().get(from)) + 1;
      List<PolygonTree> trees = edge.children().subList(from, to);
      List<List<Found>> tried =
          children.subList(from, to).stream().map(node -> tryEach(node, trees, expand)).toList();
      chosen.addAll(Assignment.cheapest(tried, this::cost));
    }
    return chosen;
  }

  private List<Found> tryEach(
      Node<N> node, List<PolygonTree> trees, BiFunction<Node<N>, Judge<N>, Found> expand) {
    Map<PolygonTree, Found> results = new HashMap<>();
    for (PolygonTree subtree : new LinkedHashSet<>(trees)) {
      try {
        results.put(subtree, expand.apply(node, new TreeJudge<>(scalars, subtree, splitter)));
      } catch (ArithmeticException | InsufficientPrecisionException breakdown) {
        // This pairing of roots and subtrees has failed. If no other succeeds, the run lacks its
        // cycles.
        results.put(subtree, new Found(List.of(), subtree, scalars.bits()));
      }
    }
    return trees.stream().map(results::get).toList();
  }

  private double cost(Found found) {
    return Math.max(found.misfit(), -scalars.bits());
  }
}
