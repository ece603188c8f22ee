package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.Connections;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.surface.tree.SpanningTree;
import org.puiseux.internal.surface.tree.TreeVertex;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PlanePoint;

/**
 * The finite part of the lifted tree of an irreducible curve, as a {@link RibbonGraph}. Its
 * vertices are the places above the tree's points. Each edge of the tree, from a parent to its
 * child, lifts to d edges. The rest of the sphere is a disc with no critical point but infinity,
 * and lifts to discs, so that the graph fills the Riemann surface.
 */
final class PlaceGraph {
  private final LiftedTree lifted;
  private final Work work;
  private final int degree;
  private final List<Dart> darts = new ArrayList<>();
  private final List<int[]> around = new ArrayList<>();

  /** For each point of the tree, the vertex of each sheet. */
  private final int[][] vertices;

  private final RibbonGraph ribbon;

  /**
   * One end of a lifted edge.
   *
   * @param point the number of its point in the tree
   * @param arm its position among the arms there
   * @param sheet its position among the labels there
   */
  record Dart(int point, int arm, int sheet) {}

  PlaceGraph(LiftedTree lifted, Work work) {
    this.lifted = lifted;
    this.work = work.alone();
    SpanningTree tree = lifted.tree();
    List<int[]> edges = lifted.edges(work);
    degree = edges.get(0).length;
    for (int child = 1; child < tree.infinity(); child++) {
      for (int sheet = 0; sheet < degree; sheet++) {
        darts.add(new Dart(tree.parent(child), tree.armAtParent(child), sheet));
        darts.add(new Dart(child, 0, edges.get(child)[sheet]));
      }
    }
    vertices = new int[tree.infinity()][degree];
    for (int point = 0; point < tree.infinity(); point++) {
      int[] arriving = Permutations.inverse(edges.get(point));
      int first = 0;
      for (int e : ramifications(point)) {
        addPlace(point, first, e, arriving);
        first += e;
      }
    }
    ribbon = new RibbonGraph(around);
  }

  LiftedTree lifted() {
    return lifted;
  }

  RibbonGraph ribbon() {
    return ribbon;
  }

  int degree() {
    return degree;
  }

  /** The edge towards a child that starts from a sheet above its parent. */
  int edge(int child, int sheet) {
    return (child - 1) * degree + sheet;
  }

  Dart dart(int number) {
    return darts.get(number);
  }

  /** The place of a sheet above a point of the tree. */
  int vertex(int point, int sheet) {
    return vertices[point][sheet];
  }

  /**
   * The labels above a critical point of some values of y above a decimal point, which is near one
   * of its arms and within a quarter of that arm's length.
   *
   * @param values all the sheets, in disjoint balls
   */
  int[] labels(int point, int arm, PlanePoint x, List<ComplexBall> values) {
    Connections connections = lifted.connections(point);
    Fibre near = connections.fibres().get(arm);
    if (!connections.points().get(arm).equals(x)) {
      return lifted.tracker().follow(new Fibre(TreeVertex.locate(x), values), near);
    }
    return positions(values, near);
  }

  /** The positions in a fibre of all its values, which come in other disjoint balls. */
  int[] positions(List<ComplexBall> values, Fibre near) {
    // Wide balls may meet several others, so both are matched with sharp ones.
    return Precision.raise(
        work,
        Zeros.BITS,
        arithmetic -> {
          List<ComplexBall> roots = lifted.tracker().roots(arithmetic, near.x());
          return Permutations.product(
              Spacing.match(arithmetic, values, roots),
              Permutations.inverse(Spacing.match(arithmetic, near.values(), roots)));
        });
  }

  /** How many sheets share the place of a dart. */
  int ramification(Dart dart) {
    int count = 0;
    for (int vertex : vertices[dart.point()]) {
      count += vertex == vertex(dart.point(), dart.sheet()) ? 1 : 0;
    }
    return count;
  }

  private List<Integer> ramifications(int point) {
    return point == 0
        ? Collections.nCopies(degree, 1)
        : lifted.series(point).singularParts().stream().map(Cycle::ramification).toList();
  }

  /**
   * In the local parameter t, the dart of conjugate j on an arm has the angle (that of the arm + 2
   * pi j) / e. The arms rise in angle within one turn, so the darts come by conjugate and then by
   * arm.
   */
  private void addPlace(int point, int first, int e, int[] arriving) {
    SpanningTree tree = lifted.tree();
    List<Integer> order = new ArrayList<>();
    for (int sheet = first; sheet < first + e; sheet++) {
      vertices[point][sheet] = around.size();
      for (SpanningTree.Arm arm : tree.arms(point)) {
        int neighbour = arm.neighbour();
        if (point > 0 && neighbour == tree.parent(point)) {
          order.add(2 * edge(point, arriving[sheet]) + 1);
        } else if (neighbour != tree.infinity()) {
          order.add(2 * edge(neighbour, sheet));
        }
      }
    }
    around.add(order.stream().mapToInt(Integer::intValue).toArray());
  }
}
