package org.puiseux.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The canonical order of siblings in a polygon tree: by falling multiplicity, then by the polygons
 * of their subtrees, then by the edges below those.
 */
final class TreeOrder implements Comparator<Integer> {
  private final List<Integer> multiplicities;
  private final List<PolygonTree> children;

  private TreeOrder(List<Integer> multiplicities, List<PolygonTree> children) {
    this.multiplicities = multiplicities;
    this.children = children;
  }

  static List<Integer> sortedPositions(List<Integer> multiplicities, List<PolygonTree> children) {
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      positions.add(i);
    }
    positions.sort(new TreeOrder(multiplicities, children));
    return positions;
  }

  static <T> List<T> arranged(List<T> items, List<Integer> positions) {
    List<T> result = new ArrayList<>();
    for (int position : positions) {
      result.add(items.get(position));
    }
    return List.copyOf(result);
  }

  @Override
  public int compare(Integer a, Integer b) {
    int order = multiplicities.get(b).compareTo(multiplicities.get(a));
    return order != 0 ? order : compareTrees(children.get(a), children.get(b));
  }

  /** Shorter lists come first, and lists of one length are compared entry by entry. */
  static <T> int compareLists(List<T> a, List<T> b, Comparator<T> entries) {
    int order = Integer.compare(a.size(), b.size());
    for (int k = 0; order == 0 && k < a.size(); k++) {
      order = entries.compare(a.get(k), b.get(k));
    }
    return order;
  }

  static int comparePolygons(List<Vertex> a, List<Vertex> b) {
    return compareLists(
        a, b, (u, v) -> u.i() != v.i() ? u.i() - v.i() : Integer.compare(u.j(), v.j()));
  }

  private static int compareTrees(PolygonTree a, PolygonTree b) {
    int order = comparePolygons(a.polygon(), b.polygon());
    return order != 0 ? order : compareLists(a.edges(), b.edges(), TreeOrder::compareEdges);
  }

  private static int compareEdges(PolygonTree.Edge a, PolygonTree.Edge b) {
    int order = Integer.compare(a.children().size(), b.children().size());
    for (int k = 0; order == 0 && k < a.children().size(); k++) {
      order = b.partition().get(k).compareTo(a.partition().get(k));
      order = order != 0 ? order : compareTrees(a.children().get(k), b.children().get(k));
    }
    return order;
  }
}
