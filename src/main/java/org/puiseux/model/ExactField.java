package org.puiseux.model;

import java.math.BigInteger;
import java.util.List;

/**
 * A number field or a finite field, as a tower of simple extensions of Q or of F_p. Its basis is
 * the monomials in the generators, in which the power of the first one changes fastest: 1, a, b, ab
 * for two generators of degree 2.
 *
 * @param characteristic p, or 0 for a number field
 * @param generators from the bottom of the tower to its top; none for Q and F_p
 */
public record ExactField(BigInteger characteristic, List<Generator> generators) {
  /** Copies the list. */
  public ExactField {
    generators = List.copyOf(generators);
  }

  /** The degree over Q or F_p. */
  public int degree() {
    int degree = 1;
    for (Generator generator : generators) {
      degree *= generator.degree();
    }
    return degree;
  }

  /**
   * One step of a tower.
   *
   * @param name how the generator is written
   * @param minimalPolynomial monic and irreducible over the earlier steps, constant term first
   */
  public record Generator(String name, List<FieldElement> minimalPolynomial) {
    /** Copies the list. */
    public Generator {
      minimalPolynomial = List.copyOf(minimalPolynomial);
    }

    /** The degree over the earlier steps. */
    public int degree() {
      return minimalPolynomial.size() - 1;
    }
  }
}
