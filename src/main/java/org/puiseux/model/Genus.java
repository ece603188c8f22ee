package org.puiseux.model;

import java.util.OptionalInt;

/**
 * The topology of a curve over C, or over the closure of a finite field, with its singularities
 * resolved.
 *
 * @param components the number of irreducible components over that field
 * @param genusSum the sum of their geometric genera
 * @param ramification the sum of e - 1 over all cycles above all points, infinity included
 */
public record Genus(int components, int genusSum, int ramification) {
  /** The geometric genus; empty if the curve is reducible. */
  public OptionalInt genus() {
    return components == 1 ? OptionalInt.of(genusSum) : OptionalInt.empty();
  }
}
