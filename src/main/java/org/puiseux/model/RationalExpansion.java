package org.puiseux.model;

import java.util.List;
import java.util.Optional;

/**
 * A system of rational Puiseux expansions above one point x0, which stands for all its conjugates.
 *
 * @param groundField L: the curve's field, or the finite field that it was reduced to
 * @param field L(x0), which has one generator more, x0 itself, unless x0 is in L
 * @param x the point x0; empty at infinity
 * @param branches one for each place above x0; their products e f add up to the degree in y
 */
public record RationalExpansion(
    ExactField groundField,
    ExactField field,
    Optional<FieldElement> x,
    List<RationalBranch> branches) {
  /** Copies the list. */
  public RationalExpansion {
    branches = List.copyOf(branches);
  }

  /** The number of conjugates of x0 over the ground field, itself included. */
  public int conjugates() {
    return field.degree() / groundField.degree();
  }
}
