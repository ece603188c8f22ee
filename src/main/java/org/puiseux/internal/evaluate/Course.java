package org.puiseux.internal.evaluate;

import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.numeric.Location;
import org.puiseux.internal.work.Work;

/** A path with numbered points on it. */
public sealed interface Course permits Polyline, Circle {
  int size();

  Exact point(int i);

  /** Whether the path meets a point, decided exactly. */
  boolean meets(Exact point, Work work);

  /**
   * For each i, the corners of a polyline from point i to point i + 1 into which the path can be
   * deformed without meeting the obstacles. The path must meet none of them.
   */
  IntFunction<List<Location>> corners(List<Exact> obstacles, Work work);
}
