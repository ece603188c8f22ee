package org.puiseux.model;

import java.util.List;

/**
 * A function at some hundreds of points along a path, as a plot needs it. A ray has points until it
 * is well past the critical points.
 *
 * @param samples the points in the order of the path. Each position in their values is one sheet,
 *     and {@link Infinity} stands where a sheet has no finite value.
 * @param criticalPoints the finite points of the plane at which the function may be singular
 */
public record PathGraph(List<Evaluation> samples, List<Ball> criticalPoints) {
  /** Copies the lists. */
  public PathGraph {
    samples = List.copyOf(samples);
    criticalPoints = List.copyOf(criticalPoints);
  }
}
