package org.puiseux.internal.output.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.puiseux.internal.output.BallText;
import org.puiseux.model.Ball;
import org.puiseux.model.Places;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;
import org.puiseux.model.Vertex;

/**
 * A group of points and its tree T or RT, with the labels of section 3.4 as text. T is held as a
 * tree RT in which every f is 1.
 *
 * @param rational whether roots are labelled (k, f), and not k
 */
public record LabelledTree(List<Places> places, RationalTree tree, boolean rational) {
  /** A polynomial that is longer than this is given by its degree. */
  private static final int LONGEST_POLYNOMIAL = 120;

  public static List<LabelledTree> ofClassical(List<SharedTree<PolygonTree>> groups) {
    return groups.stream().map(g -> new LabelledTree(g.places(), split(g.tree()), false)).toList();
  }

  public static List<LabelledTree> ofRational(List<SharedTree<RationalTree>> groups) {
    return groups.stream().map(g -> new LabelledTree(g.places(), g.tree(), true)).toList();
  }

  private static RationalTree split(PolygonTree tree) {
    List<RationalTree.Edge> edges = new ArrayList<>();
    for (PolygonTree.Edge edge : tree.edges()) {
      List<RationalTree.Root> roots = new ArrayList<>();
      for (int k = 0; k < edge.partition().size(); k++) {
        roots.add(new RationalTree.Root(edge.partition().get(k), 1, split(edge.children().get(k))));
      }
      edges.add(new RationalTree.Edge(roots));
    }
    return new RationalTree(tree.polygon(), edges);
  }

  /** One line for each point that is named alone, and one for all roots of a polynomial. */
  List<String> pointLines(String x) {
    List<String> lines = new ArrayList<>();
    for (Places some : places) {
      String polynomial = some.polynomial().orElse("");
      boolean isShort = polynomial.length() <= LONGEST_POLYNOMIAL;
      String origin = isShort && some.count() == 1 ? ", a root of " + polynomial : "";
      for (Ball ball : some.balls()) {
        lines.add(x + " = " + BallText.of(ball) + origin);
      }
      if (some.exact().isPresent()) {
        lines.add(x + " = " + some.exact().get());
      } else if (some.polynomial().isEmpty()) {
        lines.add(some.count() + (some.count() == 1 ? " point" : " points"));
      } else if (some.balls().isEmpty()) {
        String name = isShort ? polynomial : "a polynomial that --format json gives";
        lines.add("the " + some.count() + " roots of " + name);
      }
    }
    return lines;
  }

  String root(RationalTree.Root root) {
    return rational
        ? "(" + root.multiplicity() + "," + root.degree() + ")"
        : Integer.toString(root.multiplicity());
  }

  static String polygon(List<Vertex> vertices) {
    return vertices.stream()
        .map(v -> "(" + v.i() + "," + v.j() + ")")
        .collect(Collectors.joining(" ", "[", "]"));
  }

  /** A side, by its two ends. */
  static String side(RationalTree tree, int k) {
    return polygon(tree.polygon().subList(k, k + 2));
  }

  /** A partition, with exponents for repeated parts: (2 1^3). */
  static String partition(RationalTree.Edge edge) {
    List<Integer> parts = edge.partition();
    return parts.stream()
        .distinct()
        .map(
            k ->
                Collections.frequency(parts, k) > 1
                    ? k + "^" + Collections.frequency(parts, k)
                    : k.toString())
        .collect(Collectors.joining(" ", "(", ")"));
  }
}
