package org.puiseux.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What is proved about a group of permutations of the sheets.
 *
 * @param order the number of its elements
 * @param orbits each in rising order, sorted by their least sheets
 * @param name present if the group is cyclic or dihedral, or holds all the permutations, or all the
 *     even ones, of the sheets that it moves
 */
public record PermutationGroup(BigInteger order, List<List<Integer>> orbits, Optional<Name> name) {
  /** Copies the lists. */
  public PermutationGroup {
    orbits = orbits.stream().map(List::copyOf).toList();
  }

  /** The families of groups that have a name. Of two that fit a group, the earlier one is taken. */
  public enum Family {
    /** Cn, of order n; the trivial group is C1. */
    CYCLIC,
    /** Sn, of order n!. */
    SYMMETRIC,
    /** An, of order n!/2. */
    ALTERNATING,
    /** Dn, of order 2n, for n of at least 3. */
    DIHEDRAL
  }

  /**
   * One group of a family.
   *
   * @param family its family
   * @param n its number in the family
   */
  public record Name(Family family, BigInteger n) {
    /** The usual symbol, such as {@code S5}. */
    @Override
    public String toString() {
      return family.name().substring(0, 1) + n;
    }
  }
}
