package org.puiseux.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * All the Puiseux series above one point.
 *
 * @param x the point x0
 * @param radius the series converge for 0 &lt; |x - x0| &lt; radius, or for 0 &lt; |1/x| &lt;
 *     radius at infinity; empty if they converge everywhere
 * @param tree their exact structure
 * @param branches one series for each cycle; the ramification indices add up to the degree in y
 */
public record Expansion(
    Value x, Optional<BigDecimal> radius, PolygonTree tree, List<Branch> branches) {
  /** Copies the list. */
  public Expansion {
    branches = List.copyOf(branches);
  }
}
