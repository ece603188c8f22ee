package org.puiseux.internal.algebra.factor;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.algebra.word.WordField;

/**
 * The integer vectors whose product with some p-adic weights is 0 modulo p^k, and short vectors
 * whose product is a given number. The power rises by one at a time, so that the basis stays in
 * machine words. Any method may throw {@link ArithmeticException} once it does not.
 */
final class CongruenceLattice {
  private final WordField field;
  private final BigInteger[] weights;
  private final WordLattice lattice = new WordLattice();

  /** This is p^k. */
  private BigInteger modulus = BigInteger.ONE;

  /** A short vector whose product with the weights is a target, modulo p^k. */
  static final class Coset {
    private final BigInteger target;
    private final long[] vector;
    private boolean settled;

    private Coset(BigInteger target, int length) {
      this.target = target;
      vector = new long[length];
    }

    /** Read only. */
    long[] vector() {
      return vector;
    }

    /** Whether the last power of p left the vector as it was, which chance does once in p times. */
    boolean isSettled() {
      return settled;
    }
  }

  /** The lattice for k = 0. The first weight is 1. */
  CongruenceLattice(long prime, BigInteger[] weights) {
    this.field = new WordField(prime);
    this.weights = weights.clone();
    for (int i = 0; i < weights.length; i++) {
      lattice.basis().add(new long[weights.length]);
      lattice.basis().get(i)[i] = 1;
    }
  }

  /** A coset, before the first refinement. */
  Coset coset(BigInteger target) {
    return new Coset(target, weights.length);
  }

  /** Raises k by one, for the lattice and for some cosets that have followed it so far. */
  void refine(List<Coset> cosets) {
    List<long[]> basis = lattice.basis();
    long[] digits = basis.stream().mapToLong(vector -> digit(vector, BigInteger.ZERO)).toArray();
    // The vector (p^k, 0, ..., 0) has the digit 1, so some vector of the basis has one that is not
    // 0.
    int position = 0;
    while (digits[position] == 0) {
      position++;
    }
    long[] pivot = basis.get(position).clone();
    long inverse = field.negate(field.inverse(digits[position]));
    for (int i = 0; i < digits.length; i++) {
      long factor = i == position ? field.prime() - 1 : field.multiply(digits[i], inverse);
      WordLattice.addMultiple(basis.get(i), factor, pivot);
    }
    for (Coset coset : cosets) {
      long digit = digit(coset.vector, coset.target);
      coset.settled = digit == 0;
      WordLattice.addMultiple(coset.vector, field.multiply(digit, inverse), pivot);
    }
    modulus = modulus.multiply(BigInteger.valueOf(field.prime()));
    if (!lattice.reduce()) {
      throw new ArithmeticException("doubles do not reduce the lattice");
    }
    cosets.stream().filter(coset -> !coset.settled).forEach(coset -> lattice.shorten(coset.vector));
  }

  /** Digit k in base p of the product of a vector with the weights, less a target. */
  private long digit(long[] vector, BigInteger target) {
    BigInteger sum = target.negate();
    for (int i = 0; i < vector.length; i++) {
      sum = sum.add(weights[i].multiply(BigInteger.valueOf(vector[i])));
    }
    return field.of(sum.divide(modulus));
  }
}
