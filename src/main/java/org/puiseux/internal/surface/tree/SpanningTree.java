package org.puiseux.internal.surface.tree;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.PlanePoint;

/**
 * An exact minimal spanning tree of decimal points, with a ray to infinity from the leftmost one.
 * Point 0 is the root, and infinity has the number after the last point.
 *
 * <p>Three margins are checked. A true point is within a thousandth of its shortest edge from its
 * stand-in. No third point is nearer to both ends of an edge than these are to each other. So it
 * sees the edge under at most 90 degrees, and no edges cross. Two edges at one point are at least
 * 60 degrees apart, so that angles in doubles prove their order.
 */
public final class SpanningTree {
  private final List<PlanePoint> points;
  private final int[] parents;
  private final List<List<Arm>> arms = new ArrayList<>();

  /**
   * An edge, as one of its ends sees it.
   *
   * @param angle at least that of the vertex's first arm, and less than a turn more
   */
  public record Arm(int neighbour, double angle) {}

  /**
   * The tree of the midpoints of some balls, which hold distinct points. Their midpoints stand in
   * for them.
   */
  SpanningTree(List<Ball> balls) {
    points = balls.stream().map(TreeVertex::midpoint).toList();
    Prim prim = new Prim(points);
    parents = Arrays.copyOf(prim.parents(), points.size() + 1);
    prim.checkMargins(balls);
    for (int v = 1; v < points.size(); v++) {
      if (points.get(v).re().compareTo(points.get(parents[infinity()]).re()) < 0) {
        parents[infinity()] = v;
      }
    }
    for (int v = 0; v <= infinity(); v++) {
      arms.add(new ArrayList<>(v == 0 ? List.of() : List.of(towards(v, parents[v]))));
    }
    for (int v = infinity(); v > 0; v--) {
      arms.get(parents[v]).add(towards(parents[v], v));
    }
    arms.replaceAll(SpanningTree::counterClockwise);
  }

  public int infinity() {
    return points.size();
  }

  public List<PlanePoint> points() {
    return points;
  }

  public PlanePoint point(int v) {
    return points.get(v);
  }

  public int parent(int v) {
    return parents[v];
  }

  /**
   * The edges at a vertex, counter-clockwise. Except at the root, the first leads to the parent.
   */
  public List<Arm> arms(int v) {
    return arms.get(v);
  }

  /** The position of a vertex among the arms of its parent. */
  public int armAtParent(int v) {
    return arm(parents[v], v);
  }

  /** The position of a neighbour among the arms of a vertex. */
  int arm(int v, int neighbour) {
    int position = 0;
    while (arms(v).get(position).neighbour() != neighbour) {
      position++;
    }
    return position;
  }

  /**
   * All vertices but the root, each after its children, and these counter-clockwise. In this order
   * their loops add up to a tour of the tree, which is trivial on the sphere.
   */
  public List<Integer> tour() {
    List<Integer> reversed = new ArrayList<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int v = pending.pop();
      reversed.add(v);
      for (Arm arm : arms(v).subList(v == 0 ? 0 : 1, arms(v).size())) {
        pending.push(arm.neighbour());
      }
    }
    Collections.reverse(reversed);
    return reversed.subList(0, infinity());
  }

  /** The ray runs along the negative direction, both in x and in 1/x. */
  private Arm towards(int from, int to) {
    boolean isRay = from == infinity() || to == infinity();
    return new Arm(to, isRay ? Math.PI : DecimalVector.between(point(from), point(to)).angle());
  }

  private static List<Arm> counterClockwise(List<Arm> arms) {
    List<Arm> sorted = new ArrayList<>();
    for (Arm arm : arms) {
      boolean wraps = arm.angle() < arms.get(0).angle();
      sorted.add(wraps ? new Arm(arm.neighbour(), arm.angle() + 2 * Math.PI) : arm);
    }
    sorted.sort(Comparator.comparingDouble(Arm::angle));
    for (int a = 1; a <= sorted.size(); a++) {
      double next = a < sorted.size() ? sorted.get(a).angle() : sorted.get(0).angle() + 2 * Math.PI;
      requireMargin(next - sorted.get(a - 1).angle() > 1.04, "two edges meet at a sharp angle");
    }
    return sorted;
  }

  /** Stops where a margin fails that makes two paths homotopic. The construction provides each. */
  static void requireMargin(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException("the loops are not proved: " + otherwise);
    }
  }

  /** Prim's algorithm on exact squared distances. Doubles only rule out pairs, with a margin. */
  private static final class Prim {
    private final List<PlanePoint> points;
    private final double[] xs;
    private final double[] ys;
    private final int[] parents;
    private final BigDecimal[] squares;

    /** An upper bound on the distance from each point to its parent so far. */
    private final double[] bounds;

    Prim(List<PlanePoint> points) {
      this.points = points;
      xs = new double[points.size()];
      ys = new double[points.size()];
      parents = new int[points.size()];
      squares = new BigDecimal[points.size()];
      bounds = new double[points.size()];
      for (int v = 0; v < xs.length; v++) {
        xs[v] = points.get(v).re().doubleValue();
        ys[v] = points.get(v).im().doubleValue();
        squares[v] = square(0, v);
        bounds[v] = Double.POSITIVE_INFINITY;
      }
    }

    int[] parents() {
      boolean[] joined = new boolean[xs.length];
      for (int last = 0; last >= 0; ) {
        Work.checkpoint();
        joined[last] = true;
        int next = -1;
        for (int v = 0; v < xs.length; v++) {
          if (!joined[v]) {
            offer(last, v);
            next = next < 0 || squares[v].compareTo(squares[next]) < 0 ? v : next;
          }
        }
        last = next;
      }
      return parents;
    }

    void checkMargins(List<Ball> balls) {
      for (int v = 1; v < xs.length; v++) {
        Work.checkpoint();
        BigDecimal off = balls.get(v).rad().max(balls.get(parents[v]).rad()).scaleByPowerOfTen(3);
        requireMargin(off.pow(2).compareTo(squares[v]) < 0, "a point is far from its stand-in");
        for (int w = 0; w < xs.length; w++) {
          requireMargin(
              isFarther(w, v, bounds[v])
                  || square(w, v).max(square(w, parents[v])).compareTo(squares[v]) >= 0,
              "a point lies beside an edge");
        }
      }
    }

    /** Whether doubles prove two points to be farther apart than a bound. */
    private boolean isFarther(int u, int v, double bound) {
      return Math.max(Math.abs(xs[u] - xs[v]), Math.abs(ys[u] - ys[v])) - margin(u, v) > bound;
    }

    private double margin(int u, int v) {
      double size = Math.abs(xs[u]) + Math.abs(xs[v]) + Math.abs(ys[u]) + Math.abs(ys[v]);
      return size * 0x1p-48 + Double.MIN_NORMAL;
    }

    private void offer(int parent, int v) {
      if (isFarther(parent, v, bounds[v])) {
        return;
      }
      double above =
          Math.abs(xs[parent] - xs[v]) + Math.abs(ys[parent] - ys[v]) + margin(parent, v);
      bounds[v] = Math.min(bounds[v], above);
      BigDecimal square = square(parent, v);
      if (square.compareTo(squares[v]) < 0) {
        squares[v] = square;
        parents[v] = parent;
      }
    }

    private BigDecimal square(int u, int v) {
      BigDecimal dx = points.get(u).re().subtract(points.get(v).re());
      BigDecimal dy = points.get(u).im().subtract(points.get(v).im());
      return dx.multiply(dx).add(dy.multiply(dy));
    }
  }
}
