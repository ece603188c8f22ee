package org.puiseux.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * A number field or a finite field, as a tower of simple extensions of Q or of F_p. Its basis is
 * the monomials in the generators, in which the power of the first one changes fastest: 1, a, b, ab
 * for two generators of degree 2.
 *
 * @param characteristic p, or 0 for a number field
 * @param generators from the bottom of the tower to its top; none for Q and F_p
 */
public record ExactField(BigInteger characteristic, List<Generator> generators) {
  /** The field Q. */
  public static final ExactField RATIONALS = new ExactField(BigInteger.ZERO, List.of());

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
   * @param formula the name as a tree: a symbol, or a formula in principal roots such as sqrt(2)
   * @param root holds the complex root that a symbol stands for; empty if the formula settles that,
   *     or if the result holds for each root
   */
  public record Generator(
      String name, List<FieldElement> minimalPolynomial, Formula formula, Optional<Ball> root) {
    /** Copies the list. */
    public Generator {
      minimalPolynomial = List.copyOf(minimalPolynomial);
    }

    /** A generator that is a symbol, and may be any root of its polynomial. */
    public Generator(String name, List<FieldElement> minimalPolynomial) {
      this(name, minimalPolynomial, Formula.symbol(name), Optional.empty());
    }

    /** A power of the generator. That of a radical c^(1/n) is written as c^(k/n). */
    Formula power(int exponent) {
      if (formula.kind() != Formula.Kind.POWER) {
        return formula.power(exponent);
      }
      String index = formula.operands().get(1).operands().get(1).text();
      return formula.operand().power(Rational.of(exponent, Long.parseLong(index)));
    }

    /** The degree over the earlier steps. */
    public int degree() {
      return minimalPolynomial.size() - 1;
    }
  }
}
