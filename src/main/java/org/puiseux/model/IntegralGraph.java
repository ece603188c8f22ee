package org.puiseux.model;

import java.util.List;

/**
 * Integrals along a path, with their integrand.
 *
 * @param integrals one for each sheet
 * @param integrand its values on those sheets whose integral has a value, in the same order
 */
public record IntegralGraph(List<Integral> integrals, PathGraph integrand) {
  /** Copies the list. */
  public IntegralGraph {
    integrals = List.copyOf(integrals);
  }
}
