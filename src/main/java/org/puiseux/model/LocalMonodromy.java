package org.puiseux.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What the Puiseux series say about one point, before any path is followed.
 *
 * @param x the point
 * @param cycleType the lengths of the cycles of its permutation, longest first
 * @param radius of convergence, as in {@link Expansion#radius}
 * @param order the terms with exponents below this tell the sheets apart at the connection points
 * @param connections where the edges of the spanning tree take over from the series: first the edge
 *     that leads to the base point, then the others counter-clockwise
 */
public record LocalMonodromy(
    Value x,
    List<Integer> cycleType,
    Optional<BigDecimal> radius,
    int order,
    List<PlanePoint> connections) {
  /** Copies the lists. */
  public LocalMonodromy {
    cycleType = List.copyOf(cycleType);
    connections = List.copyOf(connections);
  }
}
