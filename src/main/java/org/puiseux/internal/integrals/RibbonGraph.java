package org.puiseux.internal.integrals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * A connected graph that fills a closed oriented surface, with a basis of that surface's homology.
 * Edge n has the darts 2n, at its start, and 2n + 1, at its end; a walk is a list of the darts by
 * which it leaves its vertices.
 *
 * <p>Take a spanning tree, and among the other edges a spanning tree of the faces. The 2g edges in
 * neither close 2g loops through the first tree, and these are a basis.
 */
final class RibbonGraph {
  private final int[] vertexOf;

  /** For each dart, the next one counter-clockwise at its vertex. */
  private final int[] next;

  /** For each vertex, the dart that leads towards the root; -1 at the root. */
  private final int[] up;

  private final boolean[] inTree;

  /** The edges that close the loops. */
  private final List<Integer> closing = new ArrayList<>();

  /**
   * A graph from its rotation system.
   *
   * @param vertices the darts at each vertex, counter-clockwise
   */
  RibbonGraph(List<int[]> vertices) {
    int darts = vertices.stream().mapToInt(around -> around.length).sum();
    vertexOf = new int[darts];
    next = new int[darts];
    for (int v = 0; v < vertices.size(); v++) {
      int[] around = vertices.get(v);
      for (int k = 0; k < around.length; k++) {
        vertexOf[around[k]] = v;
        next[around[k]] = around[(k + 1) % around.length];
      }
    }
    up = new int[vertices.size()];
    inTree = new boolean[darts / 2];
    growTree(vertices);
    joinFaces();
  }

  int edges() {
    return inTree.length;
  }

  /** The 2g loops. None turns back along an edge. */
  List<List<Integer>> loops() {
    List<List<Integer>> loops = new ArrayList<>();
    for (int edge : closing) {
      List<Integer> out = fromRoot(vertexOf[2 * edge]);
      List<Integer> back = fromRoot(vertexOf[2 * edge + 1]);
      int common = 0;
      while (common < Math.min(out.size(), back.size())
          && out.get(common).equals(back.get(common))) {
        common++;
      }
      List<Integer> loop = new ArrayList<>(out.subList(common, out.size()));
      loop.add(2 * edge);
      for (int k = back.size() - 1; k >= common; k--) {
        loop.add(back.get(k) ^ 1);
      }
      loops.add(loop);
    }
    return loops;
  }

  /** The walk in the spanning tree from its root to a vertex. */
  List<Integer> fromRoot(int vertex) {
    List<Integer> walk = new ArrayList<>();
    for (int v = vertex; up[v] >= 0; v = vertexOf[up[v] ^ 1]) {
      walk.add(up[v] ^ 1);
    }
    Collections.reverse(walk);
    return walk;
  }

  /**
   * The intersection numbers of the loops. Shrink the spanning tree to a point: the other darts
   * keep the order in which a tour of the tree meets them, and the loops meet only there. Loop b
   * crosses loop a from right to left if b leaves, and does not return, within the
   * counter-clockwise arc from where a leaves to where it returns.
   */
  int[][] intersections() {
    int[] position = new int[next.length];
    for (int step = 0, dart = 0; step < next.length; step++) {
      position[dart] = step;
      dart = next[inTree[dart / 2] ? dart ^ 1 : dart];
    }
    int[][] numbers = new int[closing.size()][closing.size()];
    for (int a = 0; a < numbers.length; a++) {
      int leaves = position[2 * closing.get(a)];
      int arc = Math.floorMod(position[2 * closing.get(a) + 1] - leaves, next.length);
      for (int b = 0; b < numbers.length; b++) {
        boolean out = Math.floorMod(position[2 * closing.get(b)] - leaves, next.length) < arc;
        boolean in = Math.floorMod(position[2 * closing.get(b) + 1] - leaves, next.length) < arc;
        numbers[a][b] = a == b || out == in ? 0 : out ? 1 : -1;
      }
    }
    return numbers;
  }

  /** Breadth first from a vertex with the most edges, so that the loops are short. */
  private void growTree(List<int[]> vertices) {
    int root = 0;
    for (int v = 1; v < up.length; v++) {
      root = vertices.get(v).length > vertices.get(root).length ? v : root;
    }
    Arrays.fill(up, -1);
    Deque<Integer> pending = new ArrayDeque<>(List.of(root));
    int reached = 0;
    for (; !pending.isEmpty(); reached++) {
      for (int dart : vertices.get(pending.remove())) {
        int neighbour = vertexOf[dart ^ 1];
        if (neighbour != root && up[neighbour] < 0) {
          up[neighbour] = dart ^ 1;
          inTree[dart / 2] = true;
          pending.add(neighbour);
        }
      }
    }
    if (reached < up.length) {
      throw new IllegalStateException("the lifted tree of an irreducible curve is not connected");
    }
  }

  private void joinFaces() {
    // Each dart is named by the first dart of its face, and later of the union that holds its face.
    int[] face = new int[next.length];
    Arrays.fill(face, -1);
    for (int first = 0; first < face.length; first++) {
      for (int dart = first; face[dart] < 0; dart = next[dart ^ 1]) {
        face[dart] = first;
      }
    }
    for (int edge = 0; edge < inTree.length; edge++) {
      int left = face[2 * edge];
      int right = face[2 * edge + 1];
      if (!inTree[edge] && left == right) {
        closing.add(edge);
      } else if (!inTree[edge]) {
        Arrays.setAll(face, dart -> face[dart] == right ? left : face[dart]);
      }
    }
  }
}
