package org.puiseux.internal.surface.tree;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.puiseux.internal.surface.Connections;
import org.puiseux.model.PlanePoint;

/**
 * The loops as closed polylines of exact decimals. A loop runs along the edges of the tree, passes
 * each point on its way counter-clockwise on a ring, circles its own point, and comes back the same
 * way. The radius of a ring is at most a fifth of the shortest edge at its point. Every other edge
 * is at least 0.7 of that length away, so that rings meet neither each other nor a foreign edge.
 *
 * <p>The loops are homotopic to the tracked paths: it is checked that the corners of rings and the
 * {@link Connections} lie within 4 degrees of their edges, so that both paths stay in a narrow
 * rhombus around each edge. By the margins of the {@link SpanningTree}, it holds no other point.
 */
public final class TreeLoops {
  private static final double RING = 0.2;

  /** The corners of a ring have this many more digits than the shortest edge needs. */
  private static final int DIGITS = 3;

  private static final double LONGEST_ARC = Math.PI / 4 + 0.01;

  private final SpanningTree tree;
  private final PlanePoint base;

  /** For each vertex and each of its arms, the corners from its first arm up to that one. */
  private final List<List<List<PlanePoint>>> arcs = new ArrayList<>();

  /** For each vertex, the closed ring from its first arm. */
  private final List<List<PlanePoint>> rings = new ArrayList<>();

  /**
   * The loops along a tree.
   *
   * @param base the point at which they start, in place of the tree's root
   */
  public TreeLoops(SpanningTree tree, PlanePoint base) {
    this.tree = tree;
    this.base = base;
    BoundingBox box = BoundingBox.around(tree.points());
    BoundingBox frame = box.frame();
    // Each point is treated as if it had an edge of this length, which keeps its ring inside the
    // frame.
    DecimalVector longest =
        DecimalVector.of(
            box.left().subtract(frame.left()).multiply(BigDecimal.valueOf(4)), BigDecimal.ZERO);
    arcs.add(List.of());
    rings.add(List.of());
    for (int v = 1; v < tree.infinity(); v++) {
      addRing(v, shortestEdge(v, longest));
    }
    rings.add(clockwise(frame, tree.point(tree.parent(tree.infinity())).im()));
  }

  /** The loop about a vertex that is not the root. */
  public List<PlanePoint> loop(int v) {
    List<PlanePoint> back = new ArrayList<>();
    for (int child = v; tree.parent(child) != 0; child = tree.parent(child)) {
      List<PlanePoint> arc = arcs.get(tree.parent(child)).get(tree.armAtParent(child));
      for (int k = arc.size() - 1; k >= 0; k--) {
        back.add(arc.get(k));
      }
    }
    back.add(base);
    List<PlanePoint> loop = new ArrayList<>(back);
    Collections.reverse(loop);
    loop.addAll(rings.get(v));
    loop.addAll(back);
    return loop;
  }

  /** The closed ring around a vertex that is not the root, from its first arm. */
  public List<PlanePoint> ring(int v) {
    return rings.get(v);
  }

  /** The position of the corner on an arm in the ring of a finite vertex. */
  public int corner(int v, int arm) {
    return arcs.get(v).get(arm).size() - 1;
  }

  private void addRing(int v, DecimalVector shortest) {
    List<SpanningTree.Arm> arms = tree.arms(v);
    List<PlanePoint> ring = new ArrayList<>();
    List<List<PlanePoint>> ways = new ArrayList<>();
    for (int a = 0; a < arms.size(); a++) {
      double from = arms.get(a).angle();
      double to = a + 1 < arms.size() ? arms.get(a + 1).angle() : arms.get(0).angle() + 2 * Math.PI;
      ring.add(corner(tree.point(v), shortest, from));
      ways.add(List.copyOf(ring));
      int pieces = (int) Math.ceil((to - from) / LONGEST_ARC);
      for (int k = 1; k < pieces; k++) {
        ring.add(corner(tree.point(v), shortest, from + (to - from) * k / pieces));
      }
    }
    ring.add(ring.get(0));
    rings.add(ring);
    arcs.add(ways);
  }

  private DecimalVector shortestEdge(int v, DecimalVector longest) {
    List<DecimalVector> edges = new ArrayList<>(List.of(longest));
    for (SpanningTree.Arm arm : tree.arms(v)) {
      if (arm.neighbour() != tree.infinity()) {
        edges.add(DecimalVector.between(tree.point(v), tree.point(arm.neighbour())));
      }
    }
    return Collections.min(edges, Comparator.comparingDouble(DecimalVector::log10));
  }

  private static PlanePoint corner(PlanePoint centre, DecimalVector edge, double angle) {
    double radius = RING * edge.size() * StrictMath.pow(10, DIGITS);
    int scale = DIGITS - edge.exponent();
    PlanePoint corner =
        new PlanePoint(
            moved(centre.re(), radius * StrictMath.cos(angle), scale),
            moved(centre.im(), radius * StrictMath.sin(angle), scale));
    DecimalVector spoke = DecimalVector.between(centre, corner);
    SpanningTree.requireMargin(
        Math.abs(spoke.log10() - edge.log10() - Math.log10(RING)) < 0.02
            && Math.abs(Math.IEEEremainder(spoke.angle() - angle, 2 * Math.PI)) < 0.05,
        "a corner is off its ring");
    return corner;
  }

  private static BigDecimal moved(BigDecimal start, double units, int scale) {
    return start
        .setScale(scale, RoundingMode.HALF_EVEN)
        .add(BigDecimal.valueOf(Math.round(units), scale));
  }

  /** Clockwise around a box, from a height on its left side. */
  private static List<PlanePoint> clockwise(BoundingBox box, BigDecimal height) {
    PlanePoint gate = new PlanePoint(box.left(), height);
    return List.of(
        gate,
        new PlanePoint(box.left(), box.top()),
        new PlanePoint(box.right(), box.top()),
        new PlanePoint(box.right(), box.bottom()),
        new PlanePoint(box.left(), box.bottom()),
        gate);
  }
}
