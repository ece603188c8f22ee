package org.puiseux.model;

import java.util.List;

/**
 * A tree, and all the points that were asked for which have it.
 *
 * @param <T> {@link PolygonTree} or {@link RationalTree}
 * @param tree the tree above each of the points
 * @param places the points, in sets that do not overlap
 */
public record SharedTree<T>(T tree, List<Places> places) {
  /** Copies the list. */
  public SharedTree {
    places = List.copyOf(places);
  }

  /** How many points have the tree. */
  public int count() {
    int count = 0;
    for (Places some : places) {
      count += some.count();
    }
    return count;
  }
}
