package org.puiseux.internal.surface;

import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.work.Work;

/** A path with numbered points on it. */
public sealed interface SampledPath permits Polyline, Circle {
  int size();

  AlgebraicNumber point(int i);

  /** Whether the path meets a point, decided exactly. */
  boolean meets(AlgebraicNumber point, Work work);

  /**
   * For each i, the corners of a polyline from point i to point i + 1 into which the path can be
   * deformed without meeting the obstacles. The path must meet none of them.
   */
  IntFunction<List<RefinablePoint>> corners(List<AlgebraicNumber> obstacles, Work work);
}
