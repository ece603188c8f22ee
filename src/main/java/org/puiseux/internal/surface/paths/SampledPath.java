package org.puiseux.internal.surface.paths;

import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.model.Ball;

/**
 * A path with numbered points on it. It gives polylines that stand for it in a punctured plane:
 * they meet the same punctures as the path, in the same order, and pass the others on the same
 * side.
 */
public sealed interface SampledPath permits Polyline, Circle, RefinedPolyline {
  /** How many points a plot needs. */
  int PLOTTED_POINTS = 400;

  /** A polyline for the whole path, and the position of one of its vertices. */
  record Marked(List<PathVertex> vertices, int mark) {}

  int size();

  PathVertex point(int i);

  /**
   * The same path with about this many points on it, as a plot needs them.
   *
   * @param landmarks the points along a ray go on until they are well past these
   */
  SampledPath refined(int count, List<Ball> landmarks);

  /** For each i, the vertices between point i and point i + 1. */
  IntFunction<List<PathVertex>> corners(PuncturedPlane plane);

  /** The whole path, with its first point marked. A circle is closed. */
  Marked outline(PuncturedPlane plane);

  /** The whole path, with the first of its points that are nearest to a number marked. */
  Marked outline(PuncturedPlane plane, AlgebraicNumber near);

  /** The whole path, with a point of its first stretch marked: another for each n = 1, 2, ... */
  Marked markedEarly(PuncturedPlane plane, int n);
}
