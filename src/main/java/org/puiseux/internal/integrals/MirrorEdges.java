package org.puiseux.internal.integrals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.surface.tree.SpanningTree;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PlanePoint;

/**
 * Pairs the edges of a real curve's {@link PlaceGraph} that are complex conjugates of each other.
 * Its differentials are real, so that the integrals along one edge are the conjugates of the
 * other's.
 */
final class MirrorEdges {
  private final PlaceGraph graph;
  private final LiftedTree lifted;
  private final SpanningTree tree;
  private final List<int[]> sheets;

  /** The critical points by their stand-ins. */
  private final Map<PlanePoint, Integer> points = new HashMap<>();

  private MirrorEdges(PlaceGraph graph, Work work) {
    this.graph = graph;
    lifted = graph.lifted();
    tree = lifted.tree();
    sheets = lifted.edges(work);
    for (int v = 1; v < tree.infinity(); v++) {
      points.put(tree.point(v), v);
    }
  }

  /**
   * For each edge, the dart that leaves along its conjugate if that is an edge with a lower number,
   * and else -1.
   */
  static int[] of(PlaceGraph graph, boolean realCurve, Work work) {
    int[] darts = new int[graph.ribbon().edges()];
    Arrays.fill(darts, -1);
    if (realCurve) {
      MirrorEdges mirrors = new MirrorEdges(graph, work);
      List<int[]> above = work.map(mirrors.tree.infinity() - 1, n -> mirrors.above(n + 1));
      for (int child = 1; child <= above.size(); child++) {
        for (int sheet = 0; sheet < above.get(child - 1).length; sheet++) {
          int edge = graph.edge(child, sheet);
          int dart = above.get(child - 1)[sheet];
          darts[edge] = dart / 2 < edge ? dart : -1;
        }
      }
    }
    return darts;
  }

  /** The conjugate darts of the sheets above one edge of the tree; none if they would be later. */
  private int[] above(int child) {
    int parent = tree.parent(child);
    int start = parent > 0 ? conjugate(parent) : tree.point(0).im().signum() == 0 ? 0 : -1;
    int end = conjugate(child);
    if (start < 0 || end < 0) {
      return new int[0];
    }
    boolean forward = tree.parent(end) == start;
    int other = forward ? end : start;
    if ((!forward && (start == 0 || tree.parent(start) != end)) || other > child) {
      return new int[0];
    }
    List<ComplexBall> values =
        lifted.start(child).values().stream().map(ComplexBall::conjugate).toList();
    int[] labels;
    if (parent == 0) {
      // The default base point is a short decimal, and is real here.
      labels = graph.positions(values, lifted.baseFibre());
    } else {
      // Both connection points are near the same arm of the conjugate of the parent.
      PlanePoint point = mirrored(lifted.connections(parent).points().get(tree.armAtParent(child)));
      labels = graph.labels(start, forward ? tree.armAtParent(end) : 0, point, values);
    }
    int[] leaving =
        forward ? labels : Permutations.product(labels, Permutations.inverse(sheets.get(start)));
    return Arrays.stream(leaving)
        .map(sheet -> 2 * graph.edge(other, sheet) + (forward ? 0 : 1))
        .toArray();
  }

  /**
   * The vertex at the conjugate of a critical point, or -1. That conjugate is critical, and a
   * stand-in is far nearer to its own point than to any other, so that conjugate stand-ins prove
   * it.
   */
  private int conjugate(int vertex) {
    return points.getOrDefault(mirrored(tree.point(vertex)), -1);
  }

  private static PlanePoint mirrored(PlanePoint point) {
    return new PlanePoint(point.re(), point.im().negate());
  }
}
